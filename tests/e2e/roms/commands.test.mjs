// The command line: usage, switches, input scripts, saved states, export and settings.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';

import { coinop, folder, generate, learn, mame, newFolder, play, setNames, succeed } from './kit.mjs';

const builtIns = { glowworm: 'pacman', 'glowworm-pengo': 'pengo2u', dunerun: 'mpatrol', shortfuse: 'rallyx' };
learn(['rallyx']);

test('help and version go to standard output', () => {
  for (const command of [[], ['run'], ['roms'], ['export']]) {
    const { out, err } = succeed([...command, '--help']);
    assert.ok(out.startsWith(['Usage: coinop-server', ...command].join(' ')));
    assert.equal(err, '');
  }
  assert.match(succeed(['--version']).out, /^coinop-server \d+\.\d+\.\d+\n$/);
});

test('wrong usage is 2 and a failure is 1, each with its reason', () => {
  const run = ['run', 'glowworm', '--frames', 1];
  const cases = [
    [2, ['rnu'], /Did you mean run/],
    [2, ['--lisen', ':80'], /Did you mean --listen/],
    [2, ['--threads', '0'], /--threads must be a whole number from 1 to 64/],
    [2, ['--roms'], /--roms needs a value/],
    [2, ['run'], /which game/],
    [2, ['run', 'glowworm'], /--frames N/],
    [2, ['run', 'glowworm', '--frames', '-5'], /whole number/],
    [2, [...run, '--pgn', 'x'], /Did you mean --png/],
    [2, [...run, '--png', '--wav', 'x'], /--png needs a value/],
    [2, [...run, '--png', 'x', '--wav', 'x'], /given twice/],
    [2, [...run, '--dip', 'live=5'], /no switch "live".*lives, bonus, coinage/],
    [2, [...run, '--dip', 'lives=4'], /can be: 1, 2, 3, 5/],
    [2, ['export', 'glowworm'], /game and a folder/],
    [2, ['roms'], /folder or archive/],
    [1, ['run', 'glowwurm', '--frames', 1], /no game or file called glowwurm.*glowworm/],
    [1, ['run', 'pacman', '--frames', 1], /--roms DIR/],
    [1, ['export', 'pacman', 'x'], /no built-in game called pacman.*glowworm/],
    [1, [...run, '--input', 'absent.txt'], /absent\.txt: No such file/],
    [1, [...run, '--png', 'absent/x.png'], /absent\/x\.png: its folder does not exist/],
    [1, [...run, '--wav', '/dev/full'], /No space left/],
  ];
  const cwd = newFolder();
  for (const [status, words, message] of cases) {
    const result = coinop(words, { cwd });
    assert.deepEqual([result.status, result.out], [status, ''], words.join(' '));
    assert.match(result.err, message);
  }
  assert.deepEqual(fs.readdirSync(cwd), []);
});

// A generated set that starts with this Z80 code. Eyes has two data lines exchanged.
function withProgram(set, code) {
  const exchange = (byte) => (byte & 0xd7) | ((byte & 0x08) << 2) | ((byte & 0x20) >> 2);
  const files = generate(set, 'a');
  files[mame[set].roms[0].name].set(set === 'eyes' ? code.map(exchange) : code);
  return folder(`${newFolder()}/${set}`, files);
}

// A set whose program copies its ports to the start of video RAM for ever.
function portReader(set) {
  const board = set.startsWith('pengo')
    ? { ram: 0x8000, ports: { IN0: 0x90c0, IN1: 0x9080, DSW0: 0x9040, DSW1: 0x9000 } }
    : set.startsWith('mpatrol')
      ? { ram: 0x8000, ports: { IN0: 0xd000, IN1: 0xd001, IN2: 0xd002, DSW1: 0xd003, DSW2: 0xd004 } }
      : { ram: 0x4000, ports: { IN0: 0x5000, IN1: 0x5040, DSW1: 0x5080, DSW2: 0x50c0 } };
  const copies = Object.values(board.ports).flatMap((port, i) => [0x3a, port, port >> 8, 0x32, i, board.ram >> 8]);
  const game = withProgram(set, [...copies, 0xc3, 0, 0]);
  const read = (words, input) => {
    const ram = succeed(['run', game, '--ram', '-', ...words], { input }).bytes;
    return Object.fromEntries(Object.keys(board.ports).map((tag, i) => [tag, ram[i]]));
  };
  return { game, read };
}

const ourNames = {
  'Bonus Life': 'bonus', 'Coin A': 'coinage', 'Coin B': 'coinage-2', 'Flip Screen': 'flip',
  'Service Mode': 'service', 'Sector Selection': 'sector-select', Invulnerability: 'invulnerable',
};

// "1 Coin/2 Credits 5/11" is "1/2+5/11", and "A 1/1 B 1/1" is "1/1".
const ourValue = (name) =>
  name.replace(/ Coins?| Credits?| Play|\b[AB] /g, '').replace(/^(\S+) \1$/, '$1').replaceAll(' ', '+');

for (const set of ['pacman', 'ponpoko', 'eyes', 'crush2', 'pengo2u', 'mpatrol', 'mpatrolw']) {
  test(`the switches of ${set} set the bits that MAME lists`, () => {
    const { read } = portReader(set);
    const omitted = set.startsWith('mpatrol') ? /^Un|^Coin [ABM]/ : /^Un/;
    const groups = mame[set].switches.filter((group) => !omitted.test(group.name));
    // Round -1 leaves the defaults; each later one tries another value of every switch at once.
    for (let round = -1; round < Math.max(...groups.map((group) => group.values.length)); round++) {
      const chosen = groups.map(({ values }) =>
        round < 0 ? values.find((value) => value.default) : values[round % values.length]);
      const dips = groups.flatMap((group, i) => {
        const name = group.name.replace(' (Cheat)', '');
        return ['--dip', `${ourNames[name] ?? name}=${ourValue(chosen[i].name)}`];
      });
      const ports = read(['--frames', 1, ...(round < 0 ? [] : dips)]);
      groups.forEach((group, i) =>
        assert.equal(ports[group.tag] & group.mask, Number(chosen[i].value), `${group.name} ${round}`));
    }
  });
}

test('a line for frame N acts after picture N', () => {
  const { game, read } = portReader('pacman');
  const script = '3 coin left\n5 p2-up start2\n6\n';
  const seen = [3, 4, 5, 6, 7].map((frames) => {
    const { IN0, IN1 } = read(['--frames', frames, '--input', '-'], script);
    return [IN0, IN1];
  });
  assert.deepEqual(seen, [[0xff, 0xff], [0xdd, 0xff], [0xdd, 0xff], [0xff, 0xbe], [0xff, 0xff]]);
  const { status, err } = coinop(['run', game, '--frames', 1, '--input', '-'], { input: '\n4 lfet' });
  assert.equal(status, 1);
  assert.match(err, /:2: "lfet" is not a control\. Did you mean left/);
});

const script = '20 coin\n26\n50 start1\n56\n70 left button1\n130 up right button2\n170 down\n';

function assertResumes(game, first, second) {
  const cwd = folder(newFolder(), { script });
  const run = (name, frames, ...more) => {
    const outputs = ['png', 'wav', 'ram', 'save-state'];
    const files = outputs.flatMap((output) => [`--${output}`, `${name}.${output}`]);
    succeed(['run', game, '--frames', frames, '--input', 'script', ...files, ...more], { cwd });
    return outputs.map((output) => fs.readFileSync(`${cwd}/${name}.${output}`));
  };
  const [picture, sound, ram, state] = run('whole', first + second);
  const before = run('part', first);
  const after = run('part', second, '--load-state', 'part.save-state');
  const samples = (wav) => {
    assert.equal(wav.readUInt32LE(40), wav.length - 44);
    return wav.subarray(44);
  };
  assert.ok(after[0].equals(picture), 'picture');
  assert.ok(Buffer.concat([samples(before[1]), samples(after[1])]).equals(samples(sound)), 'sound');
  assert.ok(after[2].equals(ram), 'RAM');
  assert.ok(after[3].equals(state), 'state');
  return { moved: !before[0].equals(picture), heard: samples(after[1]).some((byte) => byte) };
}

for (const game of Object.keys(builtIns)) {
  test(`${game} goes on from a saved state as if it had never stopped`, () => {
    assert.deepEqual(assertResumes(game, 101, 200), { moved: true, heard: true });
  });
}

// Random bytes soon halt. These keep writing counters all over the RAM and the registers.
function busyProgram(set) {
  const page = /^pengo|^mpatrol/.test(set) ? 0x80 : 0x40;
  return [
    ...[0x26, page], //                   LD H,page
    ...[0xed, 0x5f, 0x83, 0x5f, 0x77], // LD A,R; ADD A,E; LD E,A; LD (HL),A
    ...[0x23, 0x7c, 0xfe, page + 0x11], // INC HL; LD A,H; CP end
    ...[0x20, 0xf5, 0x1c, 0x18, 0xf0], // JR NZ,loop; INC E; JR start
  ];
}

for (const set of setNames) {
  test(`${set} goes on from a saved state as if it had never stopped`, () => {
    const { moved } = assertResumes(withProgram(set, busyProgram(set)), 21, 12);
    // The encrypted Pengo makes other instructions of these bytes.
    assert.ok(moved || set === 'pengo');
  });
}

test('a state of another game is refused, and no file is touched', () => {
  const cwd = newFolder();
  succeed(['run', 'glowworm', '--frames', 1, '--save-state', 'state'], { cwd });
  const saved = fs.readFileSync(`${cwd}/state`);
  const words = ['--frames', 1, '--load-state', 'state', '--save-state', 'state'];
  const { status, err } = coinop(['run', 'glowworm-pengo', ...words], { cwd });
  assert.equal(status, 1);
  assert.match(err, /Cannot load state into glowworm-pengo: \w+/);
  assert.deepEqual([fs.readdirSync(cwd), fs.readFileSync(`${cwd}/state`)], [['state'], saved]);
});

for (const [game, set] of Object.entries(builtIns)) {
  test(`export writes ${game} as the files that MAME lists for ${set}`, () => {
    const into = `${newFolder()}/new/roms`;
    succeed(['export', game, into]);
    const sizeOf = (name) => fs.statSync(`${into}/${set}/${name}`).size;
    assert.deepEqual(
      fs.readdirSync(`${into}/${set}`).map((name) => `${name} ${sizeOf(name)}`).sort(),
      mame[set].roms.map((rom) => `${rom.name} ${rom.size}`).sort(),
    );
    assert.equal(play(set, into).identity, play(game).identity);
    succeed(['export', game, into]);
  });
}

test("export leaves the user's own set alone unless forced", () => {
  const roms = newFolder();
  const own = folder(`${roms}/pacman`, { 'pacman.5f': 'mine' });
  const { status, err } = coinop(['export', 'glowworm', roms]);
  assert.deepEqual([status, fs.readdirSync(own)], [1, ['pacman.5f']]);
  assert.match(err, /pacman\.5f already holds something else.*--force/);
  succeed(['export', 'glowworm', roms, '--force']);
  assert.equal(play(own).identity, play('glowworm').identity);
});

test('--check shows flags over the environment over the file, and no secret', () => {
  const ini = `roms = a
roms = /b
threads = 3
max-rooms = 7
admin-key = short-secret-in-file
nats = nats://me:secret@one:4222, tls://secret@two
nats-token = secret
[room friday]
host-key = secret-of-the-host
title = "Fri; day"
`;
  const file = `${folder(newFolder(), { 'coinop.ini': ini })}/coinop.ini`;
  const env = { ...process.env, COINOP_NATS_PASSWORD: 'secret', XDG_STATE_HOME: '/state' };
  const { out } = succeed(['--threads=5', '--config', file, '--check', '--no-game-rooms'], { env });
  for (const line of [
    'threads = 5', 'max-rooms = 7', 'game-rooms = no', 'data = /state/coinop', 'roms = /b',
    `roms = ${file.replace('coinop.ini', 'a')}`, '# nats-password = (hidden)', 'title = "Fri; day"',
    '# nats = nats://(hidden)@one:4222,tls://(hidden)@two',
  ])
    assert.ok(out.split('\n').includes(line), line);
  assert.doesNotMatch(out, /secret/);

  const settingsOf = (text) => text.split('\n').filter((line) => !line.startsWith('#'));
  const again = succeed(['--config', '-', '--check'], { input: out }).out;
  assert.deepEqual(settingsOf(again), settingsOf(out));
  const replaced = succeed(['--config', file, '--roms', 'x', '--roms', 'y', '--check']).out;
  assert.deepEqual(replaced.match(/^roms.*/gm), ['roms = x', 'roms = y']);
});
