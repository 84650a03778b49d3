// The real client on a screen of its own: real key events in; screenshots, sound and messages out.
import assert from 'node:assert/strict';
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

export const program = path.resolve(process.env.COINOP_BUILD ?? 'build', 'bin/coinop');
export const run = promisify(execFile);

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'coinop-sdl-'));
const children = new Set();
process.on('exit', () => {
  for (const child of children) child.kill();
  fs.rmSync(scratch, { recursive: true, force: true });
});
export const newFolder = () => fs.mkdtempSync(path.join(scratch, 'd'));

function start(command, words, options) {
  const child = spawn(command, words.map(String), options);
  children.add(child);
  child.ended = once(child, 'close').then(([status, signal]) => {
    children.delete(child);
    return status ?? signal;
  });
  return child;
}

// Returns the first truthy result of `check`. `what` may be a function, to describe the failure.
export async function until(what, check) {
  for (const deadline = Date.now() + 30000; Date.now() < deadline; await sleep(25)) {
    const result = await check();
    if (result) return result;
  }
  assert.fail(`Timed out waiting for ${typeof what === 'function' ? what() : what}`);
}

export class Client {
  log = '';
  #read = 0;

  // With no DISPLAY in `env` it needs no screen. Sound goes to a file unless `env` says otherwise.
  constructor(words, env = {}) {
    this.soundFile = path.join(newFolder(), 'sound.raw');
    this.child = start(program, words, {
      stdio: ['ignore', 'ignore', 'pipe'],
      env: {
        ...process.env,
        SDL_VIDEODRIVER: env.DISPLAY ? 'x11' : 'dummy',
        SDL_AUDIODRIVER: 'disk',
        SDL_DISKAUDIOFILE: this.soundFile,
        // SDL would look for the session's bus, and the libraries that it loads leak a little.
        DBUS_SESSION_BUS_ADDRESS: 'disabled:',
        DBUS_SYSTEM_BUS_ADDRESS: 'disabled:',
        LSAN_OPTIONS: `suppressions=${new URL('leaks.txt', import.meta.url).pathname}`,
        ...env,
      },
    });
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.log += text));
  }

  // Waits for a message after the one last waited for.
  async says(pattern) {
    const found = await until(
      () => `${pattern} in:\n${this.log}`,
      () => pattern.exec(this.log.slice(this.#read)),
    );
    this.#read += found.index + found[0].length;
    return found;
  }

  async exit() {
    const status = await this.child.ended;
    assert.doesNotMatch(this.log, /Sanitizer:|runtime error/);
    return status;
  }

  stop() {
    this.child.kill();
    return this.exit();
  }
}

export class Desktop {
  clients = [];

  static async open(width, height) {
    const desktop = Object.assign(new Desktop(), { width, height, folder: newFolder() });
    const screen = ['-screen', 0, `${width}x${height}x24`, '-fbdir', desktop.folder];
    const words = [...screen, '-displayfd', 1, '-nolisten', 'tcp', '-noreset', '-nocursor'];
    desktop.server = start('Xvfb', [...words, '-extension', 'GLX'], {
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    const [number] = await once(desktop.server.stdout, 'data');
    desktop.display = `:${String(number).trim()}`;
    return desktop;
  }

  async close() {
    for (const client of this.clients) await client.stop();
    this.server.kill();
    await this.server.ended;
  }

  // The window fills the screen unless `words` give a size.
  launch(words, env = {}) {
    const size = ['--size', `${this.width}x${this.height}`];
    this.clients.push(new Client([...size, ...words], { DISPLAY: this.display, ...env }));
    return this.clients.at(-1);
  }

  async xdotool(...words) {
    const env = { ...process.env, DISPLAY: this.display };
    return (await run('xdotool', words.map(String), { env })).stdout.trim();
  }

  press = (...keys) => this.xdotool('key', ...keys);
  window = () => this.xdotool('search', '--name', 'Coinop$');

  // A function from (x, y) to 0xRRGGBB. Xvfb keeps the screen in a file, as an X window dump.
  screenshot() {
    const dump = fs.readFileSync(path.join(this.folder, 'Xvfb_screen0'));
    const pitch = dump.readUInt32BE(48);
    const first = dump.readUInt32BE(0) + 12 * dump.readUInt32BE(76);
    return (x, y) => dump.readUInt32LE(first + y * pitch + 4 * x) & 0xffffff;
  }
}

export async function freshDesktop(t, width, height) {
  const desktop = await Desktop.open(width, height);
  t.after(() => desktop.close());
  return desktop;
}
