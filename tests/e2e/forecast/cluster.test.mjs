// A forecast through a node that relays the room, and when the room moves.
import { after, test } from 'node:test';
import { startTrio } from '../cluster/trio.mjs';
import { killAll, until } from '../lib/server.mjs';
import { stickGame, stickRoms } from '../lib/stick_roms.mjs';
import { assertNeverWentBack, farPlayer, untilPressIsHidden } from './kit.mjs';

after(killAll);

test('presses are hidden through a relay node, and again after a handover', async (t) => {
  const roms = await stickRoms(['dunerun']);
  const trio = await startTrio(t, () => ['--roms', roms]);
  const { owner, others } = await trio.openRoom({ game: stickGame('dunerun'), name: 'hall' });
  const player = await farPlayer(t, others[0], 'hall');
  await untilPressIsHidden(player);

  const { welcome } = player.last;
  await owner.stop();
  await until(() => player.last.welcome !== welcome, 'the next owner');
  await untilPressIsHidden(player);
  await until(async () => (await (await trio.owners(others))[0].metric('stamps_total')) > 0, 'the next owner to count it');
  assertNeverWentBack(player);
});
