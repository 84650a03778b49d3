// The page across 100 ms, in Chromium.
import assert from 'node:assert/strict';
import test from 'node:test';
import { until } from '../lib/server.mjs';
import { stickGame, stickRoms } from '../lib/stick_roms.mjs';
import { newRoom } from '../net/kit.mjs';
import { HOST, launch, pixelAt, press, shows, visit } from '../web/browser.mjs';
import { COMEBACK_MS, farLink, freshServer } from './kit.mjs';

const browser = await launch();

async function toggle(page, label) {
  await press(page, 'Settings');
  await page.getByLabel(label).click();
  await press(page, 'Close');
}

await test('the page gets a forecast, says how much it hides, and can turn it off for good', async (t) => {
  const server = await freshServer(t, ['--allow-host', HOST, '--roms', await stickRoms(['glowworm'])]);
  const { name } = await newRoom(server, { game: stickGame('glowworm') });
  const relay = await farLink(t, server);
  const page = await visit(t, browser, `http://${HOST}:${relay.port}/r/${name}`);
  const hides = (check) =>
    until(async () => {
      const [, trip, hidden] = /round trip (\d+) ms\s+hidden (\d+) ms/.exec(await page.innerText('#figures')) ?? [];
      return trip >= 99 && check(Number(hidden));
    }, `figures with ${check}`, COMEBACK_MS);
  const followsStick = async () => {
    for (const [change, colour] of [['down', '255,255,255'], ['up', '0,0,0']]) {
      await page.keyboard[change]('ArrowLeft');
      await until(async () => (await pixelAt(page, 112, 144)) === colour, `the key's going ${change} to show`);
    }
  };

  await toggle(page, 'Show connection figures');
  await hides((ms) => ms === 0);
  await press(page, 'Take a seat');
  await until(async () => {
    await hides((ms) => ms >= 99);
    await followsStick();
    const [stamps, late] = await server.metrics('stamps_total', 'late_stamps_total');
    return stamps > late;
  }, 'a press to be in time', COMEBACK_MS);

  await toggle(page, 'Do not run my picture ahead');
  await hides((ms) => ms === 0);
  await page.reload();
  await shows(page, '#status', 'Playing');
  await until(async () => (await server.metric('forecasts')) === 0, 'the forecast to end');
  const before = await server.metric('stamps_total');
  await hides((ms) => ms === 0);
  for (let i = 0; i < 3; i++) await followsStick();
  assert.deepEqual(await server.metrics('forecasts', 'stamps_total'), [0, before]);
});

await browser.close();
