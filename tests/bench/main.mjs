// The benchmark's command line. tests/bench/run builds the programs and then starts this.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { GAMES } from './lib/baselines.mjs';
import { CORES, describeHardware, pinSelf } from './lib/machine.mjs';
import { note, printTable } from './lib/table.mjs';
import { latency, rooms, spectators } from './parts/capacity.mjs';
import { collection } from './parts/collection.mjs';
import { emulation, picture, room } from './parts/costs.mjs';
import { forecast } from './parts/forecast.mjs';
import { scale, sleep, threads } from './parts/growth.mjs';
import { hostile } from './parts/hostile.mjs';
import { relay } from './parts/relay.mjs';

const PARTS = { emulation, picture, room, hostile, rooms, spectators, latency, scale, sleep, collection, threads, relay, forecast };
const SCRIPTS = ['browser', 'client'];
const COUNTS = { seconds: 60, rooms: 300, spectators: 10000, sleeping: 10000, frames: 4000 };

function readCommandLine() {
  const flags = { game: { type: 'string' }, perf: { type: 'boolean' }, check: { type: 'boolean' } };
  for (const name in COUNTS) flags[name] = { type: 'string' };
  const { values, positionals } = parseArgs({ options: flags, allowPositionals: true });
  const options = { ...values, game: values.game ?? 'glowworm', given: values, held: {} };
  for (const [name, usual] of Object.entries(COUNTS)) {
    if (!/^[1-9]\d*$/.test(values[name] ?? usual)) throw new Error(`--${name} takes a whole number above 0.`);
    options[name] = Number(values[name] ?? usual);
  }
  if (options.frames < 100) throw new Error('--frames takes at least 100.');
  if (!GAMES[options.game]) throw new Error(`--game takes one of ${Object.keys(GAMES).join(', ')}.`);
  options.games = values.game ? [values.game] : Object.keys(GAMES);
  const known = [...Object.keys(PARTS), ...SCRIPTS];
  for (const part of positionals) if (!known.includes(part)) throw new Error(`There is no part "${part}".`);
  options.parts = positionals.length ? positionals : Object.keys(PARTS);
  if (CORES.length < 2) throw new Error('The benchmark needs two cores, for the server and for its load.');
  if (options.perf && spawnSync('perf', ['--version']).error)
    throw new Error('--perf needs perf. On Debian: apt-get install linux-perf');
  return options;
}

let options;
try {
  options = readCommandLine();
} catch (error) {
  note(`${error.message}\nSee tests/bench/run --help.`);
  process.exit(2);
}
if (options.check) process.exit(0);

const hardware = describeHardware();
const rows = [];
pinSelf([CORES[1]]);
for (const [name, part] of Object.entries(PARTS)) {
  if (!options.parts.includes(name)) continue;
  note(`== ${name}`);
  try {
    for await (const row of part(options)) rows.push(row);
  } catch (error) {
    note(error.stack);
    rows.push({ what: `\`${name}\``, ours: 'failed to run', held: false });
  }
}
console.log(`${hardware}\n\nCommand: \`${['tests/bench/run', ...process.argv.slice(2)].join(' ')}\`\n`);
if (rows.length) printTable(rows);

let good = rows.every((row) => row.held !== false);
pinSelf(CORES);
for (const name of SCRIPTS.filter((script) => options.parts.includes(script))) {
  const script = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  console.log();
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0) good = false;
}
process.exit(good ? 0 : 1);
