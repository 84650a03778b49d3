// The Rally-X board's picture, switches and reset against MAME. ORACLE_SEED chooses other ROMs.
// oracle_catalogue runs the Pac-Man family's exerciser on it, for its memory map, timing and sound.
import assert from 'node:assert/strict';
import test from 'node:test';
import { assertSameShots, assertSameTone } from '../lib/compare.mjs';
import { seeded } from '../lib/random.mjs';
import { dumpOffset, runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { mapOf } from '../pacman/maps.mjs';
import { soundOfFrames } from '../pacman/sets.mjs';
import { SETS, rallyxSet } from './sets.mjs';
import { BOOTS, SHOWN, TABLEAU_FRAMES, VECTORED, tableaux } from './tableaux.mjs';

const SEED = process.env.ORACLE_SEED ?? 1;
const WATCHDOG_FRAMES = 182;
const { ram } = mapOf('RALLYX');

const frameOf = (tableau) => 1 + tableau * TABLEAU_FRAMES;
const byteOf = (shot, address) => shot.ram[dumpOffset(ram, address)];

function compare(set, count, { later = [], ...more }) {
  const random = seeded(`${set} ${SEED}`);
  const shown = Array.from({ length: count }, (_, i) => i + 1);
  const roms = writeSet(set, rallyxSet(set, random, tableaux(random, count)));
  const job = { set, roms, ram, frames: [...shown.map(frameOf), ...later], ...more };
  const [ours, theirs] = [runCoinop(job), runMame(job)];
  assert.deepEqual(theirs.shots.slice(0, count).map((shot) => byteOf(shot, SHOWN)), shown);
  assertSameShots(ours, theirs);
  return [ours, theirs];
}

test('rallyx: scroll, priority, sprites and dots, and what a reset keeps', () => {
  const count = 24;
  const bite = frameOf(count) + WATCHDOG_FRAMES;
  // The program never lifts the lockout, so only the second coin shows.
  const inputs = [[4, ['coin']], [10, ['coin2']], [16, []]];
  const [ours, theirs] = compare('rallyx', count, { later: [bite - 1, bite, bite + 20], inputs });
  const traces = theirs.shots.slice(count).map((shot) => [byteOf(shot, BOOTS), byteOf(shot, VECTORED)]);
  assert.deepEqual(traces, [[1, 0], [2, 0], [2, 1]]);
  const [a, b] = [ours, theirs].map(({ sound }) => soundOfFrames(sound, bite + 2, 16));
  assert(assertSameTone(a, b, 'the tone after the reset', { levelTolerance: 0.05 }));
});

// [our switch, its value, MAME's port, mask, default and value], by the listing.
const cocktail = ['cabinet', 'cocktail', 'P2', 0x01, 0x01, 0x00];
const SWITCHES = {
  rallyxa: [cocktail, ['coinage', '2/1', 'DSW', 0xc0, 0xc0, 0x40], ['bonus', '60000', 'DSW', 0x06, 0x02, 0x06]],
  rallyxm: [['difficulty', '1-car-hard', 'DSW', 0x38, 0x08, 0x28], ['service', 'on', 'DSW', 0x01, 0x01, 0x00]],
  dngrtrck: [['coinage', '1/1+2/3', 'DSW', 0xc0, 0x00, 0x40]],
  nrallyxb: [cocktail, ['difficulty', '4-cars-easy', 'DSW', 0x38, 0x00, 0x08], ['bonus', '20000+100000', 'DSW', 0x06, 0x02, 0x04]],
};

for (const set of Object.keys(SETS).slice(1)) {
  test(`${set}: its files and switches`, () => {
    const switches = SWITCHES[set] ?? [];
    const port = ([, , tag, mask, usual, value]) => `<port tag=":${tag}" type="DIPSWITCH" mask="${mask}" defvalue="${usual}" value="${value}"/>`;
    compare(set, 2, { config: switches.map(port).join(''), options: switches.flatMap(([name, value]) => ['--dip', `${name}=${value}`]) });
  });
}
