// Nodes agree on who a visitor is, and the operator reaches every room and replay from any of them.
// With COINOP_RELEASED set to the bin folder of release 1.0, that is tried beside them.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import test from 'node:test';
import { startNats, startNode } from '../lib/cluster.mjs';
import { succeed } from '../lib/programs.mjs';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { placeOf, say, times, visitor } from '../lib/visitors.mjs';
import { assertBye, assertRefused } from '../net/kit.mjs';

const FLAGS = ['--game-rooms', 'no'];
const RELEASED = process.env.COINOP_RELEASED && `${process.env.COINOP_RELEASED}/coinop-server`;
const census = async (node) => (await node.api('GET', '/api/rooms?all=1', undefined, ADMIN_KEY)).json.rooms;
const reaches = (node, path, status = 200) => until(async () => (await node.api('GET', path)).status === status, `${status} for ${path}`);

/** Gives a function that starts one more node. */
async function startCluster(t) {
  const [nats, nodes] = [await startNats(), []];
  t.after(() => Promise.all(nodes.filter(({ ended }) => !ended).map((node) => node.stop())).finally(() => nats.kill()));
  return async (flags = [], options = {}) => {
    nodes.push(await startNode(nats, [...FLAGS, ...flags], options));
    return nodes.at(-1);
  };
}

test('an address is one party on every node', async (t) => {
  const add = await startCluster(t);
  const home = await add();
  const room = await visitor(home, 9).create({ listed: false, open: true });
  const relay = await add();
  await reaches(relay, `/api/rooms/${room.name}`);
  const crowd = await times(12, (i) => visitor(i % 2 ? home : relay, 2).join(room.name));
  for (const viewer of crowd) await viewer.sit();
  const other = await visitor(relay, 3).join(room.name, { browser: 'one' });
  await other.sit();
  assert.equal(await placeOf(other), 1);

  const host = await visitor(relay, 9).join(room.name, { key: room.host_key });
  await host.ask({ type: 'mute', id: other.last.welcome.id });
  await host.ask({ type: 'remove', id: crowd[0].last.welcome.id, address: true });
  for (const viewer of crowd) await assertBye(viewer, 'removed', /host/);
  const [seen] = await census(relay);
  assert.deepEqual([seen.name, seen.visited, typeof seen.created], [room.name, true, 'number']);

  await home.stop();
  await until(async () => (await relay.metric('rooms')) === 1, 'the handover');
  await assertBye(visitor(relay, 2).knock(room.name), 'removed', /host/);
  assert.match(await say(await visitor(relay, 4).join(room.name, { browser: 'one' }), 'hello'), /muted/);
  assert.equal((await census(relay))[0].creator, seen.creator);
});

test('a full cluster makes way', async (t) => {
  const add = await startCluster(t);
  const nodes = [await add(['--max-rooms', '3']), await add(['--max-rooms', '3'])];
  await until(async () => {
    await visitor(nodes[0], 2).api('POST /api/rooms', { game: 'glowworm' });
    return (await Promise.all(nodes.map((node) => node.metric('rooms')))).every((count) => count === 3);
  }, 'both nodes to fill');
  assertRefused(await visitor(nodes[1], 2).api('POST /api/rooms', { game: 'glowworm' }), 503, /max-rooms/);
  for (const [i, node] of nodes.entries()) await visitor(node, 3 + i).create({ name: `new${i}` });
  await until(async () => (await census(nodes[1])).length === 6, 'two rooms to make way');
  assert.equal((await census(nodes[1])).filter(({ name }) => name.startsWith('new')).length, 2);
});

test("a replay is found in any node's store, and deleted from all", async (t) => {
  const add = await startCluster(t);
  const first = await add();
  await first.stop();
  // As if the cluster's stream had dropped it for newer ones.
  await succeed('sqlite3', [join(first.data, 'coinop.db'), "INSERT INTO replays (id, file) VALUES ('kept', 'its bytes')"]);
  const home = await add([], { data: first.data });
  const { name } = await visitor(home, 2).create();
  const relay = await add();
  const id = await visitor(home, 2).playTurn(name);
  assert.equal(String((await relay.api('GET', '/api/replays/kept/file')).bytes), 'its bytes');
  for (const gone of ['kept', id]) assert.equal((await relay.api('DELETE', `/api/replays/${gone}`, undefined, ADMIN_KEY)).status, 200);
  await Promise.all([home, relay].flatMap((node) => ['kept', id].map((gone) => reaches(node, `/api/replays/${gone}/file`, 404))));
  assert.deepEqual((await relay.api('GET', `/api/rooms/${name}`)).json.replays, []);
});

test('a node of release 1.0 works beside a new one', { skip: !RELEASED && 'COINOP_RELEASED is not set' }, async (t) => {
  const add = await startCluster(t);
  const old = await add([], { program: RELEASED });
  const rooms = [await visitor(old, 2).create({ listed: false })];
  const fresh = await add();
  const counts = () => Promise.all([old, fresh].map((node) => node.metric('rooms')));
  await until(async () => {
    rooms.push(await visitor(fresh, 2).create({ listed: false }));
    return (await counts()).every((count) => count > 1);
  }, 'rooms on both');
  assert.deepEqual((await census(fresh)).map(({ name, game }) => [name, game]), rooms.map(({ name }) => [name, 'glowworm']).sort());
  await Promise.all(rooms.map(async ({ name, host_key: key }) => {
    await reaches(old, `/api/rooms/${name}`);
    const guests = [await visitor(old, 3).join(name, { browser: 'a' }), await visitor(fresh, 3).join(name, { browser: 'b' })];
    for (const guest of guests) assert.equal(await say(guest, 'hello'), null);
    await old.api('POST', `/api/rooms/${name}/remove`, { id: guests[0].last.welcome.id }, key);
    await assertBye(guests[0], 'removed', /host/);
    await visitor(old, 4).join(name);
  }));
  await reaches(fresh, '/api/replays/none', 404);
  await fresh.stop();
  await until(async () => (await old.metric('rooms')) === rooms.length, 'the old node to take every room');
  await old.stop();
  await add([], { program: RELEASED, data: fresh.data });
});
