// Generates a ROM set around exerciser.s, with random artwork, instructions and tones.
import { readFileSync } from 'node:fs';
import { seeded } from '../lib/random.mjs';
import { assembleZ80, dataLines, instructionShape, usesAtHl } from '../lib/z80.mjs';
import { mapOf, word } from './maps.mjs';
import { SETS, buildSet } from './sets.mjs';

/** Where the program keeps its counts, as offsets from a map's WORK. */
export const BOOTS = 0x00;
export const COUNT = 0x02;
export const ENTRIES = 0x20;

const SOUP = 0x0418;
const SOUP_SIZE = 0x480;
const TABLES = 0x0900;
// Some boards have only 4 KiB of ROM at 0000. Ms. Pac-Man has patches there, and needs its trap at 3FF8.
const LOW = { TONES: 0x0c00, VECTORS: 0x0e00, PICTURE: 0x0800 };
const HIGH = { TONES: 0x1700, VECTORS: 0x3f00, PICTURE: 0x1000 };

// One random instruction that leaves the stack and the flow alone. SCF, CCF and the repeating
// block instructions are left out, as MAME 0.251 gives them other undocumented flags than the chip.
function randomInstruction(random, { WORK, EPOS }) {
  const scratch = WORK + 0x200;
  const prefix = random.pick([[], [], [0xdd], [0xfd]]);
  const point = [...prefix, 0x21, ...word(scratch + (prefix.length ? 0x80 : random.byte()))];
  const kind = random.below(8);
  if (kind === 0) return [...point, ...prefix, 0xcb, ...random.bytes(1 + prefix.length)];
  if (kind === 1) {
    const opcode = random.pick([0x44, 0x4a, 0x52, 0x5a, 0x62, 0x67, 0x6f, 0xa1, 0xa9, ...(EPOS ? [] : [0x78])]);
    return [0x21, ...word(scratch + random.byte()), 0xed, opcode];
  }
  const unsafe = [0x02, 0x0a, 0x10, 0x12, 0x18, 0x1a, 0x20, 0x22, 0x28, 0x2a, 0x30, 0x31, 0x32, 0x33, 0x37, 0x38];
  let opcode;
  do opcode = random.below(kind < 5 ? 0x40 : 0xc0);
  while ([...unsafe, 0x3a, 0x3b, 0x3f, 0x76].includes(opcode));
  const start = [...prefix, opcode];
  return [...(usesAtHl(opcode) ? point : []), ...start, ...random.bytes(instructionShape(...start)[1])];
}

function soup(random, map) {
  const lines = [];
  for (let size = 0; size < SOUP_SIZE; ) {
    const bytes = Array.from({ length: 5 }, () => randomInstruction(random, map)).flat();
    lines.push(dataLines(bytes), `call ${random.pick(['', '', 'nz,', 'c,', 'pe,', 'm,'])}taste`);
    size += bytes.length + 3;
  }
  return lines.join('\n');
}

// 16 sets of registers, with each voice alone in turn. The unused digits are random. The chord
// comes before anything is muted, which shifts MAME's phases and so the sum of shared partials.
const [CHORD, MUTED] = [2, 6];
function tones(random, allVoices) {
  return Array.from({ length: 16 }, (_, tone) => {
    const registers = random.bytes(32);
    const setDigit = (at, digit) => (registers[at] = (registers[at] & 0xf0) | digit);
    setDigit(0, allVoices || tone !== MUTED ? 1 : 0);
    for (let voice = 0; voice < 3; voice++) {
      const step = 0x400 + random.below(0xc00);
      for (let digit = voice ? 1 : 0; digit < 5; digit++) setDigit(0x10 + 5 * voice + digit, (step >> (4 * digit)) & 15);
      setDigit(0x15 + 5 * voice, allVoices || tone === CHORD || tone % 3 === voice ? 1 + random.below(15) : 0);
    }
    return [...registers];
  }).flat();
}

/**
 * The program for a board of maps.mjs. With `neverHalts` the program keeps the CPU and all three voices
 * busy for ever, for benchmarks; otherwise it also halts, and lets the watchdog bite once.
 */
export function exerciser(map, random, neverHalts = false) {
  const places = map.aux ? HIGH : LOW;
  const inRam = [0x32, ...word(map.WORK + 0x0c), 0xaf, 0xc9]; // LD (nn),A; XOR A; RET
  const constants = {
    ...Object.fromEntries(Object.entries(map).filter(([name]) => name === name.toUpperCase())),
    ...places,
    THOROUGH: Number(!neverHalts),
    SEED: 1 + random.below(0xffff),
    STARVE_FROM: 40,
    PROBE_COUNT: map.probes.length,
    IN_RAM_SIZE: inRam.length,
  };
  const code = assembleZ80(`
${Object.entries(constants)
  .map(([name, value]) => `${name} = ${value}`)
  .join('\n')}
${readFileSync(new URL('exerciser.s', import.meta.url), 'ascii')}
.org ${SOUP}
soup:
${soup(random, map)}
ret
.org ${TABLES}
probes: ${dataLines(map.probes.flat())}
in_ram: ${dataLines(inRam)}
.org TONES
tones: ${dataLines(tones(random, neverHalts))}
${map.taken.map((vector) => `.org VECTORS + ${vector}\n.dw mode2`).join('\n')}`);
  return { code, isData: (address) => address >= TABLES };
}

/** One of SETS as `{fileName: bytes}`. */
export function exerciserSet(set, { seed = 1, neverHalts = false } = {}) {
  const random = seeded(`${set} ${seed}`);
  const { code, isData } = exerciser(mapOf(SETS[set].kind), random, neverHalts);
  return buildSet(set, random, code, isData);
}
