// Compares a set that has the exerciser in it with MAME: pictures, RAM, controls and sound.
import assert from 'node:assert/strict';
import { assertSameShots, assertSameTone } from '../lib/compare.mjs';
import { colourCount } from '../lib/png.mjs';
import { CONTROLS, dumpOffset, runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { BOOTS, COUNT, ENTRIES } from './exerciser.mjs';
import { soundOfFrames } from './sets.mjs';

// Each control in turn, several times over. Two frames, because MAME holds Pengo's coins that long.
const PRESSES = Array.from({ length: 90 }, (_, i) => [
  [3 * i + 2, [CONTROLS[i % CONTROLS.length]]],
  [3 * i + 4, []],
]).flat();

/** `map` is from maps.mjs, and `more` adds to the job. Gives the controls that MAME has. */
export function compareWithMame(set, files, map, more = {}) {
  const bite = map.timed ? 222 : 56;
  // Flip and the banks follow the low bits of the frame number.
  const frames = [1, 20, 21, ...(map.banks ? [23, 26, 29, 32, 170, 171] : []), bite, bite + 1, 289, 290];
  const job = { set, roms: writeSet(set, files), frames, ram: map.ram, inputs: PRESSES, ...more };
  const theirs = runMame(job);

  const { ram: dump, picture } = theirs.shots.at(-1);
  const ram = dump.subarray(dumpOffset(map.ram, map.WORK));
  assert.equal(ram[BOOTS], 2, 'the watchdog bit once');
  assert(ram.readUInt16LE(COUNT) > 256, 'the program swept all of memory');
  assert(ram[ENTRIES + 1] > 0 && ram[ENTRIES + 2] > 0, 'interrupts came in several modes');
  assert(colourCount(picture) > 8);

  const inputs = PRESSES.map(([frame, held]) => [frame, held.filter((control) => theirs.controls.includes(control))]);
  const ours = runCoinop({ ...job, inputs });
  assertSameShots(ours, theirs);
  // MAME applies the sound latch up to 20 ms early, so the tone that the watchdog cuts is left out.
  const tones = [...Array(18).keys()].filter((tone) => tone !== Math.floor(bite / 16));
  const audible = tones.filter((tone) => {
    const [a, b] = [ours, theirs].map(({ sound }) => soundOfFrames(sound, 16 * tone + 4, 11));
    return assertSameTone(a, b, `tone ${tone}`);
  });
  assert.equal(audible.length, tones.length - (map.alwaysSounds ? 0 : 1), 'all but a muted tone were heard');
  return theirs.controls;
}
