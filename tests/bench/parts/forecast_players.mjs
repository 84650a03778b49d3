// What far players who move at random are shown, where their presses land, and the bytes that it takes.
import { setTimeout as sleep } from 'node:timers/promises';
import { FarPlayer } from '../../e2e/lib/far_player.mjs';
import { distant, startRelay } from '../../e2e/lib/relay.mjs';
import { until } from '../../e2e/lib/server.mjs';
import { RECORD } from '../../e2e/lib/viewer.mjs';
import { figure, note, percent } from '../lib/table.mjs';
import { createRooms, requirePlay, startBenchServer } from '../lib/trial.mjs';

const LINKS = { near: distant(100), far: distant(200), rough: distant(100, 30) };

const share = (list, holds) => list.filter(holds).length / list.length;

/** What a player who moves at random sees in so many seconds of play. */
async function play(server, game, name, link, seconds) {
  const relay = await startRelay(server.port, link);
  const player = await FarPlayer.sitIn(relay.url, name);
  try {
    await player.frames(60);
    player.playAtRandom(name);
    await until(() => player.forecasts.at(-1)?.matters, `${game} to begin`, 60000);
    const lists = ['shown', 'landed', 'forecasts', 'records'];
    const [from, startMs] = [lists.map((list) => player[list].length), performance.now()];
    await sleep(seconds * 1000);
    const [shown, landed, forecasts, records] = lists.map((list, i) => player[list].slice(from[i]));
    const elapsedMs = performance.now() - startMs;
    await player.frames(32); // for all that was shown to be settled

    const mattering = forecasts.filter(({ matters }) => matters);
    const sizes = records.filter(({ type }) => type === RECORD.FORECAST).map(({ payload: { length } }) => length + (length < 128 ? 2 : 3));
    const result = {
      exact: share(shown, ({ frame, digest }) => digest === player.settled.get(frame)),
      frames: shown.length,
      onStamp: share(landed, ({ stamp, frame }) => stamp === frame),
      presses: landed.length,
      kbit: (8 * sizes.reduce((sum, size) => sum + size, 0)) / elapsedMs,
      lead: shown.reduce((sum, { lead }) => sum + lead, 0) / shown.length,
      branched: forecasts.filter(({ branches }) => branches).length / records.filter(({ type }) => type === RECORD.DELTA).length,
      inPlay: mattering.length / forecasts.filter(({ branches }) => branches).length,
    };
    note(`${game}, ${JSON.stringify(link)}: ${Object.entries(result).map(([what, value]) => `${what} ${figure(value)}`).join(', ')}`);
    requirePlay(game, result.inPlay);
    return result;
  } finally {
    await player.close();
    relay.close();
  }
}

function* playRows(game, { near, far, rough }) {
  const context = ({ lead, branched, inPlay }) => `a lead of ${figure(lead)}, branches ${percent(branched)} of the time, in play ${percent(inPlay)}`;
  // Without a lead, every frame is a settled one and costs nothing.
  const forecasting = ({ branched }) => branched >= 0.9;
  for (const [tripMs, result, target] of [[100, near, 0.95], [200, far, 0.88]]) {
    yield {
      what: `Frames shown that equal the settled ones, \`${game}\`, at ${tripMs} ms`,
      ours: `${percent(result.exact)} of ${figure(result.frames)}; ${context(result)}`,
      target: percent(target),
      held: result.exact >= target && forecasting(result),
    };
  }
  yield {
    what: `Presses that land on their stamp, \`${game}\`, at 100 ms with 30 of jitter`,
    ours: `${percent(rough.onStamp)} of ${rough.presses}; a lead of ${figure(rough.lead)}`,
    target: '99%',
    held: rough.onStamp >= 0.99,
  };
  yield {
    what: `Bytes added, \`${game}\`, at 100 ms`,
    ours: `${figure(near.kbit)} kbit/s; ${figure(far.kbit)} at 200 ms`,
    target: '24 kbit/s',
    held: near.kbit <= 24 && forecasting(near),
  };
}

/** Every game on every link at once, each in a room of its own. */
export async function* players({ games, seconds }) {
  const server = await startBenchServer();
  try {
    const playOnEachLink = async (game) => {
      const names = await createRooms(server, game, Object.keys(LINKS).length, game);
      const playOn = async ([kind, link], i) => [kind, await play(server, game, names[i], link, seconds)];
      return Object.fromEntries(await Promise.all(Object.entries(LINKS).map(playOn)));
    };
    const results = await Promise.all(games.map(playOnEachLink));
    for (const [i, game] of games.entries()) yield* playRows(game, results[i]);
  } finally {
    await server.kill();
  }
}
