// The MB8841 and its wiring against MAME, instruction by instruction. Both are fed one stream of
// instructions, wherever the PC may be, so no random jump can trap it. ORACLE_SEED chooses others,
// and ORACLE_INSTRUCTIONS how many.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import test from 'node:test';
import { ONLY_AUTHORITY } from '../lib/mame.mjs';
import { seeded } from '../lib/random.mjs';
import { SERVER, runMame, scratchFolder, writeSet } from '../lib/run.mjs';
import { isLong } from './mb8841.mjs';
import { SEED, arabianSet } from './sets.mjs';

const INSTRUCTIONS = Number(process.env.ORACLE_INSTRUCTIONS ?? 12000);
const IDLE_PORTS = ['10', '00', '00', '06', '0d'];
const [TATH, TAS, TSTS, RTI, ENABLE, LI] = [0x05, 0x07, 0x27, 0x3c, 0x3e, 0x90];
const SERIAL_FROM_PIN = 0x10; // which stops MAME

// The Z80 turns the interrupt pin on and off, and leaves the RAM alone.
const MAIN = `
.org 0
  ld bc, #0xc800
  ld hl, #0xca00
  ld de, #0x0f30
  out (c), d
  ld b, h
  out (c), e
  ld b, #0xc8
  ld de, #0x0780
  out (c), d
  ld b, h
  out (c), e
  ld b, #0xc8
  ld de, #0x0f30
  out (c), d
toggle:
  ld b, h
  out (c), e
  ld a, e
  xor #0x20
  ld e, a
  ld a, r
  and #0x3f
  add #10
  ld b, a
wait:
  djnz wait
  jr toggle`;

// Answers each fetch from the stream, and writes a line before each instruction.
const tracer = (stream, trace) => `
local mcu = manager.machine.devices[":mcu"]
local data, z80 = mcu.spaces["data"], manager.machine.devices[":maincpu"].spaces["program"]
local stream, trace = io.open("${stream}", "rb"):read("a"), io.open("${trace}", "w")
local state = {}
for name, entry in pairs(mcu.state) do state[name] = entry end
local count, second = 0, nil
tap = mcu.spaces["program"]:install_read_tap(0, 0x7ff, "stream", function(pc)
  if second then
    local byte = second
    second = nil
    return byte
  end
  if 3 * count == #stream then return trace:flush() and 0 end
  local long, opcode, byte = stream:byte(3 * count + 1, 3 * count + 3)
  second = long == 1 and byte or nil
  count = count + 1
  local x, y, flags = state.X.value, state.Y.value, state.CURFLAGS.value
  trace:write(string.format("%d cycle %d pc %x a %x x %x y %x m %x sb %x t %x e %x depth %x s %d z %d c %d v %d f %d",
    flags >> 5 & 1, math.floor(manager.machine.time:as_double() * 333334 + 0.5), pc, state.A.value, x, y,
    data:read_u8((16 * x + y) % 128), state.SB.value, 16 * state.TH.value + state.TL.value, state.PIO.value,
    state.SI.value, flags & 1, flags >> 1 & 1, flags >> 2 & 1, flags >> 3 & 1, flags >> 4 & 1))
  if count % 1000 == 0 then
    trace:write(" ram ")
    for i = 0, 127 do trace:write(string.format("%x", data:read_u8(i))) end
    trace:write(" shared ", (z80:read_range(0xd000, 0xd7ff, 8):gsub(".", function(c) return string.format("%02x", c:byte()) end)))
  end
  trace:write("\\n")
  return opcode
end)`;

/** Runs `[opcode, nextByte]`s on both, and gives their lines. The pin changes where it did in MAME. */
function traces(instructions) {
  const [stream, trace] = ['stream', 'trace'].map((name) => join(scratchFolder(), name));
  const withFirst = (first) => Buffer.from(instructions.flatMap(([opcode, byte = 0], i) => [first(opcode, i), opcode, byte]));
  writeFileSync(stream, withFirst((opcode) => Number(isLong(opcode))));
  const roms = writeSet('arabian', arabianSet('arabian', { main: MAIN }));
  runMame({ set: 'arabian', roms, frames: [Math.ceil(instructions.length / 4000) + 1], lua: tracer(stream, trace) });
  const lines = readFileSync(trace, 'ascii').trim().split('\n');
  assert.equal(lines.length, instructions.length);
  const options = { input: withFirst((_, i) => Number(lines[i][0])), encoding: 'ascii', maxBuffer: 1 << 28 };
  const ours = execFileSync(resolve(SERVER, '../../test-bin/mb8841_probe'), IDLE_PORTS, options).trim().split('\n');
  return { ours, theirs: lines.map((line) => line.slice(2)) };
}

function assertSameLines(instructions, { ours, theirs }) {
  const at = theirs.findIndex((line, i) => line !== ours[i]);
  if (at < 0) return;
  const before = theirs.slice(0, at).map((line, i) => `       ${line} -> ${Buffer.from(instructions[i]).toString('hex')}`);
  assert.fail(`instruction ${at} differs\n${before.slice(-8).join('\n')}\nours   ${ours[at]}\nMAME's ${theirs[at]}`);
}

const field = (line, name) => parseInt(line.match(`\\b${name} (\\w+)`)[1], name === 'cycle' ? 10 : 16);

/** How often an interrupt, which adds three cycles, led to this address. */
const interruptsTo = (lines, vector) =>
  lines.filter((line, i) => i && field(line, 'pc') === vector && field(line, 'cycle') - field(lines[i - 1], 'cycle') > 3).length;

test("every opcode, the timer, the serial buffer and each interrupt give MAME's registers, memory and cycles", ONLY_AUTHORITY, () => {
  const random = seeded(`opcodes ${SEED}`);
  const pieces = [
    () => [[LI + 15], [TATH]], // the timer is soon to overflow
    () => [[ENABLE, 0x86]],
    () => [[TAS], [TSTS]], // the serial buffer is free to shift
    () => [[RTI]],
  ];
  const instructions = [];
  while (instructions.length < INSTRUCTIONS) {
    const [opcode, byte] = [random.byte(), random.byte()];
    instructions.push([opcode, opcode === ENABLE ? byte & ~SERIAL_FROM_PIN : byte]);
    if (random.below(40) === 0) instructions.push(...random.pick(pieces)());
  }
  const result = traces(instructions);
  assertSameLines(instructions, result);
  assert.equal(new Set(instructions.map(([opcode]) => opcode)).size, 256);
  for (const vector of [2, 4, 6]) assert(interruptsTo(result.theirs, vector) > 10, `interrupts to ${vector}`);
});
