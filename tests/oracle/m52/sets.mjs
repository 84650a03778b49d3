// The files of the M52's sets, filled with given programs and seeded random artwork.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { seeded } from '../lib/random.mjs';
import { scratchFolder } from '../lib/run.mjs';
import { assembleZ80 } from '../lib/z80.mjs';

export const SETS = {
  mpatrol: {
    program: ['mpa-1.3m', 'mpa-2.3l', 'mpa-3.3k', 'mpa-4.3j'],
    tiles: ['mpe-5.3e', 'mpe-4.3f'],
    tilePalette: 'mpc-4.2a',
  },
  mpatrolw: {
    program: ['mpa-1w.3m', 'mpa-2w.3l', 'mpa-3w.3k', 'mpa-4w.3j'],
    tiles: ['mpe-5w.3e', 'mpe-4w.3f'],
    tilePalette: 'mpc-4a.2a',
  },
};

export const RAM_RANGES = [
  [0x8000, 0x87ff],
  [0xc800, 0xcbff, ':spriteram'],
  [0xe000, 0xe7ff],
];

export const FRAME_SAMPLES = 846;
export const SEED = process.env.ORACLE_SEED ?? 1;

const ROM_SIZE = 0x1000;
const VECTORS = ['serial', 'overflow', 'compare', 'capture', 'irq', 'swi', 'nmi', 'reset'];

/** Bytes as lines of dasm source. */
export function byteLines(bytes) {
  return [...bytes].map((byte) => ` dc.b ${byte}`).join('\n');
}

/**
 * Assembles a sound ROM with dasm. Each vector leads to the label `on_NAME`, or to an RTI. Labels
 * end with a colon, and ` | ` separates instructions as a new line does.
 */
export function assemble6803(source) {
  const lines = source.split(/\n| \| /).map((line) => line.trim().replace(/^(?!\w+(:| =))/, ' '));
  const vectors = VECTORS.map((name) => ` dc.w ${source.includes(`on_${name}:`) ? `on_${name}` : 'ignore'}`);
  const cwd = scratchFolder();
  const program = [' processor 6803', ' org $f000', ...lines, 'ignore: rti', ' org $fff0', ...vectors, ''];
  writeFileSync(join(cwd, 'sound.asm'), program.join('\n'));
  execFileSync('dasm', ['sound.asm', '-f3', '-osound.bin'], { cwd, encoding: 'utf8' });
  return readFileSync(join(cwd, 'sound.bin'));
}

/** `main` is Z80 source, and `sound` 6803 source. Gives `{fileName: bytes}`. */
export function m52Set(set, { main, sound, seed = SEED }) {
  const random = seeded(`${set} artwork ${seed}`);
  const program = random.bytes(4 * ROM_SIZE);
  for (const [address, byte] of assembleZ80(main)) program[address] = byte;
  const files = {
    'mp-s1.1a': assemble6803(sound),
    [SETS[set].tilePalette]: random.bytes(512),
    'mpc-3.1m': random.bytes(32),
    'mpc-1.1f': random.bytes(32),
    // Entry 0 is transparent, and MAME has no colours above 31. The first is the backdrop.
    'mpc-2.2h': random.bytes(256).map((entry, i) => (i === 0 ? 1 + (entry % 31) : entry < 96 ? 0 : entry % 32)),
    'mp_7621-5.7h': random.bytes(512),
  };
  SETS[set].program.forEach((name, i) => (files[name] = program.subarray(i * ROM_SIZE, (i + 1) * ROM_SIZE)));
  for (const name of ['mpb-2.3m', 'mpb-1.3n', 'mpe-1.3l', 'mpe-2.3k', 'mpe-3.3h']) files[name] = random.bytes(ROM_SIZE);
  // Sparse tiles let the backgrounds show. Sprite image 0 is all pen 0.
  for (const name of SETS[set].tiles) files[name] = random.bytes(ROM_SIZE).map((byte) => byte & random.byte());
  for (const name of ['mpb-2.3m', 'mpb-1.3n']) files[name].fill(0, 0, 32);
  return files;
}

/** 6803 subroutines. `ay_write` puts B in register A, and `ay_read` reads register A into B. */
export const AY_ROUTINES = `
CHIP = $80 ; 8 for AY 0, 16 for AY 1, 24 for both
ay_select: pshb | ldab #$ff | stab $00 | stab $01 | staa $02
  ldab CHIP | orab #5 | stab $03 | decb | stab $03
  pulb | rts
ay_write: bsr ay_select | stab $02
  ldab CHIP | incb | stab $03 | decb | stab $03
  rts
ay_read: bsr ay_select | clr $00 | ldab $02 | rts
`;
