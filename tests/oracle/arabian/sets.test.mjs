// Arabian's sets against MAME, on generated programs and random graphics. ORACLE_SEED chooses others.
import assert from 'node:assert/strict';
import test from 'node:test';
import { assertSameShots } from '../lib/compare.mjs';
import { ONLY_AUTHORITY } from '../lib/mame.mjs';
import { runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { compareInputs } from './comparison.mjs';
import { REPORTS, exerciser } from './exerciser.mjs';
import { RAM_RANGES } from './sets.mjs';

const distinct = (shots, of) => new Set(shots.map(of)).size;

test("arabian: pictures under every colour control, blits, direct writes and the MCU's pins equal MAME's", ONLY_AUTHORITY, () => {
  const { files, frames } = exerciser('arabian', ['opening', 'colours', 'drawing', 'pins']);
  const pins = frames.pins.filter((_, i) => i % 4 === 3);
  const drawing = frames.drawing.filter((_, i) => i % 2);
  const looks = [1, frames.opening.at(-2), ...frames.colours, ...drawing, ...pins];
  const job = { set: 'arabian', roms: writeSet('arabian', files), ram: RAM_RANGES, frames: looks };
  const theirs = runMame(job);
  const shotsOf = (some) => theirs.shots.filter(({ frame }) => some.includes(frame));

  // With the front plane off, its red and green cannot be dimmed: 20 controls differ, each two ways up.
  assert.equal(distinct(shotsOf(frames.colours), ({ picture }) => picture.rgb.toString('latin1')), 40);
  assert(distinct(shotsOf(pins), ({ ram }) => ram[REPORTS]) > 1, 'the MCU was interrupted');
  assert(distinct(shotsOf(pins), ({ ram }) => ram[REPORTS + 1]) > 1, 'the MCU was reset');
  assertSameShots(runCoinop(job), theirs);
});

// [tag, mask, default, value, ours]
const SWITCHES = [
  ['DSW1', 0x01, 0x00, 0x01, 'lives=5'],
  ['DSW1', 0x02, 0x02, 0x00, 'cabinet=cocktail'],
  ['DSW1', 0x04, 0x04, 0x00, 'flip=on'],
  ['DSW1', 0x08, 0x00, 0x08, 'difficulty=hard'],
  ['DSW1', 0xf0, 0x00, 0xb0, 'coinage=1/2+1/10'],
  ['COM5', 0x02, 0x00, 0x02, 'demo-sounds=off'],
  ['COM5', 0x0c, 0x0c, 0x04, 'bonus=20000'],
  ['IN0', 0x04, 0x00, 0x04, 'service=on'],
];

test("arabiana: the inputs through the MCU, with every switch changed, equal MAME's", ONLY_AUTHORITY, () => {
  const controls = compareInputs('arabiana', {
    config: SWITCHES.map(([tag, mask, usual, value]) => `<port tag=":${tag}" type="DIPSWITCH" mask="${mask}" defvalue="${usual}" value="${value}"/>`).join(''),
    options: SWITCHES.flatMap((row) => ['--dip', row.at(-1)]),
  });
  assert.equal(controls.length, 14);
});
