// Ordinary rooms on one thread, without and with a room whose ROM blits noise without end.
import { setTimeout as sleep } from 'node:timers/promises';
import { arabianRoms } from '../../e2e/lib/arabian_roms.mjs';
import { Viewer } from '../../e2e/lib/viewer.mjs';
import { figure, percent } from '../lib/table.mjs';
import { createRooms, readCounters, startBenchServer } from '../lib/trial.mjs';

// With the other room they fill one lane, whose rooms tick one after another.
const NEIGHBOURS = 7;
const SECONDS = 4;

async function watch(server, seconds) {
  const before = await readCounters(server);
  await sleep(seconds * 1000);
  const after = await readCounters(server);
  const rise = (name) => after[name] - before[name];
  const dropped = rise('dropped_ticks_total');
  return { late: rise('late_ticks_total') + dropped, ticks: rise('ticks_total') + dropped, us: 1e6 * rise('tick_seconds_sum') };
}

export async function* hostile({ game, seconds }) {
  const server = await startBenchServer({ flags: ['--roms', arabianRoms(['endless'])] });
  const viewers = [];
  const visit = async (names) => {
    for (const name of names) viewers.push(await Viewer.join(server.url, name));
    await viewers.at(-1).frames(10);
  };
  try {
    const [blitting] = await createRooms(server, 'endless', 1, 'endless');
    await visit(await createRooms(server, game, NEIGHBOURS));
    const alone = await watch(server, Math.min(SECONDS, seconds));
    await visit([blitting]);
    const beside = await watch(server, Math.min(SECONDS, seconds));
    // The server counts all rooms together, so every late tick is laid to the neighbours.
    const frames = beside.ticks / (NEIGHBOURS + 1);
    const lateShare = beside.late / (NEIGHBOURS * frames);
    yield {
      what: `Late ticks of ${NEIGHBOURS} rooms beside a ROM that blits without end, on one thread`,
      ours: `${percent(lateShare)}; its tick takes ${figure(beside.us / frames - (NEIGHBOURS * alone.us) / alone.ticks)} µs`,
      baseline: `${percent(alone.late / alone.ticks)} without it`,
      target: '1%',
      held: lateShare <= 0.01,
    };
  } finally {
    await Promise.all([...viewers.map((viewer) => viewer.close()), server.kill()]);
  }
}
