// Measures a room page's frame rate with Chromium's CPU throttled, for each built-in game:
// `COINOP_BUILD=build node tests/bench/browser.mjs [SLOWDOWN] [SECONDS]`. Use an idle machine.
import { setTimeout as sleep } from 'node:timers/promises';
import { PHONE, launch, press, shows, until, visit } from '../e2e/web/browser.mjs';
import { startArcade } from '../e2e/web/arcade.mjs';

const slowdown = Number(process.argv[2] ?? 6);
const seconds = Number(process.argv[3] ?? 10);
const WARM_UP_MS = 4000;

/** Runs in the page: counts the display's refreshes and the pictures and sounds made. */
function count() {
  window.counts = { refreshes: 0, pictures: 0, sounds: 0 };
  const spy = (prototype, method, counter) => {
    const original = prototype[method];
    prototype[method] = function (...args) {
      window.counts[counter]++;
      return original.apply(this, args);
    };
  };
  spy(CanvasRenderingContext2D.prototype, 'putImageData', 'pictures');
  spy(AudioBufferSourceNode.prototype, 'start', 'sounds');
  const refresh = () => {
    window.counts.refreshes++;
    requestAnimationFrame(refresh);
  };
  refresh();
}

/** @param {import('playwright-core').Page} page @param {number} rate @returns {Promise<object>} */
async function measure(page, rate) {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable', { timeDomain: 'threadTicks' });
  await devtools.send('Emulation.setCPUThrottlingRate', { rate });
  const sample = async () => {
    const { metrics } = await devtools.send('Performance.getMetrics');
    const counts = await page.evaluate(() => ({ ...window.counts, ms: performance.now() }));
    return { ...counts, ...Object.fromEntries(metrics.map(({ name, value }) => [name, value])) };
  };
  await sleep(WARM_UP_MS);
  const before = await sample();
  await sleep(seconds * 1000);
  const after = await sample();
  const perSecond = (name) => ((after[name] - before[name]) * 1000) / (after.ms - before.ms);
  return {
    'refreshes/s': perSecond('refreshes').toFixed(1),
    'new pictures/s': perSecond('pictures').toFixed(1),
    'sound pieces/s': perSecond('sounds').toFixed(1),
    'main thread CPU': `${(100 * perSecond('TaskDuration')).toFixed(1)}%`,
  };
}

/** @type {(() => unknown)[]} */
const endings = [];
const scope = { after: (ending) => endings.unshift(ending) };
const browser = await launch();
try {
  const rows = {};
  for (const [game, rate] of ['glowworm', 'dunerun', 'shortfuse'].flatMap((id) => [[id, 1], [id, slowdown]])) {
    // A fresh machine each time, so that the game is still going, and sounding, when it is measured.
    const arcade = await startArcade(scope);
    const page = await visit(scope, browser, `${arcade.site}/r/${game}`, { ...PHONE, prepare: count });
    await press(page, 'Play');
    await shows(page, '#status', 'Playing');
    await until('the game', async () => (await arcade.room(game)).in_game);
    await page.keyboard.down('ArrowRight');
    rows[`${game}, CPU / ${rate}`] = await measure(page, rate);
    await page.close();
  }
  console.log(`A player on a phone-sized page, ${seconds} s, no GPU:`);
  console.table(rows);
} finally {
  for (const ending of endings) await ending();
  await browser.close();
}
