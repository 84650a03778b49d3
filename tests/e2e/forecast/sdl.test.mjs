// The SDL client across 100 ms, under Xvfb.
import assert from 'node:assert/strict';
import test from 'node:test';
import { until } from '../lib/server.mjs';
import { stickGame, stickRoms } from '../lib/stick_roms.mjs';
import { newRoom } from '../net/kit.mjs';
import { freshDesktop } from '../sdl/desktop.mjs';
import { COMEBACK_MS, farLink, followsStick, freshServer } from './kit.mjs';

const ROMS = ['--roms', await stickRoms(['glowworm'])];

/** The lit pixels of a value in the statistics, in a window of 512 x 608, column by column. */
function statistic(screen, row) {
  const column = (x) => Array.from({ length: 24 }, (_, y) => Number(screen(x, 102 + 24 * row + y) >> 16 > 200)).join('');
  return Array.from({ length: 110 }, (_, x) => column(390 + x));
}

const width = (columns) => columns.length - columns.findIndex((column) => column.includes('1'));

async function play(t, flags) {
  const server = await freshServer(t, ROMS);
  const { name } = await newRoom(server, { game: stickGame('glowworm') });
  const desktop = await freshDesktop(t, 512, 608);
  const client = desktop.launch(['--stats', ...flags, `${(await farLink(t, server)).url}/r/${name}`]);
  await client.says(/Watching/);
  await desktop.press('Return');
  await client.says(/Player 1/);
  const shows = (what, check) =>
    until(() => {
      const screen = desktop.screenshot();
      const [trip, hidden] = [0, 1].map((row) => statistic(screen, row));
      return width(trip) > 80 && width(trip) < 110 && check(trip, hidden);
    }, what, COMEBACK_MS);
  return {
    server,
    desktop,
    hidesAll: () => shows('the round trip to be hidden', (trip, hidden) => String(trip) === String(hidden)),
    // Of the values that it may have, only "0.0 ms" is so short.
    hidesNone: () => shows('nothing to be hidden', (_, hidden) => width(hidden) < 72),
  };
}

test('it gets a forecast and says how much it hides; the menu turns it off and on', async (t) => {
  const { server, desktop, hidesAll, hidesNone } = await play(t, []);
  const toggle = () => desktop.press('Escape', 'Up', 'Up', 'Up', 'Up', 'Return', 'Escape');
  await until(async () => {
    await hidesAll();
    await followsStick(desktop);
    const [stamps, late] = await server.metrics('stamps_total', 'late_stamps_total');
    return stamps > late;
  }, 'a press to be in time', COMEBACK_MS);
  await toggle();
  await hidesNone();
  await until(async () => (await server.metric('forecasts')) === 0, 'the forecast to end');
  await followsStick(desktop);
  await toggle();
  await hidesAll();
});

test('--no-forecast plays without one', async (t) => {
  const { server, desktop, hidesNone } = await play(t, ['--no-forecast']);
  await hidesNone();
  for (let i = 0; i < 5; i++) await followsStick(desktop);
  assert.deepEqual(await server.metrics('forecasts', 'stamps_total'), [0, 0]);
});
