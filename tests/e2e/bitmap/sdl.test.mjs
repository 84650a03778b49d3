// A room with a bitmap in the SDL client; and, with COINOP_RELEASED, in a released client and node.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import test from 'node:test';
import { freshServer } from '../forecast/kit.mjs';
import { arabianRoms } from '../lib/arabian_roms.mjs';
import { startNats, startNode } from '../lib/cluster.mjs';
import { until } from '../lib/server.mjs';
import { Viewer } from '../lib/viewer.mjs';
import { newRoom } from '../net/kit.mjs';
import { freshDesktop } from '../sdl/desktop.mjs';
import { showsPicture } from '../sdl/picture.mjs';
import { assertShowsAdvice } from './kit.mjs';

const released = process.env.COINOP_RELEASED;
const skip = !released && "set COINOP_RELEASED to a released build's bin folder";
const ROMS = ['--roms', arabianRoms()];
// In a window of 512 x 544, the bar takes 16 rows and 468 x 512 is centred above it.
const WINDOW = [512, 544];
const upright = (x, y) => [22 + x, 8 + y];

async function watch(t, server, name, words = [], program = undefined) {
  const desktop = await freshDesktop(t, ...WINDOW);
  const client = desktop.launch([...words, `${server.url}/r/${name}`], {}, program);
  await client.says(/Watching/);
  const viewer = await Viewer.join(server.url, name, { video: 'scene' });
  await viewer.frames(30);
  await viewer.close();
  return { desktop, client };
}

async function showsAdvice(desktop) {
  let failure;
  await until(() => {
    const screen = desktop.screenshot();
    try {
      assertShowsAdvice((x, y) => screen(...upright(2 * x, 2 * y)) === 0xffffff, 234, 256);
    } catch (error) {
      return !(failure = error);
    }
    return true;
  }, 'the advice').catch(() => assert.fail(failure));
}

test("the client follows the blits to the server's exact picture", async (t) => {
  const server = await freshServer(t, ROMS);
  const { name } = await newRoom(server, { game: 'objects' });
  const { desktop, client } = await watch(t, server, name);
  await showsPicture(server, desktop, name, upright);
  assert.doesNotMatch(client.log, /newer client/);
});

test('a released client is told to update, and shows the game as JPEG', { skip }, async (t) => {
  const server = await freshServer(t, ROMS);
  const { name } = await newRoom(server, { game: 'objects' });
  const { desktop, client } = await watch(t, server, name, [], join(released, 'coinop'));
  await client.says(/needs a newer client/);
  await showsAdvice(desktop);
  const jpeg = await watch(t, server, name, ['--video', 'jpeg'], join(released, 'coinop'));
  await showsPicture(server, jpeg.desktop, name, upright, 25);
});

test('through a released node, any client shows the advice', { skip }, async (t) => {
  const nats = await startNats();
  const owner = await startNode(nats, ['--game-rooms', 'no', ...ROMS]);
  const { name } = await newRoom(owner, { game: 'objects' });
  const relay = await startNode(nats, ['--game-rooms', 'no'], { program: join(released, 'coinop-server') });
  t.after(() => Promise.all([owner, relay].map((node) => node.stop())).finally(() => nats.kill()));
  await until(async () => (await relay.api('GET', `/api/rooms/${name}`)).status === 200, 'the room to be known');
  await showsAdvice((await watch(t, relay, name)).desktop);
});
