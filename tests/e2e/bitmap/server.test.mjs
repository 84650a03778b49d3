// A room with a bitmap, as its viewers get it.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { importSource } from '../../unit/web/source.mjs';
import { farPlayer, freshServer, untilAhead } from '../forecast/kit.mjs';
import { arabianRoms } from '../lib/arabian_roms.mjs';
import { ADMIN_KEY, until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';
import { newRoom } from '../net/kit.mjs';
import { assertShowsAdvice, follow } from './kit.mjs';

const { compose } = await importSource('scene/compositor');

const advice = (viewer) => viewer.texts.filter(({ type, text }) => type === 'notice' && /update.*JPEG/.test(text));

describe('a room with a bitmap', () => {
  const roms = ['--roms', arabianRoms(['objects', 'noise', 'endless'])];
  let server;
  // A server each, since a forecast gives way on a thread that still has another test's room.
  const start = async (t) => (server = await freshServer(t, roms));

  const act = async (name, action, body) => assert.equal((await server.api('POST', `/api/rooms/${name}/${action}`, body, ADMIN_KEY)).status, 200);

  async function join(t, name, hello) {
    const viewer = await Viewer.join(server.url, name, hello);
    t.after(() => viewer.close());
    return viewer;
  }

  for (const game of ['objects', 'noise'])
    test(`gives one who followed every delta of ${game}, a load too, what a newcomer gets`, async (t) => {
      await start(t);
      const { name } = await newRoom(server, { game });
      const early = await join(t, name, { bitmaps: 1 });
      await early.frames(10);
      await act(name, 'save');
      await early.frames(40);
      await act(name, 'load');
      await early.frames(10);
      await act(name, 'pause');
      const late = await join(t, name, { bitmaps: 1 });
      await until(() => late.frame && late.frame === early.frame, 'both to have the last frame');
      const [followed, fresh] = [early, late].map((viewer) => follow(viewer).scene.bitmap);
      assert.deepEqual(followed, fresh);
      assert.ok(new Set(fresh.pixels).size > 8);
      assert.deepEqual([...advice(early), ...advice(late)], []);
    });

  test('gives a viewer that fell behind a fresh scene, and not many pictures of noise at once', async (t) => {
    await start(t);
    const { name } = await newRoom(server, { game: 'endless' });
    const [slow, clock] = [await join(t, name, { bitmaps: 1, acks: false }), await join(t, name, { bitmaps: 1 })];
    let longest = 0;
    slow.socket.on('message', (data) => (longest = Math.max(longest, data.length)));
    await slow.frames(3);
    // The buffers on the way hold an unknown number of frames.
    for (let frames = 8; slow.of(RECORD.SCENE).length < 2; frames += 8) {
      slow.socket.pause();
      await clock.frames(frames);
      slow.socket.resume();
      await until(() => slow.frame >= clock.frame - 2, 'the viewer to catch up');
    }
    await act(name, 'pause');
    assert.ok(longest > 40000 && longest < 256 << 10, `${longest} bytes`);
  });

  test('tells a client from before bitmaps to update, in words and in the picture, and gives it JPEG', async (t) => {
    await start(t);
    const { name } = await newRoom(server, { game: 'glowworm' });
    const player = await farPlayer(t, server, name, { hello: { bitmaps: undefined } });
    await untilAhead(player);
    assert.equal(advice(player).length, 0);

    await act(name, 'game', { game: 'objects' });
    await until(() => advice(player).length, 'the notice');
    await until(() => player.frame > player.of(RECORD.FORECAST).at(-1).frame + 30, 'the forecast to end');
    const { scene, art } = follow(player);
    scene.bitmap = null;
    const pixels = new Int32Array(234 * 256);
    compose(scene, art, pixels);
    assertShowsAdvice((x, y) => pixels[y * 234 + x] === -1, 234, 256);

    const reader = await join(t, name, { video: 'jpeg' });
    await until(() => reader.of(RECORD.JPEG).length > 2, 'JPEG frames');
    assert.deepEqual([advice(player).length, advice(reader).length], [1, 0]);

    await act(name, 'game', { game: 'glowworm' });
    await until(() => player.of(RECORD.ARTWORK).length === 3, 'the old game');
    await player.frames(5);
    assert.deepEqual([follow(player).scene.bitmap, advice(player).length], [null, 1]);
  });
});
