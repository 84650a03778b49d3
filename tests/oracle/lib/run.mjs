// Runs one ROM set in Debian's MAME and in coinop-server, and collects the same things from both.
//
// A job is:
//   set      MAME's name of the set, whose files are in `${roms}/${set}/`
//   game     what Coinop runs, if not that set
//   roms     the ROM folder
//   frames   the frames to look at, rising
//   ram      [[first, last], ...]: the addresses that `run --ram` writes, in its order; memory
//            that the CPU cannot read is [first, last, MAME's name of it]
//   lua      for MAME to run at power-on
//   config   <port> elements for MAME's configuration file, which it reads before power-on
//   options  more for Coinop's command line
//   inputs   [[frame, controls], ...]: from the end of that frame on, exactly these controls are
//            held, such as ['coin', 'p2-left']
// A result is {shots: [{frame, picture, ram}], sound}; the sound runs to the last of the frames.
// MAME's also has `controls`, those of CONTROLS that the set has. It ignores the others.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { MAME, mameName } from './mame.mjs';
import { readPng } from './png.mjs';
import { readWav } from './sound.mjs';

export const SERVER = resolve(process.env.COINOP_BUILD ?? 'build', 'bin/coinop-server');

const PANEL_FIELDS = { up: 'Up', down: 'Down', left: 'Left', right: 'Right', button1: 'Button 1', button2: 'Button 2' };
const OTHER_FIELDS = { coin: 'Coin 1', coin2: 'Coin 2', start1: '1 Player Start', start2: '2 Players Start' };

const PANEL = Object.keys(PANEL_FIELDS);
export const CONTROLS = [...PANEL, ...PANEL.map((control) => `p2-${control}`), ...Object.keys(OTHER_FIELDS)];

let scratchRoot;

/** A new empty folder, removed when the process ends. */
export function scratchFolder() {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(join(tmpdir(), 'coinop-oracle-'));
    process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));
  }
  return mkdtempSync(join(scratchRoot, 'job-'));
}

/** Writes `{fileName: bytes}` as a set in a ROM folder, and gives that folder. */
export function writeSet(set, files, roms = scratchFolder()) {
  mkdirSync(join(roms, set), { recursive: true });
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(roms, set, name), bytes);
  return roms;
}

/** Where an address is in a dump of a job's `ram`. */
export const dumpOffset = (ranges, address) =>
  ranges.reduce((sum, [first, last]) => sum + Math.max(0, Math.min(address, last + 1) - first), 0);

/** A ROM folder with a built-in game in it. */
export function exportGame(game) {
  const roms = scratchFolder();
  execFileSync(SERVER, ['export', game, roms], { stdio: 'pipe' });
  return roms;
}

/** The arguments with which the installed MAME finds a set. */
export function mameSet({ set, roms }) {
  const folder = scratchFolder();
  symlinkSync(resolve(roms, set), join(folder, mameName(set)));
  return [mameName(set), '-rompath', folder];
}

export function mameField(control) {
  const second = control.startsWith('p2-');
  return OTHER_FIELDS[control] ?? `P${second ? 2 : 1} ${PANEL_FIELDS[control.slice(second ? 3 : 0)]}`;
}

// Some sets have names of their own for their fields, so these go by type.
function mameType(control) {
  const [, second, name] = control.match(/(p2-)?(.*)/);
  if (name in OTHER_FIELDS) return name.toUpperCase().replace(/COIN$/, 'COIN1');
  return `P${second ? 2 : 1}_${name.startsWith('button') ? '' : 'JOYSTICK_'}${name.toUpperCase()}`;
}

// MAME calls this after drawing a frame and before its interrupt. It ends with os.exit because
// MAME 0.251 tends to crash in its own shutdown once a script has been loaded.
function mameScript({ frames, ram = [], inputs = [], lua = '' }) {
  const held = inputs.map(([frame, controls]) => `[${frame}] = {${controls.map((c) => `"${c}"`)}}`);
  return `
local shots = {${frames.map((frame) => `[${frame}] = true`)}}
local inputs = {${held}}
local ranges = {${ram.map((range) => `{${range.map((part) => JSON.stringify(part))}}`)}}
local pressed = {}
emu.register_start(function() ${lua} end)

local types = {${CONTROLS.map((control) => `["${control}"] = "${mameType(control)}"`)}}

local function find_field(control)
  local type, player = manager.machine.ioport:token_to_input_type(types[control])
  for _, port in pairs(manager.machine.ioport.ports) do
    for _, field in pairs(port.fields) do
      if field.type == type and field.player == player then return field end
    end
  end
end

local function press(value)
  for _, control in ipairs(pressed) do
    if find_field(control) then find_field(control):set_value(value) end
  end
end

emu.register_frame_done(function()
  local machine = manager.machine
  local frame = math.floor(machine.time:as_double() / machine.screens[":screen"].frame_period + 0.5)
  if inputs[frame] then
    press(0)
    pressed = inputs[frame]
    press(1)
  end
  if shots[frame] then
    machine.screens[":screen"]:snapshot(frame .. ".png")
    local dump = io.open(frame .. ".ram", "wb")
    for _, range in ipairs(ranges) do
      if range[3] then
        local share = machine.memory.shares[range[3]]
        for offset = 0, range[2] - range[1] do dump:write(string.char(share:read_u8(offset))) end
      else
        dump:write(machine.devices[":maincpu"].spaces["program"]:read_range(range[1], range[2], 8))
      end
    end
    dump:close()
  end
  -- The recording lags the picture.
  if frame == ${frames.at(-1) + 3} then
    machine.sound:stop_recording()
    local list = io.open("controls.txt", "w")
    for control in pairs(types) do
      if find_field(control) then list:write(control, " ") end
    end
    list:close()
    os.exit(0)
  end
end)
`;
}

function collect(folder, frames) {
  const shots = frames.map((frame) => ({
    frame,
    picture: readPng(join(folder, `${frame}.png`)),
    ram: readFileSync(join(folder, `${frame}.ram`)),
  }));
  return { shots, sound: readWav(join(folder, 'sound.wav')) };
}

function run(program, args, cwd) {
  const env = { ...process.env, SDL_VIDEODRIVER: 'dummy', SDL_AUDIODRIVER: 'dummy' };
  const { status, error, stdout, stderr } = spawnSync(program, args, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${error ?? stdout + stderr}`);
}

export function runMame(job) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'boot.lua'), mameScript(job));
  const name = mameName(job.set);
  const system = `<system name="${name}"><input>${job.config ?? ''}</input></system>`;
  writeFileSync(join(folder, `${name}.cfg`), `<mameconfig version="10">${system}</mameconfig>`);
  const options = `-noreadconfig -video none -sound none -nothrottle -skip_gameinfo -plugins -pluginspath .
    -cfg_directory . -snapshot_directory . -snapview native -nocompressor -samplerate 48000 -wavwrite sound.wav
    -seconds_to_run ${Math.ceil(job.frames.at(-1) / 50) + 2}`;
  run(MAME, [...mameSet(job), ...options.split(/\s+/)], folder);
  return { ...collect(folder, job.frames), controls: readFileSync(join(folder, 'controls.txt'), 'ascii').trim().split(' ') };
}

function inputScript(inputs) {
  return inputs.map(([frame, controls]) => `${frame} ${controls.join(' ')}\n`).join('');
}

export function runCoinop({ set, game = set, roms, frames, inputs = [], options = [] }) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'input.txt'), inputScript(inputs));
  for (const frame of frames) {
    const outputs = `--frames ${frame} --input input.txt --png ${frame}.png --ram ${frame}.ram`;
    const sound = frame === frames.at(-1) ? ['--wav', 'sound.wav'] : [];
    run(SERVER, ['run', game, '--roms', roms, ...options, ...outputs.split(' '), ...sound], folder);
  }
  return collect(folder, frames);
}
