import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { freePort, nodeEnv, startNats, startNode } from '../lib/cluster.mjs';
import { certificate, finish, succeed } from '../lib/programs.mjs';
import { SERVER, killAll, scratch, startServer, until } from '../lib/server.mjs';
import { CONTROL, RECORD, Viewer } from '../lib/viewer.mjs';
import { assertSameTimeline, startTrio } from './trio.mjs';

const names = async (node) => (await node.api('GET', '/api/rooms')).json.rooms.map((room) => room.name);

// For nodes that use TLS: see nats_leaks.txt.
const env = { ...process.env, ...nodeEnv, ASAN_OPTIONS: 'fast_unwind_on_malloc=0' };

async function refusal(...args) {
  const { status, log } = await finish(SERVER, ['--listen', '127.0.0.1:0', '--data', scratch(), ...args], { env });
  assert.equal(status, 1, log);
  return log;
}

describe('a cluster', { concurrency: true }, () => {
  after(killAll);

  it('is one arcade, whichever node a visitor reaches', async (t) => {
    const trio = await startTrio(t);
    const { room, owner, others } = await trio.openRoom({ game: 'glowworm', name: 'Secret', listed: false });
    const host = await trio.join(others[0], room.name, { key: room.host_key, name: 'Host' });
    const player = await trio.join(others[1], room.name, { key: room.play_key, name: 'Пётр' });
    const queued = await trio.join(owner, room.name, { key: room.play_key });
    const watcher = await trio.join(trio.front, room.name, { key: room.watch_key });
    assert.equal((await new Viewer(others[0].url, room.name, { key: 'wrong' }).bye()).code, 'bad_key');
    assert.match((await watcher.ask({ type: 'sit' })).error, /only watches/);

    await host.sit();
    await player.sit();
    await queued.sit();
    assert.equal(queued.last.you.queued, true);
    player.send({ type: 'chat', text: 'こんにちは' });
    for (const viewer of [host, queued, watcher]) await until(() => viewer.last.chat?.text === 'こんにちは');
    await player.frames(10);
    player.controls(CONTROL.COIN, 9);
    await until(() => player.of(RECORD.APPLIED).length);
    await player.frames(70);
    await assertSameTimeline(player, queued);
    player.send({ type: 'leave' });
    await until(() => queued.last.you.seat === 1);

    const { id } = await until(() => player.last.replay);
    assert.equal((await host.ask({ type: 'pause' })).type, 'done');
    const picture = await owner.api('GET', `/r/${room.name}/frame.png`);
    for (const node of trio.nodes) {
      assert.deepEqual(await names(node), []);
      assert.deepEqual((await node.api('GET', `/r/${room.name}/frame.png`)).bytes, picture.bytes);
      await until(async () => (await node.api('GET', `/api/replays/${id}`)).json.player === 'Пётр');
      assert.ok(!node.log.includes(room.name));
    }
    const playback = (await trio.api('POST', `/api/replays/${id}/play`)).json;
    for (const node of trio.nodes) await (await trio.join(node, playback.name)).frames(0);

    assert.equal((await others[1].api('DELETE', `/api/rooms/${room.name}`, undefined, room.play_key)).status, 403);
    assert.equal((await others[1].api('DELETE', `/api/rooms/${room.name}`, undefined, room.host_key)).status, 200);
    for (const viewer of [host, player, queued, watcher]) assert.equal((await viewer.bye()).code, 'closed');
    for (const node of trio.nodes) await until(async () => (await node.api('GET', `/api/rooms/${room.name}`)).status === 404);
  });

  it('publishes a frame once for all relays, and not at all without one', async (t) => {
    const trio = await startTrio(t);
    const { owner, others } = await trio.openRoom();
    const near = await trio.join(owner, 'hall');
    const counters = () => owner.metrics('relayed_frames_total', 'ticks_total');
    const relayedDuring = async (leastTicks) => {
      const start = await counters();
      return until(async () => {
        const [relayed, ticks] = (await counters()).map((count, i) => count - start[i]);
        return ticks >= leastTicks && { relayed, ticks };
      }, `${leastTicks} ticks`);
    };
    await until(async () => (await relayedDuring(30)).relayed === 0, 'publishing to stop');
    const far = await Promise.all([...others, ...others, ...others].map((node) => trio.join(node, 'hall')));
    const { relayed, ticks } = await relayedDuring(120);
    assert.ok(relayed >= 100 && relayed < 1.5 * ticks, `${relayed} published in ${ticks} ticks`);
    await until(() => near.last.room.room.spectators === 7);
    await Promise.all(far.map((viewer) => viewer.close()));
    await until(async () => (await relayedDuring(30)).relayed === 0, 'publishing to stop again');
  });

  it('puts new rooms on the least loaded node that has the ROMs', async (t) => {
    const [exported, roms] = [scratch(), scratch()];
    await succeed(SERVER, ['export', 'glowworm', exported]);
    cpSync(join(exported, 'pacman'), join(roms, 'mine'), { recursive: true });
    const trio = await startTrio(t, (i) => (i === 2 ? ['--roms', roms] : []));
    const [first, , third] = trio.nodes;
    const counts = () => Promise.all(trio.nodes.map((node) => node.metric('rooms')));
    await until(async () => (await first.api('GET', '/api/games')).json.games.some((game) => game.id === 'mine'));

    for (let i = 0; i < 3; i++) assert.equal((await first.api('POST', '/api/rooms', { game: 'mine', name: `m${i}` })).status, 201);
    await until(async () => (await third.metric('rooms')) === 3);
    // A node without the ROMs relays the game all the same.
    await Promise.all([0, 1, 2].map(async (i) => (await trio.join(first, `m${i}`)).frames(90)));
    for (let i = 0; i < 2; i++) assert.equal((await first.api('POST', '/api/rooms', { game: 'dunerun', name: `d${i}` })).status, 201);
    await until(async () => (await counts()).reduce((a, b) => a + b) === 5);
    assert.equal((await counts())[2], 3);
    for (const node of trio.nodes) await until(async () => (await names(node)).join() === 'd0,d1,m0,m1,m2');

    const race = await Promise.all(trio.nodes.map((node) => node.api('POST', '/api/rooms', { game: 'glowworm', name: 'same' })));
    assert.deepEqual(race.map((answer) => answer.status).sort(), [201, 409, 409]);
    assert.match((await first.api('POST', '/api/rooms', { game: 'nope' })).json.error, /no game "nope"/);
  });

  it('runs each standing room once, and takes in the rooms of a single machine', async () => {
    const alone = await startServer();
    const kept = (await alone.api('POST', '/api/rooms', { game: 'dunerun', name: 'kept' })).json;
    await alone.stop();
    const nats = await startNats();
    const nodes = await Promise.all([startNode(nats), startNode(nats, [], { data: alone.data })]);
    for (const node of nodes) await until(async () => (await names(node)).join() === 'dunerun,glowworm,glowworm-pengo,kept,shortfuse');
    assert.equal((await nodes[0].metric('rooms')) + (await nodes[1].metric('rooms')), 5);
    assert.equal((await nodes[0].api('POST', '/api/rooms/kept/reset', {}, kept.host_key)).status, 200);
    for (const node of nodes) await node.stop();
    await nats.kill();
  });

  it('uses credentials and TLS, and says what is wrong with them', async () => {
    const { certFile: cert, keyFile: key } = await certificate('DNS:localhost');
    const nats = await startNats({ args: ['-js', '--user', 'arcade', '--pass', 'open sesame', '--tls', '--tlscert', cert, '--tlskey', key] });
    nats.url = `tls://localhost:${nats.port}`;
    const login = (password) => ['--nats-user', 'arcade', '--nats-password', password];
    const node = await startNode(nats, [...login('open sesame'), '--nats-ca', cert], { env });
    assert.equal(await node.metric('nats_connected'), 1);
    await node.stop();

    const wrong = await refusal('--nats', nats.url, ...login('not the password'), '--nats-ca', cert);
    assert.match(wrong, /nats-password/);
    assert.doesNotMatch(wrong, /not the password/);
    assert.match(await refusal('--nats', nats.url, ...login('open sesame')), /nats-ca/);
    const unnamed = `tls://127.0.0.1:${nats.port}`;
    assert.match(await refusal('--nats', unnamed, ...login('open sesame'), '--nats-ca', cert), /names the host/);
    await nats.kill();

    assert.match(await refusal('--nats', `nats://127.0.0.1:${await freePort()}`), /nats-server runs/);
    const plain = await startNats({ args: [] });
    assert.match(await refusal('--nats', plain.url), /-js/);
    await plain.kill();
  });
});
