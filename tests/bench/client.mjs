// The SDL client's size, CPU and memory: node tests/bench/client.mjs [SECONDS]
// It plays each built-in game on a real server, in a 1280 x 720 window under Xvfb.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratch, startServer } from '../e2e/lib/server.mjs';
import { Desktop, program, run } from '../e2e/sdl/desktop.mjs';

const seconds = Number(process.argv[2] ?? 30);
const MOST_KIB = 150;
const MOST_PERCENT = 1;
const KEYS = ['Right', 'Up', 'z', 'Left', 'x', 'Down', 'Return'];

/**
 * @param {string} link
 * @param {string[]} flags
 * @returns {Promise<Record<string, number>>} shares of one core in percent, and memory in MiB
 */
async function measure(link, flags) {
  const desktop = await Desktop.open(1280, 720);
  const client = desktop.launch(['--stats', ...flags, link], { SDL_AUDIODRIVER: 'dummy' });
  await client.says(/Watching/);
  await desktop.press('F3'); // hides the statistics
  for (let n = 0, end = Date.now() + seconds * 1000; Date.now() < end; n++) {
    const key = n < 3 ? 'Return' : KEYS[n % KEYS.length];
    await desktop.xdotool('keydown', key, 'sleep', 0.4, 'keyup', key);
    await sleep(100);
  }
  const memory = fs.readFileSync(`/proc/${client.process.child.pid}/smaps_rollup`, 'utf8');
  const mebibytes = (/** @type {string} */ field) => Number(RegExp(`${field}: +(\\d+)`).exec(memory)[1]) / 1024;
  await desktop.close();
  const [, decoding, composing, whole, rate] = await client.says(/decoding (\S+)%, composing (\S+)%, whole process (\S+)%.* a second: (\d+)/);
  return { decoding: +decoding, composing: +composing, whole: +whole, rate: +rate, resident: mebibytes('Rss'), own: mebibytes('Anonymous') };
}

const stripped = path.join(scratch(), 'coinop');
await run('strip', ['-o', stripped, program]);
const kibibytes = fs.statSync(stripped).size / 1024;
let missed = kibibytes >= MOST_KIB;
console.log(`Stripped program: ${kibibytes.toFixed(0)} KiB (target: under ${MOST_KIB})\n`);
console.log(`| Game | New pictures a second | Decoding | Composing | Both (target: under ${MOST_PERCENT}%) | Whole process | Resident | Its own |`);
console.log('|---|---|---|---|---|---|---|---|');

const server = await startServer();
const { games } = (await server.api('GET', '/api/games')).json;
for (const [game, ...flags] of [...games.map(({ id }) => [id]), ['glowworm', '--video', 'jpeg']]) {
  const { name } = (await server.api('POST', '/api/rooms', { game, listed: false, open: true })).json;
  const { decoding, composing, whole, rate, resident, own } = await measure(`${server.url}/r/${name}`, flags);
  const shares = [decoding, composing, decoding + composing, whole].map((share) => `${share.toFixed(2)}%`);
  console.log(`| \`${[game, ...flags].join(' ')}\` | ${rate} | ${shares.join(' | ')} | ${resident.toFixed(0)} MiB | ${own.toFixed(1)} MiB |`);
  if (!flags.length) missed ||= decoding + composing >= MOST_PERCENT;
}
await server.stop();
process.exitCode = missed ? 1 : 0;
