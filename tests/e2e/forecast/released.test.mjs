// This build with a released one, which knows no forecast. COINOP_RELEASED names its bin folder.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { startNats, startNode } from '../lib/cluster.mjs';
import { SERVER, killAll, until } from '../lib/server.mjs';
import { stickGame, stickRoms } from '../lib/stick_roms.mjs';
import { CONTROL, RECORD, Viewer } from '../lib/viewer.mjs';
import { newRoom } from '../net/kit.mjs';
import { freshDesktop, program } from '../sdl/desktop.mjs';
import { assertNeverWentBack, farLink, farPlayer, followsStick, freshServer, untilPressIsHidden } from './kit.mjs';

const released = process.env.COINOP_RELEASED;
if (!released) {
  console.log("Skipped: set COINOP_RELEASED to a released build's bin folder.");
  process.exit(77);
}

const SERVERS = { old: join(released, 'coinop-server'), new: SERVER };
const CLIENTS = { old: join(released, 'coinop'), new: program };
const ROMS = ['--roms', await stickRoms(['glowworm'])];
const STICK = { game: stickGame('glowworm') };

async function picture(server, name) {
  const { status, bytes } = await server.api('GET', `/r/${name}/frame.png`);
  assert.equal(status, 200);
  return bytes;
}

/** A far player at one server plays, chats and fetches pictures, and is followed at the other. */
async function playsAt(t, server, other, name, { forecast }) {
  const player = await farPlayer(t, server, name);
  const spectator = await Viewer.join(other.url, name);
  t.after(() => spectator.close());
  await until(() => player.distance.roundTripMs > 0, 'the distance to be known');
  await player.frames(90);
  const dark = await picture(server, name);
  for (const held of [CONTROL.LEFT, 0]) {
    const before = player.shown.at(-1).digest;
    player.hold(held);
    await until(() => player.shown.at(-1).digest !== before, 'the press to show');
    for (const node of [server, other])
      await until(async () => (await picture(node, name)).equals(dark) === !held, 'the press in a fetched picture');
  }
  for (const [from, to, text] of [[player, spectator, 'Hello'], [spectator, player, 'Well played']]) {
    from.send({ type: 'chat', text });
    await until(() => to.last.chat?.text === text, 'the chat');
  }
  if (forecast) await untilPressIsHidden(player);
  else assert.equal(player.of(RECORD.FORECAST).length, 0);
  assertNeverWentBack(player);
  assert.deepEqual([player.closed, spectator.closed, spectator.of(RECORD.FORECAST).length], [null, null, 0]);
  player.send({ type: 'leave' });
  await until(() => player.last.you.seat === null, 'the seat to be left');
}

describe('with a released build', { concurrency: true }, () => {
  after(killAll);

  test("the new page's modules play on the old server", async (t) => {
    const server = await freshServer(t, ROMS, { program: SERVERS.old });
    await playsAt(t, server, server, (await newRoom(server, STICK)).name, { forecast: false });
  });

  for (const [ofClient, ofServer] of [['new', 'old'], ['old', 'new']])
    test(`the ${ofClient} SDL client plays on the ${ofServer} server`, async (t) => {
      const server = await freshServer(t, ROMS, { program: SERVERS[ofServer] });
      const { name } = await newRoom(server, STICK);
      const desktop = await freshDesktop(t, 512, 608);
      const client = desktop.launch([`${(await farLink(t, server)).url}/r/${name}`], {}, CLIENTS[ofClient]);
      await client.says(/Watching/);
      await desktop.press('Return');
      await client.says(/Player 1/);
      const spectator = await Viewer.join(server.url, name, { name: 'Bo' });
      t.after(() => spectator.close());
      await spectator.frames(120);
      await followsStick(desktop);
      spectator.send({ type: 'chat', text: 'Well played' });
      await client.says(/<Bo> Well played/);
      assert.doesNotMatch(client.log, /was lost/);
      if (ofServer === 'new') assert.equal(await server.metric('forecasts'), 0);
    });

  for (const [ofOwner, ofRelay] of [['new', 'old'], ['old', 'new']])
    test(`a room on the ${ofOwner} node is played there and through the ${ofRelay} one, and moves to it`, async (t) => {
      const nats = await startNats();
      const start = (age) => startNode(nats, ['--game-rooms', 'no', '--idle-seconds', '0', ...ROMS], { program: SERVERS[age] });
      const owner = await start(ofOwner);
      const { name } = await newRoom(owner, STICK);
      const relay = await start(ofRelay);
      t.after(() => Promise.all([owner, relay].map((node) => node.stop())).finally(() => nats.kill()));
      await until(async () => (await relay.api('GET', `/api/rooms/${name}`)).status === 200, 'the room to be known');
      await playsAt(t, relay, owner, name, { forecast: false });
      await playsAt(t, owner, relay, name, { forecast: ofOwner === 'new' });
      await owner.stop();
      await until(async () => (await relay.metric('rooms')) === 1, 'the room to move');
      await playsAt(t, relay, relay, name, { forecast: ofRelay === 'new' });
    });
});
