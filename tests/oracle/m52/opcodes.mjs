// Cases for every 6803 opcode, and the program that runs them. A case is a window of RAM with one
// instruction, its operands, and registers that an RTI loads. The instruction ends up at an SWI,
// whose handler records the cycles taken, the stack pointer and the window, with the registers in it.

const WINDOW = 0x90;
const WINDOW_SIZE = 0x20;
const OPERAND = 0x98;
const REGISTERS = 0xa1; // CC, B, A, X, PC
const STACK = 0xa8; // what the instruction can pull
const SWI = 0x3f;

/** The low byte of the address whose write ends the record of a case. */
export const CASE_END = 0x10;

export const DRIVER = `
STARTED = $9c
on_reset: ldx #$80 | ldaa #${SWI}
fill: staa 0,x | inx | cpx #$100 | bne fill
  staa ACKNOWLEDGE
next: ldaa FEED | bne finish
  ldx #${WINDOW}
load: ldaa FEED | staa 0,x | inx | cpx #${WINDOW + WINDOW_SIZE} | bne load
  lds #${REGISTERS - 1} | ldd $09 | std STARTED | rti
on_swi: ldd $09 | subd STARTED | std LOG | sts LOG+2
  clra | staa STARTED | staa STARTED+1
  ldx #${WINDOW}
dump: ldaa 0,x | staa LOG+4 | inx | cpx #${WINDOW + WINDOW_SIZE} | bne dump
  staa LOG+${CASE_END} | bra next
  org $fe00
  ds.b 256,${SWI}
`;

// Values at which flags change are chosen half of the time.
const EDGES = [0x00, 0x00, 0x01, 0x09, 0x0a, 0x0f, 0x10, 0x7f, 0x80, 0x81, 0x99, 0x9a, 0xa0, 0xfe, 0xff, 0xff];

const split = (word) => [(word >> 8) & 0xff, word & 0xff];

function isUndefined(opcode) {
  const column = opcode & 15;
  if (opcode >= 0x40 && opcode < 0x80) return [1, 2, 5, 0xb].includes(column) || opcode === 0x4e || opcode === 0x5e;
  return [0x00, 0x02, 0x03, 0x12, 0x13, 0x14, 0x15, 0x18, 0x1a, 0x1c, 0x1d, 0x1e, 0x1f].includes(opcode);
}

function mode(opcode) {
  if (isUndefined(opcode)) return 'inherent'; // whatever it skips is an SWI, so its size shows
  if (opcode >> 4 === 2 || opcode === 0x8d) return 'relative';
  if (opcode < 0x60) return 'inherent';
  return ['immediate', 'direct', 'indexed', 'extended'][(opcode >> 4) & 3];
}

/** The window for one run of an opcode. */
export function opcodeCase(opcode, random) {
  const value = () => (random.below(2) ? random.pick(EDGES) : random.byte());
  const mirrored = (address) => address | (random.below(2) << 15);
  const landing = () => mirrored(random.below(2) ? 0xb0 + random.below(0x50) : 0x7e00 + random.byte());
  const logged = () => mirrored(0x2040 + (random.below(16) << 8) + random.below(0x80));
  const [column, addressing] = [opcode & 15, mode(opcode)];
  const loadsStack = opcode >= 0x80 && opcode < 0xc0 && column === 0xe;
  const jumps = opcode === 0x6e || opcode === 0x7e || (opcode > 0x8d && opcode < 0xc0 && column === 0xd);

  // The two unused flags read as ones on the chip, but MAME keeps what it is given.
  const [a, b] = [value() | (opcode === 0x06 ? 0xc0 : 0), value()];
  let x = opcode === 0x35 ? logged() : (value() << 8) | value();
  let operand = random.below(8) ? [value(), value()] : random.pick([[a, b], [b, a], split(x)]);
  if (loadsStack) operand = split(random.below(8) ? logged() : 0);

  const elsewhere = () => random.pick([logged(), mirrored(0x7000 + random.byte())]);
  const address = jumps ? landing() : loadsStack || random.below(8) ? mirrored(OPERAND) : elsewhere();
  const code = [opcode];
  if (addressing === 'relative') {
    code.push(random.below(2) ? -3 - random.below(16) : 0x1e + random.below(0x50));
  } else if (addressing === 'immediate') {
    code.push(...operand.slice(0, column === 3 || column >= 0xc ? 2 : 1));
  } else if (addressing === 'direct') {
    code.push(jumps ? 0xb0 + random.below(0x50) : OPERAND);
  } else if (addressing === 'indexed') {
    code.push(value());
    x = address - code[1];
  } else if (addressing === 'extended') {
    code.push(...split(address));
  }
  if (loadsStack) code.push(0x07, 0x97, OPERAND); // TPA, STAA: with a stack at 0 the flags would be lost

  const flags = () => 0xc0 | random.byte();
  let stack = [value(), value()];
  if (opcode === 0x39) stack = split(landing());
  if (opcode === 0x3b) stack = [flags(), value(), value(), value(), value(), ...split(landing())];

  const window = Buffer.alloc(WINDOW_SIZE, SWI);
  window.set(code);
  window.set(operand, OPERAND - WINDOW);
  window.set([flags(), b, a, ...split(x), ...split(WINDOW)], REGISTERS - WINDOW);
  window.set(stack, STACK - WINDOW);
  return window;
}
