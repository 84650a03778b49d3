// A spectator's frame pacing on a simulated clock, with a 60 Hz display.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import test from 'node:test';
import { importSource, seededRandom } from './source.mjs';

const { MAX_WAITING, Pacer } = await importSource('picture/pacer');
const [FRAME_MS, DISPLAY_MS] = [16.5, 1000 / 60];

// Gives, for each refresh of the display, how many frames it advanced and the age of the last.
function simulate({ seconds, bunch = 1, drift = 0, delayMs = () => 0 }) {
  const pacer = new Pacer();
  const madeAt = (frame) => (frame * FRAME_MS) / (1 + drift);
  const refreshes = [];
  let [next, shown, arrival] = [0, -1, 0];
  for (let now = 0; now < seconds * 1000; now += DISPLAY_MS) {
    while (arrival <= now) {
      for (let i = 0; i < bunch; i++) pacer.push(next++, arrival);
      const sentAt = madeAt(next + bunch - 1);
      arrival = Math.max(arrival, sentAt + delayMs(sentAt / 1000));
    }
    const frames = pacer.take(now);
    for (const frame of frames) assert.equal(frame, ++shown);
    refreshes.push({ advanced: frames.length, ageMs: now - madeAt(shown) });
  }
  return (fromSecond) => refreshes.slice(fromSecond * 60);
}

const oldest = (refreshes) => Math.max(...refreshes.map(({ ageMs }) => ageMs));
const share = (refreshes, test) => refreshes.filter(test).length / refreshes.length;

for (const drift of [-0.003, 0, 0.003]) {
  test(`bunches of six with jitter and ${drift * 100}% drift are shown one at a time`, () => {
    const random = seededRandom(1);
    const settled = simulate({ seconds: 300, bunch: 6, drift, delayMs: () => 30 * random() })(10);
    // The game's 60.6 Hz makes one refresh in a hundred advance by two.
    assert(share(settled, ({ advanced }) => advanced !== 1) < 0.025);
    assert(share(settled, ({ advanced }) => advanced === 0) < 0.005);
    assert(settled.every(({ advanced }) => advanced <= 2));
    assert(oldest(settled) < 170, `${oldest(settled)} ms`);
  });
}

test('a steady link is shown with little delay', () => {
  assert(oldest(simulate({ seconds: 30 })(5)) < 45);
});

test('a stall leaves no lasting delay', () => {
  const from = simulate({ seconds: 40, delayMs: (at) => (at > 10 && at < 15 ? (15 - at) * 1000 : 0) });
  assert(oldest(from(16)) < 350, `${oldest(from(16))} ms`);
  assert(oldest(from(25)) < 45, `${oldest(from(25))} ms`);
});

test('a flood leaves a bounded queue', () => {
  const pacer = new Pacer();
  pacer.frameMs = 0.001;
  for (let i = 0; i < 1000; i++) pacer.push(i, 0);
  assert.equal(pacer.take(0).length, 1000 - MAX_WAITING);
});

test('the vectors shared with the SDL client hold', () => {
  const lines = readFileSync(new URL('../client/pacer_vectors.txt', import.meta.url), 'utf8').match(/^[^#\n].*/gm);
  let [periodUs, gapsUs] = [0, []];
  for (const line of lines) {
    const [count, gapUs, waitUs] = line.split(' ').map(Number);
    if (line.startsWith('period ')) {
      [periodUs, gapsUs] = [gapUs, []];
      continue;
    }
    gapsUs.push(...Array(count).fill(gapUs));
    const pacer = new Pacer();
    pacer.frameMs = periodUs / 1000;
    let nowUs = 0;
    for (const gap of gapsUs) pacer.push(null, (nowUs += gap) / 1000);
    pacer.take((nowUs + waitUs - 1) / 1000);
    assert(pacer.length > 0, `early at "${line}"`);
    pacer.take((nowUs + waitUs) / 1000);
    assert.equal(pacer.length, 0, `late at "${line}"`);
  }
});
