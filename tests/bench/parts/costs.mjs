// What one game costs, beside the usual way of streaming it.
import { SERVER } from '../../e2e/lib/server.mjs';
import { writeSet } from '../../oracle/lib/run.mjs';
import { exerciserSet as m52Exerciser } from '../../oracle/m52/exerciser.mjs';
import { exerciserSet as namcoExerciser } from '../../oracle/pacman/exerciser.mjs';
import { FIRST_TIMED_FRAME, GAMES, codecsOn, mameOn, runPinned, timeMame } from '../lib/baselines.mjs';
import { program } from '../lib/generator.mjs';
import { spinnerSet } from '../lib/spinner.mjs';
import { figure, percent } from '../lib/table.mjs';
import { trial } from '../lib/trial.mjs';

const REPEATS = 5;

/** The CPU time a frame of `coinop-server run`, less that of starting up. */
function timeRun(args, frames) {
  const seconds = (count) => {
    const loop = `for ((i = 0; i < ${REPEATS}; i++)); do "$@" || exit; done; LC_ALL=C; times`;
    const times = runPinned(['bash', '-c', loop, 'bash', SERVER, 'run', ...args, '--frames', String(count)]);
    const ofChildren = [...times.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
    return ofChildren.reduce((sum, [, minutes, rest]) => sum + 60 * minutes + Number(rest), 0) / REPEATS;
  };
  return ((seconds(frames) - seconds(FIRST_TIMED_FRAME)) * 1e6) / (frames - FIRST_TIMED_FRAME);
}

function emulationRow(what, us, mame) {
  if (us <= 0) throw new Error('The run was too short to time. Raise --frames.');
  return {
    what: `Emulation, ${what}`,
    ours: `${figure(us)} µs a frame`,
    baseline: `MAME ${figure(mame.us)} µs, ${figure(mame.mib)} MiB`,
    ratio: `${figure(mame.us / us)}× faster`,
    target: '8×',
    held: mame.us / us >= 8,
  };
}

function silentRow(what, args, mame) {
  const { stepUs, silentUs, copies, copyUs } = JSON.parse(runPinned([program('bench-steps'), ...args]));
  return {
    what: `Silent step with its scene, ${what}`,
    ours: `${figure(silentUs)} µs; ${figure(copyUs)} µs among ${copies} copies`,
    baseline: `with sound ${figure(stepUs)} µs; MAME ${figure(mame.us)} µs`,
    ratio: `${figure(stepUs / silentUs)}× and ${figure(mame.us / silentUs)}× faster`,
  };
}

export function* emulation({ games, frames }) {
  for (const game of games) {
    const { board, set, script } = GAMES[game];
    yield emulationRow(`${board} board, \`${game}\``, timeRun([game, '--input', script], frames), mameOn(game, frames));
    const roms = writeSet(set, set === 'mpatrol' ? m52Exerciser(set) : namcoExerciser(set, { neverHalts: true }));
    const us = timeRun([set, '--roms', roms], frames);
    yield emulationRow(`${board} board, never halting`, us, timeMame({ set, roms }, frames));
    yield silentRow(`\`${game}\``, [game, String(frames), script], mameOn(game, frames));

    const spinner = writeSet(set, spinnerSet(set));
    const mame = timeMame({ set, roms: spinner }, frames);
    // A spinning frame is too short for `times` unless there are many.
    yield emulationRow(`${board} board, spinning`, timeRun([set, '--roms', spinner], 10 * frames), mame);
    yield silentRow(`${board} board, spinning`, [set, String(frames), script, spinner], mame);
  }
}

export function* picture({ games, frames }) {
  for (const game of games) {
    const { sceneBytes, x264Bytes, artworkBytes, wrongFrames, frameMs } = codecsOn(game, frames);
    const rate = (bytes) => `${figure((bytes * 8) / frames / frameMs)} kbit/s`;
    const loss = wrongFrames ? `${wrongFrames} frames wrong` : 'lossless';
    yield {
      what: `Picture, \`${game}\``,
      ours: `${rate(sceneBytes)}, ${loss}, after ${figure(artworkBytes / 1024)} KiB of artwork`,
      baseline: `x264 ${rate(x264Bytes)}`,
      ratio: `1/${figure(x264Bytes / sceneBytes)}`,
      target: '1/30, lossless',
      held: x264Bytes >= 30 * sceneBytes && !wrongFrames,
    };
  }
}

export async function* room(options) {
  const { rooms } = options;
  for (const game of options.games) {
    const mame = mameOn(game, options.frames);
    const { x264Us, opus, cheapestOpus } = codecsOn(game, options.frames);
    const { cpu, framesPerSecond, soundShare } = await trial(options, { game, rooms, seconds: 8 });
    const [ours, theirs] = [(cpu * 1e6) / framesPerSecond, mame.us + x264Us + opus.us];
    yield {
      what: `CPU of a room with a player, \`${game}\`, among ${rooms}`,
      ours: `${figure(ours)} µs a frame, sounding ${percent(soundShare)} of the time`,
      baseline:
        `MAME ${figure(mame.us)} + x264 ${figure(x264Us)} + Opus ${figure(opus.us)} µs ` +
        `(at complexity ${opus.complexity}; ${figure(cheapestOpus.us)} at 0)`,
      ratio: `1/${figure(theirs / ours)}`,
      target: '1/10',
      held: theirs >= 10 * ours,
    };
  }
}
