// The 6803 and its wiring against MAME. ORACLE_SEED chooses other operands and programs.
import assert from 'node:assert/strict';
import test from 'node:test';
import { ONLY_AUTHORITY } from '../lib/mame.mjs';
import { seeded } from '../lib/random.mjs';
import { CASE_END, DRIVER, opcodeCase } from './opcodes.mjs';
import { probe } from './probe.mjs';
import { AY_ROUTINES, SEED } from './sets.mjs';

const CASES_PER_OPCODE = 64;
const FRAME_CYCLES = 15772;
const WAI = 0x3e;

const hex = (byte) => byte.toString(16).padStart(2, '0');
const show = (writes) => writes.map(({ port, data }) => `${hex(port)}:${hex(data)}`).join(' ');
const sentTo = (writes, port) => writes.filter((write) => write.port === port).map(({ data }) => data);

function assertSameWrites({ ours, theirs }) {
  const at = theirs.findIndex(({ port, data }, i) => ours[i]?.port !== port || ours[i].data !== data);
  const around = (writes) => show(writes.slice(Math.max(0, at - 12), at + 6));
  assert(at < 0, `write ${at} differs\nours   ${around(ours)}\nMAME's ${around(theirs)}`);
  assert.equal(ours.length, theirs.length);
}

function records(writes) {
  const ends = [...writes.keys()].filter((i) => writes[i].port === CASE_END);
  return ends.map((end, i) => writes.slice(i ? ends[i - 1] + 1 : 0, end).map(({ data }) => hex(data)).join(''));
}

test('every opcode gives the registers, flags, memory and cycles that MAME gives', ONLY_AUTHORITY, () => {
  const random = seeded(`opcodes ${SEED}`);
  const opcodes = [...Array(256).keys()].filter((opcode) => opcode !== WAI); // it has its turn below
  const cases = opcodes.flatMap((opcode) => Array.from({ length: CASES_PER_OPCODE }, () => opcodeCase(opcode, random)));
  const feed = Buffer.concat(cases.flatMap((window) => [Buffer.of(0), window]));
  const result = probe({ source: DRIVER, feed, frames: Math.ceil((cases.length * 1250) / FRAME_CYCLES) });
  const [ours, theirs] = [records(result.ours), records(result.theirs)];
  assert.equal(theirs.length, cases.length);
  const wrong = new Map();
  cases.forEach((window, i) => {
    if (ours[i] !== theirs[i]) wrong.set(window[0], `case           ${window.toString('hex')}\nours   ${ours[i]}\nMAME's ${theirs[i]}`);
  });
  assert(wrong.size === 0, [...wrong.values()].join('\n\n'));
});

// Each handler records the counter and the stacked registers, and clears its flag.
const TIMER_HANDLERS = `
on_compare: ldx $09 | stx LOG+2 | ldaa $08 | staa LOG+4 | ldd $09 | addd #900 | std $0b | bra stacked
on_overflow: ldx $09 | stx LOG+6 | ldaa $08 | staa LOG+8 | ldaa $09
stacked: tsx | ldd 0,x | std LOG+10 | ldd 5,x | std LOG+12 | rti
`;

// MAME counts the cycles of CLI, SEI and TAP after those of the next instruction, and those of WAI
// after its wait. The chip does not, so this program does not look.
test("the timer's flags and interrupts fall on MAME's cycles", () => {
  const random = seeded(`timer ${SEED}`);
  const pieces = [
    () => `ldaa #${random.pick([0, 4, 8, 12, 12])} | staa $08`,
    () => `ldd $09 | addd #${20 + random.below(200)} | std $0b`,
    () => `ldd $09 | addd #${20 + random.below(200)} | tst $08 | std $0b`,
    () => 'ldaa $08 | staa LOG',
    () => 'ldd $09 | std LOG+14',
    () => 'ldd $0b | std LOG+16',
    () => `ldaa #${1 + random.below(40)} | deca | bne .-1`,
    () => 'mul | pshx | pulx',
    () => random.pick(['cli | nop', 'cli | inca', 'cli | sei | nop', 'sei | nop', 'ldaa #$c0 | tap | incb']),
    () => (random.below(4) ? 'nop' : 'staa $09'),
  ];
  const body = Array.from({ length: 450 }, () => random.pick(pieces)()).join('\n');
  const source = `${TIMER_HANDLERS}
on_reset: lds #$ff | ldaa #12 | staa $80 | ldx #100
settle: dex | bne settle | staa ACKNOWLEDGE
again: ${body}
  sei | ldx #9000 | dex | bne .-1
  dec $80 | beq done | jmp again
done: jmp finish`;
  const result = probe({ source, frames: 200 });
  assert(sentTo(result.theirs, 2).length > 100 && sentTo(result.theirs, 6).length > 10, 'both interrupts came');
  assertSameWrites(result);
});

test('a held IRQ is taken after the same instructions and cycles', () => {
  const source = `
on_irq: ldx $09 | stx LOG | tsx | ldd 0,x | std LOG+2 | ldd 5,x | std LOG+4
  dec $80 | bpl keep | ldaa 0,x | oraa #$10 | staa 0,x | clr $80
keep: rti
on_swi: ldx $09 | stx LOG+6 | tpa | staa LOG+8 | rti
on_reset: tpa | staa LOG+9 | lds #$ff | clrb
  cli | incb | incb
  cli | sei | incb
  ldaa #$c0 | tap | incb | incb
  ldaa #3 | staa $80 | cli | mul | incb
  cli | wai | incb
  cli | swi | incb
  jmp finish`;
  const result = probe({ source, frames: 2, commands: [0] });
  assert(sentTo(result.theirs, 0).length >= 8);
  assertSameWrites(result);
});

test('the command latch asks for and releases the IRQ as in MAME', () => {
  const random = seeded(`latch ${SEED}`);
  const commands = [0x80, ...Array.from({ length: 60 }, (_, i) => (random.byte() & 0xc0) | i), 0xff];
  // Records each new command, and whether the IRQ is up before and after it is acknowledged.
  const source = `${AY_ROUTINES}
on_irq: tsx | ldaa #$ff | staa 0,x | staa 2,x | rti
sense: clra | cli | nop | nop | sei | rts
on_reset: lds #$ff | ldaa #8 | staa CHIP | ldx #100
settle: dex | bne settle
poll: ldaa #14 | jsr ay_read | cmpb $81 | beq poll
  stab $81 | stab LOG
  ldaa #200 | deca | bne .-1
  bsr sense | staa LOG+1
  ldx #$0ffe | bitb #1 | beq write | ldx #$9000 | abx
write: staa 0,x | ldaa #200 | deca | bne .-1
  bsr sense | staa LOG+2
  incb | bne poll | jmp finish`;
  const result = probe({ source, commands, frames: commands.length + 1 });
  assert.deepEqual(sentTo(result.theirs, 0), commands);
  assert.deepEqual(new Set(sentTo(result.theirs, 2)), new Set([0, 0xff]));
  assertSameWrites(result);
});

test("the ports, the AYs' registers and the memory map read as in MAME", ONLY_AUTHORITY, () => {
  const random = seeded(`ports ${SEED}`);
  const poke = (address, data) => [0, address >> 8, address & 0xff, data];
  const peek = (address) => [1, address >> 8, address & 0xff];
  // Register 15 stays at FF, or it would start the NMIs.
  const busValue = () => random.pick([random.below(15), random.below(15), 16 + random.below(240)]);
  const mirror = () => random.below(2) << 15;
  const quiet = [0, 1, 2, 3, 4, 5, 6, 7, 0x0b, 0x0c, 0x0f, 0x10, 0x11, 0x12, 0x13, 0x14];
  const steps = [poke(0x14, 0x40), ...quiet.map(peek), poke(0, 0xff), poke(1, 0xff), poke(3, 0), poke(2, 15), poke(3, 0x0d), poke(3, 0x0c)];
  steps.push(poke(2, 0xff), poke(3, 9), poke(3, 8), poke(2, 0), poke(3, 0x0d), poke(3, 0x0c));
  // MAME starts the data of ports 3 and 4 with whatever its memory held, which an output bit would show.
  steps.push(poke(6, 0), poke(7, 0));
  for (let i = 0; i < 4000; i++) {
    const anywhere = random.pick([0x15 + random.below(0xc0), 0x100 + random.below(0x1f00), 0x3001 + random.below(0x4fff)]);
    steps.push(
      ...random.pick([
        [poke(0, 0xff), poke(2, busValue()), poke(3, random.byte() | 1), poke(3 | mirror(), random.byte() & 0xfe)],
        [poke(1, random.pick([0xff, 0xff, 0x1f, 0, random.byte()])), peek(3)],
        [poke(0, 0), peek(2 | mirror()), poke(0, random.byte()), peek(2), poke(0, 0xff)],
        [poke(anywhere | mirror(), random.byte()), peek(anywhere | mirror())],
        [poke(random.pick([4, 5, 6, 7, 0x13, 0x14]), random.byte()), peek(random.pick(quiet))],
      ]),
    );
  }
  const source = `
on_reset: ldaa FEED | bmi finish
  ldab FEED | stab $fe | ldab FEED | stab $ff | ldx $fe
  tsta | bne peek
  ldaa FEED | staa 0,x | bra on_reset
peek: stx LOG+1 | ldaa 0,x | staa LOG | bra on_reset`;
  const result = probe({ source, feed: Buffer.from(steps.flat()), frames: 50 });
  assert(new Set(sentTo(result.theirs, 0)).size > 200);
  assertSameWrites(result);
});

// These clocks are not tied to the CPU's in MAME, so each count may be off by one.
test('NMIs, wakings from WAI and serial bytes come at the rates of MAME', () => {
  const count = (start, each) => `${start} | clr $82 | clr $83 | ldab #8 | stab $84
  ldaa $08 | staa $09 | mul | ldaa $08 | ldaa $09
  jsr ${each} | ldd $82 | std LOG`;
  const adpcm = [0x10, 0x14, 0x18, 0x1c, 0x05].map((pins) => count(`ldd #${0xf00 + pins} | jsr ay_write`, 'idle'));
  adpcm.push(count('ldd #$0f10 | jsr ay_write', 'doze'));
  const serial = [4, 5, 6, 7].map((mode) => count(`ldd #${(mode << 8) + 2} | std $10`, 'send'));
  const source = `${AY_ROUTINES}
on_nmi: ldx $82 | inx | stx $82 | rti
send: ldaa $11 | bita #$20 | beq timed | staa $13 | ldx $82 | inx | stx $82
timed: bsr lap | bne send | rts
doze: wai | jsr woken | bsr lap | bne doze | rts
woken: ldx $82 | inx | stx $82 | rts
idle: bsr lap | bne idle | rts
lap: ldaa $08 | bita #$20 | beq laps | ldaa $09 | dec $84
laps: tst $84 | rts
on_reset: lds #$ff | ldaa #8 | staa CHIP | ldd #$0fff | jsr ay_write | ldd #$07bf | jsr ay_write
  ${adpcm.join('\n')}
  ldd #$0fff | jsr ay_write
  ${serial.join('\n')}
  ldaa #8 | staa $11 | ldx #9000 | dex | bne .-1
  clra | ldab $11 | std LOG | jmp finish`;
  const result = probe({ source, frames: 350 });
  const [ours, theirs] = [result.ours, result.theirs].map((writes) => {
    const low = sentTo(writes, 1);
    return sentTo(writes, 0).map((high, i) => 256 * high + low[i]);
  });
  assert.equal(theirs.length, adpcm.length + serial.length + 1);
  assert(Math.abs(theirs[0] - (4000 * 8 * 65536) / 894886) < 2);
  assert(theirs.every((expected, i) => Math.abs(ours[i] - expected) <= 1), `ours ${ours}, MAME's ${theirs}`);
});
