// Starts real servers on free loopback ports for tests.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));
export const BUILD = process.env.COINOP_BUILD ?? join(ROOT, 'build');
export const SERVER = join(BUILD, 'bin', 'coinop-server');
export const ADMIN_KEY = 'the-admin-key-of-tests';
/**
 * For tests that compare a paused player's screen with the server's picture. A busy machine makes
 * loopback look far, and a far player's picture stays ahead of the settled one.
 */
export const NO_FORECAST = ['--forecast-ms', '0'];

const children = new Set();
const folders = [];

/** Ends whatever a failed test has left running, which would keep the file from ending. */
export function killAll() {
  for (const child of children) child.kill('SIGKILL');
}

process.on('exit', () => {
  killAll();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

/** A folder that is removed when the test file ends. */
export function scratch() {
  folders.push(mkdtempSync(join(tmpdir(), 'coinop-test-')));
  return folders.at(-1);
}

/** Polls until `check` gives something truthy, and returns that. */
export async function until(check, what = String(check), timeoutMs = 30000) {
  for (const end = Date.now() + timeoutMs; ; await sleep(20)) {
    const result = await check();
    if (result) return result;
    if (Date.now() > end) throw new Error(`Timed out waiting for ${what}`);
  }
}

/** Starts a program that is killed, at the latest, when the test file ends. */
export function launch(command, args, options = {}) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const running = { child, log: '', ended: false };
  children.add(child);
  for (const stream of [child.stdout, child.stderr])
    stream?.on('data', (data) => (running.log += data));
  running.exit = once(child, 'close').then(([code, signal]) => {
    children.delete(child);
    running.ended = true;
    return code ?? signal;
  });
  running.kill = (signal = 'SIGKILL') => (child.kill(signal), running.exit);
  return running;
}

/**
 * Starts coinop-server with these further flags and waits until it is ready. Pass an earlier
 * server's `data` and `port` to restart it. `stop` fails unless it ends cleanly, which is how
 * sanitizers' findings fail a test.
 */
export async function startServer(
  args = [],
  { data = scratch(), port = 0, prefix = [], program = SERVER, env = {} } = {},
) {
  const [command, ...rest] = [...prefix, program];
  const flags = ['--listen', `127.0.0.1:${port}`, '--data', data, '--admin-key', ADMIN_KEY];
  const server = launch(command, [...rest, ...flags, ...args], { env: { ...process.env, ...env } });
  const [, url] = await until(() => {
    if (server.ended) throw new Error(`The server did not start:\n${server.log}`);
    return /ready\. Open (\S+)\/\n/.exec(server.log);
  }, 'the server to start', 60000);
  Object.assign(server, { url, data, port: Number(new URL(url).port) });
  server.stop = async (signal = 'SIGTERM') => {
    const status = await server.kill(signal);
    if (status !== 0) throw new Error(`The server ended with ${status}:\n${server.log}`);
  };
  server.api = (method, path, body, key) => api(url, method, path, body, key);
  /** Counters that are compared with each other must come from one call. */
  server.metrics = async (...names) => {
    const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
    return names.map((name) => Number(lines.find((line) => line.startsWith(`coinop_${name} `)).split(' ')[1]));
  };
  server.metric = async (name) => (await server.metrics(name))[0];
  return server;
}

/** One request. Gives `status`, `headers`, `bytes`, and `json` if that is what came. */
export async function api(url, method, path, body, key) {
  const response = await fetch(url + path, {
    method,
    headers: key ? { authorization: `Bearer ${key}` } : {},
    body: body === undefined || body instanceof Uint8Array ? body : JSON.stringify(body),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = response.headers.get('content-type') === 'application/json' && bytes.length > 0;
  const { status, headers } = response;
  return { status, headers, bytes, json: isJson ? JSON.parse(bytes) : undefined };
}
