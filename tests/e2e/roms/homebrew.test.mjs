import assert from 'node:assert/strict';
import { test } from 'node:test';

import {
  clean, coinop, folder, generate, identityOf, newFolder, noise, play, playable, rename, setNames,
  sevenZip, succeed, summary, table, without, zip,
} from './kit.mjs';

test('homebrew runs with a note, and with PROMs named after the game', () => {
  const files = rename(generate('pacman', 'a'), (name) => name.replace(/^82s\d+/, 'pacman'));
  const { identity, err } = play(zip(`${newFolder()}/maze.zip`, files));
  assert.equal(identity, clean('pacman', 'a'));
  assert.notEqual(identity, clean('pacman', 'b'));
  assert.match(err, /Unknown checksums.*homebrew/);
  assert.doesNotMatch(err, /Missing/);
});

test('a ROM that the board has no place for is pointed out', () => {
  const files = { ...generate('pacman', 'a'), 'extra.7x': noise('x', 4096), 'notes.txt': 'x' };
  assert.match(play(zip(`${newFolder()}/maze.zip`, files)).err, /no place for extra\.7x, so/);
});

test('a 16-byte colour PROM is padded with zeros', () => {
  const files = without(generate('pacman', 'a'), /7f$/);
  const half = noise('colours', 16);
  const { identity, err } = play(zip(`${newFolder()}/maze.zip`, { ...files, 'pacman.7f': half }));
  const padded = Buffer.concat([half, Buffer.alloc(16)]);
  assert.equal(identity, identityOf('pacman', { ...files, '82s123.7f': padded }));
  assert.match(err, /pacman\.7f has 16 bytes instead of 32: padded with zeros/);
});

test('without PROMs it gets ours, whatever lies beside it, and is seen and heard', () => {
  const [exported, roms] = [newFolder(), newFolder()];
  // LD HL,4000; fill tiles and colours with their address; start a tone; kick the watchdog.
  const program = Buffer.alloc(4096);
  program.write('210040 75 23 7cfe48 20f9 3e01320150 3e0f325550 325250 32c050 18fb'.replaceAll(' ', ''), 'hex');
  const files = { ...without(generate('pacman', 'a'), /^82s/), 'pacman.6e': program };
  const game = zip(`${roms}/maze.zip`, files);
  zip(`${roms}/puckman.zip`, generate('puckman'));
  zip(`${roms}/pacman.zip`, generate('pacman'));
  const { identity, err } = play('maze', roms);
  assert.equal(identity, identityOf('maze', files));
  assert.match(err, /82s123\.7f.*82s126\.4a.*82s126\.1m.*Coinop's own/);
  assert.match(table(roms).find((row) => row.id === 'maze').text, /Coinop's own/);

  const sound = succeed(['run', game, '--frames', 9, '--wav', '-']).bytes;
  const samples = Array.from({ length: 800 }, (_, i) => sound.readInt16LE(sound.length - 2 * i - 2));
  assert.ok(Math.max(...samples) - Math.min(...samples) > 10000);
  const picture = (from) => succeed(['run', from, '--frames', 9, '--png', '-']).bytes;
  const black = picture(folder(exported, { ...files, '82s123.7f': Buffer.alloc(32) }));
  assert.ok(picture(game).length > 10 * black.length);
});

test('every board takes stand-in PROMs', () => {
  const roms = newFolder();
  for (const set of setNames) {
    const files = Object.entries(generate(set, 'a')).filter(([, data]) => data.length >= 2048);
    folder(`${roms}/${set}`, Object.fromEntries(files));
  }
  assert.deepEqual(summary(roms), playable(setNames));
  for (const row of table(roms)) assert.match(row.text, /Coinop's own/);
});

test('several that borrow the same file names are named after their archives', () => {
  const roms = newFolder();
  const inPacman = (seed) => rename(generate('pacman', seed), (name) => `pacman/${name}`);
  zip(`${roms}/Alien Armada.zip`, generate('pacman', 'a'));
  sevenZip(`${roms}/Pâté_2.7z`, inPacman('b'));
  zip(`${roms}/cafe\u0301.zip`, inPacman('c'));
  folder(`${roms}/lazy bug`, generate('pacman', 'd'));
  zip(`${roms}/glowworm.zip`, generate('pacman', 'e'));
  zip(`${roms}/迷路.zip`, generate('pacman', 'f'));
  zip(`${roms}/alien-armada.zip`, generate('pacman', 'g'));
  zip(`${roms}/pack.zip`, {
    ...rename(generate('pacman', 'h'), (name) => `One/${name}`),
    ...rename(generate('pacman', 'i'), (name) => `Two/${name}`),
  });
  const seeds = {
    'alien-armada-2': 'a', pate_2: 'b', cafe: 'c', 'lazy-bug': 'd', 'glowworm-2': 'e', homebrew: 'f',
    'alien-armada': 'g', one: 'h', two: 'i',
  };
  assert.deepEqual(summary(roms), playable(Object.keys(seeds)));
  for (const [id, seed] of Object.entries(seeds))
    assert.equal(play(id, roms).identity, clean('pacman', seed), id);

  const { status, err } = coinop(['run', 'pacman', '--roms', roms, '--frames', 1]);
  assert.equal(status, 1);
  assert.match(err, /Several games use the pacman board.*alien-armada.*lazy-bug/);
});

test('a hack names the file that differs, and leaves the original its name', () => {
  const roms = newFolder();
  zip(`${roms}/fast.zip`, { ...generate('pacman'), 'pacman.6f': noise('fast', 4096) });
  zip(`${roms}/original.zip`, generate('pacman'));
  assert.deepEqual(summary(roms), playable(['fast', 'pacman']));
  assert.match(play('fast', roms).err, /hack of pacman: pacman\.6f \(expected CRC-32 1a6fb2d4/);
  assert.notEqual(play('fast', roms).identity, clean('pacman'));
  assert.equal(play('pacman', roms).identity, clean('pacman'));
});

test('the original keeps its name against homebrew called pacman.zip', () => {
  const roms = newFolder();
  zip(`${roms}/pacman.zip`, generate('pacman', 'a'));
  zip(`${roms}/original.zip`, generate('pacman'));
  const rows = table(roms).map((row) => `${row.id} ${row.text.match(/\w+\.zip/)}`);
  assert.deepEqual(rows, ['pacman original.zip', 'pacman-2 pacman.zip']);
  assert.equal(play('pacman', roms).identity, clean('pacman'));
});

test('two games in one folder are not mixed up', () => {
  const named = (prefix) => rename(generate('pacman', prefix), (name) => name.replace('pacman', prefix));
  const [row, ...others] = table(folder(newFolder(), { ...named('one'), ...named('two') }));
  assert.deepEqual([row.status, others], ['broken', []]);
  assert.match(row.text, /found one\.6e and two\.6e\. Give each game a folder/);
});
