// What the tests of rooms and of stored formats share.
import assert from 'node:assert/strict';
import { readFileSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPng } from '../../oracle/lib/png.mjs';
import { finish } from '../lib/programs.mjs';
import { ADMIN_KEY, SERVER, scratch, startServer, until } from '../lib/server.mjs';
import { CONTROL, Viewer } from '../lib/viewer.mjs';

/** Runs the server program to its end. Gives its `status` and `log`. */
export function command(args, prefix = []) {
  const [program, ...rest] = [...prefix, SERVER, ...args];
  return finish(program, rest);
}

export function fileOf(contents) {
  const path = join(scratch(), 'file');
  writeFileSync(path, contents);
  return path;
}

/** `coinop-server run` with these words. Gives the files that it wrote. */
export async function run(...args) {
  const folder = scratch();
  const outputs = { png: 'png', wav: 'wav', ram: 'ram', state: 'save-state' };
  const flags = Object.entries(outputs).flatMap(([name, flag]) => [`--${flag}`, join(folder, name)]);
  const { status, log } = await command(['run', ...args, ...flags]);
  assert.equal(status, 0, log);
  return filesIn(folder);
}

/** A folder for --roms with one game of this id: glowworm with a changed tile. */
export async function homebrew(id) {
  const folder = scratch();
  assert.equal((await command(['export', 'glowworm', folder])).status, 0);
  const tiles = readFileSync(join(folder, 'pacman/pacman.5e'));
  tiles[4095] ^= 1;
  writeFileSync(join(folder, 'pacman/pacman.5e'), tiles);
  renameSync(join(folder, 'pacman'), join(folder, id));
  return folder;
}

export const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));

export function assertSamePicture(png, expected, what = 'the pictures differ') {
  assert.ok(readPng(fileOf(png)).rgb.equals(readPng(fileOf(expected)).rgb), what);
}

/** A server with only the rooms that the test makes, and shorthands that expect success. */
export async function arcade(args = [], options = {}) {
  const server = await startServer(['--no-game-rooms', '--threads', '1', ...args], options);
  server.ok = async (method, path, body, key = ADMIN_KEY) => {
    const answer = await server.api(method, path, body, key);
    assert.ok(answer.status < 300, `${method} ${path}: ${answer.status} ${answer.bytes}`);
    return answer.json ?? answer.bytes;
  };
  server.create = (room) => server.ok('POST', '/api/rooms', { game: 'glowworm', ...room });
  server.act = (name, action, fields, key) => server.ok('POST', `/api/rooms/${name}/${action}`, fields, key);
  server.room = (name) => server.ok('GET', `/api/rooms/${name}`);
  server.state = (name, key) => server.ok('GET', `/api/rooms/${name}/state`, undefined, key);
  server.picture = (name) => server.ok('GET', `/r/${name}/frame.png`);
  server.listed = async () => (await server.ok('GET', '/api/rooms')).rooms.map((room) => room.name);
  server.status = async (...request) => (await server.api(...request)).status;
  server.join = (name, hello) => Viewer.join(server.url, name, hello);
  server.says = (pattern) => until(() => pattern.test(server.log), `the log to match ${pattern}`);
  return server;
}

/** Sits, starts a game and wiggles the controls for so many tenths of a second. */
export async function play(viewer, tenths = 15) {
  await viewer.sit();
  await viewer.frames(1);
  viewer.send({ type: 'go' });
  viewer.send({ type: 'go' });
  const moves = [CONTROL.LEFT, CONTROL.UP | CONTROL.BUTTON1, CONTROL.RIGHT, CONTROL.BUTTON2];
  for (let i = 0; i < tenths; i++) {
    viewer.controls(moves[i % moves.length]);
    await viewer.frames(6);
  }
  viewer.controls(0);
}

/** Plays a turn, pauses the room at its last frame, and gives the replay's id. */
export async function playTurn(server, name, hello, tenths) {
  const player = await server.join(name, hello);
  await play(player, tenths);
  await server.act(name, 'pause');
  player.send({ type: 'leave' });
  const { id } = await until(() => player.last.replay, 'a replay');
  await player.close();
  return id;
}
