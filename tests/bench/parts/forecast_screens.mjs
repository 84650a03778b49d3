// The forecast on real screens: how soon a key shows, and how evenly frames come.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { succeed } from '../../e2e/lib/programs.mjs';
import { distant, startRelay } from '../../e2e/lib/relay.mjs';
import { ADMIN_KEY, SERVER, scratch } from '../../e2e/lib/server.mjs';
import { stickGame, stickRoms } from '../../e2e/lib/stick_roms.mjs';
import { newRoom } from '../../e2e/net/kit.mjs';
import { HOST, launch } from '../../e2e/web/browser.mjs';
import { GAMES } from '../lib/baselines.mjs';
import { CORES, pinSelf } from '../lib/machine.mjs';
import { chromiumStopwatch, newFramesPerSecond, playByKeys, scoped, sdlStopwatch, seatedPage } from '../lib/screens.mjs';
import { figure, note } from '../lib/table.mjs';
import { startBenchServer } from '../lib/trial.mjs';

const TRIPS_MS = [50, 100, 200];
const SLACK_MS = 8;
const PRESSES = 21;
const REFRESH_MS = 1000 / 60;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The room's link, through a relay if `link` gives one's figures. */
async function linkTo(scope, server, room, host, link) {
  const relay = link && (await startRelay(server.port, link));
  if (relay) scope.after(relay.close);
  return `http://${host}:${(relay ?? server).port}/r/${room.name}`;
}

/**
 * The median delay. A key moves only once the one before is settled. Steps of the golden ratio
 * spread the keys evenly over the phases of `beatMs`, so that a few give a steady median.
 */
async function timeKeys(time, tripMs, beatMs, seconds) {
  await sleep(tripMs ? 1800 + 3 * tripMs : 500); // for the lead to be found
  const periodMs = (Math.ceil((tripMs + 70) / beatMs) + GOLDEN) * beatMs;
  const count = Math.min(PRESSES, Math.ceil((seconds * 1000) / periodMs));
  const delays = [];
  for (let dueMs = performance.now(); delays.length < count; await sleep(dueMs - performance.now())) {
    const sentMs = performance.now();
    delays.push(await time(delays.length % 2 === 0));
    dueMs += periodMs;
    while (dueMs < Math.max(performance.now(), sentMs + periodMs - beatMs)) dueMs += beatMs;
  }
  delays.sort((a, b) => a - b);
  note(`  ${tripMs} ms: ${delays.map(Math.round).join(' ')}`);
  return delays[count >> 1];
}

async function* keyRows(options, server, browser) {
  const clients = {
    Chromium: { host: HOST, start: (scope, link) => chromiumStopwatch(scope, browser, link) },
    'the SDL client': { host: '127.0.0.1', start: sdlStopwatch, showsAtOnce: true },
  };
  for (const [client, { host, start, showsAtOnce }] of Object.entries(clients)) {
    for (const game of options.games) {
      note(`${game}'s board: keys in ${client}`);
      const measure = (tripMs) =>
        scoped(async (scope) => {
          const room = await newRoom(server, { game: stickGame(game) });
          const time = await start(scope, await linkTo(scope, server, room, host, tripMs ? distant(tripMs) : undefined));
          return timeKeys(time, tripMs, showsAtOnce ? room.frame_ns / 1e6 : REFRESH_MS, options.seconds);
        });
      const [near, far] = [await measure(0), []];
      for (const tripMs of TRIPS_MS) far.push(await measure(tripMs));
      yield {
        what: `Key to picture in ${client}, ${GAMES[game].board} board, at ${TRIPS_MS.join(', ')} ms`,
        ours: `${far.map(figure).join(', ')} ms`,
        baseline: `loopback ${figure(near)} ms`,
        ratio: `${far.map((ms) => `${ms < near ? '' : '+'}${(ms - near).toFixed(1)}`).join(', ')} ms`,
        target: `+${SLACK_MS} ms`,
        held: far.every((ms) => ms <= near + SLACK_MS),
      };
    }
  }
}

/** Whether a game is going on: from the room's state, left and right lead to different pictures. */
async function isInPlay(server, { name, game }) {
  const [state, input, png] = ['state', 'input', 'png'].map((file) => join(scratch(), file));
  writeFileSync(state, (await server.api('GET', `/api/rooms/${name}/state`, undefined, ADMIN_KEY)).bytes);
  const pictures = [];
  for (const direction of ['left', 'right']) {
    writeFileSync(input, `0 ${direction}\n`);
    await succeed(SERVER, ['run', game, '--load-state', state, '--input', input, '--frames', 300, '--png', png]);
    pictures.push(readFileSync(png));
  }
  return !pictures[0].equals(pictures[1]);
}

function countNewFrames(options, server, browser, game, jitterMs, settings = []) {
  return scoped(async (scope) => {
    const room = await newRoom(server, { game, switches: game === 'shortfuse' ? {} : { lives: '5' } });
    const link = await linkTo(scope, server, room, HOST, distant(100, jitterMs));
    const page = await seatedPage(scope, browser, link, { settings: ['Show connection figures', ...settings] });
    const stop = {};
    const playing = playByKeys(page, room, stop);
    scope.after(() => ((stop.now = true), playing));
    await sleep(3000);
    const stamps = () => server.metrics('stamps_total', 'late_stamps_total');
    const before = await stamps();
    const rate = await newFramesPerSecond(page, Math.min(options.seconds, settings.length ? 4 : 8));
    const [all, late] = (await stamps()).map((count, i) => count - before[i]);
    note(`${game}: ${figure(rate)} new frames a second with ${jitterMs} ms of jitter; ${late} of ${all} stamps late`);
    if (!(await isInPlay(server, room))) throw new Error(`${game} was not in play.`);
    return { rate, boardRate: 1e9 / room.frame_ns };
  });
}

async function* refreshRows(options, server, browser) {
  for (const game of options.games) {
    const count = (...args) => countNewFrames(options, server, browser, game, ...args);
    const { rate, boardRate } = await count(30);
    // 58 of the display's 60, or as large a share of what a slower board makes.
    const target = (58 / 60) * Math.min(60, boardRate);
    yield {
      what: `Refreshes with a new frame in Chromium, \`${game}\`, at 100 ms with 30 of jitter`,
      ours: `${figure(rate)} a second`,
      baseline: `the board makes ${figure(boardRate)}`,
      target: figure(target),
      held: rate >= target,
    };
    const [ours, without] = [await count(60), await count(60, ['Do not run my picture ahead'])];
    yield {
      what: 'The same with 60 ms of jitter',
      ours: `${figure(ours.rate)} a second`,
      baseline: `without a forecast ${figure(without.rate)}`,
      ratio: `${figure(ours.rate / without.rate)}×`,
    };
  }
}

export async function* screens(options) {
  const server = await startBenchServer({ flags: ['--allow-host', HOST, '--roms', await stickRoms(options.games)] });
  // A browser has several busy processes, which one core would make wait for each other.
  pinSelf(CORES);
  const browser = await launch();
  try {
    yield* keyRows(options, server, browser);
    yield* refreshRows(options, server, browser);
  } finally {
    await Promise.all([browser.close(), server.kill()]);
    pinSelf([CORES[1]]);
  }
}
