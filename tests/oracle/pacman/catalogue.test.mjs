// The catalogue's sets against MAME, each with a generated program in its own files: the board, the
// cabinet and the files' layout. Without ORACLE_SETS it takes a sample, which ORACLE_SEED chooses.
//
//   ORACLE_SETS=all       every set
//   ORACLE_SETS=wirings   one set of each board with each cabinet
//   ORACLE_SETS=a,b       those
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import test from 'node:test';
import { CABINETS } from '../../../server/roms/listing/cabinets.mjs';
import { PLAYED } from '../../../server/roms/listing/table.mjs';
import { compareInputs as compareArabian } from '../arabian/comparison.mjs';
import { assertSameShots } from '../lib/compare.mjs';
import { MAME, ONLY_AUTHORITY } from '../lib/mame.mjs';
import { seeded } from '../lib/random.mjs';
import { CONTROLS, SERVER, runCoinop, runMame, writeSet } from '../lib/run.mjs';
import { exerciserSet as m52Exerciser } from '../m52/exerciser.mjs';
import { RAM_RANGES } from '../m52/sets.mjs';
import { compareWithMame } from './comparison.mjs';
import { exerciser } from './exerciser.mjs';
import { mapOf } from './maps.mjs';
import { opcodeAddresses, scrambleMsPacman, withTransparency } from './sets.mjs';

const SEED = process.env.ORACLE_SEED ?? 1;
const SAMPLE_SIZE = 4;

const burn = (args, input) =>
  execFileSync(resolve(SERVER, '../../test-bin/oracle-burn'), args, { input, encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));

function chosenSets() {
  const all = burn([]);
  const wirings = [...new Map(all.map(([set, wiring]) => [wiring, set])).values()];
  const wanted = process.env.ORACLE_SETS;
  if (wanted) return { all: all.map(([set]) => set), wirings }[wanted] ?? wanted.split(',');
  const random = seeded(SEED);
  return new Set(['jrpacman', 'nrallyx', ...Array.from({ length: SAMPLE_SIZE }, () => random.pick(wirings)), random.pick(all)[0]]);
}

function listedFiles(set) {
  const xml = execFileSync(MAME, ['-noreadconfig', '-listxml', set], { encoding: 'utf8' });
  return [...xml.slice(0, xml.indexOf('</machine>')).matchAll(/<rom (.*)\/>/g)]
    .map(([, text]) => Object.fromEntries([...text.matchAll(/(\w+)="(.*?)"/g)].map(([, key, value]) => [key, value])))
    .filter(({ status }) => status !== 'nodump')
    .map((file) => ({ ...file, size: Number(file.size), offset: parseInt(file.offset, 16) }));
}

// Eight waves of two partials each. On random ones, MAME's resampler alone can cost 3% of the level.
function smoothWaves(random, size) {
  const phases = random.bytes(2 * size);
  const partial = (i, n) => Math.sin((n * Math.PI * i) / 16 + phases[2 * (i >> 5) + n]);
  return Buffer.alloc(size).map((_, i) => Math.round(7.5 + 5 * partial(i, 1) + 2 * partial(i, 2)));
}

function generatedFiles(set, map) {
  const random = seeded(`${set} ${SEED}`);
  const { code, isData } = exerciser(map, random);
  const listed = listedFiles(set);
  const contents = ({ region, offset, size }) => {
    if (region === 'namco') return smoothWaves(random, size);
    return region === 'proms' && offset === 0x20 ? withTransparency(random, size) : random.bytes(size);
  };
  const files = Object.fromEntries(listed.map((file) => [file.name, contents(file)]));
  const opcodes = opcodeAddresses(code, isData);
  const lines = [...code].map(([address, byte]) => `${address} ${byte} ${Number(opcodes.has(address))}\n`);
  for (const [name, offset, byte] of burn([set], lines.join(''))) files[name][offset] = Number(byte);
  if (map.aux) {
    const u7 = files[listed.find(({ region, offset }) => region === 'maincpu' && offset === 0xb000).name];
    for (const [address, byte] of scrambleMsPacman(code)) if (address >= 0x12000) u7[address - 0x12000] = byte;
  }
  return files;
}

// A control that MAME lacks is not wired, or is another name for one that it has.
function assertNoOtherControls(cabinet, compared) {
  const [first, second] = [cabinet.first, cabinet.second].map((panel) => panel.split(' '));
  const wires = [...first.slice(0, 6), ...second.slice(0, 6), first[6], second[6], ...first.slice(7)];
  const known = ['-', ...compared.map((control) => wires[CONTROLS.indexOf(control)])];
  assert.deepEqual(CONTROLS.filter((_, i) => !known.includes(wires[i])), []);
  assert(compared.length >= 6);
}

// Moon Patrol's exerciser, under the names that this set has for the files in the same places.
function compareM52(set) {
  const models = listedFiles('mpatrol');
  const made = m52Exerciser('mpatrol', {});
  const files = listedFiles(set).map(({ name, size, region, offset }) => {
    const model = models.find((other) => other.region === region && other.offset === offset);
    return [name, Buffer.alloc(size, model ? made[model.name] : 0)];
  });
  const inputs = CONTROLS.flatMap((control, i) => [[3 * i + 2, [control]], [3 * i + 4, []]]);
  const job = { set, roms: writeSet(set, Object.fromEntries(files)), frames: [2, 3, 30, 60], ram: RAM_RANGES, inputs };
  const theirs = runMame(job);
  assertSameShots(runCoinop(job), theirs);
  return theirs.controls;
}

// The other game of a set that has two.
const OTHER_GAME = {
  config: '<port tag=":GAME" type="DIPSWITCH" mask="1" defvalue="1" value="0"/>',
  options: ['--dip', 'game=super-zola-pac-gal'],
};

for (const set of chosenSets()) {
  test(`${set} equals MAME's`, ONLY_AUTHORITY, () => {
    const [kind, cabinet] = PLAYED.find(([, , sets]) => sets.split(/\s+/).includes(set));
    const map = mapOf(kind);
    const compared = { M52: compareM52, ARABIAN: compareArabian }[kind]?.(set) ?? compareWithMame(set, generatedFiles(set, map), map);
    assertNoOtherControls(CABINETS[cabinet], compared);
    if (kind === 'MSCHAMP') compareWithMame(set, generatedFiles(set, map), map, OTHER_GAME);
  });
}
