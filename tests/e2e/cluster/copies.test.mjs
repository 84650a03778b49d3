// What becomes of the rooms in the nodes' own stores when they meet the cluster's.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { nodeEnv, startHaproxy, startNats } from '../lib/cluster.mjs';
import { ROOT, api, killAll, scratch, until } from '../lib/server.mjs';
import { arcade, homebrew, playTurn } from '../rooms/kit.mjs';

const node = (nats, data = scratch(), args = []) =>
  arcade(['--nats', nats.url, '--replay-megabytes', '8', ...args], { data, env: nodeEnv });
const found = (server, name, check = () => true) =>
  until(async () => {
    const { status, json } = await server.api('GET', `/api/rooms/${name}`);
    return status === 200 && check(json) && json;
  }, `the room ${name}`);
const slots = (room) => room.saves.flatMap((time, slot) => (time ? [slot] : [])).join();
const keptAs = (server, name) => until(() => new RegExp(`Room ${name}: .* kept as (\\S+),`).exec(server.log)?.[1]);

async function stop(nats, ...nodes) {
  for (const server of nodes) await server.stop();
  await nats.kill();
}

/** Creates `friday` on one node, stops that, does `more` on another, and gives both folders. */
async function staleAndFresh(more) {
  const nats = await startNats();
  const a = await node(nats);
  await a.create({ name: 'friday' });
  await a.stop();
  const b = await node(nats);
  await more(b);
  await stop(nats, b);
  return [a.data, b.data];
}

describe('stored rooms in a cluster', { concurrency: true }, () => {
  after(killAll);

  for (const [name, game] of [['friday', 'glowworm'], ['friday', 'dunerun'], ['glowworm']])
    it(`keeps a newcomer's ${name} beside the cluster's ${game ?? 'own'}`, async () => {
      const flags = game ? [] : ['--game-rooms'];
      const alone = await arcade(flags);
      const key = game ? (await alone.create({ name })).host_key : undefined;
      const id = await playTurn(alone, name);
      await alone.act(name, 'save', { slot: 1 });
      const state = await alone.state(name);
      await alone.stop();

      const nats = await startNats();
      const first = await node(nats, scratch(), flags);
      if (game) await first.create({ name, game });
      await first.act(name, 'save', { slot: 2 });
      await until(async () => slots(await first.room(name)) === '2');
      const newcomer = await node(nats, alone.data, flags);
      const spare = await keptAs(newcomer, name);
      await found(first, spare);
      await newcomer.stop();
      assert.equal(slots(await found(first, name)), '2');
      await until(async () => (await first.metric('rooms')) === (game ? 2 : 5));
      assert.equal(slots(await found(first, spare)), '1');
      assert.ok(state.equals(await first.state(spare, key)));
      await first.ok('GET', `/api/replays/${id}`);

      const again = await node(nats, alone.data, flags);
      assert.doesNotMatch(again.log, /kept as/);
      await stop(nats, again, first);
    });

  it('opens the room of release 1.0 once, however many nodes have it', async () => {
    const folders = [scratch(), scratch()];
    for (const data of folders) cpSync(join(ROOT, 'tests/e2e/formats/v1/coinop.db'), join(data, 'coinop.db'));
    const alone = await arcade([], { data: folders[1] });
    const { name } = JSON.parse(readFileSync(join(ROOT, 'tests/e2e/formats/v1/set.json'), 'utf8')).fields;
    await alone.act(name, 'save', { slot: 0 });
    await alone.stop();
    const nats = await startNats();
    const nodes = [await node(nats, folders[0]), await node(nats, folders[1])];
    for (const server of nodes) await found(server, name, (room) => slots(room) === '0,2');
    assert.doesNotMatch(nodes[1].log, /is kept/);
    await stop(nats, ...nodes);
  });

  for (const staleFirst of [true, false]) {
    const restart = async (folders) => {
      const nats = await startNats();
      const [first, second] = staleFirst ? folders : folders.toReversed();
      return { nats, nodes: [await node(nats, first), await node(nats, second)] };
    };
    const order = `the stale node starts ${staleFirst ? 'first' : 'last'}`;

    it(`runs the newest copy after NATS has lost its data, if ${order}`, async () => {
      const { nats, nodes } = await restart(await staleAndFresh((b) => b.act('friday', 'save', { slot: 3 })));
      for (const server of nodes) await found(server, 'friday', (room) => slots(room) === '3');
      assert.deepEqual(await nodes[0].listed(), ['friday']);
      await stop(nats, ...nodes);
    });

    it(`keeps a closed room closed after NATS has lost its data, if ${order}`, async () => {
      const { nats, nodes } = await restart(await staleAndFresh((b) => b.act('friday', 'close')));
      for (const server of nodes) await until(async () => (await server.status('GET', '/api/rooms/friday')) === 404);
      await until(async () => (await nodes[0].status('POST', '/api/rooms', { game: 'glowworm', name: 'friday' })) === 201);
      await stop(nats, ...nodes);
    });
  }

  it('falls back on its own copy if the owner dies and NATS loses its data', async () => {
    const nats = await startNats();
    const first = await node(nats);
    const { host_key: key } = await first.create({ name: 'friday' });
    const owner = await node(nats);
    await first.stop();
    await found(owner, 'friday');
    const a = await node(nats, first.data);
    await found(a, 'friday');
    await Promise.all([owner.kill(), nats.kill()]);
    const empty = await startNats({ port: nats.port });
    await until(async () => (await a.metric('rooms')) === 1);
    await a.state('friday', key);
    await stop(empty, a);
  });

  it('keeps both copies if each was saved since they parted', async () => {
    const [stale, fresh] = await staleAndFresh((b) => b.act('friday', 'save', { slot: 3 }));
    const nats = await startNats();
    const a = await node(nats, stale);
    await a.act('friday', 'save', { slot: 1 });
    const b = await node(nats, fresh);
    assert.equal(slots(await found(a, await keptAs(b, 'friday'))), '3');
    assert.equal(slots(await found(b, 'friday')), '1');
    await stop(nats, a, b);
  });

  it("does not take a newcomer's room for one of that name that was closed", async () => {
    const alone = await arcade();
    const { host_key: key } = await alone.create({ name: 'friday' });
    await alone.stop();
    const nats = await startNats();
    const first = await node(nats);
    await first.create({ name: 'friday' });
    await first.act('friday', 'close');
    const newcomer = await node(nats, alone.data);
    await found(newcomer, 'friday');
    await newcomer.state('friday', key);
    await stop(nats, newcomer, first);
  });

  it('moves rooms and replays to a node that has the ROMs under another id', async () => {
    const [roms, renamed] = [await homebrew('mine'), await homebrew('mine')];
    renameSync(join(renamed, 'mine'), join(renamed, 'ours'));
    const nats = await startNats();
    const a = await node(nats, scratch(), ['--roms', roms]);
    await a.create({ game: 'mine', name: 'friday' });
    const id = await playTurn(a, 'friday');
    const [b, bare] = [await node(nats, scratch(), ['--roms', renamed]), await node(nats)];
    await a.stop();
    await found(bare, 'friday', (room) => room.game === 'ours');
    assert.equal((await bare.ok('POST', `/api/replays/${id}/play`)).game, 'ours');
    await stop(nats, bare, b);
  });

  it('follows a new owner whose clock is behind that of a dead one', async () => {
    const nats = await startNats();
    const watcher = await node(nats, scratch(), ['--game-rooms']);
    // Word from node 7 of `friday`, with glowworm's ROMs, in an epoch of the year 2200.
    const notice = Buffer.concat([Buffer.from([1, 3, 7, 0, 0, 0, 0, 6]), Buffer.from('friday'), Buffer.alloc(18)]);
    (await watcher.state('glowworm')).copy(notice, 15, 6, 10);
    notice.writeBigUInt64LE(BigInt(Date.UTC(2200)), 23);
    const socket = connect(nats.port, '127.0.0.1');
    await once(socket, 'data');
    socket.end(Buffer.concat([Buffer.from(`CONNECT {}\r\nPUB coinop.all ${notice.length}\r\n`), notice, Buffer.from('\r\n')]));
    await until(async () => (await watcher.status('GET', '/r/friday')) === 200);
    const alone = await arcade();
    await alone.create({ name: 'friday' });
    await alone.stop();
    const owner = await node(nats, alone.data);
    await until(async () => (await watcher.listed()).includes('friday'));
    await found(watcher, 'friday');
    await stop(nats, owner, watcher);
  });

  it('heals after NATS has refused its password, and says when it is not ready', async () => {
    const config = join(scratch(), 'nats.conf');
    const store = scratch();
    const allow = (password) =>
      writeFileSync(config, `jetstream { store_dir: '${store}' }\nauthorization { users: [{user: a, password: ${password}}, {user: b, password: steady}] }`);
    allow('right');
    const nats = await startNats({ store: '', args: ['-c', config] });
    const login = (user, password) => ['--nats-user', user, '--nats-password', password];
    const b = await node(nats, scratch(), login('b', 'steady'));
    await b.create({ name: 'friday' });
    const a = await node(nats, scratch(), login('a', 'right'));
    const viewer = await a.join('friday');
    const front = await startHaproxy([a, a, b]);
    assert.equal(await a.status('GET', '/readyz'), 200);

    allow('other');
    nats.child.kill('SIGHUP');
    await a.says(/turned this node away/);
    assert.deepEqual([await a.status('GET', '/readyz'), await a.status('GET', '/healthz')], [503, 200]);
    const allThrough = async (path, status) =>
      (await Promise.all([0, 1, 2].map(() => api(front.url, 'GET', path)))).every((answer) => answer.status === status);
    await until(() => allThrough('/readyz', 200), 'the balancer to avoid the node');

    allow('right');
    nats.child.kill('SIGHUP');
    await until(async () => (await a.status('GET', '/readyz')) === 200);
    await viewer.frames(30);
    const id = await playTurn(b, 'friday');
    await until(async () => (await a.status('GET', `/api/replays/${id}`)) === 200);
    await a.create({ name: 'later' });

    await nats.kill();
    await until(() => allThrough('/readyz', 503));
    await until(() => /backend 'nodes' has no server/.test(front.log) && allThrough('/api/games', 200), 'the fallback');
    await front.kill();
    await stop(nats, a, b);
  });
});
