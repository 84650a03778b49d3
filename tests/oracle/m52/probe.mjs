// Runs a 6803 program in MAME and in probe.c, with the same taps on two unused addresses: a read of
// FEED takes the next byte of an input, and every write from LOG to 2FFF is recorded.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SERVER, runMame, scratchFolder, writeSet } from '../lib/run.mjs';
import { dataLines } from '../lib/z80.mjs';
import { m52Set } from './sets.mjs';

const PROBE = resolve(SERVER, '../../test-bin/m52_probe');

/** The low byte of the address that a program writes last. */
export const END = 0xff;

const PROLOGUE = `
LOG = $2000
FEED = $3000
ACKNOWLEDGE = $1000
finish: sei | clra | staa LOG+${END}
stay: bra stay
`;

// Sends a command at the start of each frame, and the last for ever.
function commandSender(commands) {
  return `
.org 0
  ld sp,#0xe800
  im 1
  ld hl,#commands
  ld b,#${commands.length}
1$: ld a,(hl)
  ld (0xd000),a
  inc hl
  ei
  halt
  djnz 1$
  halt
.org 0x38
  ret
commands:
${dataLines(commands)}`;
}

function taps(folder) {
  return `
local feed, fed = io.open("${folder}/feed", "rb"):read("a"), 0
local log = io.open("${folder}/log", "wb")
local space = manager.machine.devices[":irem_audio:iremsound"].spaces["program"]
feed_tap = space:install_read_tap(0x3000, 0x3000, "feed", function()
  fed = fed + 1
  return feed:byte(fed) or 0xff
end)
log_tap = space:install_write_tap(0x2000, 0x2fff, "log", function(address, data)
  log:write(string.char(address & 0xff, data))
end)`;
}

// The writes before the one that `finish` makes.
function parseLog(log, who) {
  const writes = [];
  for (let at = 0; at < log.length; at += 2) {
    if (log[at] === END) return writes;
    writes.push({ port: log[at], data: log[at + 1] });
  }
  throw new Error(`in ${who} the program did not finish, after ${writes.length} writes`);
}

/**
 * `source` starts at `on_reset` and jumps to `finish` within `frames`. Gives `{ours, theirs}`, each
 * a list of `{port, data}`, where `port` is the low byte of the address.
 */
export function probe({ source, frames, feed = Buffer.alloc(0), commands = [0x80] }) {
  const folder = scratchFolder();
  const set = 'mpatrol';
  const roms = writeSet(set, m52Set(set, { main: commandSender(commands), sound: PROLOGUE + source }));
  writeFileSync(join(folder, 'feed'), feed);
  runMame({ set, roms, frames: [frames], lua: taps(folder) });
  const args = [join(roms, set, 'mp-s1.1a'), frames, ...commands].map(String);
  const log = execFileSync(PROBE, args, { input: feed, maxBuffer: 1 << 26 });
  return { ours: parseLog(log, 'Coinop'), theirs: parseLog(readFileSync(join(folder, 'log')), 'MAME') };
}
