// Making, finding and ending rooms.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { describe, it } from 'node:test';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { arcade, command, fileOf, filesIn } from './kit.mjs';

describe('the lobby', { concurrency: true }, () => {
  it('creates, lists and closes rooms, and explains each refusal', async () => {
    const server = await arcade();
    const room = await server.create({ name: 'Friday Night!', switches: { lives: '5' } });
    assert.deepEqual([room.name, room.title, room.switches.lives], ['friday-night', 'Friday Night!', '5']);
    const foreign = await server.create({ game: 'dunerun', name: '金曜日' });
    assert.equal(foreign.title, '金曜日');
    assert.deepEqual(await server.listed(), [foreign.name, room.name]);

    for (const [body, status, sentence] of [
      [{ name: 'FRIDAY night' }, 409, /is taken/],
      [{ game: 'pong' }, 400, /no game "pong".*glowworm/],
      [{ switches: { lives: '99' } }, 400, /cannot be "99"/],
      [{ mode: 'riot' }, 400, /"turns" or "crowd"/],
      [{ turn_seconds: -1 }, 400, /turn_seconds/],
    ]) {
      const answer = await server.api('POST', '/api/rooms', { game: 'glowworm', ...body });
      assert.equal(answer.status, status);
      assert.match(answer.json.error, sentence);
    }
    assert.equal(await server.status('POST', `/api/rooms/${room.name}/:dance`, {}, ADMIN_KEY), 404);

    const player = await server.join(room.name, { name: 'Ada' });
    const spectator = await server.join(room.name);
    await player.sit();
    await until(async () => {
      const shown = (await server.ok('GET', '/api/rooms')).rooms[1];
      return shown.seats[0]?.name === 'Ada' && shown.players === 1 && shown.spectators === 1;
    });
    await server.ok('DELETE', `/api/rooms/${room.name}`, undefined, room.host_key);
    assert.equal((await spectator.bye()).code, 'closed');
    await server.stop();

    const again = await arcade([], { data: server.data });
    assert.deepEqual(await again.listed(), [foreign.name]);
    await again.stop();
  });

  it('hides unlisted rooms, and neither stores nor logs a key', async () => {
    const server = await arcade();
    const room = await server.create({ name: 'den', listed: false });
    assert.match(room.name, /^den-[a-z2-9]{26}$/);
    assert.deepEqual(await server.listed(), []);
    assert.equal(await server.status('GET', '/api/rooms/den'), 404);
    const invited = await server.act(room.name, 'invite', { role: 'player' }, room.host_key);
    const keys = [room.host_key, room.play_key, room.watch_key, invited.key];
    const viewers = await Promise.all([...keys, undefined].map((key) => server.join(room.name, { key })));
    const roles = viewers.map((viewer) => viewer.last.welcome.role);
    assert.deepEqual(roles, ['host', 'player', 'watcher', 'player', 'watcher']);
    await viewers[1].sit();
    await server.stop();

    const stored = Buffer.concat(Object.values(filesIn(server.data)));
    for (const secret of [...keys, viewers[1].last.welcome.token]) {
      assert.ok(stored.includes(createHash('sha256').update(secret).digest('hex')));
      assert.ok(!stored.includes(secret) && !server.log.includes(secret));
    }
    assert.ok(!stored.includes(ADMIN_KEY) && !server.log.includes(room.name));
  });

  for (const [policy, statuses] of Object.entries({ anyone: [201, 201], admin: [401, 201], nobody: [403, 403] }))
    it(`lets ${policy} create rooms`, async () => {
      const server = await arcade(['--create-rooms', policy]);
      const attempt = (key) => server.status('POST', '/api/rooms', { game: 'glowworm' }, key);
      assert.deepEqual([await attempt(), await attempt(ADMIN_KEY)], statuses);
      assert.equal((await server.ok('GET', '/api/games')).create_rooms, policy);
      await server.stop();
    });

  it("keeps a host's changes to a standing room until its settings change", async () => {
    const [hostKey, playKey] = ['the-club-host-key', 'the-club-play-key'];
    const config = (more) => ['--config', fileOf(`[room club]\ngame = dunerun\nhost-key = ${hostKey}\nplay-key = ${playKey}\nopen = no\n${more}`)];
    let server = await arcade(config('dip = lives=5\ntitle = The club'));
    let room = await server.room('club');
    assert.deepEqual([room.title, room.standing, room.switches.lives], ['The club', true, '5']);
    assert.equal((await server.join('club')).last.welcome.role, 'watcher');
    const player = await server.join('club', { key: playKey });
    assert.equal(player.last.welcome.role, 'player');
    await player.frames(10);
    assert.equal(await server.status('DELETE', '/api/rooms/club', undefined, hostKey), 409);
    await server.act('club', 'configure', { title: 'Ours' }, hostKey);
    await server.act('club', 'pause');
    const state = await server.state('club');
    await server.stop();

    server = await arcade(config('dip = lives=5\ntitle = The club'), { data: server.data });
    assert.equal((await server.room('club')).title, 'Ours');
    await server.stop();
    server = await arcade([], { data: server.data });
    assert.deepEqual(await server.listed(), []);
    await server.stop();
    server = await arcade(config('dip = lives=1'), { data: server.data });
    room = await server.room('club');
    assert.deepEqual([room.title, room.switches.lives], ['Dune Run', '1']);
    assert.ok(state.equals(await server.state('club')));
    await server.stop();

    const wrong = await command(['--listen', '127.0.0.1:0', '--data', server.data, ...config('dip = lives=4')]);
    assert.notEqual(wrong.status, 0);
    assert.match(wrong.log, /file:\d+: .*lives/);
  });

  it('expires only the abandoned rooms', async () => {
    const flags = ['--room-expiry-seconds', '3', '--config', fileOf('[room dunerun]\n')];
    const server = await arcade(flags);
    await server.create({ name: 'busy' });
    await server.join('busy');
    await server.act('busy', 'pause');
    await server.create({ name: 'empty' });
    await until(async () => !(await server.listed()).includes('empty'));
    assert.deepEqual(await server.listed(), ['busy', 'dunerun']);
    await server.stop();
    const again = await arcade([], { data: server.data });
    assert.deepEqual(await again.listed(), ['busy']);
    await again.stop();
  });

  it('expires each room in its turn, also one that was visited', async () => {
    const server = await arcade(['--room-expiry-seconds', '4']);
    await server.create({ name: 'late' });
    const visitor = await server.join('late');
    await server.create({ name: 'early' });
    // Over a sweep's period apart, so that the sweep that ends one must remember the other.
    await visitor.frames(190);
    await visitor.close();
    await until(async () => !(await server.listed()).some((name) => ['early', 'late'].includes(name)));
    await server.stop();
  });
});
