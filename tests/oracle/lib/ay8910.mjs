// Writes to an AY-3-8910, and checks that a piece of its sound is MAME's. Ours comes first.
import assert from 'node:assert/strict';
import { assertNear, assertSameTone } from './compare.mjs';
import { level, spectrum } from './sound.mjs';

// Lists of register, value, register... Bit 7 of the mixer stays set, which keeps port B an output.
export const mixer = (tones, noises = 0) => [7, 0xbf & ~tones & ~(noises << 3)];
export const tone = (channel, period, volume) => [2 * channel, period & 0xff, 2 * channel + 1, period >> 8, 8 + channel, volume];
export const solo = (channel, period, volume) => [...tone(channel, period, volume), ...mixer(1 << channel)];
export const envelope = (period, shape) => [11, period, 13, shape];

export function sameTone(ours, theirs, name) {
  assert(assertSameTone(ours, theirs, name, { levelTolerance: 0.015, pitchTolerance: 0.0005 }));
}

export function sameNoise(ours, theirs, name) {
  const bands = (samples) => {
    const { amplitudes, binHz } = spectrum(samples);
    const band = (hz) => amplitudes.subarray(Math.round(hz / binHz), Math.round((3 * hz) / binHz));
    return [300, 900, 2700].map((hz) => Math.hypot(...band(hz)));
  };
  assertNear(level(ours), level(theirs), 0.05, `${name}, level`);
  const expected = bands(theirs);
  bands(ours).forEach((found, i) => assertNear(found, expected[i], 0.15, `${name}, band ${i}`));
}

// Sample by sample, at the best of small delays: the two resample with different latencies.
export function sameWaveform(tolerance) {
  return (ours, theirs, name) => {
    const MARGIN = 16;
    const expected = theirs.subarray(MARGIN, -MARGIN);
    const errors = Array.from({ length: 2 * MARGIN }, (_, delay) => level(expected.map((sample, i) => sample - ours[i + delay])));
    const error = Math.min(...errors) / level(expected);
    assert(level(expected) > 300, `${name} is audible`);
    assert(error < tolerance, `${name}: the waveforms differ by ${(100 * error).toFixed(1)}%`);
    assertNear(level(ours), level(theirs), 0.015, `${name}, level`);
  };
}
