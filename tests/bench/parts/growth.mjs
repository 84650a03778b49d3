// How cost grows with the load, and how it spreads.
import { setTimeout as pause } from 'node:timers/promises';
import { cpuMeter, memoryKib } from '../lib/machine.mjs';
import { figure, note, percent } from '../lib/table.mjs';
import { WARM_UP_MS, createRooms, startBenchServer, trial } from '../lib/trial.mjs';

/** What we call no measurable CPU: a millisecond a second. */
const NOISE_SHARE = 0.001;

export async function* scale(options) {
  for (const kind of ['rooms', 'spectators']) {
    const few = Math.ceil(Math.min(options[kind], options.held[kind] ?? Infinity) / 10);
    const small = await trial(options, { [kind]: few, seconds: 6 });
    const large = await trial(options, { [kind]: few * 10, seconds: 6 });
    const cost = ({ cpu, grownKib }) => `${percent(cpu)} of a core, ${figure(grownKib / 1024)} MiB`;
    const [cpu, memory] = [large.cpu / small.cpu, large.grownKib / small.grownKib];
    // A saturated core cannot show how much more it was asked for.
    const keptUp = large.framesPerSecond >= (0.95 * (large.rooms + large.spectators) * 1000) / large.frameMs;
    yield {
      what: `Ten times the ${kind}`,
      ours: `${figure(few * 10)}: ${cost(large)}${keptUp ? '' : ', falling behind'}`,
      baseline: `${figure(few)}: ${cost(small)}`,
      ratio: `CPU ${figure(cpu)}×, memory ${figure(memory)}×`,
      target: '11×',
      held: keptUp && cpu <= 11 && memory <= 11,
    };
  }
}

export async function* sleep({ game, sleeping, seconds }) {
  const [empty, full] = await Promise.all([startBenchServer(), startBenchServer()]);
  try {
    await createRooms(full, game, sleeping);
    // The new rooms are still being written to disk.
    await pause(2 * WARM_UP_MS);
    const pids = [empty.child.pid, full.child.pid];
    const meters = pids.map(cpuMeter);
    await pause(Math.min(seconds, 15) * 1000);
    const [{ share: idle }, { share: ours, threads }] = meters.map((meter) => meter());
    note(`  ${threads.map(({ name, share }) => `${name} ${percent(share)}`).join(', ')}`);
    const [idleKib, oursKib] = pids.map(memoryKib);
    yield {
      what: `${figure(sleeping)} sleeping rooms`,
      ours: `${percent(ours)} of a core, ${figure((oursKib - idleKib) / sleeping)} KiB each`,
      baseline: `no rooms: ${percent(idle)}`,
      target: `under ${percent(NOISE_SHARE)} more`,
      held: ours - idle < NOISE_SHARE,
    };
  } finally {
    await Promise.all([empty.kill(), full.kill()]);
  }
}

export async function* threads(options) {
  for (const kind of ['rooms', 'spectators']) {
    // The generator shares the two cores, so the load is light. A small audience would rightly stay
    // on its room's thread.
    const count = Math.max(Math.ceil(options[kind] / 4), kind === 'rooms' ? 10 : 500);
    const { threads } = await trial(options, { [kind]: count, threads: 2, seconds: 4 });
    const [first, second] = threads.sort((a, b) => b.share - a.share);
    yield {
      what: `${figure(count)} ${kind === 'rooms' ? 'rooms' : 'spectators of one room'} with \`--threads 2\``,
      ours: `${percent(first.share)} and ${percent(second.share)} of a core`,
      ratio: `${figure(first.share / second.share)}×`,
      target: 'within 1.5×',
      held: first.share <= 1.5 * second.share,
    };
  }
}
