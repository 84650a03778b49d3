// The built-in game in MAME and in Coinop: its attract mode, a coin, and some scripted play.
import assert from 'node:assert/strict';
import test from 'node:test';
import { assertNear, assertSameShots } from '../lib/compare.mjs';
import { seeded } from '../lib/random.mjs';
import { exportGame, runCoinop, runMame } from '../lib/run.mjs';
import { level } from '../lib/sound.mjs';
import { FRAME_SAMPLES, RAM_RANGES, SEED } from './sets.mjs';

const COIN_FRAME = 600;
const LAST_FRAME = 2400;
const WINDOW_FRAMES = 20;

function play() {
  const random = seeded(`dunerun ${SEED}`);
  const moves = [[], ['left'], ['right'], ['button1'], ['button2'], ['right', 'button1'], ['button1', 'button2']];
  const inputs = [
    [COIN_FRAME, ['coin']],
    [COIN_FRAME + 6, []],
    [COIN_FRAME + 60, ['start1']],
  ];
  for (let frame = COIN_FRAME + 66; frame < LAST_FRAME; frame += 2 + random.below(20)) inputs.push([frame, random.pick(moves)]);
  return inputs;
}

test("dunerun: pictures, RAM and loudness equal MAME's", () => {
  const frames = [100, 500, 640, 900, 1200, 1500, 1800, 2100, LAST_FRAME];
  const job = { set: 'mpatrol', game: 'dunerun', roms: exportGame('dunerun'), frames, ram: RAM_RANGES, inputs: play() };
  const [ours, theirs] = [runCoinop(job), runMame(job)];
  assert.equal(new Set(theirs.shots.map(({ picture }) => picture.rgb.toString('base64'))).size, frames.length);
  assertSameShots(ours, theirs);

  let audible = 0;
  for (let frame = 80; frame < LAST_FRAME; frame += WINDOW_FRAMES) {
    const window = (sound) => sound.subarray(frame * FRAME_SAMPLES, (frame + WINDOW_FRAMES) * FRAME_SAMPLES);
    const [found, expected] = [level(window(ours.sound)), level(window(theirs.sound))];
    // Voices of like pitch add up by their phases, which differ. The offset is for near-silence.
    assertNear(found + 100, expected + 100, 0.25, `level from frame ${frame}`);
    audible += expected > 300;
  }
  assert(audible > 30);
  const whole = ({ sound }) => level(sound.subarray(80 * FRAME_SAMPLES, LAST_FRAME * FRAME_SAMPLES));
  assertNear(whole(ours), whole(theirs), 0.02, 'level in all');
});
