// What hosts and the operator can do about unwelcome people, rooms and replays.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { say, visitor } from '../lib/visitors.mjs';
import { assertBye } from '../net/kit.mjs';
import { arcade, fileOf } from './kit.mjs';

const idOf = (viewer) => viewer.last.welcome.id;

async function restart(server, args = []) {
  await server.stop();
  return arcade(args, { data: server.data });
}

describe('keeping order', { concurrency: 4 }, () => {
  it('mutes a browser, in every tab and through a restart', async (t) => {
    let server = await arcade();
    t.after(() => server.stop());
    const { name, host_key: key } = await server.create();
    const [rude, classmate] = await Promise.all(['rude', 'kind'].map((browser) => server.join(name, { browser })));
    assert.match((await classmate.ask({ type: 'mute', id: idOf(rude) })).error, /host/);
    await server.act(name, 'mute', { id: idOf(rude) }, key);
    assert.match(await say(rude, 'boo'), /muted/);
    assert.match((await rude.ask({ type: 'name', name: 'boo' })).error, /muted/);
    assert.equal(await say(classmate, 'hello'), null);
    assert.deepEqual((await server.act(name, 'people')).people.filter(({ muted }) => muted).map(({ id }) => id), [idOf(rude)]);
    server = await restart(server);
    const tab = await server.join(name, { browser: 'rude', name: 'boo' });
    assert.match(await say(tab, 'boo'), /muted/);
    assert.match(tab.last.welcome.name, /^Guest/);
    await server.act(name, 'mute', { id: idOf(tab), muted: false });
    assert.equal(await say(tab, 'sorry'), null);
  });

  it('removes a browser without its classmates, or else its whole address', async (t) => {
    let server = await arcade();
    t.after(() => server.stop());
    const { name, host_key: key } = await server.create();
    let school = visitor(server, 2);
    const [rude, tab, classmate, friend] = await Promise.all(['rude', 'rude', 'kind', 'other'].map((browser) => school.join(name, { browser })));
    const [host, outsider] = [await school.join(name, { key }), await visitor(server, 3).join(name)];
    await host.ask({ type: 'remove', id: idOf(rude) });
    for (const viewer of [rude, tab, school.knock(name, { browser: 'rude' })]) await assertBye(viewer, 'removed', /host/);
    const { people } = await host.ask({ type: 'people' });
    assert.deepEqual([classmate, outsider].map((viewer) => people.find(({ id }) => id === idOf(viewer)).at_address), [2, 1]);

    await host.ask({ type: 'remove', id: idOf(classmate), address: true });
    for (const viewer of [classmate, friend]) await assertBye(viewer, 'removed', /host/);
    assert.deepEqual([await say(host, 'bye'), await say(outsider, 'bye')], [null, null]);
    server = await restart(server);
    school = visitor(server, 2);
    await assertBye(school.knock(name, { browser: 'private' }), 'removed', /host/);
    await (await school.join(name, { key })).ask({ type: 'pardon' });
    await school.join(name, { browser: 'rude' });
  });

  it("revokes a standing room's play key until the settings give another", async (t) => {
    const settings = (key) => ['--config', fileOf(`[room club]\ngame = glowworm\nopen = no\nplay-key = ${key}\n`)];
    const [first, second] = ['the-first-play-key', 'the-second-play-key'];
    let server = await arcade(settings(first));
    t.after(() => server.stop());
    const guest = await server.join('club', { key: first });
    await server.act('club', 'revoke');
    await server.act('club', 'configure', { listed: false });
    await assertBye(guest, 'bad_key', /key/);
    server = await restart(server, settings(first));
    await assert.rejects(server.join('club', { key: first }), /not valid/);
    assert.deepEqual(await server.listed(), []);
    server = await restart(server, settings(second));
    assert.equal((await server.join('club', { key: second })).last.welcome.role, 'player');
  });

  it('lists every room, with its age and use, for the admin alone', async (t) => {
    const server = await arcade();
    t.after(() => server.stop());
    assert.deepEqual(await server.ok('GET', '/api/rooms?all=1'), { rooms: [] });
    const start = Math.floor(Date.now() / 1000) - 1;
    const hidden = await visitor(server, 2).create({ name: 'a', listed: false, party: 1, visited: true });
    await visitor(server, 2).create({ name: 'b' });
    await server.create({ name: 'c' });
    await server.join('b');
    const [a, b, c] = (await server.ok('GET', '/api/rooms?all=1')).rooms;
    assert.deepEqual([a.name, a.listed, a.visited, a.used, a.expires - a.created], [hidden.name, false, false, null, 3600]);
    assert.ok(a.created >= start && b.used >= start);
    assert.deepEqual([b.visited, b.spectators, b.expires, b.creator, c.creator], [true, 1, null, a.creator, 'admin']);
    assert.deepEqual((await server.api('GET', '/api/rooms?all=1')).json.rooms.map(({ name }) => name), ['b', 'c']);
    for (const key of ['wrong', hidden.host_key]) assert.equal(await server.status('GET', '/api/rooms?all=1', undefined, key), 401);
  });

  it('lets the admin delete a replay, with its links and its viewers', async (t) => {
    let server = await arcade();
    t.after(() => server.stop());
    const room = await server.create();
    const path = `/api/replays/${await visitor(server, 2).playTurn(room.name)}`;
    const watcher = await server.join((await server.ok('POST', `${path}/play`)).name);
    for (const key of [undefined, room.host_key]) assert.equal(await server.status('DELETE', path, undefined, key), 401);
    await server.ok('DELETE', path);
    await assertBye(watcher, 'closed', /deleted/);
    await until(async () => !(await server.room(room.name)).replays.length, 'the link to go');
    assert.equal(await server.status('DELETE', path, undefined, ADMIN_KEY), 404);
    server = await restart(server);
    assert.equal(await server.status('GET', path), 404);
  });
});
