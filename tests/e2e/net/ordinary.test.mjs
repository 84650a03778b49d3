// Requests that ordinary people, browsers and proxies make, and that must not go wrong.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { gunzipSync } from 'node:zlib';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { Viewer } from '../lib/viewer.mjs';
import { QUIET, say, times } from '../lib/visitors.mjs';
import { UPGRADE, Wire, allClosed, assertBye, assertRefused, head, newRoom, request, withServer } from './kit.mjs';

const GZIP = { 'Accept-Encoding': 'gzip' };

describe('ordinary requests', { concurrency: 4 }, () => {
  const served = (name, body, args = []) => test(name, () => withServer(args, body));

  served('configure changes what it is given, or says that it cannot', async (server) => {
    const { name, host_key: key } = await newRoom(server, { name: 'hall' });
    const configure = (fields) => server.api('POST', `/api/rooms/${name}/configure`, fields, key);
    const inLobby = async () => (await server.api('GET', '/api/rooms')).json.rooms.some((room) => room.name === name);
    for (const listed of [false, true]) {
      assert.equal((await configure({ listed })).status, 200);
      assert.equal(await inLobby(), listed);
    }
    assertRefused(await configure({ listed: 'no' }), 400, /"listed"/);
    for (const fields of [{ titel: 'x' }, { game: 'dunerun', title: 'x' }, { name: 'other' }, { paused: true, open: true }])
      assertRefused(await configure(fields), 400, new RegExp(`cannot change "${Object.keys(fields)[0]}"`));
    const whole = (await server.api('GET', `/api/rooms/${name}`)).json;
    assert.equal(whole.title, 'hall');
    assert.equal((await configure({ ...whole, title: 'Sent back' })).status, 200);
  });

  served('a long line or half an emoji gets an error, and the connection stays', async (server) => {
    const viewer = await Viewer.join(server.url, 'glowworm', { ...QUIET, name: 'Ann\ud83d', fps: 5 });
    assert.equal(viewer.last.welcome.name, 'Ann');
    for (const length of [281, 5000, 200000]) assert.match(await say(viewer, 'x'.repeat(length)), /280 characters/);
    for (const line of ['a \ud83d', '\ude00 b', '\ud83d\ud83d\ude00', 'nul \0']) assert.match(await say(viewer, line), /half of an emoji/);
    assert.match((await viewer.ask({ type: 'name', name: 'é'.repeat(3000) })).error, /too long/);
    viewer.socket.send('{"type": "sit", "seat": 99999999999999999999}');
    await until(() => viewer.last.error.action === 'sit');
    assert.equal(await say(viewer, '😀 \\ud83d'), null);
    assert.equal(viewer.last.chat.text, '😀 \\ud83d');
    viewer.send({ type: 'chat', text: 'x'.repeat(3 << 20) });
    await assertBye(viewer, 'bad_message', /max-message-bytes/);
  });

  served('names and titles have something to see', async (server) => {
    const viewer = await Viewer.join(server.url, 'glowworm', { ...QUIET, name: '\u200b\u3164' });
    assert.match(viewer.last.welcome.name, /^Guest/);
    assert.match((await viewer.ask({ type: 'name', name: '\u2800\u200d\u00ad' })).error, /1 to 24/);
    assertRefused(await server.api('POST', '/api/rooms', { game: 'glowworm', title: '\u2060\ufe0f' }), 400, /title/);
    await say(viewer, `e${'\u0301'.repeat(200)}!`);
    assert.equal(viewer.last.chat.text, `e${'\u0301'.repeat(5)}!`);
  });

  served('the list of rooms is compressed, tagged and paged on request', async (server) => {
    const names = (await times(220, (i) => newRoom(server, { name: `r${100 + i}`, title: i === 7 ? 'ÉTÉ "players":9' : 'Room' }))).map(({ name }) => name);
    const plain = await request(server, 'GET /api/rooms');
    assert.deepEqual(Object.keys(plain.json), ['rooms']);
    assert.deepEqual(plain.json.rooms.map(({ name }) => name), names);

    const raw = async (headers) => {
      const wire = new Wire(server).write(head('GET /api/rooms', headers));
      await until(() => wire.ended);
      return gunzipSync(wire.data.subarray(wire.data.indexOf('\r\n\r\n') + 4));
    };
    assert.deepEqual(await raw(GZIP), plain.body);
    const again = { 'If-None-Match': plain.headers.etag };
    for (const headers of [again, { ...again, ...GZIP }]) assert.equal((await request(server, 'GET /api/rooms', headers)).status, 304);
    await server.api('POST', '/api/rooms/r100/configure', { title: 'Changed' }, ADMIN_KEY);
    assert.match(String(await raw({ ...again, ...GZIP })), /Changed/);

    await Viewer.join(server.url, 'r250', QUIET);
    const page = async (query) => {
      const { rooms, ...totals } = (await server.api('GET', `/api/rooms?${query}`)).json;
      return { names: rooms.map(({ name }) => name), ...totals };
    };
    await until(async () => (await page('limit=0')).spectators === 1);
    const totals = { total: 220, matching: 220, players: 0, spectators: 1 };
    assert.deepEqual(await page('limit=3&offset=218'), { names: ['r318', 'r319'], ...totals });
    assert.deepEqual(await page('limit=2&order=busy'), { names: ['r250', 'r100'], ...totals });
    assert.deepEqual(await page(new URLSearchParams({ q: 'été "p' })), { names: ['r107'], ...totals, matching: 1 });
    assert.equal((await page('limit=1000')).names.length, 200);
    for (const query of ['limit=-1', 'offset=x', 'order=age']) assertRefused(await request(server, `GET /api/rooms?${query}`), 400, /limit/);
  }, ['--no-game-rooms']);

  served('a stray percent sign is only a character', async (server) => {
    for (const query of ['x=100%', 'x=%zz&y=%2', '%', 'x=a%0d%0ab%00%7f'])
      assert.equal((await request(server, `GET /?${query}`)).status, 200, query);
    assertRefused(await request(server, 'GET /100%'), 404, /lobby/);
    const made = await request(server, 'POST /api/rooms?x=%', {}, '{"game": "glowworm", "title": "100%"}');
    assert.equal(made.json.title, '100%');
    assert.equal((await request(server, 'GET /api/rooms?q=0%')).json.matching, 1);
    const socket = new Wire(server).write(head('GET /r/glowworm/ws?x=5%', UPGRADE));
    await until(() => socket.data.includes('HTTP/1.1 101'), 'an upgrade');
    socket.socket.destroy();
    await new Wire(server).write('GET /?% nonsense\r\n\r\n').response();
    await allClosed(server);
  });

  served('gzip goes only to those who accept it', async (server) => {
    const cases = { 'gzip;q=0': false, 'br, GZIP ; Q=0.000': false, notgzip: false, 'gzip;q=0.1': true, 'br;q=0, gzip': true };
    for (const [accepted, packed] of Object.entries(cases))
      assert.equal((await request(server, 'GET /', { 'Accept-Encoding': accepted })).headers['content-encoding'], packed ? 'gzip' : undefined, accepted);
  });

  served('every response has the date', async (server) => {
    for (const line of ['GET /', 'GET /nothing', 'HEAD /api/rooms', 'BREW /']) {
      const before = Date.now() - 1000;
      const { date } = (await request(server, line)).headers;
      assert.equal(new Date(date).toUTCString(), date);
      assert.ok(Date.parse(date) >= before - 1000 && Date.parse(date) <= Date.now(), date);
    }
  });

  served("a key can pass beside a proxy's password", async (server) => {
    const call = (key) => request(server, 'POST /api/rooms/glowworm/people', { Authorization: 'Basic dTpw', 'X-Coinop-Key': key });
    assert.equal((await call(ADMIN_KEY)).status, 200);
    const wrong = await call('wrong');
    assert.deepEqual([wrong.status, wrong.headers['www-authenticate']], [401, 'Coinop-Key']);
    assert.equal(await server.metric('refusals_total{reason="key"}'), 1);
  });
});
