// What a visitor pays for reaching a node that does not own the room, and what the nodes pay.
import { setTimeout as sleep } from 'node:timers/promises';
import { startNats } from '../../e2e/lib/cluster.mjs';
import { until } from '../../e2e/lib/server.mjs';
import { Generator } from '../lib/generator.mjs';
import { CORES, cpuMeter } from '../lib/machine.mjs';
import { figure, note, percent, spread } from '../lib/table.mjs';
import { WARM_UP_MS, createRooms, observe, startBenchServer } from '../lib/trial.mjs';

/** Plays in every room on a fresh cluster. `where` says which node the players and spectators reach. */
async function clusterTrial({ game, seconds }, rooms, where) {
  note(`${game}: ${rooms} rooms, players on the ${where.players}, spectators on the ${where.spectators}`);
  const running = { nats: await startNats() };
  const generator = new Generator();
  try {
    const flags = ['--nats', running.nats.url];
    // The rooms are made while there is one node, so that it owns them all.
    const owner = (running.owner = await startBenchServer({ flags }));
    await until(() => owner.metric('nats_connected'), 'the owner to reach NATS');
    const names = await createRooms(owner, game, rooms);
    const relay = (running.relay = await startBenchServer({ flags, cores: [CORES[1]] }));
    for (const name of names)
      await until(async () => (await relay.api('GET', `/api/rooms/${name}`)).status === 200, `the relay to know ${name}`);
    for (const name of names)
      generator.play(running[where.players].port, name, game, { pauseMs: 100, sampled: name === names[0] });
    await generator.joined();
    for (const name of names) generator.watch(running[where.spectators].port, name, game, 1, Number(name === names[0]));
    await generator.joined();
    await sleep(WARM_UP_MS);

    const meters = [relay, running.nats].map(({ child }) => cpuMeter(child.pid));
    const seen = await observe(owner.child.pid, generator, Math.min(seconds, 8));
    const [relayCpu, natsCpu] = meters.map((meter) => meter().share);
    const { compared, mismatches } = await generator.ask('compare');
    if (mismatches || !compared) throw new Error(`${mismatches} of ${compared} frames differ from the offline run.`);
    if (seen.ended || (await owner.metric('rooms')) !== rooms) throw new Error('A room moved, or a connection was lost.');
    note(`  owner ${percent(seen.cpu)}, relay ${percent(relayCpu)}, NATS ${percent(natsCpu)} of a core; ${seen.skips} skips`);
    return { ...seen, relayCpu, natsCpu };
  } finally {
    await Promise.all([generator.stop(), ...Object.values(running).map((process) => process.kill())]);
  }
}

function delayRow(what, relayed, direct) {
  const added = (quantile) => (relayed[quantile] - direct[quantile]).toFixed(2).replace(/^\d/, '+$&');
  return {
    what,
    ours: spread(relayed),
    baseline: `on the owner: ${spread(direct)}`,
    ratio: `${added('median')} ms, ${added('p99')} ms`,
  };
}

export async function* relay(options) {
  const rooms = Math.ceil(options.rooms / 10);
  const direct = await clusterTrial(options, rooms, { players: 'owner', spectators: 'owner' });
  const watched = await clusterTrial(options, rooms, { players: 'owner', spectators: 'relay' });
  const played = await clusterTrial(options, rooms, { players: 'relay', spectators: 'relay' });
  yield delayRow(`Age of a frame through a relay, ${rooms} rooms`, watched.late, direct.late);
  yield delayRow('From a control to its frame through a relay', played.control, direct.control);
  const perFrame = (share) => `${figure((share * direct.frameMs * 1000) / rooms)} µs`;
  const costs = ({ cpu, relayCpu, natsCpu }) => `owner ${perFrame(cpu)}, NATS ${perFrame(natsCpu)}, relay ${perFrame(relayCpu)}`;
  yield {
    what: 'CPU a frame of a room whose spectator is on a relay',
    ours: costs(watched),
    baseline: `on the owner: ${costs(direct)}`,
  };
}
