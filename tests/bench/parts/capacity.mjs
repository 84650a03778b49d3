// How much one core holds, and how promptly it answers meanwhile.
import { bareSend } from '../lib/baselines.mjs';
import { figure, percent, spread } from '../lib/table.mjs';
import { trial } from '../lib/trial.mjs';

const PROBE_SECONDS = 4;
const MOST_PROBES = 4;
const MOST_FULL_TRIALS = 2;
const BUSIEST_SHARE = 0.85;
const HELD_SECONDS = 60;

/** Short probes close in on the most that is held, going by the CPU that the last one left. */
async function probe(options, kind, most) {
  let [good, bad, count] = [0, Infinity, options[kind]];
  for (let i = 0; i < MOST_PROBES; i++) {
    const { held, cpu } = await trial(options, { [kind]: count, seconds: PROBE_SECONDS });
    if (held) good = count;
    else bad = count;
    const guess = held ? (count * BUSIEST_SHARE) / cpu : count * 0.75;
    count = Math.ceil(Math.min(most, good && bad < Infinity ? (good + bad) / 2 : guess));
    if (count < good * 1.04) break;
  }
  return good || count;
}

/** The last full trial of `kind`, rooms or spectators: one that was held, if any was. */
async function findHeld(options, kind, most) {
  if (options.given[kind]) return trial(options, { [kind]: options[kind] });
  let count = await probe(options, kind, most);
  for (let tries = 1; ; tries++) {
    const result = await trial(options, { [kind]: count });
    if (result.held || tries === MOST_FULL_TRIALS) return result;
    // A miss above the target says nothing about the target itself.
    const fewer = Math.ceil(count * 0.8);
    count = count > options[kind] ? Math.max(fewer, options[kind]) : fewer;
  }
}

function heldRow(what, count, target, result) {
  const { held, failures, seconds, cpu, generatorCpu, lateShare } = result;
  const outcome = held ? `held for ${seconds} s, ${percent(lateShare)} of ticks late` : `not held: ${failures.join(', ')}`;
  return {
    what,
    ours: `${figure(count)} ${outcome}; server ${percent(cpu)} of a core, generator ${percent(generatorCpu)}`,
    target: figure(target),
    // A short trial can miss the target but not hold it.
    held: held && count >= target ? seconds >= HELD_SECONDS || undefined : false,
  };
}

const memoryRow = (what, kib, mostKib) => ({
  what,
  ours: `${figure(kib)} KiB`,
  target: `${mostKib} KiB`,
  held: kib <= mostKib,
});

export async function* rooms(options) {
  const result = await findHeld(options, 'rooms', 4000);
  if (result.held) options.held.rooms = result.rooms;
  yield heldRow(`Rooms of \`${result.game}\` on one core, each with a player`, result.rooms, 300, result);
  yield memoryRow('Memory of a room, with its player', result.grownKib / result.rooms, 256);
}

export async function* spectators(options) {
  const result = await findHeld(options, 'spectators', options.spectators);
  const { late, usPerMessage, bytes, messages } = result;
  if (result.held) options.held.spectators = result.spectators;
  yield heldRow('Spectators of one room on one core', result.spectators, 10000, result);
  yield {
    what: "Age of a message's oldest frame, for those spectators",
    ours: `${spread(late)}, at most ${late.most} ms`,
    target: '100 ms',
    held: late.p99 <= 100,
  };
  yield memoryRow('Memory of a viewer', result.grownKib / result.spectators, 16);
  const bare = await bareSend(result, Math.min(options.seconds, 8));
  yield {
    what: `CPU of a message of ${figure(bytes / messages)} bytes`,
    ours: `${figure(usPerMessage)} µs`,
    baseline: `bare \`send\` ${figure(bare.usPerMessage)} µs`,
    ratio: `${figure(usPerMessage / bare.usPerMessage)}×`,
    target: '1.5×',
    held: usPerMessage <= 1.5 * bare.usPerMessage,
  };
}

export async function* latency(options) {
  const { rooms, spectators } = { ...options, ...options.held };
  const half = (count) => Math.ceil(count / 2);
  // A lone player presses faster, to give enough samples for a 99th percentile.
  const crowd = { pauseMs: 20, seconds: 20 };
  for (const [what, load] of [
    [`${figure(half(rooms))} rooms`, { rooms: half(rooms), seconds: 15 }],
    [`${figure(half(spectators))} spectators in the room`, { spectators: half(spectators), ...crowd }],
    [`${figure(spectators)} spectators in the room`, { spectators, ...crowd }],
  ]) {
    const { control, frameMs } = await trial(options, load);
    yield {
      what: `From a control to its frame, with ${what}`,
      ours: `${spread(control)}, of ${figure(control.count)}`,
      target: `${figure(frameMs + 3)} ms: a frame + 3`,
      held: control.count > 0 && control.p99 <= frameMs + 3,
    };
  }
}
