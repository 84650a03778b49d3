// The sound regulator on a simulated clock. Times are in samples of the sound card.
import assert from 'node:assert/strict';
import test from 'node:test';
import { importSource, seededRandom } from './source.mjs';

const { PLAYER, Regulator, SPECTATOR } = await importSource('sound/regulator');
const MS = 48;
const [PACKET, FRAME, CARD_BLOCK] = [480, 792, 512];
const [TONE_PERIOD, LEVEL] = [120, 0.5];
const tone = Float32Array.from(
  { length: PACKET * 12 },
  (_, i) => LEVEL * Math.cos((2 * Math.PI * i) / TONE_PERIOD),
);

// Sends a tone as a server does, with the whole packets of `frames` frames in each message.
// `delayMs(seconds)` is the network's; messages never overtake each other.
function simulate({ seconds, profile = PLAYER, drift = 0, frames = 1, delayMs = () => 0, listen = false }) {
  const regulator = new Regulator();
  regulator.profile = profile;
  const heard = new Float32Array(listen ? (seconds + 2) * 1000 * MS : 0);
  const log = [];
  let [sent, arrival] = [0, 0];
  for (let made = frames * FRAME; made < seconds * 1000 * MS; made += frames * FRAME) {
    const length = made - sent - ((made - sent) % PACKET);
    const sentAt = made / (1 + drift);
    arrival = Math.max(arrival, sentAt + delayMs(sentAt / MS / 1000) * MS);
    // The card's clock is seen to move a block at a time.
    const now = Math.ceil(arrival / CARD_BLOCK) * CARD_BLOCK;
    const piece = regulator.push(tone.subarray(0, length), now);
    sent += length;
    if (!piece) continue;
    assert(Number.isInteger(piece.start) && piece.start > now, 'a piece starts in the past');
    if (listen) piece.samples.forEach((sample, i) => (heard[piece.start + i] += sample));
    log.push({ at: sentAt / MS / 1000, delayMs: (piece.start - sentAt) / MS, gaps: regulator.gaps });
  }
  const between = (from, to = Infinity) => {
    const part = log.filter(({ at }) => at >= from && at < to);
    const longestMs = part.reduce((most, entry) => Math.max(most, entry.delayMs), 0);
    return { gaps: part.at(-1).gaps - part[0].gaps, longestMs };
  };
  return { heard, between };
}

// The largest second difference. The clean tone's is 0.0014, and a cut in it gives up to 0.5.
const roughness = (sound) =>
  sound.reduce((most, x, i) => (i < 2 ? 0 : Math.max(most, Math.abs(x - 2 * sound[i - 1] + sound[i - 2]))), 0);

for (const drift of [-0.005, 0.005]) {
  test(`an hour with ${drift * 100}% drift and 30 ms of jitter has no gap and a bounded delay`, () => {
    const random = seededRandom(1);
    const settled = simulate({ seconds: 3600, drift, delayMs: () => 30 * random() }).between(30);
    assert.equal(settled.gaps, 0);
    assert(settled.longestMs < 90, `${settled.longestMs} ms`);
  });
}

test('a player on a good link gets a short delay, and a spectator a longer one', () => {
  const player = simulate({ seconds: 90 }).between(60);
  const spectator = simulate({ seconds: 90, profile: SPECTATOR }).between(60);
  assert.equal(player.gaps + spectator.gaps, 0);
  assert(player.longestMs < 45, `${player.longestMs} ms`);
  assert(spectator.longestMs > player.longestMs + 20);
});

test('a spectator in a crowd, with six frames a message, has no gap at all', () => {
  const random = seededRandom(2);
  const run = simulate({ seconds: 300, profile: SPECTATOR, frames: 6, drift: -0.002, delayMs: () => 30 * random() });
  assert.equal(run.between(0).gaps, 0);
  assert(run.between(0).longestMs < 130, `${run.between(0).longestMs} ms`);
});

test('the pieces join without a click, at the pitch of the sending clock', () => {
  const random = seededRandom(3);
  const { heard } = simulate({ seconds: 60, drift: 0.005, delayMs: () => 20 * random(), listen: true });
  assert(roughness(heard.subarray(1000 * MS, 59_000 * MS)) < 0.002);
  const last = heard.subarray(49_000 * MS, 59_000 * MS);
  const cycles = last.filter((x, i) => i && x >= 0 && last[i - 1] < 0).length;
  assert(Math.abs(cycles - 400 * 1.005 * 10) < 4, `${cycles} cycles in 10 s`);
});

test('after a stall of 5 s the sound is live again within a second, without a click', () => {
  const delayMs = (at) => (at > 10 && at < 15 ? (15 - at) * 1000 : 0);
  const { heard, between } = simulate({ seconds: 20, delayMs, listen: true });
  assert.equal(between(0).gaps, 1);
  assert(between(16).longestMs < 80, `${between(16).longestMs} ms`);
  assert(roughness(heard) < 0.03, `${roughness(heard)}`);
  assert(heard.subarray(15_200 * MS, 15_300 * MS).some((x) => x > 0.9 * LEVEL));
});

test('a link that hiccups earns a longer buffer, which goes once it has calmed down', () => {
  const { between } = simulate({ seconds: 240, delayMs: (at) => (at < 60 && at % 3 > 2.98 ? 80 : 0) });
  assert(between(0, 10).gaps > 0);
  assert.equal(between(10).gaps, 0);
  assert(between(230).longestMs < 45, `${between(230).longestMs} ms`);
});

test('silence that was announced is no gap', () => {
  const regulator = new Regulator();
  for (let now = 0; now < 10_000 * MS; now += 500 * MS) {
    assert(regulator.push(tone.subarray(0, PACKET), now).start < now + 40 * MS);
    regulator.quiet();
  }
  assert.equal(regulator.gaps, 0);
});

test('a flood of sound is dropped, not queued', () => {
  const regulator = new Regulator();
  for (let i = 0; i < 10_000; i++) {
    if (i % 3 === 0) regulator.quiet();
    assert((regulator.push(tone.subarray(0, PACKET), 0)?.start ?? 0) < 200 * MS);
  }
});
