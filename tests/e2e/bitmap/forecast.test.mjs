// The forecast's branches in a room with a bitmap.
import assert from 'node:assert/strict';
import test from 'node:test';
import { COMEBACK_MS, assertNeverWentBack, farPlayer, freshServer, untilAhead } from '../forecast/kit.mjs';
import { arabianRoms } from '../lib/arabian_roms.mjs';
import { until } from '../lib/server.mjs';
import { CONTROL } from '../lib/viewer.mjs';
import { newRoom } from '../net/kit.mjs';
import { follow } from './kit.mjs';

test("a far player's move shows at once, exactly as it will be settled", async (t) => {
  const server = await freshServer(t, ['--roms', arabianRoms()]);
  const player = await farPlayer(t, server, (await newRoom(server, { game: 'objects' })).name);
  const hero = () => follow(player).scene.bitmap.pixels.findIndex((_, i, all) => all.subarray(i, i + 13).every((pixel) => pixel >> 4 === 7));
  await untilAhead(player);
  const start = hero();
  await until(async () => {
    await untilAhead(player);
    const stamp = player.picture.view.frame + 1;
    player.hold(player.held ^ CONTROL.LEFT);
    await until(() => player.frame > stamp + 2 * player.lead, 'the press to be settled');
    // The server cannot have heard of it in time for these.
    const early = player.shown.filter(({ frame }) => frame >= stamp && frame < stamp + 5);
    return player.landed.at(-1)?.frame === stamp && early.length > 3 && early.every(({ frame, digest }) => digest === player.settled.get(frame));
  }, 'a press to show at once', COMEBACK_MS);
  assert.notEqual(hero(), start);
  assertNeverWentBack(player);
});
