// How well the forecast hides a round trip, and what it costs.
import { join } from 'node:path';
import { codecsOn, mameOn } from '../lib/baselines.mjs';
import { figure, note, percent } from '../lib/table.mjs';
import { requirePlay, trial } from '../lib/trial.mjs';

const FIRST_ROOMS = 16;
const MOST_PROBES = 4;
const PROBE_SECONDS = 5;
const BUSIEST_SHARE = 0.8;
const ROOMS_SIDE_BY_SIDE = 80;
const NOISE = 0.02;
const RELEASED_GAMES = ['glowworm', 'glowworm-pengo', 'dunerun'];

/** The trial with the most rooms that was held, or else the smallest. */
async function findHeld(options, game) {
  const tried = [];
  for (let rooms = FIRST_ROOMS, good = 0, bad = Infinity; tried.length < MOST_PROBES && rooms > good; ) {
    const result = await trial(options, { game, rooms, tripMs: 100, seconds: PROBE_SECONDS });
    tried.push(result);
    if (result.held) good = rooms;
    else bad = rooms;
    rooms = Math.floor(bad < Infinity ? (good + bad) / 2 : (rooms * BUSIEST_SHARE) / result.cpu);
  }
  return tried.findLast(({ held }) => held) ?? tried.at(-1);
}

async function* costs(options) {
  for (const game of options.games) {
    const mame = mameOn(game, options.frames);
    const { x264Us, opus } = codecsOn(game, options.frames);
    const { rooms, held, failures, seconds, cpu, framesPerSecond, forecasts } = await findHeld(options, game);
    const inPlay = forecasts.mattering / forecasts.branched;
    if (held) requirePlay(game, inPlay);
    const [ours, theirs] = [(cpu * 1e6) / framesPerSecond, mame.us + x264Us + opus.us];
    yield {
      what: `CPU of a room with a player at 100 ms, \`${game}\`, among ${rooms}`,
      ours: `${figure(ours)} µs a frame; a lead of ${figure(forecasts.leads / forecasts.count)}, in play ${percent(inPlay)}`,
      baseline: `MAME ${figure(mame.us)} + x264 ${figure(x264Us)} + Opus ${figure(opus.us)} µs`,
      ratio: `1/${figure(theirs / ours)}`,
      target: '1/3',
      held: held && theirs >= 3 * ours,
    };
    yield {
      what: 'Such rooms on one core, with their branches',
      ours: `${rooms} ${held ? `held for ${seconds} s` : `not held: ${failures.join(', ')}`}; server ${percent(cpu)} of a core`,
    };
  }
}

/** Both servers run at once on the same core, so that the host's moods touch them alike. */
async function* besideReleased(options) {
  const released = process.env.COINOP_RELEASED;
  if (!released) return yield { what: 'CPU of a room without a forecast', ours: 'not compared: COINOP_RELEASED is not set' };
  for (const game of options.games.filter((id) => RELEASED_GAMES.includes(id))) {
    const measure = async (program) => {
      const { cpu, framesPerSecond } = await trial(options, { game, rooms: ROOMS_SIDE_BY_SIDE, seconds: 8, program });
      return (cpu * 1e6) / framesPerSecond;
    };
    const [ours, theirs] = await Promise.all([undefined, join(released, 'coinop-server')].map(measure));
    yield {
      what: `CPU of a room without a forecast, \`${game}\`, among ${ROOMS_SIDE_BY_SIDE}`,
      ours: `${figure(ours)} µs a frame`,
      baseline: `released ${figure(theirs)} µs`,
      ratio: `${figure(ours / theirs)}×`,
      target: `1×, within ${percent(NOISE)}`,
      held: ours <= theirs * (1 + NOISE),
    };
  }
}

export async function* forecast(options) {
  // These are imported late, since the command line is checked before npm has fetched their tools.
  const [{ screens }, { players }] = await Promise.all([import('./forecast_screens.mjs'), import('./forecast_players.mjs')]);
  for (const measure of [screens, players, costs, besideReleased]) {
    try {
      yield* measure(options);
    } catch (error) {
      note(error.stack);
      yield { what: `\`forecast\`: ${measure.name}`, ours: 'failed to run', held: false };
    }
  }
}
