// Generated ROM sets, and ways to store them. Names, sizes, checksums and switches come from MAME's
// own listing, so these tests also check the catalogue against it.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { MAME, PENGO_RENAMED, mameName } from '../../oracle/lib/mame.mjs';

export const server = path.resolve(process.env.COINOP_BUILD ?? 'build', 'bin/coinop-server');
export const setNames = [
  'puckman', 'pacman', 'mspacman', 'mspacmab', 'ponpoko', 'eyes',
  'crush', 'crush2', 'pengo', 'pengo2u', 'mpatrol', 'mpatrolw',
];

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'coinop-roms-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));
export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'd'));

const attributes = (tag) =>
  Object.fromEntries([...tag.matchAll(/(\w+)="([^"]*)"/g)].map((found) => [found[1], found[2]]));
const elements = (xml, name) =>
  [...xml.matchAll(new RegExp(`<${name} ([^>]*?)(?:/>|>([^]*?)</${name}>)`, 'g'))].map((found) => ({
    ...attributes(found[1]),
    inner: found[2],
  }));

const listing = execFileSync(MAME, ['-noreadconfig', '-listxml', ...setNames.map(mameName)], { cwd: scratch, encoding: 'utf8' });

export const mame = Object.fromEntries(
  elements(listing, 'machine').map((machine) => [
    setNames.find((set) => mameName(set) === machine.name) ?? machine.name,
    {
      parent: machine.cloneof,
      roms: elements(machine.inner, 'rom').map((rom) => ({
        name: rom.name,
        inParent: rom.merge,
        size: Number(rom.size),
        crc: parseInt(rom.crc, 16),
      })),
      switches: elements(machine.inner, 'dipswitch').map((group) => ({
        ...group,
        values: elements(group.inner, 'dipvalue'),
      })),
    },
  ]),
);

if (PENGO_RENAMED) {
  [mame.pengo.parent, mame.pengo2u.parent] = [undefined, 'pengo'];
  for (const rom of mame.pengo2u.roms) rom.inParent = mame.pengo.roms.find(({ crc }) => crc === rom.crc)?.name;
  for (const rom of mame.pengo.roms) rom.inParent = undefined;
}

const POLYNOMIAL = 0xedb88320;

export function crc32(data) {
  let crc = ~0;
  for (const byte of data) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  }
  return ~crc >>> 0;
}

// Chooses the last four bytes so that the whole has this CRC-32, by running the register backwards.
export function forge(data, crc) {
  let register = ~crc;
  for (let bit = 0; bit < 32; bit++)
    register = register < 0 ? ((register ^ POLYNOMIAL) << 1) | 1 : register << 1;
  data.writeInt32LE(register ^ ~crc32(data.subarray(0, -4)), data.length - 4);
  assert.equal(crc32(data), crc);
  return data;
}

export const noise = (seed, size) =>
  createHash('shake128', { outputLength: size }).update(seed).digest();

// Random bytes as { name: bytes }. Files that two sets share come out the same in both. Without a
// seed they have the original's checksums; with one they are homebrew.
export function generate(set, seed) {
  return Object.fromEntries(
    mame[set].roms.map(({ name, size, crc }) => {
      const data = noise(`${seed} ${crc}`, size);
      return [name, seed === undefined ? forge(data, crc) : data];
    }),
  );
}

export const rename = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, data], i) => [change(name, i), data]));
export const without = (files, pattern) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !pattern.test(name)));

// What a split collection keeps in the set's own archive.
export function ownFiles(set, seed) {
  const files = generate(set, seed);
  for (const rom of mame[set].roms) if (rom.inParent) delete files[rom.name];
  return files;
}

export function folder(where, files) {
  fs.mkdirSync(where, { recursive: true });
  for (const [name, data] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(where, name)), { recursive: true });
    fs.writeFileSync(path.join(where, name), data);
  }
  return where;
}

function pack(file, files, tool, options) {
  const packed = path.join(newFolder(), `packed.${tool}`);
  execFileSync(tool, [...options, packed, '.'], {
    cwd: folder(newFolder(), files),
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.renameSync(packed, file);
  return file;
}

export const zip = (file, files, ...options) => pack(file, files, 'zip', ['-qr', ...options]);
export const sevenZip = (file, files, ...options) =>
  pack(file, files, '7z', ['a', '-mx=1', ...options]);

export function patch(file, change) {
  const data = fs.readFileSync(file);
  fs.writeFileSync(file, change(data) ?? data);
  return file;
}

export function coinop(words, options = {}) {
  const result = spawnSync(server, words.map(String), { timeout: 60000, ...options });
  assert.ok([0, 1, 2].includes(result.status), `${result.signal} ${result.stderr}`);
  assert.doesNotMatch(String(result.stderr), /Sanitizer|runtime error/);
  return { status: result.status, bytes: result.stdout, out: String(result.stdout), err: String(result.stderr) };
}

export function succeed(words, options) {
  const result = coinop(words, options);
  assert.equal(result.status, 0, result.err);
  return result;
}

// A saved state names its board and ROMs by checksum, so equal states mean the same game.
export function play(game, ...roms) {
  const paths = roms.flatMap((where) => ['--roms', where]);
  const { bytes, err } = succeed(['run', game, ...paths, '--frames', 1, '--save-state', '-']);
  return { identity: createHash('sha1').update(bytes).digest('hex'), err };
}

export const identityOf = (set, files) => play(folder(`${newFolder()}/${set}`, files)).identity;

const cleanIdentities = new Map();
export function clean(set, seed) {
  const key = `${set} ${seed}`;
  if (!cleanIdentities.has(key)) cleanIdentities.set(key, identityOf(set, generate(set, seed)));
  return cleanIdentities.get(key);
}

// The lines of `coinop-server roms`.
export function table(...roms) {
  return coinop(['roms', ...roms]).out.split('\n').slice(1, -1).map((line) => {
    const [, id, set, status, text] = line.match(/^(\S+) +(\S+) +(\S+) +(.*)$/);
    return { id, set, status, text };
  });
}

export const summary = (...roms) => table(...roms).map((row) => `${row.id} ${row.status}`).sort();
export const playable = (ids) => ids.map((id) => `${id} playable`).sort();
