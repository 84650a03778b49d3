// Every set of the Pac-Man family against MAME, on a generated program and random artwork.
// ORACLE_SEED chooses other programs.
import assert from 'node:assert/strict';
import test from 'node:test';
import { assertNear, assertSameShots, assertSameTone } from '../lib/compare.mjs';
import { ONLY_AUTHORITY } from '../lib/mame.mjs';
import { colourCount } from '../lib/png.mjs';
import { seeded } from '../lib/random.mjs';
import { runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { pitch } from '../lib/sound.mjs';
import { assembleZ80 } from '../lib/z80.mjs';
import { BOOTS, COUNT, ENTRIES, exerciserSet } from './exerciser.mjs';
import { SETS, buildSet, ramRanges, soundOfFrames } from './sets.mjs';

const SEED = process.env.ORACLE_SEED ?? 1;

const biteFrame = (set) => (SETS[set].pengo ? 222 : 56);

// Flip and Pengo's banks follow the low bits of the frame number.
function framesToCompare(set) {
  const bite = biteFrame(set);
  return [1, 20, 21, ...(SETS[set].pengo ? [23, 26, 29, 32] : []), bite, bite + 1, 289, 290];
}

// Each control in turn, several times over. Two frames, because MAME holds Pengo's coins that long.
function pressEverything(set) {
  const panel = ['up', 'down', 'left', 'right', ...(SETS[set].button ? ['button1'] : [])];
  const controls = [...panel, ...panel.map((control) => `p2-${control}`), 'coin', 'coin2', 'start1', 'start2'];
  return Array.from({ length: 90 }, (_, i) => [
    [3 * i + 2, [controls[i % controls.length]]],
    [3 * i + 4, []],
  ]).flat();
}

for (const set of Object.keys(SETS)) {
  test(`${set}: pictures, RAM and sound equal MAME's`, ONLY_AUTHORITY, () => {
    const roms = writeSet(set, exerciserSet(set, { seed: SEED }));
    const job = { set, roms, frames: framesToCompare(set), ram: ramRanges(set), inputs: pressEverything(set) };
    const theirs = runMame(job);

    const { ram, picture } = theirs.shots.at(-1);
    assert.equal(ram[BOOTS], 2, 'the watchdog bit once');
    assert(ram.readUInt16LE(COUNT) > 256, 'the program swept all of memory');
    assert(ram[ENTRIES + 1] > 0 && ram[ENTRIES + 2] > 0, 'interrupts came in several modes');
    assert(colourCount(picture) > 8);

    const ours = runCoinop(job);
    assertSameShots(ours, theirs);
    // MAME applies the sound latch up to 20 ms early, so the tone that the watchdog cuts is left out.
    const tones = [...Array(18).keys()].filter((tone) => tone !== Math.floor(biteFrame(set) / 16));
    const audible = tones.filter((tone) => {
      const [a, b] = [ours, theirs].map(({ sound }) => soundOfFrames(sound, 16 * tone + 4, 11));
      return assertSameTone(a, b, `tone ${tone}`);
    });
    assert.equal(audible.length, tones.length - 1, 'all but the muted tone were heard');
  });
}

test('writes in mid-frame make a tone of their own, as in MAME', () => {
  // A voice that stands still is switched on and off by the CPU: a square wave near 1 kHz.
  const code = assembleZ80(`
        .org 0
        ld a,#1
        ld (0x5001),a
toggle: xor #1
        ld (0x5055),a
        ld (0x50c0),a
        ld b,#114
1$:     djnz 1$
        inc hl
        inc hl
        jr toggle`);
  const files = buildSet('pacman', seeded(SEED), code);
  files['82s126.1m'].fill(0);
  const job = { set: 'pacman', roms: writeSet('pacman', files), frames: [30], ram: ramRanges('pacman') };
  const [ours, theirs] = [runCoinop(job), runMame(job)].map(({ sound }) => soundOfFrames(sound, 2, 28));
  assert(assertSameTone(ours, theirs, 'square wave'));
  assertNear(pitch(ours).hz, 3072000 / (2 * (7 + 13 + 13 + 7 + 114 * 13 - 5 + 6 + 6 + 12)), 0.0005, 'pitch');
});
