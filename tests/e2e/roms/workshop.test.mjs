// What authors' tools write. A game is right if it has the checksum of the same bytes cut into chips.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';

import { decodePng } from '../../oracle/lib/png.mjs';
import { startServer } from '../lib/server.mjs';
import {
  coinop, folder, generate, identityOf, learn, newFolder, noise, patch, play, playable, quickZip, rename, sevenZip, succeed, summary, table, without, zip,
} from './kit.mjs';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const padded = (data, size, fill = 0) => Buffer.concat([data, Buffer.alloc(size - data.length, fill)]);
// DI; kick the watchdog for ever.
const code = (seed, size, watchdog = 'c050') => Buffer.concat([hex(`f3 32${watchdog} 18fb`), noise(seed, size - 7), hex('c9')]);
// Fills the screen with a tile, and copies both input ports to 4C00.
const showing = (tile) => hex(`32c050 3a0050 32004c 3a4050 32014c 210040 36${tile} 110140 01ff03 edb0 18e2`);

const art = without(generate('pacman', 'art'), /\.6|3m$/);
const [tiles, sprites, colours, lookup, waves] = ['pacman.5e', 'pacman.5f', '82s123.7f', '82s126.4a', '82s126.1m'].map((name) => art[name]);
const inChips = (program) =>
  Object.fromEntries([...'efhj'].map((chip, i) => [`pacman.6${chip}`, padded(program, 16384).subarray(4096 * i, 4096 * (i + 1))]));
const expected = (program) => identityOf('maze', { ...inChips(program), ...art });
const image = (program) => padded(Buffer.concat([padded(program, 0x4000), tiles, sprites, padded(colours, 256), lookup, waves]), 0x8000);
const ram = (game, input) => succeed(['run', game, '--frames', 9, '--input', '-', '--ram', '-'], { input }).bytes.subarray(-0x400);

test('one program of any length, with its parts under any of their names', () => {
  const byWord = { 'Tiles.bin': tiles, 'maze_sprites.rom': sprites, 'maze.pal': colours, 'lookup.bin': lookup, 'waves.bin': waves };
  const joined = { ...without(art, /\.5/), 'gfx.bin': Buffer.concat([tiles, sprites]) };
  const unnamed = { ...without(art, /\.5/), 'pictures.bin': joined['gfx.bin'] };
  for (const [size, name, parts] of [
    [8, 'maze.bin', art], [4096, 'pacman.6e', art], [4097, 'maze.6e', byWord], [8192, 'MAZE.ROM', joined], [16384, 'pacman.6e', art], [16384, 'a.out', unnamed],
  ]) {
    const program = code(name, size);
    const { identity, err } = play(folder(`${newFolder()}/roms`, { [`maze/${name}`]: program, 'maze/README': 'Fun.\n', ...Object.fromEntries(Object.entries(parts).map(([part, data]) => [`maze/${part}`, data])) }));
    assert.equal(identity, expected(program), `${name} of ${size}`);
    assert.doesNotMatch(err, /stand in|not used/);
  }
});

test("8bitworkshop's image, loose, in a folder, in archives and given to run", () => {
  const roms = newFolder();
  const programs = Object.fromEntries(['loose', 'second', 'own-folder', 'zipped', 'seven'].map((id) => [id, code(id, 5000)]));
  folder(roms, { 'Loose.rom': image(programs.loose), 'second.bin': image(programs.second), 'Own Folder/main.rom': image(programs['own-folder']) });
  zip(`${roms}/zipped.zip`, { 'build/game.bin': image(programs.zipped), 'README.md': '# Game', '__MACOSX/._game.bin': noise('mac', 200) });
  sevenZip(`${roms}/seven.7z`, { 'game.rom': image(programs.seven) });
  assert.deepEqual(summary(roms), playable(Object.keys(programs)));
  for (const [id, program] of Object.entries(programs)) assert.equal(play(id, roms).identity, expected(program), id);
  assert.equal(play(`${roms}/Loose.rom`).identity, expected(programs.loose));
});

test("a compiler's program is known by its code, and so is its board", () => {
  for (const [id, set, chips] of [['glowworm', 'pacman', /\.6[efhj]$/], ['glowworm-pengo', 'pengo2u', /^epr-51/]]) {
    const exported = newFolder();
    succeed(['export', id, exported]);
    const where = fs.readdirSync(exported, { recursive: true }).map((name) => `${exported}/${name}`);
    const parts = where.filter((file) => chips.test(file.split('/').at(-1))).sort().map((file) => fs.readFileSync(file));
    const [row] = table(folder(newFolder(), { 'game.bin': Buffer.concat(parts) }));
    assert.deepEqual([row.set, row.status], [set, 'playable']);
  }
});

test('a program in a build folder is named after its file, and a path in coinop.ini gets advice', () => {
  const roms = folder(newFolder(), { 'a/build/maze.bin': code('a', 99), 'b/Out/hop.rom': code('b', 99), 'b/coinop.ini': 'program = Out/hop.rom' });
  assert.deepEqual(summary(roms), ['- unknown', ...playable(['hop', 'maze'])]);
  assert.match(table(roms)[2].text, /Put coinop\.ini and the game's files in one folder/);
});

test('loose programs each get their own graphics', () => {
  const [one, two] = [code('1', 300), code('2', 300)];
  const roms = folder(newFolder(), { 'one.bin': one, 'two.bin': two, 'one.5e': tiles, 'one-sprites.bin': sprites, ...without(art, /\.5/) });
  assert.equal(play('one', roms).identity, expected(one));
  assert.equal(play(`${roms}/one.bin`).identity, expected(one));
  assert.match(play('two', roms).err, /stand in for its tiles, sprites\./);
});

test('with no graphics it gets a font that reads upright on every board, and is told so', () => {
  const F = ['#####', '#....', '#....', '####.', '#....', '#....', '#....'].map((row) => `.${row}..`).concat('........');
  const files = {
    pacman: { 'f.bin': showing('46') },
    padded: { 'f.bin': padded(showing('66'), 0x8000, 0xff) },
    chips: inChips(showing('46')),
    pengo: { 'f.bin': hex('327090 210080 3646 110180 01ff03 edb0 18ee') },
    rallyx: { 'f.bin': hex('3280a0 210084 3646 110184 01ff03 edb0 18ee') },
    mpatrol: { 'f.bin': hex('3eff d3c0 210080 3646 110180 01ff03 edb0 18fe'), 'coinop.ini': 'board = Moon Patrol' },
  };
  for (const [name, set] of Object.entries(files)) {
    const { bytes, err } = succeed(['run', folder(`${newFolder()}/f`, set), '--frames', 9, '--png', '-']);
    assert.match(err, /Coinop's own stand in for its tiles, sprites.* tiles\.bin/);
    const { width, rgb } = decodePng(bytes);
    const lit = (x, y) => (rgb.readUIntBE(3 * (y * width + x), 3) ? '#' : '.');
    const cell = (left, top) => F.map((row, y) => [...row].map((_, x) => lit(left + x, top + y)).join('')).join();
    assert.ok(Array.from({ length: 64 }, (_, i) => cell(80 + (i % 8), 16 + (i >> 3))).includes(F.join()), name);
  }
});

test('other files are not taken for programs, and those that might be get advice', () => {
  const roms = newFolder();
  const chips = Object.fromEntries([1, 2, 3, 4].map((n) => [`${n}.bin`, n === 1 ? code('1', 4096) : noise(`${n}`, 4096)]));
  folder(roms, { README: 'Read me.\n', 'notes.bin': 'Text after all.\r\n', 'docs/LICENSE': 'Free.', 'docs/paint.ihx': ':00000001FF\n' });
  zip(`${roms}/device.zip`, { 'keyboard.bin': noise('mcu', 2048) });
  zip(`${roms}/bios.zip`, { 'bios.rom': noise('bios', 32768) });
  zip(`${roms}/chips.zip`, chips);
  folder(`${roms}/chips2`, chips);
  zip(`${roms}/lone.zip`, { 'game.bin': generate('pacman')['pacman.6e'], 'coinop.ini': 'title = Lone' });
  assert.deepEqual(summary(roms).filter((row) => row.endsWith('playable')), []);
  const text = (name) => table(roms).find((row) => row.text.includes(name)).text;
  assert.match(text('docs'), /paint\.ihx .* makebin/);
  assert.match(text('device.zip'), /"program = keyboard\.bin"/);
  for (const name of ['chips2', 'chips.zip']) assert.match(text(name), /\.6e, \.6f, \.6h and \.6j/);
  for (const file of ['README', 'chips2/1.bin']) {
    const { status, err } = coinop(['run', `${roms}/${file}`, '--frames', 1]);
    assert.equal(status, 1);
    assert.match(err, /give its folder/);
  }
});

test('an address counts only where the Z80 would come to it, or with a second sign of the board', () => {
  const taken = {
    'first-try': hex('f3 210040 3641 23 7c fe44 20f8 76'),
    'after-a-call': hex('1600 cd0800 18fb 00 dd21c050 dd7700 c9'),
    'in-an-interrupt': Buffer.concat([padded(hex('f3 ed56 3e01 320050 fb 18fe'), 0x38), hex('32c050 fb c9')]),
  };
  const others = {
    'in-data': hex('f3 18fe 210040 32c050 ee'),
    'in-an-operand': hex('3e21 00 40 18fe'),
    'jumps-away': hex('210040 c3a5f8'),
    'writes-to-itself': hex('210040 320300 18fe'),
  };
  const roms = newFolder();
  for (const [name, data] of Object.entries({ ...taken, ...others })) quickZip(`${roms}/${name}.zip`, { 'a.bin': data });
  quickZip(`${roms}/small-chips.zip`, { 'a.bin': padded(taken['first-try'], 512), 'b.bin': noise('b', 512) });
  quickZip(`${roms}/positions.zip`, { '4004.6e': noise('e', 512), '4005.6f': noise('f', 512) });
  for (let i = 0; i < 40; i++) quickZip(`${roms}/device${i}.zip`, { 'mcu.bin': noise(`${i}`, 1024).fill(0, 0, 1) });
  assert.deepEqual(summary(roms).filter((row) => row !== '- unknown'), playable(Object.keys(taken)));
});

test('what does not fit says so', () => {
  const row = (files) => table(zip(`${newFolder()}/maze.zip`, files))[0];
  assert.match(row({ 'maze.bin': code('a', 17000) }).text, /too long: .* up to 16384 bytes.* has 17000/);
  assert.match(row({ 'maze.bin': code('a', 99), 'art.bin': tiles }).text, /art\.bin is not used\. Name it .* tiles\.bin/);
  assert.match(row({ 'maze.bin': code('a', 99), 'coinop.ini': '\nprogram = mace.bin' }).text, /coinop\.ini:2: There is no file mace\.bin/);
});

test('a set in chips stays the only game beside the file that it was cut from, and keeps its name', () => {
  const program = code('a', 9000);
  const project = folder(`${newFolder()}/roms`, { ...inChips(program), ...art, 'game.bin': program, 'build/game.bin': program });
  assert.equal(play(project).identity, expected(program));
  const roms = folder(newFolder(), { 'maze.bin': code('b', 99) });
  zip(`${roms}/Maze.zip`, { ...inChips(program), ...art });
  assert.deepEqual(summary(roms), playable(['maze', 'maze-2']));
  assert.equal(play('maze', roms).identity, expected(program));
});

const INI = `; Mine\n[Game]\nFormat = 1\nTITLE = "Füße #1" ; a comment\nstick: 8-way\nButton1 = fire\nbutton_2 = jump, IN1 bit 5
take turns = No\nhow-to-play = Run.\nhow-to-play = Then hide.\n\n[MEMORY]\nin-game = 4C00 & 10 is 0\nCredits = 4C02\nscore-1 = 4C10 bcd 3 bytes\n`;

test('coinop.ini, as people save it, reaches the lobby and the room', async () => {
  const roms = newFolder();
  const windows = `\ufeff${INI.replaceAll('\n', '\r\n')}`;
  folder(`${roms}/plain`, { 'a.bin': showing('41'), 'coinop.ini': INI });
  zip(`${roms}/marked.zip`, { 'a.bin': showing('42'), 'Coinop.INI': windows });
  folder(`${roms}/wide`, { ...inChips(showing('43')), ...art, 'coinop.ini.txt': Buffer.from(windows, 'utf16le') });
  const server = await startServer(['--roms', roms]);
  const { games } = (await server.api('GET', '/api/games')).json;
  for (const id of ['plain', 'marked', 'wide']) {
    const game = games.find((each) => each.id === id);
    assert.deepEqual([game.title, game.stick_ways, game.buttons, game.take_turns], ['Füße #1', 8, ['fire', 'jump'], false]);
    const room = (await server.api('GET', `/api/rooms/${id}`)).json;
    assert.deepEqual([room.how_to_play, room.in_game, room.credits], ['Run.\nThen hide.', false, 0]);
  }
  assert.doesNotMatch(server.log, /coinop\.ini/);
  await server.stop();

  assert.equal(play('wide', roms).identity, expected(showing('43')));
  const ports = (held) => [...ram(`${roms}/plain`, `0 ${held}\n`).subarray(0, 2)];
  assert.deepEqual(['button1', 'p2-button1', 'button2'].map(ports), [[0xef, 0xff], [0xff, 0xef], [0xff, 0xdf]]);
});

test('a second button with no first becomes the first', () => {
  const game = folder(`${newFolder()}/hop`, { 'a.bin': showing('41'), 'coinop.ini': 'button-2 = jump, IN1 bit 5' });
  assert.deepEqual([...ram(game, '0 button1\n').subarray(0, 2)], [0xff, 0xdf]);
});

test('coinop.ini names the board and the files', () => {
  const program = noise('any', 700);
  const files = { 'x.z80': program, 'y.chr': sprites, z: tiles, ...without(art, /\.5/), 'coinop.ini': 'program = X.z80\ntiles = z\nsprites = y.chr' };
  assert.equal(play(zip(`${newFolder()}/maze.zip`, files)).identity, expected(program));
  const pengo = generate('pengo', 'a');
  const [row] = table(zip(`${newFolder()}/ice.zip`, { ...pengo, 'coinop.ini': 'board = pengo' }));
  assert.deepEqual([row.id, row.set, row.status], ['ice', 'pengo2u', 'playable']);
});

test("Rally-X's board takes a program, its parts, or its chips under any names", () => {
  learn(['rallyx']);
  const program = code('rally', 16384, '80a0');
  const parts = without(generate('rallyx', 'art'), /^1b|^rallyxn|4n$|7k$|2m$/);
  const chips = (...names) => Object.fromEntries(names.map((name, i) => [name, program.subarray(4096 * i, 4096 * (i + 1))]));
  const named = chips('1b', 'rallyxn.1e', 'rallyxn.1h', 'rallyxn.1k');
  const byPosition = chips('race.1b', 'race.1e', 'race.1h', 'race.1k');
  const partsByPosition = rename(parts, (name) => `race.${name.split('.').at(-1)}`);
  const words = { '8e': 'graphics', '8m': 'radar', '11n': 'colours', '8p': 'lookup', '3p': 'waves' };
  const byWord = rename(parts, (name) => `${words[name.split('.').at(-1)]}.bin`);
  const ini = { 'coinop.ini': 'board = Rally-X' };
  const race = (files) => play(folder(`${newFolder()}/race`, files));

  const whole = identityOf('rallyx', { ...named, ...parts });
  const forms = [
    { ...named, ...parts }, { ...byPosition, ...partsByPosition, ...ini }, { 'race.bin': program, ...byWord },
    { 'race.1b': program, ...partsByPosition }, { 'race.bin': program, ...parts, ...ini },
  ];
  for (const files of forms) {
    const { identity, err } = race(files);
    assert.equal(identity, whole, Object.keys(files).join());
    assert.doesNotMatch(err, /stand in|not used|Missing|no place/);
  }

  const alone = race({ 'race.bin': program });
  assert.match(alone.err, /rallyx board.*stand in for its tiles, sprites, colours, lookup, waves, radar\./);
  for (const files of [named, { ...byPosition, ...ini }]) assert.equal(race(files).identity, alone.identity);
  assert.match(race({ ...named, '8e': parts['8e'] }).err, /Missing rx1-6\.8m \(radar dot PROM\), rx1-1\.11n.*Coinop's own/);
});

test("Arabian's board takes a program, with stand-ins that show a font and pass on the controls", () => {
  // Both planes on; tile F to group 50 of line 40; then D7F6 follows the button, for ever.
  const program = hex('010ec8 ed49 3ec0 06ca ed79 0107c8 ed49 3e7f 06ca ed79 2100e0 3601 2c3660 2c3604 2c3628 2c3632 2c3607 2c3601 3af2d7 32f6d7 18f8');
  const ini = { 'coinop.ini': 'board = Arabian' };
  const game = folder(`${newFolder()}/lamp`, { 'lamp.bin': program, ...ini });
  const after = (input, output) => succeed(['run', game, '--frames', 9, '--input', '-', output, '-'], { input }).bytes;
  assert.match(table(folder(`${newFolder()}/lamp`, { 'lamp.bin': program }))[0].text, /"program = lamp\.bin".*"board = arabian"/);
  assert.match(play(game).err, /arabian board.*stand in for its graphics, mcu\./);
  assert.equal(after('2 left p2-down p2-button1 start2', '--ram').toString('hex', 0x7f0, 0x7f6), 'f5f2f0f8f1fd');
  const [upright, flipped] = ['', '2 button1'].map((input) => decodePng(after(input, '--png')));
  const lit = ({ rgb }, x, y) => (rgb[3 * (234 * y + x)] ? '#' : '.');
  const rows = (pixel) => [0, 1, 2, 3, 4].map((y) => [0, 1, 2, 3, 4, 5].map((x) => pixel(29 + x, 48 + y)).join('')).join(' ');
  assert.equal(rows((x, y) => lit(upright, x, y)), '.##### .#.... .#.... .####. .#....');
  assert.equal(rows((x, y) => lit(flipped, 233 - x, 255 - y)), rows((x, y) => lit(upright, x, y)));

  learn(['arabian']);
  const chips = generate('arabian', 'lamp');
  const joined = (pattern) => Buffer.concat(Object.keys(chips).filter((name) => pattern.test(name)).sort().map((name) => chips[name]));
  const parts = { 'lamp.bin': joined(/^ic/), 'graphics.bin': joined(/^tvg/), 'mcu.bin': joined(/^sun/), ...ini };
  assert.equal(play(folder(`${newFolder()}/lamp`, parts)).identity, identityOf('lamp', chips));
});

test("a set of Arabian without its MCU's program says why it needs one", () => {
  learn(['arabian', 'arabiana']);
  for (const set of ['arabian', 'arabiana']) {
    const [row] = table(quickZip(`${newFolder()}/${set}.zip`, without(generate(set), /^sun/)));
    assert.equal(row.status, 'broken');
    assert.match(row.text, /Missing sun-8212\.ic3 \(microcontroller program, 2048 bytes, CRC-32 8869611e\).*Older collections lack/);
  }
});

test('a wrong line is told by its number, and the game still runs', () => {
  for (const [ini, message] of [
    ['titel = Maze', /coinop\.ini:1: There is no key "titel"\. Did you mean title\?/],
    ['title = a\r\n\r\ntitle = b', /:3: title is already set on line 1/],
    ['title = a\nboard = galaxian', /:2: board must be pacman, pengo, mpatrol/],
    ['stick = 48', /:1: stick must be 2, 4 or 8/],
    ['\nbutton-2 = jump', /:2: This board has no such button/],
    ['button-1 = fire, IN9 bit 1', /:1: A button is/],
    [Buffer.from('title = Caf\xe9', 'latin1'), /:1: .*old code page/],
    ['title = a\n[scores]\nx = 1', /:2: Expected \[game\] or \[memory\]/],
    ['[memory]\nin-game = 4C00\ncredits = 4C01\nscore-1 = 3FFF 2 bytes', /:4: score-1 names 3FFF, which is not RAM/],
    ['[memory]\nin-game = soon', /:2: /],
    ['[memory]\ntitle = a', /:2: title is not about memory/],
    ['colour-depth = 9\nformat = 2\ntitle = a', /\. coinop\.ini:2: This Coinop reads format 1[^:]*$/],
    [noise('ini', 999), /coinop\.ini: This is not plain text/],
  ]) {
    const [row, ...others] = table(folder(newFolder(), { 'maze.bin': showing('41'), 'coinop.ini': ini }));
    assert.deepEqual([row.id, row.status, others], ['maze', 'playable', []]);
    assert.match(row.text, message);
  }
});

test("the server's own coinop.ini in a ROM folder changes nothing, and is not quoted", () => {
  const example = fs.readFileSync(new URL('../../../deploy/coinop.ini.example', import.meta.url), 'utf8');
  const roms = folder(newFolder(), { 'maze.bin': showing('41'), 'other.bin': noise('x', 600) });
  const before = coinop(['roms', roms]).out;
  for (const ini of [example, example.replace(/^;/gm, ''), 'admin-key = a-very-secret-key\nlisten = :80', 'roms = .\n[room friday]\ntitle = Friday']) {
    folder(roms, { 'coinop.ini': ini });
    assert.equal(coinop(['roms', roms]).out, before);
  }
});

const maze = { ...inChips(padded(code('a', 9000), 16384)), ...art };
const withComment = (file, comment) =>
  patch(file, (data) => (data.writeUInt16LE(comment.length, data.length - 2), Buffer.concat([data, comment])));
const afterStub = (file) => patch(file, (data) => Buffer.concat([hex('4d5a'), noise('stub', 70000), data]));

test('a sound zip plays, however it was made', () => {
  const identity = identityOf('maze', maze);
  for (const [name, make] of Object.entries({
    'a 20 kB comment': (at) => withComment(zip(at, maze), Buffer.alloc(20000, 'x')),
    'the longest comment, with zip64': (at) => withComment(zip(at, maze, '-fz'), Buffer.alloc(65535, 'x')),
    'an end record in the comment': (at) => withComment(zip(at, maze), padded(Buffer.from('PK\x05\x06'), 40)),
    'padding after it': (at) => patch(zip(at, maze), (data) => padded(data, data.length + 30000)),
    'a stub before it': (at) => afterStub(zip(at, maze)),
    'a stub before zip64': (at) => afterStub(zip(at, maze, '-fz')),
    'data descriptors': (at) => zip(at, maze, '-fd'),
    bzip2: (at) => zip(at, maze, '-Z', 'bzip2'),
    LZMA: (at) => sevenZip(at, maze, '-tzip', '-mm=LZMA'),
    PPMd: (at) => sevenZip(at, maze, '-tzip', '-mm=PPMd'),
    "macOS's litter": (at) => zip(at, { ...maze, '__MACOSX/._pacman.6e': noise('a', 4096), '._pacman.6f': noise('b', 4096), '.DS_Store': noise('c', 8192) }),
  }))
    assert.equal(play(make(`${newFolder()}/maze.zip`)).identity, identity, name);
});

test('a sound archive that cannot be read gives its real cause', () => {
  const lone = { 'maze.bin': padded(code('a', 99), 3000) };
  const inParts = (at) => (zip(at, { ...maze, big: noise('big', 99999) }, '-s', '64k'), at);
  for (const [make, cause] of [
    [(at) => sevenZip(at, maze, '-tzip', '-mm=Deflate64'), /packed with Deflate64.*ordinary zip/],
    [(at) => sevenZip(at, lone, '-tzip', '-mm=Deflate64'), /packed with Deflate64/],
    [(at) => sevenZip(at.replace('.zip', '.7z'), maze, '-m0=Deflate64'), /packed with Deflate64/],
    [(at) => zip(at, lone, '-P', 'x'), /password/],
    [inParts, /one part of several/],
    [(at) => (fs.writeFileSync(at, 'Rar!\x1a\x07\x00'), at), /found a RAR archive\. Unpack/],
  ]) {
    const [{ text }] = table(make(`${newFolder()}/maze.zip`));
    assert.match(text, cause);
    assert.doesNotMatch(text, /Damaged|[Cc]opy/);
  }
});
