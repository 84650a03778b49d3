// What the tests of installed servers share.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { scratch, startServer, until } from '../lib/server.mjs';
import { CONTROL, RECORD, Viewer } from '../lib/viewer.mjs';

/** Runs a program that must succeed, and gives its standard output. */
export function run(command, args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', ...options });
  assert.equal(status, 0, `${command} ${args.join(' ')}: ${error ?? stdout + stderr}`);
  return stdout;
}

export const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

/** Sits down, and feeds coins until the game is heard and its picture has moved on. */
export async function play(url, options) {
  const viewer = await Viewer.join(url, 'glowworm', {}, options);
  await viewer.sit(0);
  let tag = 0;
  await until(async () => {
    for (const bits of [CONTROL.COIN, 0]) {
      viewer.controls(bits, ++tag & 255);
      await viewer.frames(8);
    }
    return viewer.of(RECORD.SOUND).length > 0 && viewer.of(RECORD.APPLIED).length > 0;
  }, 'the sound of a coin');
  await viewer.close();
}

/** Runs `program` from an empty folder with nothing on PATH: it must serve its pages and play. */
export async function playsAlone(program, args = []) {
  const empty = scratch();
  const server = await startServer(args, { program, prefix: ['env', '-i', '-C', empty, `PATH=${empty}`] });
  const page = await (await fetch(`${server.url}/`)).text();
  const files = [...page.matchAll(/(?:src|href)="([^"]+\.(?:js|css)[^"]*)"/g)].map(([, name]) => name);
  assert(files.length > 0, page);
  for (const name of files) {
    const response = await fetch(new URL(name, server.url));
    assert(response.ok && (await response.text()).length > 1000, name);
  }
  await play(server.url);
  await server.stop();
}
