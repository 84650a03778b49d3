import assert from 'node:assert/strict';
import { startHaproxy, startNats, startNode } from '../lib/cluster.mjs';
import { api, until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';

// So that a slow machine costs nobody their seat.
const PATIENT = ['--seat-hold-seconds', '300', '--idle-seconds', '0', '--dead-peer-seconds', '300'];

/** NATS, three nodes without standing rooms, and HAProxy. Ends them all after the test. */
export async function startTrio(t, argsOf = () => [], startBus = startNats) {
  const trio = { nats: await startBus(), viewers: [] };
  trio.nodes = await Promise.all(
    [0, 1, 2].map((i) => startNode(trio.nats, [...PATIENT, '--game-rooms', 'no', ...argsOf(i)])),
  );
  trio.front = await startHaproxy(trio.nodes);
  trio.api = (...args) => api(trio.front.url, ...args);
  // Without acknowledgements nobody is skipped, so a new scene always means a new timeline.
  trio.join = async (node, room, hello) => {
    trio.viewers.push(await Viewer.join(node.url, room, { acks: false, ...hello }));
    return trio.viewers.at(-1);
  };
  /** Joins as our clients do: again and again while the refusal says to retry. */
  trio.rejoin = (room, hello) =>
    until(() => trio.join(trio.front, room, hello).catch(() => null), 'to be let in again');
  trio.owners = async (nodes = trio.nodes) => {
    const counts = await Promise.all(nodes.map((node) => node.metric('rooms')));
    return nodes.filter((_, i) => counts[i] > 0);
  };
  /** Creates the only room, and sorts the nodes into its owner and the others. */
  trio.openRoom = async (description = { game: 'glowworm', name: 'hall' }) => {
    const created = await trio.api('POST', '/api/rooms', description);
    assert.equal(created.status, 201, String(created.bytes));
    const owner = await until(async () => (await trio.owners())[0]);
    const others = trio.nodes.filter((node) => node !== owner);
    for (const node of others)
      await until(async () => (await node.api('GET', `/api/rooms/${created.json.name}`)).status === 200);
    return { room: created.json, owner, others };
  };
  t.after(async () => {
    await Promise.all(trio.viewers.map((viewer) => viewer.close()));
    await trio.front.kill();
    const living = trio.nodes.filter((node) => !node.ended);
    for (const node of living) node.child.kill('SIGCONT');
    await Promise.all(living.map((node) => node.stop())).finally(() => trio.nats.kill());
  });
  return trio;
}

/** The deltas since a viewer's latest full scene, by frame. */
export function timeline(viewer) {
  const start = viewer.records.findLastIndex((record) => record.type === RECORD.SCENE);
  const deltas = viewer.records.slice(start).filter((record) => record.type === RECORD.DELTA);
  return new Map(deltas.map((record) => [record.frame, record.payload.toString('hex')]));
}

/** Waits until both have the same 30 frames, which must then be the same bytes. */
export async function assertSameTimeline(a, b) {
  const shared = await until(() => {
    const [first, second] = [timeline(a), timeline(b)];
    const pairs = [...first].filter(([frame]) => second.has(frame));
    return pairs.length >= 30 && pairs.map(([frame, delta]) => [delta, second.get(frame)]);
  }, 'two viewers to share frames');
  for (const [first, second] of shared) assert.equal(first, second);
}
