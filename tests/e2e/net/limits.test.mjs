// Each limit, at its edge and past it. Refusals name their setting and are counted.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { Viewer } from '../lib/viewer.mjs';
import {
  BareSocket, Wire, allClosed, assertBye, assertNoSpin, assertRefused, descriptors, head, newRoom, refusals, request,
  text, withServer,
} from './kit.mjs';

const QUIET = { video: 'none', sound: false };
const ELSEWHERE = { localAddress: '127.0.0.2' };
const GAME = '{"game": "glowworm"}';
const joinMany = (server, count, options) => Promise.all(Array.from({ length: count }, () => Viewer.join(server.url, 'glowworm', QUIET, options)));
const bearer = (key) => ({ Authorization: `Bearer ${key}` });
const tryKey = (server, key, headers, options) => request(server, 'POST /api/rooms/glowworm/people', { ...bearer(key), ...headers }, '', options);

describe('limits', { concurrency: 6 }, () => {
  const limit = (name, args, body, options) => test(name, () => withServer(args, body, options));

  limit('max-connections', ['--max-connections', 3], async (server) => {
    const viewers = await joinMany(server, 3);
    assertRefused(await request(server, 'GET /'), 503, /max-connections\)/);
    await assertBye(new Viewer(server.url, 'glowworm'), 'full', /max-connections\)/);
    assertRefused(await new Wire(server).response(), 503, /max-connections\)/);
    await Promise.all(viewers.map((viewer) => viewer.close()));
    await until(async () => (await request(server, 'GET /healthz')).status === 200);
    assert.ok((await refusals(server, 'connections')) >= 2);
  });

  limit('max-connections-per-address', ['--max-connections-per-address', 3], async (server) => {
    await joinMany(server, 3, ELSEWHERE);
    assertRefused(await request(server, 'GET /', {}, '', ELSEWHERE), 503, /per-address/);
    await assertBye(new Viewer(server.url, 'glowworm', {}, ELSEWHERE), 'full', /per-address/);
    assert.equal(await refusals(server, 'connections'), 2);
  });

  limit('a classroom behind one address fits the defaults', [], async (server) => {
    await Promise.all(Array.from({ length: 40 }, async () => {
      const loads = await Promise.all(['/', '/r/glowworm', '/api/rooms', '/api/games'].map((path) => request(server, `GET ${path}`)));
      assert.deepEqual(loads.map(({ status }) => status), [200, 200, 200, 200]);
      await Viewer.join(server.url, 'glowworm', { ...QUIET, key: ADMIN_KEY });
    }));
  });

  limit('max-rooms', ['--no-game-rooms', '--max-rooms', 1], async (server) => {
    const { name, host_key: key } = await newRoom(server);
    assertRefused(await server.api('POST', '/api/rooms', { game: 'glowworm' }), 503, /max-rooms/);
    await server.api('DELETE', `/api/rooms/${name}`, undefined, key);
    await until(async () => (await request(server, 'POST /api/rooms', {}, GAME)).status === 201);
    assert.ok((await refusals(server, 'rooms')) >= 1);
  });

  limit('max-new-rooms-per-hour', ['--max-new-rooms-per-hour', 1], async (server) => {
    assert.equal((await request(server, 'POST /api/rooms', {}, '{"game"')).status, 400);
    assert.equal((await request(server, 'POST /api/rooms', {}, GAME)).status, 201);
    assertRefused(await request(server, 'POST /api/rooms', {}, GAME), 429, /max-new-rooms-per-hour/);
    assert.equal((await request(server, 'POST /api/rooms', {}, GAME, ELSEWHERE)).status, 201);
    await newRoom(server);
  });

  limit('create-rooms', ['--create-rooms', 'admin'], async (server) => {
    assertRefused(await request(server, 'POST /api/rooms', {}, GAME), 401, /admin key/);
    await newRoom(server);
  });

  limit('max-jpeg-viewers', ['--max-jpeg-viewers', 1], async (server) => {
    const first = await Viewer.join(server.url, 'glowworm', { video: 'jpeg', fps: 1 });
    const second = await Viewer.join(server.url, 'glowworm');
    assertRefused(await request(server, 'GET /r/glowworm/stream.mjpg'), 503, /max-jpeg-viewers/);
    await assertBye(new Viewer(server.url, 'glowworm', { video: 'jpeg' }), 'full', /max-jpeg-viewers/);
    assert.match((await second.ask({ type: 'stream', video: 'jpeg' })).error, /max-jpeg-viewers/);
    assert.equal(await refusals(server, 'jpeg'), 3);
    await first.close();
    await until(async () => (await server.metric('jpeg_viewers')) === 0);
    await Viewer.join(server.url, 'glowworm', { video: 'jpeg', fps: 1 });
  });

  limit('max-messages-per-second counts messages and records', ['--max-messages-per-second', 10], async (server) => {
    const [many, packed] = await joinMany(server, 2);
    for (let i = 0; i < 1000; i++) many.controls(0);
    packed.socket.send(Buffer.alloc(400, Buffer.of(66, 0)));
    for (const viewer of [many, packed]) await assertBye(viewer, 'too_fast', /max-messages-per-second/);
    assert.equal(await refusals(server, 'rate'), 2);
  });

  limit('max-requests-per-second', ['--max-requests-per-second', 1], async (server) => {
    const answers = await Promise.all(Array.from({ length: 40 }, () => request(server, 'GET /healthz', {}, '', ELSEWHERE)));
    assert.ok(answers.filter(({ status }) => status === 200).length >= 4);
    const refused = answers.find(({ status }) => status !== 200);
    assertRefused(refused, 429, /max-requests-per-second/);
    assert.ok(refused.headers['retry-after']);
    assert.equal((await request(server, 'GET /healthz')).status, 200);
  });

  limit('sizes and depth', ['--max-header-bytes', 2048, '--max-body-bytes', 1024, '--max-message-bytes', 1024, '--max-json-depth', 3], async (server) => {
    const cookie = (total) => ({ Cookie: 'x'.repeat(total - head('GET /', { Cookie: '' }).length) });
    assert.equal((await request(server, 'GET /', cookie(2048))).status, 200);
    assertRefused(await request(server, 'GET /', cookie(2049)), 431, /max-header-bytes/);
    assertRefused(await request(server, 'GET /', cookie(200000)), 431, /max-header-bytes/);

    assert.equal((await request(server, 'POST /api/rooms', {}, GAME.padEnd(1024))).status, 201);
    for (const size of [1025, 1 << 20]) assertRefused(await request(server, 'POST /api/rooms', {}, GAME.padEnd(size)), 413, /max-body-bytes/);
    assertRefused(await request(server, 'POST /api/rooms', { 'Content-Length': '9'.repeat(25) }), 413, /max-body-bytes/);
    const chunks = head('POST /api/rooms', { 'Transfer-Encoding': 'chunked' }) + `100\r\n${' '.repeat(256)}\r\n`.repeat(5);
    assertRefused(await new Wire(server).write(chunks).response(), 413, /max-body-bytes/);

    assert.equal((await request(server, 'POST /api/rooms', {}, '{"game": "glowworm", "x": [["[[["]]}')).status, 201);
    assertRefused(await request(server, 'POST /api/rooms', {}, '{"x": [[[]]]}'), 400, /max-json-depth/);
    await assertBye(new Viewer(server.url, 'glowworm', { x: [[[]]] }), 'bad_message', /max-json-depth/);
    await assertBye(new Viewer(server.url, 'glowworm', { name: 'x'.repeat(1024) }), 'bad_message', /max-message-bytes/);
    assert.equal(await refusals(server, 'size'), 7);
    await assertNoSpin(server);
  });

  limit('handshake-seconds', ['--handshake-seconds', 4], async (server) => {
    const unused = new Wire(server);
    const slow = ['GET / HTTP/1.1\r\n', `${head('POST /api/rooms', { 'Content-Length': 9 })}{`].map((part) => new Wire(server).write(part));
    await assertBye(new Viewer(server.url, 'glowworm', null), 'timeout', /handshake-seconds/);
    for (const wire of slow) assertRefused(await wire.response(), 408, /handshake-seconds/);
    await until(() => unused.ended);
    assert.deepEqual([unused.data.length, await refusals(server, 'timeout')], [0, 3]);
  });

  limit('wrong keys lock out their address, over HTTP and WebSocket alike', ['--max-key-failures-per-minute', 2], async (server) => {
    assert.equal((await tryKey(server, ADMIN_KEY, {}, ELSEWHERE)).status, 200);
    await Viewer.join(server.url, 'glowworm', { key: ADMIN_KEY }, ELSEWHERE);
    assert.equal((await tryKey(server, 'wrong', {}, ELSEWHERE)).status, 401);
    await assertBye(new Viewer(server.url, 'glowworm', { key: 'wrong' }, ELSEWHERE), 'bad_key', /key/);
    assertRefused(await tryKey(server, ADMIN_KEY, {}, ELSEWHERE), 429, /max-key-failures-per-minute/);
    assertRefused(await request(server, 'POST /api/rooms', bearer(ADMIN_KEY), GAME, ELSEWHERE), 429, /max-key-failures/);
    await assertBye(new Viewer(server.url, 'glowworm', { key: ADMIN_KEY }, ELSEWHERE), 'too_fast', /max-key-failures/);
    await Viewer.join(server.url, 'glowworm', QUIET, ELSEWHERE);
    assert.deepEqual([(await tryKey(server, ADMIN_KEY)).status, await refusals(server, 'key')], [200, 2]);
  });

  limit('a wrong key counts even if its sender does not wait for the answer', [], async (server) => {
    // The frame of an unknown kind ends the connection before the room has seen the key.
    (await BareSocket.open(server, 'glowworm')).write(Buffer.concat([text({ type: 'hello', key: 'wrong' }), Buffer.of(0x83, 0x80, 0, 0, 0, 0)]));
    await until(async () => (await refusals(server, 'key')) === 1, 'the failure to be counted', 10000);
  });

  limit('X-Forwarded-For counts only from a trusted proxy, and only its own part', ['--trusted-proxy', '127.0.0.2', '--max-key-failures-per-minute', 1], async (server) => {
    const status = async (key, chain, from) => (await tryKey(server, key, { 'X-Forwarded-For': chain }, from)).status;
    assert.equal(await status('wrong', '192.0.2.1', ELSEWHERE), 401);
    for (const chain of ['192.0.2.1', '192.0.2.9, 192.0.2.1', ['192.0.2.9', '192.0.2.1'], '192.0.2.1:5000, 127.0.0.2', `${'192.0.2.9, '.repeat(200)}192.0.2.1`])
      assert.equal(await status(ADMIN_KEY, chain, ELSEWHERE), 429, String(chain));
    assert.equal(await status(ADMIN_KEY, '192.0.2.1, 192.0.2.2', ELSEWHERE), 200);
    assert.equal(await status(ADMIN_KEY, '192.0.2.1'), 200);
    assert.equal(await status('wrong', '192.0.2.3'), 401);
    assert.equal(await status(ADMIN_KEY, '192.0.2.4'), 429);
  });

  limit('behind a proxy, connections count for the visitor', ['--trusted-proxy', '127.0.0.2', '--max-connections-per-address', 2], async (server) => {
    const from = (address) => ({ ...ELSEWHERE, headers: { 'X-Forwarded-For': address } });
    await joinMany(server, 2, from('2001:db8::1'));
    await joinMany(server, 2, from('2001:db8:0:1::1'));
    await assertBye(new Viewer(server.url, 'glowworm', {}, from('2001:db8::2')), 'full', /per-address/);
  });

  limit('running out of descriptors neither spins nor disturbs a viewer', [], async (server) => {
    assert.match(server.log, /only 64 files, so max-connections is \d+/);
    const viewer = await Viewer.join(server.url, 'glowworm');
    const waves = [];
    await until(() => (waves.push(...Array.from({ length: 50 }, () => new Wire(server))), /must wait.*open files/.test(server.log) || waves.length > 400));
    await until(() => /must wait.*open files/.test(server.log) && descriptors(server) > 50);
    await assertNoSpin(server);
    await viewer.frames(10);
    for (const { socket } of waves) socket.destroy();
    await viewer.close();
    await until(async () => (await request(server, 'GET /healthz').catch(() => ({}))).status === 200);
    await allClosed(server);
  }, { prefix: ['prlimit', '--nofile=64'] });
});
