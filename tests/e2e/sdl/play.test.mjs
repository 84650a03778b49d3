// The real client under Xvfb, with the real server.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { after, before, test } from 'node:test';
import { ADMIN_KEY, NO_FORECAST, SERVER, scratch, startServer, until } from '../lib/server.mjs';
import { Viewer } from '../lib/viewer.mjs';
import { freshDesktop, run } from './desktop.mjs';
import { showsPicture } from './picture.mjs';

// A Pac-Man board program that sounds one note, whose step is 0x1n00 with the stick's bits as n.
const TONE_PROGRAM = [
  [0x3e, 1], [0x32, 0x01, 0x50], [0x32, 0x53, 0x50], // sound on; the step's fourth digit is 1
  [0x3e, 15], [0x32, 0x55, 0x50], //                    full volume
  [0x3a, 0x00, 0x50], [0x32, 0x52, 0x50], //            loop: IN0 to the third digit
  [0x32, 0xc0, 0x50], [0x18, 0xf5], //                  kick the watchdog; again
].flat();
const hertz = (step) => (step * 96000) / 2 ** 20;

async function toneRoms() {
  const roms = scratch();
  await run(SERVER, ['export', 'glowworm', roms]);
  const set = path.join(roms, 'tone');
  fs.renameSync(path.join(roms, 'pacman'), set);
  fs.writeFileSync(path.join(set, 'pacman.6e'), Buffer.concat([Buffer.from(TONE_PROGRAM)], 4096));
  const sine = Uint8Array.from({ length: 256 }, (_, i) => 8 + 7.4 * Math.sin((i * Math.PI) / 16));
  fs.writeFileSync(path.join(set, '82s126.1m'), sine);
  return roms;
}

// The pitch of the last quarter second of sound in the file, from its median period.
function pitch(file) {
  const bytes = fs.readFileSync(file).subarray(-24000);
  const crossings = [];
  for (let at = 2; at + 1 < bytes.length; at += 2) {
    const [a, b] = [bytes.readInt16LE(at - 2), bytes.readInt16LE(at)];
    if (a < 2000 && b >= 2000) crossings.push(at / 2 - (b - 2000) / (b - a));
  }
  const periods = crossings.slice(1).map((time, i) => time - crossings[i]);
  return periods.length > 50 ? 48000 / periods.sort((a, b) => a - b)[periods.length >> 1] : 0;
}

let server;
before(async () => (server = await startServer(['--roms', await toneRoms(), ...NO_FORECAST])));
after(() => server.stop());

const room = async (name) => (await server.api('GET', `/api/rooms/${name}`)).json;
const act = (name, action, body = {}) => server.api('POST', `/api/rooms/${name}/${action}`, body, ADMIN_KEY);
const create = async (fields) => (await server.api('POST', '/api/rooms', { game: 'glowworm', ...fields })).json;

async function frames(name, count) {
  const end = (await room(name)).frame + count;
  await until(async () => (await room(name)).frame >= end, `${count} frames`);
}

// In a window of 512 x 608, the bar takes 32 rows and 448 x 576 is centred above it.
const upright = (x, y) => [32 + x, y];

test('one Enter sits, pays and starts; the screen is the frame; the turn can be replayed', async (t) => {
  const { name } = await create({ name: 'play' });
  const desktop = await freshDesktop(t, 512, 608);
  const client = desktop.launch(['--name', 'Zoë', `${server.url}/r/${name}`]);
  await client.says(/Watching. Enter: play/);
  await desktop.press('Return');
  await client.says(/Player 1/);
  assert.equal((await room(name)).seats[0].name, 'Zoë');
  await until(async () => (await room(name)).in_game, 'the game to start');
  await desktop.xdotool('keydown', 'Left');
  await frames(name, 150);
  await desktop.xdotool('keyup', 'Left');
  await showsPicture(server, desktop, name, upright);

  await act(name, 'pause', { paused: false });
  await frames(name, 60);
  await desktop.press('l');
  const [, link] = await client.says(/replay: (\S+)/);
  await desktop.press('ctrl+q');
  assert.equal(await client.exit(), 0);
  await desktop.launch([link]).says(/Replay/);
});

test('the sound has the right pitch, and a held key reaches the machine', async (t) => {
  const desktop = await freshDesktop(t, 512, 608);
  const client = desktop.launch([`${server.url}/r/tone`]);
  // The file has no clock of its own, so the regulator may be at its limit of 1.2%.
  const sounds = (step) => until(() => Math.abs(pitch(client.soundFile) / hertz(step) - 1) < 0.015, `${hertz(step)} Hz`);
  await client.says(/Watching/);
  await sounds(0x1f00);
  await desktop.press('Return');
  await client.says(/Player 1/);
  await desktop.xdotool('keydown', 's');
  await sounds(0x1700);
  await desktop.xdotool('keyup', 's', 'keydown', 'Right');
  await sounds(0x1b00);
  await desktop.xdotool('keyup', 'Right', 'key', 'm');
  await until(() => fs.readFileSync(client.soundFile).subarray(-24000).every((byte) => !byte), 'silence');
});

test('a room is found in the list, and shown on a turned monitor with no sound device', async (t) => {
  const desktop = await freshDesktop(t, 608, 512);
  const client = desktop.launch(['--rotate', 90, `127.0.0.1:${server.port}`], { SDL_AUDIODRIVER: 'none' });
  await client.says(/without sound[^]*Choose a room/);
  // The lobby itself has under ten colours.
  await until(() => {
    const screen = desktop.screenshot();
    return new Set(Array.from({ length: 90 * 90 }, (_, i) => screen(380 + (i % 90), 20 + Math.floor(i / 90)))).size > 50;
  }, "a room's picture in the first card");
  await desktop.xdotool('type', 'GLOWWORM');
  await desktop.press('Down', 'Home', 'Return');
  await client.says(/Watching/);
  await frames('glowworm', 60);
  await showsPicture(server, desktop, 'glowworm', (x, y) => [607 - y, 32 + x]);
  await desktop.press('Escape', 'Up', 'Up', 'Return');
  await client.says(/Choose a room/);
  await until(async () => (await room('glowworm')).spectators === 0, 'the room to be left');
});

test('a scrolling game stays exact, also in a window that was resized', async (t) => {
  const desktop = await freshDesktop(t, 520, 560);
  await desktop.launch(['--size', '300x300', `${server.url}/r/dunerun`]).says(/Watching/);
  const window = await desktop.window();
  await desktop.xdotool('windowmove', window, 0, 0, 'windowsize', window, 520, 560);
  await frames('dunerun', 90);
  const { width, height } = await room('dunerun');
  await showsPicture(server, desktop, 'dunerun', (x, y) => [260 - width + x, 272 - height + y]);
});

test("a player follows the room's change of game to its new size", async (t) => {
  const { name } = await create({ name: 'change' });
  const desktop = await freshDesktop(t, 520, 560);
  const client = desktop.launch([`${server.url}/r/${name}`]);
  await client.says(/Enter: play/);
  await desktop.press('Return');
  await client.says(/Player 1/);
  assert.equal((await act(name, 'game', { game: 'dunerun' })).status, 200);
  await client.says(/Dune Run/);
  await frames(name, 90);
  const { width, height } = await room(name);
  await showsPicture(server, desktop, name, (x, y) => [260 - width + x, 272 - height + y]);
  assert.doesNotMatch(client.log, /was lost/);
});

test('JPEG pictures are asked for, and are close to the frame', async (t) => {
  const { name } = await create({ name: 'jpeg' });
  const desktop = await freshDesktop(t, 512, 608);
  const client = desktop.launch(['--video', 'jpeg', '--watch', `${server.url}/r/${name}`]);
  await client.says(/Watching/);
  await frames(name, 40);
  await showsPicture(server, desktop, name, upright, 6);
  const screen = desktop.screenshot();
  const colours = new Set(Array.from({ length: 288 * 224 }, (_, i) => screen(32 + 2 * (i % 224), 2 * Math.floor(i / 224))));
  assert.ok(colours.size > 256, 'a scene has fewer colours than this');
  await desktop.press('Return', 'ctrl+q');
  await client.exit();
  assert.doesNotMatch(client.log, /Player/);
});

test("a link's key, the queue, chat and the end of the room", async (t) => {
  const { name, play_key: key } = await create({ listed: false });
  const others = [await Viewer.join(server.url, name, { key }), await Viewer.join(server.url, name, { key, name: 'Bo' })];
  t.after(() => Promise.all(others.map((other) => other.close())));
  for (const other of others) await other.sit();
  const desktop = await freshDesktop(t, 512, 608);
  const client = desktop.launch([`${server.url}/r/${name}#key=${key}`]);
  await client.says(/Watching/);
  await desktop.press('Return');
  await client.says(/In the queue: 1 of 1/);
  await desktop.press('l');
  await client.says(/Watching/);
  await desktop.press('Return');
  await client.says(/In the queue/);
  others[1].send({ type: 'chat', text: 'Твой ход' });
  await client.says(/<Bo> Твой ход/);
  await act(name, 'pause');
  const isSilent = (from) => fs.readFileSync(client.soundFile).subarray(from).every((byte) => !byte);
  await until(() => isSilent(-24000), 'silence');
  const quiet = fs.statSync(client.soundFile).size;
  others[1].send({ type: 'leave' });
  await client.says(/Your turn! Player 2/);
  assert.match(await desktop.xdotool('getwindowname', await desktop.window()), /^Your turn! /);
  await until(() => !isSilent(quiet), 'the chime');
  await act(name, 'close');
  await client.says(/closed/);
  assert.equal(await client.stop(), 1);
});
