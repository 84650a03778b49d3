// A room with a bitmap, in Chromium.
import assert from 'node:assert/strict';
import test from 'node:test';
import { HERO, arabianRoms } from '../lib/arabian_roms.mjs';
import { NO_FORECAST } from '../lib/server.mjs';
import { startArcade } from '../web/arcade.mjs';
import { PHONE, launch, pixelAt, press, shows, until, visit } from '../web/browser.mjs';
import { showsServerPicture } from '../web/game.mjs';

const browser = await launch();

await test("a phone's page follows the blits to the server's exact picture", async (t) => {
  const arcade = await startArcade(t, ['--roms', arabianRoms(), ...NO_FORECAST]);
  const page = await visit(t, browser, `${arcade.site}/r/objects`, { ...PHONE, slow: true });
  const heroIsHome = async () => (await pixelAt(page, HERO.x + 1, HERO.y + 1)) === '255,255,255';
  await until('the hero', heroIsHome);
  await press(page, 'Play');
  await shows(page, '#status', 'Playing');
  await page.keyboard.down('ArrowRight');
  await until('the hero to move', async () => !(await heroIsHome()));
  await arcade.act('objects', 'pause');
  await showsServerPicture(page, 'objects');
  assert.doesNotMatch(await page.innerText('body'), /newer client/);
});

await browser.close();
