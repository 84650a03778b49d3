// What survives the server.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { ADMIN_KEY, ROOT } from '../lib/server.mjs';
import { arcade, assertSamePicture, fileOf, play, run } from './kit.mjs';

const HOLD = ['--seat-hold-seconds', '120'];

/** A private room with a save, two players and two in the queue. */
async function evening(server) {
  const room = await server.create({ listed: false });
  const people = [];
  for (const name of ['Ada', 'Bo', 'Cy', 'Di']) {
    people.push(await server.join(room.name, { name, key: room.play_key }));
    await people.at(-1).sit();
  }
  await server.act(room.name, 'save', { slot: 1 });
  return { room, people, saved: await server.room(room.name) };
}

async function assertEveningGoesOn(server, { room, people, saved }) {
  const places = [];
  for (const { last } of [...people].reverse()) {
    const back = await server.join(room.name, { key: room.play_key, token: last.welcome.token });
    assert.equal(back.last.welcome.id, last.welcome.id);
    places.unshift(back.last.you.seat);
  }
  assert.deepEqual(places, [0, 1, null, null]);
  const now = await server.room(room.name);
  assert.deepEqual([now.seats, now.queue, now.saves], [saved.seats, saved.queue, saved.saves]);
  await server.act(room.name, 'load', { slot: 1 }, room.host_key);
  await server.stop();
}

describe('a restart', { concurrency: true }, () => {
  it('after SIGTERM resumes at the very frame', async () => {
    const first = await arcade(HOLD);
    const before = await evening(first);
    const [player] = before.people;
    await play(player);
    await first.stop();
    const bye = await player.bye();
    assert.deepEqual([bye.code, bye.retry], ['restarting', true]);

    const server = await arcade(HOLD, { data: first.data });
    const room = await server.room(before.room.name);
    assert.equal(room.frame, player.frame);
    // The turn's replay ends where the first server stopped.
    const file = await server.ok('GET', `/api/replays/${room.replays[0].id}/file`);
    const expected = await run('--replay', fileOf(file));
    assert.ok(expected.state.equals(await server.state(room.name)));
    assertSamePicture(await server.picture(room.name), expected.png);
    await assertEveningGoesOn(server, before);
  });

  it('after kill -9 is at most five seconds back', async () => {
    const first = await arcade(HOLD);
    const before = await evening(first);
    const [player] = before.people;
    await play(player, 5);
    await player.frames(380);
    await first.kill();
    await player.bye();

    const server = await arcade(HOLD, { data: first.data });
    const room = await server.room(before.room.name);
    const lostSeconds = ((player.frame - room.frame) * room.frame_ns) / 1e9;
    assert.ok(lostSeconds <= 5, `${lostSeconds} s were lost`);
    // The turn's replay ends where the room resumes.
    const file = await server.ok('GET', `/api/replays/${room.replays.find((entry) => entry.player === 'Ada').id}/file`);
    assert.ok((await run('--replay', fileOf(file))).state.equals(await server.state(room.name)));
    await assertEveningGoesOn(server, before);
  });

  it('keeps an uploaded state with its high score, and bad uploads change nothing', async () => {
    const highScore = ({ ram }) => ram.readUInt16LE(0xc06);
    const won = await run('glowworm', '--input', join(ROOT, 'tests/e2e/games/glowworm.input'), '--frames', 4000);
    assert.ok(highScore(won) > highScore(await run('glowworm', '--frames', 100)));

    const first = await arcade();
    const { name } = await first.create();
    const path = `/api/rooms/${name}/state`;
    await first.ok('PUT', path, won.state);
    assertSamePicture(await first.picture(name), won.png);
    for (const [file, sentence] of [
      [(await run('dunerun', '--frames', 1)).state, /another game/],
      [won.state.subarray(0, -9), /cut short/],
      [won.png, /not a Coinop saved state/],
      [undefined, /not a Coinop saved state/],
    ]) {
      const answer = await first.api('PUT', path, file, ADMIN_KEY);
      assert.equal(answer.status, 400);
      assert.match(answer.json.error, sentence);
    }
    await first.stop();

    const server = await arcade([], { data: first.data });
    const state = await server.state(name);
    assert.ok(state.equals(won.state));
    assert.equal(highScore(await run('glowworm', '--load-state', fileOf(state), '--frames', 1)), highScore(won));
    await server.stop();
  });
});
