// The M52's sets against MAME, on a generated program and random artwork. ORACLE_SEED chooses others.
import assert from 'node:assert/strict';
import test from 'node:test';
import { assertSameShots } from '../lib/compare.mjs';
import { ONLY_AUTHORITY } from '../lib/mame.mjs';
import { colourCount } from '../lib/png.mjs';
import { runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { INPUT_LOG, INTERRUPTS, exerciserSet } from './exerciser.mjs';
import { RAM_RANGES } from './sets.mjs';

const PANEL = ['left', 'right', 'button1', 'button2'];
const CONTROLS = [...PANEL, ...PANEL.map((control) => `p2-${control}`), 'coin', 'coin2', 'start1', 'start2'];

const range = (first, count) => Array.from({ length: count }, (_, i) => first + i);
const inputs = CONTROLS.flatMap((control, i) => [
  [4 * i + 2, [control]],
  [4 * i + 4, []],
]);

const FLIP_SWITCH = {
  lua: 'manager.machine.ioport.ports[":DSW2"].fields["Flip Screen"].user_value = 0',
  options: ['--dip', 'flip=on'],
};

const RUNS = [
  ['mpatrol', '', { frames: [...range(1, 40), 60, 300] }],
  ['mpatrolw', '', { frames: [...range(1, 4), ...range(40, 24)], silent: true }],
  ['mpatrol', ' with the flip switch on', { frames: [...range(1, 8), 60], ...FLIP_SWITCH }],
];

for (const [set, variant, settings] of RUNS) {
  test(`${set}${variant}: pictures and RAM equal MAME's`, ONLY_AUTHORITY, () => {
    const job = { set, roms: writeSet(set, exerciserSet(set, settings)), ram: RAM_RANGES, inputs, ...settings };
    const theirs = runMame(job);

    const { ram, picture } = theirs.shots.find(({ frame }) => frame === 60);
    const logged = range(0, 59).map((frame) => ram.toString('hex', INPUT_LOG + 8 * frame, INPUT_LOG + 8 * frame + 3));
    assert.equal(ram.readUInt16LE(INTERRUPTS), 59, 'no interrupt was lost');
    assert.equal(new Set(logged).size, CONTROLS.length + 1, 'the program saw each control');
    assert.equal(ram[INPUT_LOG + 4], settings.lua ? 0xfc : 0xfd);
    assert(colourCount(picture) > 100);

    assertSameShots(runCoinop(job), theirs);
  });
}
