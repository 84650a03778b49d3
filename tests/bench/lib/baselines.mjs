// MAME, x264, Opus and a bare send loop, each on the server's core.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT, launch, scratch, until } from '../../e2e/lib/server.mjs';
import { MAME } from '../../oracle/lib/mame.mjs';
import { exportGame, mameField, mameSet } from '../../oracle/lib/run.mjs';
import { Generator, program } from './generator.mjs';
import { CORES, pinned } from './machine.mjs';
import { observe } from './trial.mjs';

const script = (name) => join(ROOT, `tests/e2e/games/${name}.input`);

export const GAMES = {
  glowworm: { board: 'Pac-Man', set: 'pacman', script: script('glowworm') },
  'glowworm-pengo': { board: 'Pengo', set: 'pengo2u', script: script('glowworm') },
  dunerun: { board: 'Moon Patrol', set: 'mpatrol', script: script('dunerun') },
  shortfuse: { board: 'Rally-X', set: 'rallyx', script: script('shortfuse') },
};

/** MAME's clock starts here, once it has loaded and settled. */
export const FIRST_TIMED_FRAME = 10;

/** Runs a command on the server's core, and gives what it printed. */
export function runPinned(words, options = {}) {
  const [command, ...args] = [...pinned(CORES[0]), ...words];
  const { status, error, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8', ...options });
  if (status !== 0) throw new Error(`${words.join(' ')} failed: ${error ?? stdout + stderr}`);
  return stdout;
}

function luaInputs(file) {
  const lines = file ? readFileSync(file, 'utf8').matchAll(/^(\d+) (.*)$/gm) : [];
  return [...lines].map(([, frame, held]) => {
    const controls = held.split(' ').filter((control) => control !== 'none');
    return `[${frame}] = {${controls.map((control) => `"${mameField(control)}"`)}}`;
  });
}

// Most frames cost this script one addition and three tests, so that MAME's time is MAME's own.
// MAME sorts its list of systems on another thread for a second or so after starting, which would
// double the cost of the first few thousand frames, so the script first waits for that to end.
function mameScript(file, frames) {
  return `
local inputs, fields, pressed = {${luaInputs(file)}}, {}, {}
local frame, started = 0, nil
emu.register_frame_done(function()
  frame = frame + 1
  if not started then
    local machine = manager.machine
    frame = math.floor(machine.time:as_double() / machine.screens[":screen"].frame_period + 0.5)
    if frame < ${FIRST_TIMED_FRAME} then return end
    for _, port in pairs(machine.ioport.ports) do
      for name, field in pairs(port.fields) do fields[name] = field end
    end
    repeat
      started = os.clock()
      os.execute("sleep 0.5")
    until os.clock() - started < 0.005
    started = os.clock()
  end
  if inputs[frame] then
    for _, name in ipairs(pressed) do fields[name]:set_value(0) end
    pressed = inputs[frame]
    for _, name in ipairs(pressed) do fields[name]:set_value(1) end
  end
  if frame == ${frames} then
    print("timed " .. (os.clock() - started) .. " " .. io.open("/proc/self/status"):read("a"):match("VmRSS:%s*(%d+)"))
    os.exit(0)
  end
end)`;
}

/** MAME's CPU time a frame, and its resident memory. */
export function timeMame({ set, roms, script }, frames) {
  const cwd = scratch();
  writeFileSync(join(cwd, 'boot.lua'), mameScript(script, frames));
  const flags = '-noreadconfig -video none -sound none -nothrottle -skip_gameinfo -plugins -pluginspath . -samplerate 48000';
  const limit = ['-seconds_to_run', String(Math.ceil(frames / 50) + 2)];
  const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' };
  const output = runPinned([MAME, ...mameSet({ set, roms }), ...flags.split(' '), ...limit], { cwd, env });
  const timed = /timed (\S+) (\d+)/.exec(output);
  if (!timed) throw new Error(`MAME did not reach frame ${frames}:\n${output}`);
  return { us: (timed[1] * 1e6) / (frames - FIRST_TIMED_FRAME), mib: timed[2] / 1024 };
}

// The host's speed drifts within minutes, so each row measures its baselines afresh.
export const mameOn = (game, frames) => timeMame({ ...GAMES[game], roms: exportGame(game) }, frames);

/** A built-in game, or with `roms` a set there. */
export const timeCodecs = ({ game, roms, script = '/dev/null' }, frames) =>
  JSON.parse(runPinned([program('bench-codecs'), game, script, String(frames), ...(roms ? [roms] : [])]));

export const codecsOn = (game, frames) => timeCodecs({ ...GAMES[game], game }, frames);

/** The same number of sockets as in a trial, with messages as large and as frequent. */
export async function bareSend({ game, rooms, spectators, bytes, messages, messagesPerSecond }, seconds) {
  const sockets = rooms + spectators;
  const numbers = [sockets, Math.max(3, bytes / messages), messagesPerSecond, seconds + 180];
  const [command, ...args] = [...pinned(CORES[0]), program('bench-send'), ...numbers.map(Math.round).map(String)];
  const sender = launch(command, args);
  const generator = new Generator();
  try {
    generator.watch(await until(() => parseInt(sender.log), 'bench-send to listen'), 'bare', game, sockets);
    await generator.joined();
    await sleep(1000);
    return await observe(sender.child.pid, generator, seconds);
  } finally {
    await Promise.all([generator.stop(), sender.kill()]);
  }
}
