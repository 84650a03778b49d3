// Who gets a forecast from the real server, and when it gives way.
import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { distant } from '../lib/relay.mjs';
import { ADMIN_KEY, killAll, until } from '../lib/server.mjs';
import { stickGame, stickRoms } from '../lib/stick_roms.mjs';
import { CONTROL, RECORD, Viewer } from '../lib/viewer.mjs';
import { newRoom } from '../net/kit.mjs';
import { COMEBACK_MS, assertNeverWentBack, farLink, farPlayer, freshServer, untilPressIsHidden } from './kit.mjs';

const GAMES = ['glowworm', 'glowworm-pengo', 'dunerun'];
const ROMS = ['--roms', await stickRoms()];
const STICK = { game: stickGame('glowworm') };
const SHOWN = 68;

/** Asks for a forecast as a far player would, whatever the viewer is, for so many frames. */
async function askForForecast(viewer, frames, clock = viewer) {
  await clock.frames(1);
  const report = () => {
    const record = Buffer.of(SHOWN, 6, 1, 0, 0, 0, 0, 0);
    record.writeUInt32LE(clock.frame, 3);
    viewer.socket.send(record);
  };
  const timer = setInterval(report, 60);
  await (typeof frames === 'number' ? clock.frames(frames) : until(frames, undefined, COMEBACK_MS)).finally(() => clearInterval(timer));
}

describe('the forecast', { concurrency: true }, () => {
  after(killAll);

  test('on each board a press shows at once across 100 ms, and lands on its stamp', async (t) => {
    const server = await freshServer(t, ROMS);
    await Promise.all(GAMES.map(async (game) => {
      const player = await farPlayer(t, server, (await newRoom(server, { game: stickGame(game) })).name);
      for (let presses = 0; presses < 2; presses++) await untilPressIsHidden(player);
      assertNeverWentBack(player);
    }));
  });

  test('a spectator and a player who does not ask get the settled timeline alone', async (t) => {
    const server = await freshServer(t, ROMS);
    const { name } = await newRoom(server, STICK);
    const player = await farPlayer(t, server, name);
    const { url } = await farLink(t, server);
    const [spectator, other] = await Promise.all([0, 1].map(() => Viewer.join(url, name, { acks: false })));
    await other.sit();
    let pressed = false;
    await Promise.all([askForForecast(spectator, () => pressed), untilPressIsHidden(player).finally(() => (pressed = true))]);
    await askForForecast(spectator, 60);

    const deltas = new Map(player.of(RECORD.DELTA).map(({ frame, payload }) => [frame, payload]));
    for (const viewer of [spectator, other]) {
      assert.equal(viewer.of(RECORD.FORECAST).length, 0);
      const shared = viewer.of(RECORD.DELTA).filter(({ frame }) => deltas.has(frame));
      assert.ok(shared.some(({ payload }) => payload.length), 'the press was not seen');
      for (const { frame, payload } of shared) assert.deepEqual(payload, deltas.get(frame));
    }
  });

  for (const [who, { args = [], room, hello, gets = false }] of Object.entries({
    'a player who asks gets one': { gets: true },
    'there is none with --forecast-ms 0': { args: ['--forecast-ms', '0'] },
    'there is none for JPEG': { hello: { video: 'jpeg' } },
    'there is none in a crowd': { room: { mode: 'crowd' } },
  }))
    test(who, async (t) => {
      const server = await freshServer(t, args);
      const { name } = await newRoom(server, room);
      const { url } = await farLink(t, server);
      const [viewer, clock] = await Promise.all([Viewer.join(url, name, hello), Viewer.join(url, name)]);
      await viewer.sit();
      await askForForecast(viewer, gets ? () => viewer.of(RECORD.FORECAST).length : 150, clock);
      if (!gets) assert.deepEqual([viewer.of(RECORD.FORECAST).length, await server.metric('forecasts')], [0, 0]);
    });

  test('--forecast-ms bounds the lead, and the metrics count what then comes late', async (t) => {
    const server = await freshServer(t, [...ROMS, '--forecast-ms', '70']);
    const player = await farPlayer(t, server, (await newRoom(server, STICK)).name, { link: distant(200) });
    const counts = () => server.metrics('stamps_total', 'late_stamps_total', 'corrections_total');
    assert.deepEqual(await counts(), [0, 0, 0]);
    await until(async () => {
      await until(() => player.lead === 4, 'the longest lead', COMEBACK_MS);
      player.hold(player.held ^ CONTROL.LEFT);
      await player.frames(30);
      return (await counts()).every((count) => count >= 2);
    }, 'late stamps and corrections', COMEBACK_MS);
    const [stamps, late] = await counts();
    assert.equal(late, stamps);
    assert.ok(player.landed.length && player.landed.every(({ stamp, frame }) => frame > stamp));
    assert.equal(Math.max(...player.shown.map(({ lead }) => lead)), 4);
  });

  test('it ends when it is turned off or the seat is left, and the metrics follow', async (t) => {
    const server = await freshServer(t, ROMS);
    const player = await farPlayer(t, server, (await newRoom(server, STICK)).name);
    const counted = (count) => until(async () => (await server.metric('forecasts')) === count, `${count} forecasts`, COMEBACK_MS);
    for (const end of [() => (player.distance.wantsForecast = false), () => player.send({ type: 'leave' })]) {
      player.distance.wantsForecast = true;
      await untilPressIsHidden(player);
      await counted(1);
      end();
      await counted(0);
      await until(() => player.shown.at(-1).lead === 0, 'a new frame without a lead');
      const last = player.shown.at(-1);
      assert.equal(last.digest, player.settled.get(last.frame));
    }
    const [stamps, late] = await server.metrics('stamps_total', 'late_stamps_total');
    assert.ok(stamps - late >= 2);
    assertNeverWentBack(player);
  });

  test('through a pause, a load and a reset the picture never goes back, and presses are hidden after', async (t) => {
    const server = await freshServer(t, ROMS);
    const { name } = await newRoom(server, STICK);
    const player = await farPlayer(t, server, name);
    for (const actions of [[['save'], ['pause'], ['load'], ['pause', { paused: false }]], [['reset']]]) {
      await untilPressIsHidden(player);
      for (const [action, body = {}] of actions)
        assert.equal((await server.api('POST', `/api/rooms/${name}/${action}`, body, ADMIN_KEY)).status, 200);
    }
    await untilPressIsHidden(player);
    assertNeverWentBack(player);
  });

  test('on a link that narrows, it gives way before the sound is lost', async (t) => {
    const server = await freshServer(t);
    const player = await farPlayer(t, server, (await newRoom(server, { game: 'dunerun' })).name);
    const hasBranches = () => player.lead > 0 && player.forecasts.at(-1).branches;
    const hasSound = () => player.last.link?.sound !== false;
    await player.frames(30);
    player.playAtRandom('narrow');
    const sounds = () => hasSound() && player.records.slice(-20).some(({ type }) => type === RECORD.SOUND);
    await until(() => hasBranches() && player.forecasts.at(-1).matters && sounds(), 'play with sound', COMEBACK_MS);

    const from = player.frame;
    await until(() => {
      player.relay.kbitPerSecond = Math.max(36, 60 - (player.frame - from) / 10);
      return !hasBranches() || !hasSound();
    }, 'something to give way', COMEBACK_MS);
    t.diagnostic(`at ${player.relay.kbitPerSecond.toFixed(0)} kbit/s`);
    assert.ok(!hasBranches(), 'the sound went first');
    await until(async () => (await server.metric('forecast_retreats_total')) > 0, 'the room to count it');
  });
});
