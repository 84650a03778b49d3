// What one game costs, beside the usual way of streaming it.
import { demoSet } from '../../e2e/lib/arabian_roms.mjs';
import { SERVER } from '../../e2e/lib/server.mjs';
import { writeSet } from '../../oracle/lib/run.mjs';
import { exerciserSet as m52Exerciser } from '../../oracle/m52/exerciser.mjs';
import { exerciserSet as namcoExerciser } from '../../oracle/pacman/exerciser.mjs';
import { exerciserSet as rallyxExerciser } from '../../oracle/rallyx/sets.mjs';
import { FIRST_TIMED_FRAME, GAMES, codecsOn, mameOn, runPinned, timeCodecs, timeMame } from '../lib/baselines.mjs';
import { program } from '../lib/generator.mjs';
import { scrollerSet } from '../lib/scroller.mjs';
import { spinnerSet } from '../lib/spinner.mjs';
import { figure, note, percent } from '../lib/table.mjs';
import { trial } from '../lib/trial.mjs';

const REPEATS = 5;
const PAIRS = 7;

// By set: how many times as fast as MAME, and the most kbit/s for the picture if there is such a limit.
const TARGETS = { rallyx: { times: 15, kbits: 16 }, arabian: { times: 8, kbits: 64 } };
const targetsOf = (set) => TARGETS[set] ?? { times: 8 };

const EXERCISERS = { mpatrol: (set) => m52Exerciser(set), rallyx: rallyxExerciser };

// Generated programs that behave like a board's commercial games.
const LIKENESSES = [
  { board: 'Rally-X', set: 'rallyx', what: 'scrolling', files: scrollerSet },
  { board: 'Rally-X', set: 'rallyx', what: 'scrolling, with no time to spare', files: () => scrollerSet(7), emulationOnly: true },
  { board: 'Arabian', set: 'arabian', what: 'eight objects, neither processor resting', files: () => demoSet('busy') },
];

/** With `--game`, only those of its board. */
function likenesses(given) {
  const wanted = LIKENESSES.filter(({ set }) => !given.game || GAMES[given.game].set === set);
  return wanted.map(({ board, set, what, files, emulationOnly }) => ({ what: `${board} board, ${what}`, set, emulationOnly, roms: writeSet(set, files()) }));
}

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

function emulationRow(what, set, us, mame) {
  const { times } = targetsOf(set);
  if (us <= 0) throw new Error('The run was too short to time. Raise --frames.');
  return {
    what: `Emulation, ${what}`,
    ours: `${figure(us)} µs a frame`,
    baseline: `MAME ${figure(mame.us)} µs, ${figure(mame.mib)} MiB`,
    ratio: `${figure(mame.us / us)}× faster`,
    target: `${times}×`,
    held: mame.us / us >= times,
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

export function* emulation({ games, frames, given }) {
  for (const game of games) {
    const { board, set, script } = GAMES[game];
    const scripted = mameOn(game, frames);
    yield emulationRow(`${board} board, \`${game}\``, set, timeRun([game, '--input', script], frames), scripted);
    const roms = writeSet(set, (EXERCISERS[set] ?? namcoExerciser)(set, { neverHalts: true }));
    const us = timeRun([set, '--roms', roms], frames);
    yield emulationRow(`${board} board, never halting`, set, us, timeMame({ set, roms }, frames));
    yield silentRow(`\`${game}\``, [game, String(frames), script], scripted);

    const spinner = writeSet(set, spinnerSet(set));
    const mame = timeMame({ set, roms: spinner }, frames);
    // A spinning frame is too short for `times` unless there are many.
    yield emulationRow(`${board} board, spinning`, set, timeRun([set, '--roms', spinner], 10 * frames), mame);
    yield silentRow(`${board} board, spinning`, [set, String(frames), script, spinner], mame);
  }
  for (const { what, set, roms } of likenesses(given)) {
    // These lie near their targets, and the host's speed changes from one second to the next.
    const pairs = Array.from({ length: PAIRS }, () => [timeRun([set, '--roms', roms], frames), timeMame({ set, roms }, frames)]);
    pairs.sort(([a, mameA], [b, mameB]) => mameA.us / a - mameB.us / b);
    note(`${what}: ${pairs.map(([us, mame]) => figure(mame.us / us)).join(', ')} times`);
    yield emulationRow(what, set, ...pairs[PAIRS >> 1]);
  }
}

function pictureRow(what, set, { sceneBytes, x264Bytes, artworkBytes, wrongFrames, frameMs }, frames) {
  const { kbits } = targetsOf(set);
  const rate = (bytes) => (bytes * 8) / frames / frameMs;
  const loss = wrongFrames ? `${wrongFrames} frames wrong` : 'lossless';
  return {
    what: `Picture, ${what}`,
    ours: `${figure(rate(sceneBytes))} kbit/s, ${loss}, after ${figure(artworkBytes / 1024)} KiB of artwork`,
    baseline: `x264 ${figure(rate(x264Bytes))} kbit/s`,
    ratio: `1/${figure(x264Bytes / sceneBytes)}`,
    target: kbits ? `${kbits} kbit/s, lossless` : '1/30, lossless',
    held: (kbits ? rate(sceneBytes) < kbits : x264Bytes >= 30 * sceneBytes) && !wrongFrames,
  };
}

export function* picture({ games, frames, given }) {
  for (const game of games) yield pictureRow(`\`${game}\``, GAMES[game].set, codecsOn(game, frames), frames);
  for (const { what, set, roms } of likenesses(given).filter(({ emulationOnly }) => !emulationOnly))
    yield pictureRow(what, set, timeCodecs({ game: set, roms }, frames), frames);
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
