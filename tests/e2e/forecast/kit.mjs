// What the forecast's tests share. A busy machine makes a forecast give way and come back later, so
// what must hold is waited for.
import assert from 'node:assert/strict';
import { FarPlayer } from '../lib/far_player.mjs';
import { distant, startRelay } from '../lib/relay.mjs';
import { startServer, until } from '../lib/server.mjs';
import { CONTROL } from '../lib/viewer.mjs';

const PATIENT = ['--idle-seconds', '0', '--handshake-seconds', '120', '--dead-peer-seconds', '300'];
/** Longer than the longest wait of a forecast that has given way, for both of its steps. */
export const COMEBACK_MS = 180000;

export async function freshServer(t, args = [], options = {}) {
  const server = await startServer(['--threads', '1', '--game-rooms', 'no', ...PATIENT, ...args], options);
  t.after(() => server.stop());
  return server;
}

export async function farLink(t, server, link = distant(100)) {
  const relay = await startRelay(server.port, link);
  t.after(relay.close);
  return relay;
}

export async function farPlayer(t, server, room, { link, hello } = {}) {
  const relay = await farLink(t, server, link);
  const player = await FarPlayer.sitIn(relay.url, room, hello);
  t.after(() => player.close());
  return Object.assign(player, { relay });
}

/** Five frames are the least that come near 100 ms. */
export const untilAhead = (player) =>
  until(() => player.lead >= 5 && player.forecasts.at(-1).branches, 'a lead with branches', COMEBACK_MS);

/**
 * In a game that shows the stick at once, moves it until a change is on the screen at its stamp,
 * lands there, and the settled frame of that number is what was shown.
 */
export function untilPressIsHidden(player) {
  return until(async () => {
    await untilAhead(player);
    const [stamp, before] = [player.picture.view.frame + 1, player.shown.at(-1).digest];
    player.hold(player.held ^ CONTROL.LEFT);
    await until(() => player.frame > stamp + 2 * player.lead, 'the press to be settled');
    const shown = player.shown.find(({ frame }) => frame === stamp)?.digest;
    const landed = player.landed.at(-1);
    const changed = player.settled.get(stamp - 1) === before && shown !== before;
    return landed?.stamp === stamp && landed.frame === stamp && changed && shown === player.settled.get(stamp);
  }, 'a press to show at once and land on its stamp', COMEBACK_MS);
}

export function assertNeverWentBack({ shown }) {
  const back = shown.findIndex(({ frame }, i) => i && frame < shown[i - 1].frame);
  assert.equal(back, -1, `frame ${shown[back]?.frame} was shown after ${shown[back - 1]?.frame}`);
}

/** Presses left and lets go, and waits for each to show in the middle of a window of 512 x 608. */
export async function followsStick(desktop) {
  for (const [change, rgb] of [['keydown', 0xffffff], ['keyup', 0]]) {
    await desktop.xdotool(change, 'Left');
    await until(() => desktop.screenshot()(256, 288) === rgb, `${change} to show`);
  }
}
