// What an earlier build stored must open in this one. Each folder here was made by add_set.mjs.
// States are tied to their ROMs, so this also fails if a built-in game's ROMs change.
import assert from 'node:assert/strict';
import { writeFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { killAll, scratch, until } from '../lib/server.mjs';
import { arcade, assertSamePicture, fileOf, filesIn, run } from '../rooms/kit.mjs';

const here = fileURLToPath(new URL('.', import.meta.url));
const sets = readdirSync(here).filter((name) => name.startsWith('v'));
assert.ok(sets.includes('v1'));
const recorded = new Set();

for (const set of sets) {
  const files = filesIn(join(here, set));
  const { games, keys, token, fields } = JSON.parse(files['set.json']);
  for (const game of games) recorded.add(game);

  describe(set, { concurrency: true }, () => {
    after(killAll);
    for (const game of games)
      it(`${game}: the replay and the state give the recorded picture`, async () => {
        assertSamePicture((await run('--replay', fileOf(files[`${game}.replay`]))).png, files[`${game}.png`]);
        const server = await arcade();
        const { name } = await server.create({ game });
        await server.ok('PUT', `/api/rooms/${name}/state`, files[`${game}.state`]);
        assertSamePicture(await server.picture(name), files[`${game}.png`]);
        await server.stop();
      });

    it('the database gives its room, keys, seat, chat, save and replay', async () => {
      const data = scratch();
      writeFileSync(join(data, 'coinop.db'), files['coinop.db']);
      const server = await arcade([], { data });
      const room = await server.room(fields.name);
      assert.deepEqual(room, { ...room, ...fields });
      assertSamePicture(await server.picture(room.name), files['room.png']);

      const player = await server.join(room.name, { key: keys.player, token });
      assert.deepEqual([player.last.you.name, player.last.you.seat], ['Ada', 1]);
      assert.equal(player.last.welcome.chat[0].text, 'こんにちは');
      for (const [role, key] of Object.entries(keys))
        assert.equal((await server.join(room.name, { key })).last.welcome.role, role);
      await server.act(room.name, 'load', { slot: 2 }, keys.host);
      assertSamePicture(await server.picture(room.name), files['glowworm.png']);

      const { name, playback } = await server.ok('POST', `/api/replays/${room.replays[0].id}/play`);
      await server.act(name, 'seek', { position: playback.frames });
      await until(async () => !(await server.room(name)).playback.seeking);
      assertSamePicture(await server.picture(name), files['room.png']);
      await server.stop();
    });
  });
}

it('every built-in game is in a set', async () => {
  const server = await arcade();
  const { games } = await server.ok('GET', '/api/games').finally(() => server.stop());
  assert.deepEqual(games.map((game) => game.id).filter((id) => !recorded.has(id)), []);
});
