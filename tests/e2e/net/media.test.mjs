// JPEG frames and the Motion JPEG and Ogg streams, as other programs read them.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { level, pitch, readWav } from '../../oracle/lib/sound.mjs';
import { succeed } from '../lib/programs.mjs';
import { ADMIN_KEY, ROOT, launch, scratch, startServer, until } from '../lib/server.mjs';
import { RECORD, Viewer } from '../lib/viewer.mjs';
import { PATIENT, TONE_HZ, Wire, head, newRoom, testGames, withServer } from './kit.mjs';

const GAMES = testGames();
const FRAME_MS = 16.5;

const ffmpeg = (...args) => succeed('ffmpeg', ['-nostdin', '-v', 'error', ...args]);
const sizeOf = async (file) => (await succeed('ffprobe', ['-v', 'error', '-show_entries', 'stream=codec_name,width,height', '-of', 'csv=p=0', file])).trim();
const partNumbers = (wire) => [...wire.data.toString('latin1').matchAll(/Length: \d+\r\nX-Coinop-Frame: (\d+)\r\n/g)].map((found) => Number(found[1]));

describe('media', { concurrency: true }, () => {
  let server;
  before(async () => (server = await startServer(['--threads', '1', ...PATIENT, ...GAMES])));
  after(() => server.stop());

  const room = async (game) => (await newRoom(server, { game })).name;
  const pause = (name, paused) => server.api('POST', `/api/rooms/${name}/pause`, { paused }, ADMIN_KEY);
  const describeRoom = async (name) => (await server.api('GET', `/api/rooms/${name}`)).json;

  test('the example in the protocol page sits down, hears its coin and saves pictures', async () => {
    const cwd = scratch();
    const [, example] = /```js\n([^]*?)```/.exec(fs.readFileSync(join(ROOT, 'docs/protocol.md'), 'utf8'));
    fs.writeFileSync(join(cwd, 'client.mjs'), example);
    fs.symlinkSync(join(ROOT, 'tests/node_modules'), join(cwd, 'node_modules'));
    const output = await succeed(process.execPath, ['client.mjs', `ws://127.0.0.1:${server.port}/r/${await room('glowworm')}/ws`], { cwd });
    assert.match(output, /"type":"you".*"seat":0/);
    assert.match(output, /bytes of Opus/);
    assert.equal(await sizeOf(join(cwd, 'frame4.jpg')), 'mjpeg,224,288');
  });

  test('frame.jpg shows what frame.png does, and neither wakes the room', async () => {
    const [cwd, name] = [scratch(), await room('glowworm')];
    const { frame } = await describeRoom(name);
    const pixels = await Promise.all(['jpg', 'png'].map(async (kind) => {
      const { bytes, headers } = await server.api('GET', `/r/${name}/frame.${kind}`);
      assert.equal(Number(headers.get('x-coinop-frame')), frame);
      fs.writeFileSync(join(cwd, `frame.${kind}`), bytes);
      await ffmpeg('-i', join(cwd, `frame.${kind}`), '-f', 'rawvideo', '-pix_fmt', 'rgb24', join(cwd, kind));
      return fs.readFileSync(join(cwd, kind));
    }));
    const distance = (other) => pixels[1].reduce((sum, value, i) => sum + Math.abs(value - other(i)), 0);
    assert.deepEqual(pixels.map(({ length }) => length), [224 * 288 * 3, 224 * 288 * 3]);
    assert.ok(distance((i) => pixels[0][i]) < distance(() => 0) / 2);
  });

  test('ffmpeg reads stream.mjpg at the right size, and it comes at the rate asked for', async () => {
    const name = await room('busy');
    const wire = new Wire(server).write(head(`GET /r/${name}/stream.mjpg?fps=5`));
    const start = performance.now();
    const output = await ffmpeg('-probesize', 32, '-analyzeduration', 0, '-i', `${server.url}/r/${name}/stream.mjpg?fps=5`, '-frames:v', 10, '-f', 'framecrc', '-');
    assert.ok(performance.now() - start > 8 * 200);
    assert.match(output, /#dimensions 0: 224x288/);
    assert.equal(output.match(/^0,/gm).length, 10);
    // A busy machine makes some frames late, but never makes more of them.
    const onTime = (number, i, numbers) => Math.abs((number - numbers[i - 1]) * FRAME_MS - 200) < 40;
    await until(async () => (await sleep(200), partNumbers(wire).filter(onTime).length >= 8), 'frames 200 ms apart', 90000);
    wire.socket.destroy();
    assert.ok(partNumbers(wire).length <= (performance.now() - start) / 200 + 2);
  });

  test('ffmpeg hears the right pitch in audio.ogg, with a pause as silence of its length', async (t) => {
    const [file, name] = [join(scratch(), 'heard.wav'), await room('tone')];
    const listener = await Viewer.join(server.url, name);
    const reader = launch('ffmpeg', ['-nostdin', '-v', 'warning', '-i', `${server.url}/r/${name}/audio.ogg`, file]);
    await until(async () => (await describeRoom(name)).spectators === 2, 'the reader to count as a spectator');
    await listener.frames(90);
    const marks = [];
    for (const step of [() => pause(name, true), () => sleep(1500), () => pause(name, false)]) marks.push(performance.now()), await step();
    await listener.frames(10);
    const [leastMs, mostMs] = [marks[2] - marks[1], performance.now() - marks[0]];
    await listener.frames(90);
    await server.api('DELETE', `/api/rooms/${name}`, undefined, ADMIN_KEY);
    assert.equal(await reader.exit, 0);
    assert.doesNotMatch(reader.log, /timestamp|monoton|corrupt|invalid|crc/i);

    const samples = readWav(file);
    const loud = Array.from({ length: samples.length / 480 }, (_, i) => (level(samples.subarray(480 * i, 480 * (i + 1))) > 500 ? '#' : '.')).join('');
    const longest = (pattern) => [...loud.matchAll(pattern)].sort((a, b) => b[0].length - a[0].length)[0];
    const [tone, silenceMs] = [longest(/#+/g), 10 * longest(/(?<=#)\.+(?=#)/g)[0].length];
    const { hz } = pitch(samples.subarray(480 * (tone.index + 5), 480 * (tone.index + tone[0].length - 5)));
    t.diagnostic(`${hz.toFixed(2)} Hz; ${silenceMs} ms of silence for a pause of ${leastMs.toFixed(0)} to ${mostMs.toFixed(0)}`);
    assert.ok(Math.abs(hz - TONE_HZ) < 1);
    assert.ok(silenceMs > leastMs - 600 && silenceMs < mostMs + 1500);
  });

  test('a silent game sends viewers no sound, while audio.ogg runs on in real time', async () => {
    const [file, name] = [join(scratch(), 'silence.wav'), await room('still')];
    const viewer = await Viewer.join(server.url, name);
    const start = performance.now();
    await ffmpeg('-i', `${server.url}/r/${name}/audio.ogg`, '-t', 2, file);
    assert.ok(performance.now() - start > 1900);
    const samples = readWav(file);
    assert.deepEqual([Math.round(samples.length / 4800), level(samples)], [20, 0]);
    assert.ok(viewer.of(RECORD.DELTA).length > 0);
    assert.equal(viewer.of(RECORD.SOUND).length, 0);
    await viewer.close();
  });

  test('readers count as spectators and keep the room awake until they go', async () => {
    const name = await room('still');
    const { frame } = await describeRoom(name);
    const wires = ['stream.mjpg?fps=1', 'audio.ogg'].map((file) => new Wire(server).write(head(`GET /r/${name}/${file}`)));
    await until(async () => (await describeRoom(name)).spectators === 2);
    await until(async () => (await describeRoom(name)).frame > frame + 10);
    for (const { socket } of wires) socket.destroy();
    await until(async () => (await describeRoom(name)).spectators === 0, 'the readers to be missed', 15000);
  });

  test('a reader that had finished sending is missed when it goes with a picture unsent', () =>
    withServer(['--dead-peer-seconds', 600], async (own) => {
      const wire = new Wire(own).write(head('GET /r/glowworm/stream.mjpg?fps=60'));
      wire.socket.end();
      await until(() => partNumbers(wire).length);
      wire.socket.pause();
      // Only this reader wants pictures, so they stop being made once its buffers are full.
      let made;
      await until(async () => (await sleep(1000), made === (made = await own.metric('jpeg_frames_total'))), 'full buffers', 90000);
      wire.socket.destroy();
      await until(async () => (await own.metric('viewers')) === 0, 'the reader to be missed');
    }));

  test('a reader that falls behind goes on with the newest frame', async () => {
    const name = await room('busy');
    const clock = await Viewer.join(server.url, name);
    const wire = new Wire(server).write(head(`GET /r/${name}/stream.mjpg?fps=30`));
    await until(() => partNumbers(wire).length > 2);
    wire.socket.pause();
    await clock.frames(240);
    const present = clock.frame;
    wire.socket.resume();
    await until(async () => (await sleep(100), partNumbers(wire).at(-1) >= present));
    wire.socket.destroy();
    await clock.close();
    // The old ones were in the reader's own buffers already.
    const numbers = partNumbers(wire);
    const next = numbers.findIndex((number) => number >= present);
    assert.ok(next < 60 && numbers[next] - numbers[next - 1] > 60, String(numbers));
  });

  test('a frame is encoded once for all, and only if it has changed and is wanted', () =>
    withServer(GAMES, async (own) => {
      const encoded = () => own.metric('jpeg_frames_total');
      const crowd = (name) => Promise.all(Array.from({ length: 6 }, () => Viewer.join(own.url, name, { video: 'jpeg', fps: 10 })));
      const clock = await Viewer.join(own.url, 'still');
      await clock.frames(30);
      assert.equal(await encoded(), 0);

      const idle = await crowd('still');
      const wire = new Wire(own).write(head('GET /r/still/stream.mjpg?fps=10'));
      await own.api('GET', '/r/still/frame.jpg');
      await until(() => partNumbers(wire).length > 5 && idle.every((viewer) => viewer.frame !== null));
      wire.socket.destroy();
      assert.deepEqual([await encoded(), ...idle.map((viewer) => viewer.of(RECORD.JPEG).length)], Array(7).fill(1));

      const busy = await crowd('busy');
      await until(() => busy.every((viewer) => viewer.of(RECORD.JPEG).length >= 15));
      await Promise.all(busy.map((viewer) => viewer.close()));
      const got = busy.flatMap((viewer) => viewer.of(RECORD.JPEG).map(({ frame }) => frame));
      assert.ok((await encoded()) <= new Set(got).size + 4 && (await encoded()) < got.length / 2);
      assert.ok(busy[0].of(RECORD.SOUND).length > 0 && busy[0].of(RECORD.DELTA).length === 0);
    }));
});
