// When the disk, the database or the ROMs are not as they should be.
import assert from 'node:assert/strict';
import { chmodSync, cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { finish, succeed } from '../lib/programs.mjs';
import { scratch, until } from '../lib/server.mjs';
import { arcade, command, fileOf, homebrew, playTurn, run } from './kit.mjs';

const IN_TMPFS = ['unshare', '-Urm', 'sh', '-c', 'mount -t tmpfs -o size=1m none "$0" && exec "$@"'];
const noMount = (await finish(IN_TMPFS[0], [...IN_TMPFS.slice(1), scratch(), 'true'])).status !== 0 && 'cannot mount a tmpfs';

const serve = (data, prefix) => command(['--listen', '127.0.0.1:0', '--data', data], prefix);
const limitFiles = ({ child }, size) => succeed('prlimit', [`--pid=${child.pid}`, `--fsize=${size}:`]);

function edit(path, change) {
  const bytes = readFileSync(path);
  writeFileSync(path, change(bytes) ?? bytes);
}

/** Plays through an outage of the disk, and gives the replay that was made meanwhile. */
async function playThroughOutage(server, begin, end) {
  await begin();
  await server.create({ name: 'meanwhile' });
  await server.says(/Cannot write .*coinop\.db: .*Games carry on/);
  const id = await playTurn(server, 'meanwhile');
  await server.ok('GET', `/api/replays/${id}`);
  assert.equal(await server.metric('storage_failing'), 1);
  await end();
  await until(async () => (await server.metric('storage_failing')) === 0);
  await server.says(/works again/);
  return id;
}

describe('storage', { concurrency: true }, () => {
  const original = scratch();
  before(async () => {
    const server = await arcade([], { data: original });
    await server.create({ name: 'kept' });
    await server.stop();
  });
  const copy = () => {
    const data = scratch();
    cpSync(original, data, { recursive: true });
    return data;
  };

  it('catches up after a time in which no file could grow', async () => {
    const first = await arcade([], { data: copy() });
    const id = await playThroughOutage(first, () => limitFiles(first, 1), () => limitFiles(first, 'unlimited'));
    await first.kill();
    const server = await arcade([], { data: first.data });
    assert.deepEqual(await server.listed(), ['kept', 'meanwhile']);
    await server.ok('GET', `/api/replays/${id}`);
    await server.stop();
  });

  it('catches up after a full disk', { skip: noMount }, async () => {
    const data = scratch();
    const server = await arcade([], { data, prefix: [...IN_TMPFS, data] });
    const filler = `/proc/${server.child.pid}/root${data}/filler`;
    const fill = () => assert.throws(() => writeFileSync(filler, Buffer.alloc(2 << 20)), /ENOSPC/);
    await playThroughOutage(server, fill, () => rmSync(filler));
    assert.match(server.log, /disk is full/);
    await server.stop();
  });

  it('fails a stop that could not save, and keeps what was saved before', async () => {
    const first = await arcade([], { data: copy() });
    await limitFiles(first, 1);
    await first.create({ name: 'lost' });
    assert.equal(await first.kill('SIGTERM'), 1);
    assert.match(first.log, /could not be saved/);
    assert.doesNotMatch(first.log, /Sanitizer/);
    const server = await arcade([], { data: first.data });
    assert.deepEqual(await server.listed(), ['kept']);
    await server.stop();
  });

  it('says so when the folder is taken from under it', async () => {
    const server = await arcade();
    const elsewhere = join(scratch(), 'moved');
    renameSync(server.data, elsewhere);
    await server.create();
    await server.says(/has been moved or deleted/);
    await until(async () => (await server.metric('storage_failing')) === 1);
    await server.stop();
  });

  it('refuses a folder that it cannot write', async () => {
    const data = scratch();
    chmodSync(data, 0o500);
    // Root may write anywhere until it gives up its capabilities.
    const prefix = process.getuid() ? [] : ['setpriv', '--bounding-set=-all', '--inh-caps=-all'];
    for (const folder of [data, join(original, 'coinop.db', 'below-a-file')]) {
      const { status, log } = await serve(folder, prefix);
      assert.equal(status, 1);
      assert.match(log, /Cannot write in the data folder .*--data/);
    }
  });

  // SQLite's header has user_version at byte 60 and application_id at 68.
  for (const [what, change, sentence] of [
    ['newer', (file) => void file.writeUInt32BE(999, 60), /newer Coinop \(version 999/],
    ["another program's", (file) => void file.writeUInt32BE(7, 68), /another program/],
    ['overwritten', (file) => file.fill('text'), /damaged/],
    ['scrambled', (file) => file.fill(0xa5, 4096, 8192), /damaged/],
    ['cut short', (file) => file.subarray(0, 6000), /damaged/],
    ['cut to one byte', (file) => file.subarray(0, 1), /damaged/],
  ])
    it(`leaves a database that is ${what} as it is`, async () => {
      const data = copy();
      const path = join(data, 'coinop.db');
      edit(path, change);
      const bytes = readFileSync(path);
      const { status, log } = await serve(data);
      assert.equal(status, 1);
      assert.match(log, sentence);
      assert.ok(log.includes(path) && readFileSync(path).equals(bytes));
    });

  it('sets an unreadable room aside and frees its name', async () => {
    const data = copy();
    const path = join(data, 'coinop.db');
    edit(path, (file) => void file.write('BENT', file.indexOf('CNRM')));
    const server = await arcade([], { data });
    assert.match(server.log, /A stored room cannot be opened/);
    await server.create({ name: 'kept' });
    await server.stop();
    assert.match(readFileSync(path, 'latin1'), /kept\/unreadable\/[^]{1,20}BENT/);
  });

  it('turns a second server away while the first plays on', async () => {
    const server = await arcade([], { data: copy() });
    const viewer = await server.join('kept');
    const { status, log } = await serve(server.data);
    assert.equal(status, 1);
    assert.match(log, /Another Coinop server is using/);
    await viewer.frames(5);
    await server.stop();
  });

  it('finds rooms and replays by their ROMs after the folder is renamed', async () => {
    const roms = await homebrew('mine');
    const flags = ['--game-rooms', '--roms', roms];
    const first = await arcade(flags);
    await first.create({ game: 'mine', name: 'friday', switches: { lives: '5' } });
    const id = await playTurn(first, 'mine');
    const states = [await first.state('mine'), await first.state('friday')];
    const file = fileOf(await first.ok('GET', `/api/replays/${id}/file`));
    await first.stop();

    renameSync(join(roms, 'mine'), join(roms, 'ours'));
    assert.ok(states[0].equals((await run('--replay', file, '--roms', roms)).state));
    for (let start = 0; start < 2; start++) {
      const server = await arcade(flags, { data: first.data });
      assert.deepEqual([await server.state('mine'), await server.state('friday')], states);
      const { game, switches } = await server.room('friday');
      assert.deepEqual([game, switches.lives], ['ours', '5']);
      assert.equal((await server.ok('POST', `/api/replays/${id}/play`)).game, 'ours');
      await server.stop();
    }
  });

  for (const game of ['glowworm', 'dunerun'])
    it(`keeps both a standing room and a ${game} room that took its name meanwhile`, async () => {
      const first = await arcade(['--game-rooms']);
      await first.act('glowworm', 'save', { slot: 1 });
      await first.stop();
      const second = await arcade([], { data: first.data });
      const { host_key: key } = await second.create({ game, name: 'glowworm' });
      await second.stop();
      for (let start = 0; start < 2; start++) {
        const server = await arcade(['--game-rooms'], { data: first.data });
        await server.act('glowworm', 'load', { slot: 1 });
        const spare = (await server.listed()).find((name) => /^glowworm-[0-9a-f]{6}$/.test(name));
        assert.equal(server.log.includes(`kept as ${spare}`), start === 0);
        await server.state(spare, key);
        await server.stop();
      }
    });

  it('keeps rooms whose ROMs are gone or changed until they are back', async () => {
    const [roms, changed] = [scratch(), scratch()];
    for (const [i, folder] of [roms, changed].entries()) {
      assert.equal((await command(['export', 'glowworm', folder])).status, 0);
      edit(join(folder, 'pacman/pacman.5e'), (tiles) => void (tiles[4095] ^= 1 + i));
      renameSync(join(folder, 'pacman'), join(folder, 'mine'));
    }
    const data = scratch();
    let server = await arcade(['--game-rooms', '--roms', roms], { data });
    await server.create({ game: 'mine', name: 'ours' });
    const id = await playTurn(server, 'mine');
    const states = [await server.state('mine'), await server.state('ours')];
    await server.stop();

    for (const [flags, sentence] of [[[], /no longer on this server/], [['--roms', changed], /not those that/]]) {
      server = await arcade(['--game-rooms', ...flags], { data });
      assert.match(server.log, sentence);
      assert.ok(!(await server.listed()).includes('ours'));
      const answer = await server.api('GET', '/api/rooms/ours');
      assert.equal(answer.status, 503);
      assert.match(answer.json.error, sentence);
      await assert.rejects(server.join('ours'), sentence);
      assert.equal(await server.status('POST', '/api/rooms', { game: 'glowworm', name: 'ours' }), 409);
      const playback = await server.api('POST', `/api/replays/${id}/play`);
      assert.match(playback.json.error, flags.length ? /other ROMs/ : /no game "mine"/);
      // The changed game's own room runs, and is saved beside the old one.
      await (await server.join(flags.length ? 'mine' : 'glowworm')).frames(5);
      await server.stop();
    }

    server = await arcade(['--game-rooms', '--roms', roms], { data });
    assert.deepEqual([await server.state('mine'), await server.state('ours')], states);
    await server.stop();
  });
});
