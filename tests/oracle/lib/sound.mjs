// Reads WAV files, and measures level and pitch.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

export const SAMPLE_RATE = 48000;

/** The first channel of a 16-bit, 48 kHz file, as an Int16Array. */
export function readWav(path) {
  const file = readFileSync(path);
  let channels;
  let at = 12;
  for (; file.toString('latin1', at, at + 4) !== 'data'; at += 8 + file.readUInt32LE(at + 4)) {
    if (file.toString('latin1', at, at + 4) !== 'fmt ') continue;
    channels = file.readUInt16LE(at + 10);
    assert.deepEqual([file.readUInt32LE(at + 12), file.readUInt16LE(at + 22)], [SAMPLE_RATE, 16]);
  }
  const samples = new Int16Array(Math.floor(file.readUInt32LE(at + 4) / 2 / channels));
  const view = new DataView(file.buffer, file.byteOffset + at + 8);
  for (let i = 0; i < samples.length; i++) samples[i] = view.getInt16(2 * channels * i, true);
  return samples;
}

export function mean(samples) {
  return samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
}

/** The root mean square about the mean, since a constant offset cannot be heard. */
export function level(samples) {
  const offset = mean(samples);
  return Math.sqrt(samples.reduce((sum, sample) => sum + (sample - offset) ** 2, 0) / samples.length);
}

function fft(re, im) {
  const size = re.length;
  for (let i = 1, j = 0; i < size; i++) {
    let bit = size >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) [re[i], re[j]] = [re[j], re[i]]; // `im` is still all zeros
  }
  for (let half = 1; half < size; half *= 2) {
    for (let k = 0; k < half; k++) {
      const cos = Math.cos((Math.PI * k) / half);
      const sin = -Math.sin((Math.PI * k) / half);
      for (let i = k; i < size; i += 2 * half) {
        const x = re[i + half] * cos - im[i + half] * sin;
        const y = re[i + half] * sin + im[i + half] * cos;
        re[i + half] = re[i] - x;
        im[i + half] = im[i] - y;
        re[i] += x;
        im[i] += y;
      }
    }
  }
}

/** Amplitudes under a Hann window: `{amplitudes, binHz}`. */
export function spectrum(samples) {
  const size = 2 ** Math.ceil(Math.log2(2 * samples.length));
  const [re, im, offset] = [new Float64Array(size), new Float64Array(size), mean(samples)];
  samples.forEach((sample, i) => {
    re[i] = (sample - offset) * Math.sin((Math.PI * i) / samples.length) ** 2;
  });
  fft(re, im);
  const amplitudes = re.subarray(0, size / 2).map((x, i) => (4 * Math.sqrt(x * x + im[i] ** 2)) / samples.length);
  return { amplitudes, binHz: SAMPLE_RATE / size };
}

/** The strongest partial between two frequencies: `{hz, amplitude}`. */
export function pitch(samples, lowHz = 30, highHz = 12000) {
  const { amplitudes, binHz } = spectrum(samples);
  let top = Math.max(1, Math.floor(lowHz / binHz));
  for (let i = top; i <= Math.ceil(highHz / binHz); i++) if (amplitudes[i] > amplitudes[top]) top = i;
  // The top of a parabola through three bins.
  const [a, b, c] = [-1, 0, 1].map((i) => Math.log(amplitudes[top + i] + 1e-9));
  const shift = b >= a && b > c ? (a - c) / (2 * (a - 2 * b + c)) : 0;
  return { hz: (top + shift) * binHz, amplitude: Math.exp(b - ((a - c) * shift) / 4) };
}
