// Every sound source of the M52 against MAME: one run of both, cut into pieces.
import assert from 'node:assert/strict';
import test from 'node:test';
import { envelope, mixer, sameNoise, sameTone, sameWaveform, solo, tone } from '../lib/ay8910.mjs';
import { seeded } from '../lib/random.mjs';
import { runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { pieceOf, recitalFrames, recitalSet } from './recital.mjs';
import { SEED } from './sets.mjs';

const random = seeded(`sound ${SEED}`);
const range = (count) => [...Array(count).keys()];

const on = (chip, writes) => ({ [`ay${chip}`]: writes });

// The high-pass filter is still settling as a piece starts, so steady sounds are measured later.
const SETTLING_FRAMES = 4;

const GROUPS = {
  'each tone channel has the pitch and level': range(12).map((i) => ({
    ...on(i & 1, solo(i % 3, i < 6 ? 30 + random.below(200) : 256 + random.below(700), 15)),
    check: sameTone,
  })),
  'each volume has the level': range(15).map((i) => ({ ...on(i & 1, solo(i % 3, 150, 15 - i)), check: sameTone })),
  'channels and chips add up to the level': [
    { ay0: [...tone(0, 200, 15), ...tone(1, 137, 14), ...mixer(3)] },
    { ay1: [...tone(0, 200, 15), ...tone(1, 137, 14), ...tone(2, 89, 14), ...mixer(7)] },
    { ay0: solo(2, 200, 15), ay1: solo(0, 137, 13) },
    { ay0: [...solo(0, 200, 15), 9, 15, 10, 15] },
  ].map((piece) => ({ ...piece, check: sameTone })),
  'noise has the level and spectrum': [
    ...[4, 7, 12, 20, 25, 31].map((period, i) => on(i & 1, [6, period, 8 + (i % 3), 15, ...mixer(0, 1 << i % 3)])),
    { ay0: [6, 9, ...tone(1, 100, 15), ...mixer(2, 2)] },
  ].map((piece) => ({ ...piece, check: sameNoise })),
  'each envelope shape has the waveform': range(16).map((shape) => ({
    ...on(shape & 1, [...envelope(200 + random.below(56), shape), 8 + (shape % 3), 16]),
    check: sameWaveform(0.06),
    skipped: 0,
  })),
  'fast envelopes have the pitch and level': [
    { ay0: [8, 16, ...envelope(9, 8)] },
    { ay1: [9, 16, ...envelope(3, 14)] },
    { ay0: [...solo(2, 60, 16), ...envelope(50, 10)] },
  ].map((piece) => ({ ...piece, check: sameTone })),
  'ADPCM at each rate and width has the waveform': [0x10, 0x14, 0x18, 0x00, 0x04, 0x08].map((pins) => ({
    ay0: [15, pins],
    check: sameWaveform(0.06),
  })),
};

// Bursts that grow and fade, with every code, in a way that suits three bits as well as four.
const CODES = range(256).map((i) => (i % 32 < 5 ? random.below(16) : random.pick([0, 1, 8, 9, 0, 1, 2, 4, 5, 10])) | (random.byte() & 0xf0));

const pieces = Object.values(GROUPS).flat();
const job = { set: 'mpatrol', roms: writeSet('mpatrol', recitalSet(pieces, CODES)), frames: [recitalFrames(pieces) + 90] };
const [ours, theirs] = [runCoinop(job).sound, runMame(job).sound];

for (const [claim, group] of Object.entries(GROUPS)) {
  test(`${claim} that MAME has`, () => {
    group.forEach((piece, i) => {
      const [a, b] = [ours, theirs].map((sound) => pieceOf(sound, pieces.indexOf(piece), piece.skipped ?? SETTLING_FRAMES));
      piece.check(a, b, `piece ${i}`);
    });
  });
}

test('before and after the pieces there is exact silence', () => {
  assert(pieceOf(ours, -1).every((sample) => sample === 0));
  assert(ours.subarray(0, 40000).every((sample) => sample === 0));
  assert(ours.subarray(-2000).every((sample) => sample === 0));
});
