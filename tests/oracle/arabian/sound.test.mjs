// Arabian's AY against MAME: one run of both, cut into pieces.
import assert from 'node:assert/strict';
import test from 'node:test';
import { envelope, mixer, sameNoise, sameTone, sameWaveform, solo, tone } from '../lib/ay8910.mjs';
import { seeded } from '../lib/random.mjs';
import { runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { SAMPLE_RATE } from '../lib/sound.mjs';
import { dataLines } from '../lib/z80.mjs';
import { AY_WRITE, FRAME_SAMPLES, SEED, arabianSet } from './sets.mjs';

const PIECE_FRAMES = 10;
const SETTLING_FRAMES = 2;
const FIRST_PIECE = 6; // MAME's steady offset takes that long to fade below
const FADING_FRAMES = 80;

const random = seeded(`sound ${SEED}`);
const range = (count) => [...Array(count).keys()];
const checked = (check, lists) => lists.map((writes) => ({ writes, check }));

const GROUPS = {
  'each tone channel has the pitch and level': checked(sameTone, range(6).map((i) => solo(i % 3, i < 3 ? 50 + random.below(200) : 256 + random.below(700), 15))),
  'each volume has the level': checked(sameTone, range(15).map((i) => solo(i % 3, 150, 15 - i))),
  'channels add up to the level': checked(sameTone, [
    [...tone(0, 200, 15), ...tone(1, 137, 14), ...mixer(3)],
    [...tone(0, 200, 15), ...tone(1, 137, 14), ...tone(2, 89, 14), ...mixer(7)],
    [...solo(0, 200, 15), 9, 15, 10, 15],
  ]),
  'noise has the level and spectrum': checked(sameNoise, [12, 20, 31].map((period, i) => [6, period, 8 + i, 15, ...mixer(0, 1 << i)])),
  'each envelope shape has the waveform': checked(sameWaveform(0.06), range(16).map((shape) => [...envelope(200 + random.below(56), shape), 8 + (shape % 3), 16])),
  'fast envelopes have the pitch and level': checked(sameTone, [
    [8, 16, ...envelope(9, 8)],
    [...solo(2, 60, 16), ...envelope(50, 10)],
  ]),
};

// With period 0 the envelope's divider rests at 0: a restart clears it on the chip, but not in MAME.
const SILENCE = [8, 0, 9, 0, 10, 0, 11, 0, 15, 0xff, ...mixer(0)];
const pieces = Object.values(GROUPS).flat();
const lists = [...range(FIRST_PIECE).map(() => []), ...pieces.map(({ writes }) => writes), []];

const main = `
.org 0
  ld sp, #0xd100
  ld hl, #lists
  im 1
play:
  ld d, (hl)
  inc hl
  bit 7, d
  jr nz, rest
  ld e, (hl)
  inc hl
  call ay_write
  jr play
rest:
  inc d
  jr z, stop
  ld b, #${PIECE_FRAMES}
1$: ei
  halt
  djnz 1$
  jr play
stop:
  halt
.org 0x38
  ret
${AY_WRITE}
lists:
${dataLines([...lists.flatMap((writes) => [...SILENCE, ...writes, 0x80]), 0xff])}`;

// MAME passes a steady level, which nobody can hear. This is the high pass that takes it out of ours.
function highPassed(samples) {
  let bias = 0;
  return samples.map((sample) => sample - (bias += (sample - bias) / (0.1 * SAMPLE_RATE)));
}

const job = { set: 'arabian', roms: writeSet('arabian', arabianSet('arabian', { main })), frames: [lists.length * PIECE_FRAMES + FADING_FRAMES] };
const [ours, theirs] = [runCoinop(job).sound, highPassed(runMame(job).sound)];

for (const [claim, group] of Object.entries(GROUPS)) {
  test(`${claim} that MAME has`, () => {
    group.forEach((piece, i) => {
      const first = (FIRST_PIECE + pieces.indexOf(piece)) * PIECE_FRAMES;
      const skipped = claim.includes('waveform') ? 0 : SETTLING_FRAMES;
      const [a, b] = [ours, theirs].map((sound) => sound.subarray((first + skipped) * FRAME_SAMPLES, (first + PIECE_FRAMES) * FRAME_SAMPLES));
      piece.check(a, b, `piece ${i}`);
    });
  });
}

test('before and after the pieces there is exact silence', () => {
  assert(ours.subarray(0, FIRST_PIECE * PIECE_FRAMES * FRAME_SAMPLES).every((sample) => sample === 0));
  assert(ours.subarray(-2000).every((sample) => sample === 0));
});
