// Bad networks. Times are compared in frames, or by medians, so that a busy machine does not count.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { startRelay } from '../lib/relay.mjs';
import { ROOT, startServer, until } from '../lib/server.mjs';
import { CONTROL, RECORD, Viewer } from '../lib/viewer.mjs';
import { PATIENT, newRoom, testGames } from './kit.mjs';

const FRAME_MS = 16.5;
const MOBILE = { kbitPerSecond: 100, delayMs: 150, jitterMs: 30 };
// A viewer that is the yardstick must not lose its sound when this process is held up.
const UNJUDGED = { acks: false };
const bytesOf = (records) => records.reduce((sum, { payload }) => sum + payload.length + (payload.length < 128 ? 2 : 3), 0);
const pictures = (viewer) => viewer.records.filter(({ type }) => type === RECORD.SCENE || type === RECORD.DELTA);
const sounds = (viewer, from, to) => viewer.of(RECORD.SOUND).filter(({ frame }) => frame >= from && frame < to).length;

/** For each picture that the viewer got, how long after a viewer on a good link. */
function lateness(viewer, direct) {
  const times = new Map(pictures(direct).map(({ frame, time }) => [frame, time]));
  return pictures(viewer).filter(({ frame }) => times.has(frame)).map((record) => ({ ...record, lateMs: record.time - times.get(record.frame) }));
}

const medianLateMs = (records) => records.map(({ lateMs }) => lateMs).sort((a, b) => a - b)[records.length >> 1];

/** Takes a seat and follows the script of a good game, until the viewer closes. */
async function play(viewer) {
  const script = readFileSync(join(ROOT, 'tests/e2e/games/glowworm.input'), 'utf8');
  const moves = [...script.matchAll(/^(\d+) (.*)/gm)].map(([, frame, words]) => ({
    frame: Number(frame),
    bits: words.split(' ').reduce((bits, word) => bits | (CONTROL[word.toUpperCase()] ?? 0), 0),
  }));
  await viewer.sit();
  await viewer.frames(1);
  const start = viewer.frame - 50;
  let held = 0;
  viewer.socket.on('message', () => {
    const due = moves[0]?.frame <= viewer.frame - start;
    if (due) held = moves.shift().bits;
    if (due || viewer.frame % 30 === 0) viewer.controls(held);
  });
}

describe('links', { concurrency: true }, () => {
  let server;
  before(async () => (server = await startServer(['--threads', '1', ...PATIENT, ...testGames()])));
  after(() => server.stop());

  async function watch(t, link, game = 'glowworm', hello = {}) {
    const { name } = await newRoom(server, { game });
    const relay = await startRelay(server.port, link);
    t.after(relay.close);
    const direct = await Viewer.join(server.url, name, UNJUDGED);
    t.after(() => direct.close());
    return { name, relay, direct, viewer: await Viewer.join(relay.url, name, hello) };
  }

  /** Waits for so many frames in a row, on time and with no skip, of which `holds` is true. */
  async function steady({ viewer, direct }, frames, lateMs, holds = () => true) {
    const from = performance.now();
    return until(async () => {
      await sleep(250);
      const run = lateness(viewer, direct).filter(({ time }) => time > from).slice(-frames);
      const whole = run.length === frames && run.every(({ type }) => type === RECORD.DELTA);
      return whole && medianLateMs(run.slice(-60)) < lateMs && holds(run[0].frame, run.at(-1).frame) && run;
    }, `${frames} steady frames`, 90000);
  }

  test('a played game takes 16 kbit/s for the picture, 64 in all, and 32 KiB to start', async (t) => {
    const viewer = await Viewer.join(server.url, (await newRoom(server)).name, UNJUDGED);
    await until(() => viewer.frame !== null);
    const toStart = viewer.bytes;
    await play(viewer);
    await viewer.frames(160);
    const [first, bytes, records] = [viewer.frame, viewer.bytes, viewer.records.length];
    await viewer.frames(900);
    const kbitPerSecond = (count) => (8 * count) / ((viewer.frame - first) * FRAME_MS);
    const picture = kbitPerSecond(bytesOf(viewer.records.slice(records).filter(({ type }) => type <= RECORD.DELTA)));
    const all = kbitPerSecond(viewer.bytes - bytes);
    t.diagnostic(`picture ${picture.toFixed(1)} kbit/s, all ${all.toFixed(1)} kbit/s, ${toStart} bytes to start`);
    assert.ok(sounds(viewer, first, viewer.frame) > 500 && picture > 1.5, 'The game was not being played.');
    assert.ok(picture <= 16 && all <= 64 && toStart <= 32768);
    await viewer.close();
  });

  test('100 kbit/s with 150 ms of delay and 30 of jitter carries every frame and all the sound', async (t) => {
    const link = await watch(t, { ...MOBILE, headerBytes: 52 });
    const { viewer, direct } = link;
    await play(viewer);
    const run = await steady(link, 480, 250, (from, to) => sounds(viewer, from, to) === sounds(direct, from, to) && sounds(direct, from, to) > 200);
    t.diagnostic(`${medianLateMs(run).toFixed(0)} ms late; ${viewer.of(RECORD.SCENE).length - 1} skips; ${viewer.texts.filter((m) => m.type === 'link').length} link messages`);
    assert.equal(viewer.last.you.seat, 0);
  });

  for (const [headerBytes, note] of [[0, 'of payload'], [52, 'with TCP and IP headers']])
    test(`24 kbit/s ${note} gives up the sound and stays live`, async (t) => {
      const link = await watch(t, { kbitPerSecond: 24, delayMs: 20, headerBytes });
      const { viewer, direct } = link;
      const start = performance.now();
      await play(direct);
      const run = await steady(link, 240, 250, (from, to) => sounds(direct, from, to) > 100);
      t.diagnostic(`live from ${((run[0].time - start) / 1000).toFixed(1)} s, ${medianLateMs(run).toFixed(0)} ms late`);
      assert.equal(sounds(viewer, run[0].frame + 60, run.at(-1).frame), 0);
      assert.deepEqual(viewer.last.link, { type: 'link', poor: true, sound: false });
    });

  for (const [name, settings] of [['a good link', { delayMs: 10 }], ['100 kbit/s and 150 ms', MOBILE]])
    test(`after a 5 s stall on ${name}, a viewer skips to the present`, async (t) => {
      const link = await watch(t, settings);
      const { viewer, direct, relay } = link;
      await play(direct);
      await steady(link, 240, settings.delayMs + 100);
      const stalledAt = direct.frame;
      const end = relay.stall(5000);
      await sleep(5000);
      await steady(link, 60, settings.delayMs + 100);
      const since = lateness(viewer, direct).filter(({ time }) => time > end);
      const scene = since.findIndex(({ type }) => type === RECORD.SCENE);
      const live = since.find(({ lateMs }) => lateMs < settings.delayMs + 150);
      t.diagnostic(`${scene} old frames, a fresh scene after ${(since[scene].time - end).toFixed(0)} ms, live after ${(live.time - end).toFixed(0)} ms`);
      // What was queued is what takes the time, and a slow machine can only make that less.
      assert.ok(scene >= 0 && scene * FRAME_MS < 1500, `${scene} old frames came first`);
      assert.ok(since[scene].frame > stalledAt + 2 * scene);
      assert.ok(viewer.texts.some(({ type, poor }) => type === 'link' && poor));
    });

  test('after a cut, the token brings back the seat and a scene', async (t) => {
    const { name, relay, viewer, direct } = await watch(t, MOBILE);
    await viewer.sit(1);
    relay.cut();
    await until(() => direct.last.room.room.seats[1]?.away);
    const again = await Viewer.join(relay.url, name, { token: viewer.last.welcome.token });
    await again.frames(10);
    assert.equal(again.last.you.seat, 1);
  });

  test('a JPEG viewer on a narrow link gets fewer frames, not older ones', async (t) => {
    const { viewer, direct } = await watch(t, { kbitPerSecond: 3000, delayMs: 20 }, 'busy', { video: 'jpeg', fps: 60 });
    await until(() => viewer.of(RECORD.JPEG).length >= 30, '30 frames', 90000);
    const times = new Map(pictures(direct).map(({ frame, time }) => [frame, time]));
    const frames = viewer.of(RECORD.JPEG).slice(-10).filter(({ frame }) => times.has(frame));
    const crossingMs = (8 * frames[0].payload.length) / 3000;
    const lateMs = medianLateMs(frames.map(({ frame, time }) => ({ lateMs: time - times.get(frame) })));
    t.diagnostic(`${lateMs.toFixed(0)} ms late, of which ${crossingMs.toFixed(0)} to cross`);
    assert.ok(crossingMs > 5 * FRAME_MS && lateMs < 3 * crossingMs + 500);
  });

  test('a JPEG viewer whose pictures hold up the sound gives it up, and one picture is under way', async (t) => {
    const { viewer, direct } = await watch(t, { kbitPerSecond: 500, delayMs: 20 }, 'busy', { video: 'jpeg' });
    await until(() => viewer.last.link?.sound === false, 'the sound to be given up', 90000);
    await until(() => viewer.of(RECORD.JPEG).length >= 4, 'four pictures', 90000);
    const frames = viewer.of(RECORD.JPEG);
    const crossingFrames = (8 * frames[0].payload.length) / 500 / FRAME_MS;
    assert.ok(crossingFrames > 40 && sounds(direct, 0, direct.frame) > 100);
    for (let i = 1; i < frames.length; i++) assert.ok(frames[i].frame - frames[i - 1].frame > crossingFrames / 2, `picture ${i}`);
  });

  test('asking for scenes without end gets one a second, and the deltas go on', async () => {
    const viewer = await Viewer.join(server.url, (await newRoom(server, { game: 'still' })).name);
    const start = performance.now();
    const asking = setInterval(() => {
      viewer.socket.send(Uint8Array.of(66, 0));
      for (const video of ['none', 'scene']) viewer.send({ type: 'stream', video });
    }, 50);
    await until(() => viewer.of(RECORD.SCENE).length >= 4).finally(() => clearInterval(asking));
    assert.ok(performance.now() - start > 2500);
    await viewer.frames(100);
    assert.ok(viewer.of(RECORD.DELTA).length > 20);
    await viewer.close();
  });
});
