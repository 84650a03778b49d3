// The ROM folders change while the server runs.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { nodeEnv, startNats } from '../lib/cluster.mjs';
import { succeed } from '../lib/programs.mjs';
import { killAll, scratch, until } from '../lib/server.mjs';
import { RECORD } from '../lib/viewer.mjs';
import { arcade, homebrew } from './kit.mjs';

const source = join(await homebrew('mine'), 'mine');
const watching = (roms, options) => arcade(['--game-rooms', '--roms', roms], options);
const node = (nats, roms) =>
  arcade(['--game-rooms', '--roms', roms, '--nats', nats.url, '--replay-megabytes', '8'], { env: nodeEnv });
const games = async (server) => (await server.ok('GET', '/api/games')).games.map(({ id }) => id);
const offered = (server, id) =>
  until(async () => (await games(server)).includes(id) && (await server.listed()).includes(id), `${id} in the lobby`);
const slots = async (server, name) => (await server.room(name)).saves.flatMap((time, slot) => (time ? [slot] : [])).join();
const notices = (viewer) => viewer.texts.filter(({ type, text }) => type === 'notice' && /rebuilt/.test(text)).length;

/** Puts a build of the game into a folder. Each number has other tiles. */
function build(roms, number, id = 'mine') {
  const tiles = readFileSync(join(source, 'pacman.5e')).fill(number + 1, 4000);
  mkdirSync(join(roms, id), { recursive: true });
  for (const name of readdirSync(source))
    writeFileSync(join(roms, id, name), name === 'pacman.5e' ? tiles : readFileSync(join(source, name)));
  return roms;
}

async function rebuild(roms, number, viewer) {
  const before = notices(viewer);
  build(roms, number);
  await until(() => notices(viewer) > before, `the notice of build ${number}`);
}

const storedRows = async (server, name) =>
  Number(await succeed('sqlite3', [join(server.data, 'coinop.db'), `SELECT count(*) FROM rooms WHERE name = '${name}'`]));

describe('watched ROM folders', { concurrency: true }, () => {
  after(killAll);

  it('offer a set that is added, but not half of it, and withdraw one that is removed', async () => {
    const [roms, zip] = [scratch(), join(scratch(), 'mine.zip')];
    await succeed('zip', ['-qjr', zip, source]);
    const server = await watching(roms);
    const whole = readFileSync(zip);
    writeFileSync(join(roms, 'mine.zip'), whole.subarray(0, whole.length / 2));
    await server.says(/mine\.zip: /);
    assert.ok(!(await games(server)).includes('mine'));
    writeFileSync(join(roms, 'mine.zip'), whole.subarray(whole.length / 2), { flag: 'a' });
    await offered(server, 'mine');
    assert.equal((await server.room('mine')).standing, true);

    const viewer = await server.join('mine');
    rmSync(join(roms, 'mine.zip'));
    await until(async () => !(await games(server)).includes('mine') && !(await server.listed()).includes('mine'));
    await viewer.frames(10);
    mkdirSync(join(roms, 'more'));
    cpSync(zip, join(roms, 'more/mine.zip'));
    await offered(server, 'mine');
    assert.deepEqual([notices(viewer), viewer.closed], [0, null]);
    await server.stop();
  });

  it('restart a rebuilt game with everyone there, and keep its saves but few other builds', async () => {
    const roms = build(scratch(), 0);
    let server = await watching(roms);
    await server.create({ name: 'other', game: 'mine' });
    const [player, bystander] = [await server.join('mine', { acks: false }), await server.join('other')];
    await player.sit();
    await server.act('mine', 'save', { slot: 1 });
    await rebuild(roms, 1, player);
    await until(() => player.of(RECORD.ARTWORK).length === 2);
    await player.frames(5);
    assert.deepEqual([player.last.you.seat, await slots(server, 'mine')], [0, '']);
    for (let number = 2; number < 8; number++) await rebuild(roms, number, player);
    await server.act('mine', 'save', { slot: 3 });
    await rebuild(roms, 0, player);
    assert.equal(await slots(server, 'mine'), '1');
    assert.deepEqual([notices(bystander), bystander.of(RECORD.ARTWORK).length], [0, 1]);
    await server.stop();
    assert.equal(await storedRows(server, 'mine'), 2 + 4);

    server = await watching(build(roms, 7), { data: server.data });
    assert.equal(await slots(server, 'mine'), '3');
    assert.doesNotMatch(server.log, /Room mine/);
    await server.stop();
  });

  it('take up a changed coinop.ini without a restart of the machine', async () => {
    const roms = build(scratch(), 0);
    const server = await watching(roms);
    await server.create({ name: 'other', game: 'mine' });
    const viewer = await server.join('mine');
    await viewer.frames(5);
    for (const action of ['pause', 'save']) await server.act('mine', action);
    const state = await server.state('mine');
    writeFileSync(join(roms, 'mine/coinop.ini'), 'title = Renamed\n');
    await until(() => viewer.last.room.room.game_title === 'Renamed');
    await until(async () => (await server.room('other')).game_title === 'Renamed');
    assert.deepEqual([(await server.room('mine')).title, await slots(server, 'mine'), notices(viewer)], ['Renamed', '0', 0]);
    assert.ok(state.equals(await server.state('mine')));
    await server.stop();
  });

  it('wake the rooms that lacked their ROMs', async () => {
    const [roms, away] = [build(scratch(), 0), join(scratch(), 'mine')];
    let server = await watching(roms);
    await server.create({ name: 'friday', game: 'mine' });
    for (const name of ['friday', 'mine']) await server.act(name, 'save', { slot: 2 });
    await server.stop();
    renameSync(join(roms, 'mine'), away);
    server = await watching(roms, { data: server.data });
    assert.equal(await server.status('GET', '/api/rooms/friday'), 503);
    renameSync(away, join(roms, 'mine'));
    await until(async () => (await server.listed()).includes('friday'));
    await offered(server, 'mine');
    assert.deepEqual([await slots(server, 'friday'), await slots(server, 'mine')], ['2', '2']);
    await server.stop();
  });

  it('work in a cluster whose nodes see the files at different times', async () => {
    const nats = await startNats();
    const [early, late] = [scratch(), scratch()];
    const [a, b] = [await node(nats, early), await node(nats, late)];
    build(early, 0);
    await offered(b, 'mine');
    const player = await b.join('mine', { acks: false });
    await player.sit();
    await b.act('mine', 'save', { slot: 1 });
    build(late, 0);
    await b.says(/Found the game mine/);
    await rebuild(early, 1, player);
    await b.act('mine', 'save', { slot: 2 });
    await rebuild(early, 0, player);
    assert.equal(await slots(b, 'mine'), '1');
    await rebuild(early, 1, player);

    // The room waits for its build, and then goes on with its seats.
    await a.stop();
    build(late, 1);
    await until(async () => (await b.metric('rooms')) === 5);
    assert.equal(await slots(b, 'mine'), '2');
    await player.frames(5);
    assert.equal(player.last.you.seat, 0);

    // A build that no node has any more does not keep the room closed.
    const c = await node(nats, build(scratch(), 0));
    await b.stop();
    await until(async () => (await c.metric('rooms')) === 5);
    assert.equal(await slots(c, 'mine'), '1');
    assert.doesNotMatch(a.log + b.log + c.log, /kept as/);
    await c.stop();
    await nats.kill();
  });
});
