// One load on a fresh server, and whether it was held.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ADMIN_KEY, BUILD, launch, startServer } from '../../e2e/lib/server.mjs';
import { Generator } from './generator.mjs';
import { CORES, cpuMeter, memoryKib, pinned } from './machine.mjs';
import { figure, note, percent, spread } from './table.mjs';

/** Long enough for a coin, a start, and a game's opening. */
export const WARM_UP_MS = 3000;
/** A forecast is dearest in play, and the games take this long to get there. */
const FAR_WARM_UP_MS = 4000;
const SAMPLED = 4;
const PACKET_MS = 10;
const LIMITS = ['connections', 'connections-per-address', 'rooms', 'new-rooms-per-hour', 'requests-per-second'];

/** A server with no rooms, and with no limits that a load from one address would meet. */
export function startBenchServer({ threads = 1, cores = CORES.slice(0, threads), flags = [], program } = {}) {
  const limits = LIMITS.flatMap((limit) => [`--max-${limit}`, '100000']);
  return startServer(['--threads', String(threads), '--game-rooms', 'no', ...limits, ...flags], {
    prefix: pinned(...cores),
    program,
  });
}

export async function createRooms(server, game, count, prefix = 'room') {
  const names = Array.from({ length: count }, (_, i) => `${prefix}-${i}`);
  const waiting = names.values();
  const createNext = async () => {
    for (const name of waiting) {
      const { status, bytes } = await server.api('POST', '/api/rooms', { game, name }, ADMIN_KEY);
      if (status !== 201) throw new Error(`Creating ${name} gave ${status}: ${bytes}`);
    }
  };
  await Promise.all(Array.from({ length: 8 }, createNext));
  return names;
}

export async function readCounters(server) {
  const text = String((await server.api('GET', '/metrics')).bytes);
  const lines = text.matchAll(/^coinop_(\w+(?:_total|_sum)) (\S+)$/gm);
  return Object.fromEntries([...lines].map(([, name, value]) => [name, Number(value)]));
}

/** Gives a function that ends the recording and prints its costliest functions. */
function startProfile(pid, name) {
  mkdirSync(join(BUILD, 'perf'), { recursive: true });
  const file = join(BUILD, 'perf', `${name}.data`);
  const flags = (process.env.PERF_FLAGS ?? '').split(' ').filter(Boolean);
  const perf = launch('perf', ['record', '-F', '1999', ...flags, '-o', file, '-p', String(pid)]);
  return async () => {
    await perf.kill('SIGINT');
    const options = '--stdio -q --no-children -g none --sort dso,symbol --percent-limit 0.7'.split(' ');
    const { stdout } = spawnSync('perf', ['report', '-i', file, ...options], { encoding: 'utf8' });
    note(stdout.trim() ? `${stdout.replace(/[\s-]+$/gm, '')}\n  perf report -i ${file}` : `perf failed:\n${perf.log}`);
  };
}

/** Measures a running load for so many seconds. */
export async function observe(pid, generator, seconds) {
  generator.tell('start');
  const startMs = performance.now();
  const meters = [pid, generator.pid].map(cpuMeter);
  await sleep(seconds * 1000);
  const [cpu, generatorCpu] = meters.map((meter) => meter());
  const seen = await generator.ask('report');
  const elapsedMs = performance.now() - startMs;
  const perSecond = (count) => (count * 1000) / elapsedMs;
  return {
    ...seen,
    cpu: cpu.share,
    threads: cpu.threads,
    generatorCpu: generatorCpu.share,
    messagesPerSecond: perSecond(seen.messages),
    framesPerSecond: perSecond(seen.frames),
    usPerMessage: (cpu.share * 1e6) / perSecond(seen.messages),
  };
}

/** Between lives, and between games, no move shows. With less play than half, a figure means little. */
export function requirePlay(game, inPlay) {
  if (!(inPlay >= 0.5)) throw new Error(`${game} was in play in only ${percent(inPlay)} of its forecasts.`);
}

/** Why a load was not held: nothing, if it was. */
function failures(result, viewers) {
  const { lateShare, skips, ended, framesPerSecond, frameMs, batchedPlayerMessages, tripMs, branchedShare } = result;
  const delivered = (framesPerSecond * frameMs) / 1000 / viewers;
  // The frames on their way at either end of a trial may differ by a batch.
  const slack = 0.01 + 0.1 / result.seconds; // a crowd's last 100 ms may still be on their way
  return [
    !(lateShare <= 0.01) && `${percent(lateShare)} of ticks late`,
    skips > 0 && `${figure(skips)} skips`,
    ended > 0 && `${figure(ended)} connections lost`,
    delivered < 1 - slack && `${percent(delivered)} of frames delivered`,
    // A frame whose forecast is left out waits for the next, so the share with branches covers both.
    tripMs > 0 && !(branchedShare >= 0.99) && `${percent(branchedShare)} of frames had branches`,
    !tripMs && batchedPlayerMessages > 0 && `${figure(batchedPlayerMessages)} messages to players held several frames`,
  ].filter(Boolean);
}

function describe(result) {
  const { cpu, generatorCpu, tickUs, lateShare, control, late, messages, bytes, forecasts } = result;
  return [
    `server ${percent(cpu)} of a core, generator ${percent(generatorCpu)}; ${figure(result.grownKib)} KiB above idle`,
    `ticks take ${figure(tickUs)} µs, ${percent(lateShare)} late; sound in ${percent(result.soundShare)} of the time`,
    `${figure(result.messagesPerSecond)} messages a second of ${figure(bytes / messages)} bytes, ` +
      `${figure(result.usPerMessage)} µs each, ${percent(result.probes / messages)} acknowledged`,
    `${control.count} controls: ${spread(control)}`,
    ...(forecasts.count
      ? [`a lead of ${figure(forecasts.leads / forecasts.count)}; a move would show in ${percent(forecasts.mattering / result.frames)} of frames`]
      : []),
    ...(late.count ? [`spectators late by: ${spread(late)}, at most ${late.most} ms`] : []),
    `${figure(result.compared)} frames equal the offline run; ${result.failures.join(', ') || 'held'}`,
  ];
}

async function measure(server, generator, load, options) {
  const { game, rooms, spectators, seconds, pauseMs, tripMs } = load;
  const { pid } = server.child;
  const idleKib = memoryKib(pid);
  const names = await createRooms(server, game, rooms);
  names.forEach((name, i) => generator.play(server.port, name, game, { pauseMs, tripMs, sampled: (i * SAMPLED) % rooms < SAMPLED }));
  await generator.joined();
  generator.watch(server.port, names[0], game, spectators, SAMPLED);
  await generator.joined();
  await sleep(tripMs ? FAR_WARM_UP_MS : WARM_UP_MS);

  const endProfile = options.perf && startProfile(pid, `${game}-${rooms}-rooms-${spectators}-spectators`);
  const before = await readCounters(server);
  const seen = await observe(pid, generator, seconds);
  const after = await readCounters(server);
  const grownKib = memoryKib(pid) - idleKib;
  if (endProfile) await endProfile();
  const rise = (name) => after[name] - before[name];
  const dropped = rise('dropped_ticks_total');
  return {
    ...load,
    ...seen,
    ...(await generator.ask('compare')),
    grownKib,
    skips: Math.max(seen.skips, rise('skips_total')),
    lateShare: (rise('late_ticks_total') + dropped) / (rise('ticks_total') + dropped),
    tickUs: (rise('tick_seconds_sum') * 1e6) / rise('ticks_total'),
    branchedShare: seen.forecasts.branched / seen.frames,
    soundShare: (seen.soundPackets * PACKET_MS) / (seen.frames * seen.frameMs),
  };
}

/**
 * Runs `rooms` rooms with a player each, `tripMs` away, and `spectators` in the first. `program` is
 * another server than this build's. A wrong frame throws.
 */
export async function trial(options, load) {
  const { game = options.game, rooms = 1, spectators = 0, threads = 1, pauseMs, tripMs, program } = load;
  const seconds = Math.min(load.seconds ?? Infinity, options.seconds);
  note(`${game}: ${rooms} rooms, ${spectators} spectators, ${seconds} s`);
  const server = await startBenchServer({ threads, program });
  const generator = new Generator();
  try {
    const result = await measure(server, generator, { game, rooms, spectators, seconds, pauseMs, tripMs }, options);
    const { faults, mismatches, compared } = result;
    if (faults || mismatches || !compared)
      throw new Error(`${mismatches} of ${compared} frames differ from the offline run; ${faults} records were out of place.`);
    result.failures = failures(result, rooms + spectators);
    result.held = result.failures.length === 0;
    for (const line of describe(result)) note(`  ${line}`);
    return result;
  } finally {
    await Promise.all([generator.stop(), server.kill()]);
  }
}
