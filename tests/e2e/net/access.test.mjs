// Who may do what, from which site, and what stays secret.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { ADMIN_KEY, startServer, until } from '../lib/server.mjs';
import { CONTROL, RECORD, Viewer } from '../lib/viewer.mjs';
import { PATIENT, UPGRADE, assertBye, assertRefused, newRoom, request, withServer } from './kit.mjs';

// In an order in which each works for a host, with the status that the host gets.
const ACTIONS = [
  ['pause', { paused: true }],
  ['reset'],
  ['switches', { switches: { lives: '5' } }],
  ['save'],
  ['load'],
  ['configure', { title: 'Changed' }],
  ['invite', { role: 'player' }],
  ['people'],
  ['remove', { id: 1 }],
  ['revoke'],
  ['seek', { position: 0 }, 409],
  ['close'],
];

// The room is open?, the key, the role on a WebSocket, and the status of a refusal over HTTP.
const CALLERS = {
  'a stranger in an open room': [true, () => undefined, 'player', 401],
  'a stranger in a closed room': [false, () => undefined, 'watcher', 401],
  'a watch key in an open room': [true, (room) => room.watch_key, 'watcher', 403],
  'a watch key in a closed room': [false, (room) => room.watch_key, 'watcher', 403],
  'a play key': [false, (room) => room.play_key, 'player', 403],
  "another room's host key": [true, (room, other) => other.host_key, null, 401],
  'the host key': [false, (room) => room.host_key, 'host'],
  'the admin key': [false, () => ADMIN_KEY, 'host'],
};

describe('access', { concurrency: true }, () => {
  let server, other;
  before(async () => {
    server = await startServer([
      ...['--threads', '2', ...PATIENT, '--max-key-failures-per-minute', '1000'],
      ...['--allow-host', 'arcade.test', '--allow-origin', 'https://friend.test'],
    ]);
    other = await newRoom(server);
  });
  after(() => server.stop());

  /** A room with a bystander, whose id is 1. */
  async function stage(open) {
    const room = await newRoom(server, { open });
    return [room, await Viewer.join(server.url, room.name, { sound: false })];
  }

  async function assertUntouched(room, bystander) {
    const { json } = await server.api('GET', `/api/rooms/${room.name}`);
    for (const field of ['paused', 'title', 'switches', 'saves']) assert.deepEqual(json[field], room[field]);
    assert.equal(bystander.closed, null);
    await (await Viewer.join(server.url, room.name, { key: room.play_key })).close();
    await bystander.close();
  }

  for (const [name, [open, keyOf, role, refusal]] of Object.entries(CALLERS)) {
    test(`${name} over HTTP`, async () => {
      const [room, bystander] = await stage(open);
      const call = (method, path, body, key = keyOf(room, other)) => server.api(method, `/api/rooms/${room.name}${path}`, body, key);
      const state = await call('GET', '/state', undefined, ADMIN_KEY);
      assert.equal((await call('GET', '/state')).status, refusal ?? 200);
      assert.equal((await call('PUT', '/state', state.bytes)).status, refusal ?? 200);
      for (const [action, fields, status = 200] of ACTIONS)
        assert.equal((await call('POST', `/${action}`, fields)).status, refusal ?? status, action);
      if (!refusal) return assertBye(bystander, 'removed', /host/);
      assert.equal((await call('DELETE', '')).status, refusal);
      await assertUntouched(room, bystander);
    });

    test(`${name} on a WebSocket`, async () => {
      const [room, bystander] = await stage(open);
      const hello = { key: keyOf(room, other), role: 'host' };
      if (!role) {
        const intruder = new Viewer(server.url, room.name, hello);
        intruder.socket.on('open', () => intruder.send({ type: 'pause' }));
        await assertBye(intruder, 'bad_key', /key/);
        assert.deepEqual([intruder.texts.length, intruder.records.length], [1, 0]);
        return assertUntouched(room, bystander);
      }
      const viewer = await Viewer.join(server.url, room.name, hello);
      assert.equal(viewer.last.welcome.role, role);
      const pressed = (tag) => viewer.of(RECORD.APPLIED).some(({ payload }) => payload[1] === tag);
      viewer.controls(CONTROL.COIN, 1);
      await viewer.frames(10);
      if (role === 'watcher') for (const type of ['sit', 'go']) assert.equal((await viewer.ask({ type })).type, 'error');
      else await viewer.sit();
      viewer.controls(CONTROL.LEFT, 2);
      await (role === 'watcher' ? viewer.frames(30) : until(() => (viewer.controls(CONTROL.LEFT, 2), pressed(2))));
      assert.deepEqual([pressed(1), pressed(2)], [false, role !== 'watcher']);
      viewer.send({ type: 'chat', text: 'Anyone may' });
      await until(() => bystander.last.chat);

      for (const [type, fields, status = 200] of ACTIONS) {
        if (type === 'close' && !refusal) return viewer.send({ type }), assertBye(viewer, 'closed', /closed/);
        const answer = await viewer.ask({ type, ...fields });
        if (refusal) assert.match(answer.error, /Only the room's host/, type);
        else assert.equal(answer.type, status === 200 ? 'done' : 'error', type);
      }
      await viewer.close();
      await assertUntouched(room, bystander);
    });
  }

  test("only the server's own and invited pages may open a socket or change anything", async () => {
    const Host = `127.0.0.1:${server.port}`;
    const key = { Authorization: `Bearer ${ADMIN_KEY}` };
    for (const Origin of ['http://other.test', 'null', 'http://127.0.0.1:1', 'http://friend.test', 'https://friend.test.other.test', `http://${'a'.repeat(400)}`]) {
      assertRefused(await request(server, 'GET /r/glowworm/ws', { ...UPGRADE, Host, Origin }), 403, /--allow-origin/);
      for (const line of ['POST /api/rooms', `DELETE /api/rooms/${other.name}`, 'PUT /api/rooms/glowworm/state', 'OPTIONS /api/rooms'])
        assertRefused(await request(server, line, { ...key, Host, Origin }), 403, /--allow-origin/);
      const read = await request(server, 'GET /api/rooms', { Host, Origin });
      assert.deepEqual([read.status, read.headers['access-control-allow-origin']], [200, undefined]);
    }
    for (const origin of [server.url, 'https://friend.test', 'https://arcade.test']) {
      await (await Viewer.join(server.url, 'glowworm', {}, { origin })).close();
      const { status, headers } = await request(server, 'POST /api/rooms/glowworm/people', { ...key, Host, Origin: origin });
      assert.deepEqual([status, headers['access-control-allow-origin']], [200, origin.includes('friend') ? origin : undefined]);
      assert.match(headers['content-security-policy'], /frame-ancestors 'self' https:\/\/friend\.test$/);
    }
  });

  test('on loopback it answers only to loopback names and those allowed', async () => {
    for (const Host of ['localhost:80', '[::1]:8080', '127.0.0.1', 'ARCADE.test:443'])
      assert.equal((await request(server, 'GET /healthz', { Host })).status, 200, Host);
    const rebound = { Host: 'other.test:8080', Origin: 'http://other.test:8080' };
    assertRefused(await request(server, 'GET /api/rooms', rebound), 403, /--allow-host other\.test$/);
    assertRefused(await request(server, 'GET /r/glowworm/ws', { ...UPGRADE, ...rebound }), 403, /--allow-host/);
  });

  test('keys, tokens and unlisted names are in no log, list, metric or error', () =>
    withServer([], async (own) => {
      const room = await newRoom(own, { name: 'hideout', listed: false });
      const viewer = await Viewer.join(own.url, room.name, { key: room.host_key });
      const invited = await viewer.ask({ type: 'invite', role: 'player' });
      const onlooker = await Viewer.join(own.url, room.name);
      await viewer.sit();
      await until(() => onlooker.last.room.room.players === 1);
      const keys = [ADMIN_KEY, room.host_key, room.play_key, room.watch_key, invited.key, viewer.last.welcome.token, 'a-mistyped-key'];
      const forGuests = JSON.stringify(onlooker.texts) + (await own.api('GET', `/api/rooms/${room.name}`)).bytes;
      for (const key of keys) assert.ok(!forGuests.includes(key), key);

      const wrong = new Viewer(own.url, room.name, { key: 'a-mistyped-key' });
      let shown = JSON.stringify(await wrong.bye());
      for (const [method, path, body, key] of [
        ...['/', '/api/rooms', '/api/games', '/metrics', '/healthz', '/api/rooms/hideout', '/r/hideout'].map((path) => ['GET', path]),
        ['GET', '/api/rooms', undefined, ADMIN_KEY],
        ['GET', `/r/${room.name}/nothing`],
        ['POST', `/api/rooms/${room.name}/pause`, {}, 'a-mistyped-key'],
        ['POST', `/api/rooms/${room.name}/load`, {}, room.host_key],
        ['DELETE', `/api/rooms/${room.name}`, undefined, room.host_key],
        ['GET', `/api/rooms/${room.name}`],
      ])
        shown += (await own.api(method, path, body, key)).bytes;
      await until(() => /Closed an unlisted room/.test(own.log));
      for (const secret of [...keys, 'hideout', room.name.slice(-26)]) assert.ok(!(shown + own.log).includes(secret), secret);
      for (const line of own.log.trimEnd().split('\n')) assert.match(line, /^\d{4}-\S+Z (info|warning|error) \S/);
    }));
});
