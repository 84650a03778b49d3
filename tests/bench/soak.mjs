// Keeps a server under churn and misbehaving clients, and fails if its memory, its descriptors or
// its delay grow. Not part of CI.
//
//   node tests/bench/soak.mjs [MINUTES]     # 20 by default; COINOP_BUILD names the build
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer, until } from '../e2e/lib/server.mjs';
import { RECORD, Viewer } from '../e2e/lib/viewer.mjs';
import { allClosed, descriptors, residentKib } from '../e2e/net/kit.mjs';
import { churn } from '../e2e/net/visitors.mjs';
import { seeded } from '../oracle/lib/random.mjs';

const PERIODS = 20;
const totalMs = Number(process.argv[2] ?? 20) * 60000;
if (!(totalMs > 0)) {
  console.error('Usage: node tests/bench/soak.mjs [MINUTES]\nKeeps a server under churn for so long: 20 by default.');
  process.exit(process.argv[2] === '--help' ? 0 : 2);
}
const random = seeded('soak');
const quantile = (values, share) => values.sort((a, b) => a - b)[Math.floor(values.length * share)];
const median = (values) => quantile(values, 0.5);

// All come from one address, so the guessers would lock out whoever opens the rooms.
const server = await startServer(['--threads', '2', '--max-key-failures-per-minute', '100000']);
const atRest = descriptors(server);

// A player who stays throughout. Its delay is from sending controls to getting the frame they made.
let rejoins = 0;
let player = await Viewer.join(server.url, 'glowworm');
await player.sit();
async function measureDelayMs(tag) {
  if (player.closed) [player, rejoins] = [await Viewer.join(server.url, 'glowworm'), rejoins + 1];
  player.records = [];
  player.texts = [];
  if (player.last.you.seat === null) await player.sit();
  const sentAt = performance.now();
  player.controls(1 << tag % 4, tag);
  await sleep(500);
  const applied = player.of(RECORD.APPLIED).find(({ payload }) => payload[1] === tag);
  return (applied?.time ?? performance.now()) - sentAt;
}

const start = performance.now();
const elapsedMs = () => performance.now() - start;
const pause = (ms) => sleep(Math.min(ms, Math.max(0, totalMs - elapsedMs())));
const crowd = churn(server, {
  random,
  crowd: 40,
  rooms: 3,
  // Some outstay the deadlines for a handshake and for a dead peer.
  stay: () => pause(random.below(20) ? random.below(4000) : 35000),
  roomStay: () => pause(random.below(80000)),
  goOn: () => elapsedMs() < totalMs,
});

const rows = [];
console.log('minute  memory KiB  descriptors  delay ms  quick tenth');
for (let period = 1, tag = 0; period <= PERIODS; period++) {
  const samples = [];
  while (elapsedMs() < (period * totalMs) / PERIODS || !samples.length)
    samples.push([residentKib(server), descriptors(server), await measureDelayMs((tag++ % 255) + 1)]);
  // Other work on the machine slows some samples. A backlog would slow the quickest too.
  const columns = [0, 1, 2].map((column) => samples.map((sample) => sample[column]));
  rows.push([...columns.map(median), quantile(columns[2], 0.1)]);
  console.log([elapsedMs() / 60000, ...rows.at(-1)].map((value, i) => value.toFixed(0).padStart([6, 12, 13, 10, 13][i])).join(''));
}

const { visits, rooms } = await crowd;
console.log(`${visits} visits to ${rooms} rooms`);
await player.close();
await allClosed(server);
await until(() => descriptors(server) <= atRest, 'every descriptor to be closed');
console.log(`${descriptors(server)} descriptors at the end, ${atRest} at the start`);
await server.stop();

// The first quarter is left for caches to fill.
const quarter = (n, column) => median(rows.slice((n * PERIODS) / 4, ((n + 1) * PERIODS) / 4).map((row) => row[column]));
for (const [column, name, slack] of [[0, 'Memory', 0], [1, 'Descriptors', 10], [3, 'Delay', 8]]) {
  const [early, late] = [quarter(1, column), quarter(3, column)];
  console.log(`${name}: ${early.toFixed(0)} in the second quarter, ${late.toFixed(0)} in the last`);
  if (late > 1.03 * early + slack) {
    console.log(`${name} grew.`);
    process.exitCode = 1;
  }
}
assert.equal(rejoins, 0, 'The player was disconnected.');
