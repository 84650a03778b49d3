// The files of Arabian's sets, filled with given programs and graphics.
import { assembleZ80 } from '../lib/z80.mjs';
import { assembleMb8841 } from './mb8841.mjs';

const PROGRAMS = {
  arabian: ['ic1rev2.87', 'ic2rev2.88', 'ic3rev2.89', 'ic4rev2.90'],
  arabiana: ['tvg-87.ic1', 'tvg-88.ic2', 'tvg-89.ic3', 'tvg-90.ic4'],
};
const GRAPHICS = ['tvg-91.ic84', 'tvg-92.ic85', 'tvg-93.ic86', 'tvg-94.ic87'];
const CHIP_SIZE = 0x2000;

export const MCU_FILE = 'sun-8212.ic3';
export const RAM_RANGES = [[0xd000, 0xd7ff]];
export const FRAME_SAMPLES = 800;
export const SEED = process.env.ORACLE_SEED ?? 1;

/** `main` is Z80 source, `mcu` MB8841 source, and `graphics` 32 KiB. Gives `{fileName: bytes}`. */
export function arabianSet(set, { main, mcu = 'idle: jmp idle', graphics = Buffer.alloc(4 * CHIP_SIZE) }) {
  const program = Buffer.alloc(4 * CHIP_SIZE);
  for (const [address, byte] of assembleZ80(main)) program[address] = byte;
  const chips = (names, bytes) => names.map((name, i) => [name, bytes.subarray(i * CHIP_SIZE, (i + 1) * CHIP_SIZE)]);
  return Object.fromEntries([...chips(PROGRAMS[set], program), ...chips(GRAPHICS, graphics), [MCU_FILE, assembleMb8841(mcu)]]);
}

/** Stores an image for the blitter, from group `source` on. `penAt(x, y)` is in the plane's own axes. */
export function putImage(graphics, source, groups, lines, penAt) {
  for (let i = 0; i < groups * lines; i++) {
    const pens = [0, 1, 2, 3].map((k) => penAt(4 * Math.floor(i / lines) + k, i % lines));
    const byte = (shift) => pens.reduce((sum, pen, k) => sum | (((pen >> shift) & 1) << k) | (((pen >> shift) & 2) << (3 + k)), 0);
    graphics[source + i] = byte(0);
    graphics[0x4000 + source + i] = byte(2);
  }
}

/** A Z80 subroutine: `ay_write` puts E in the AY's register D, and changes BC. */
export const AY_WRITE = `
ay_write:
  ld bc, #0xc800
  out (c), d
  ld b, #0xca
  out (c), e
  ret`;

/** Z80 source that writes a register through it. */
export const setAy = (register, value) => `ld de, #${256 * register + value}\ncall ay_write`;

/** Where SCANNER keeps the six rows of inputs, and the byte whose bit 0 tells it to flip. */
export const ROWS = 0xd7f0;
export const FLIP = 0xd7f6;

/** MB8841 source that copies the rows to the shared RAM and follows FLIP, then runs `more`, for ever. */
export const scanner = (more = '') => `
  li 7 | outp | li 15 | setc | outo | rstc | lyi 0 | li 3 | out
scan:
  ${[0, 1, 2, 3, 4, 5].map((row) => `
    li ${15 & ~(1 << row)} | lyi 1 | out | li ${15 & ~((1 << row) >> 4)} | lyi 2 | out
    ink | lyi 3 | out | li ${row} | rstc | outo | rstd 1 | setd 1`).join('')}
  li 6 | outo | rstd 0 | ink | setd 0 | tba 0 | jpl upright
  setd 3 | jpl scanned
upright: rstd 3
scanned:
  ${more}
  nop | jpl scan`;
