// Generates a ROM set around exerciser.s, with random artwork, instructions and tones.
import { readFileSync } from 'node:fs';
import { seeded } from '../lib/random.mjs';
import { assembleZ80, dataLines, instructionShape, usesAtHl } from '../lib/z80.mjs';
import { SETS, buildSet } from './sets.mjs';

/** Where the program keeps its counts, as offsets in a RAM dump. */
export const BOOTS = 0xc00;
export const COUNT = 0xc02;
export const ENTRIES = 0xc20;

const SOUP = 0x0418;
const SOUP_SIZE = 0x480;
const TABLES = 0x0900;
const TONES = 0x1700;

const PACMAN = { VIDEO: 0x4000, WORK: 0x4c00, PORTS: 0x5000, LATCH: 0x5000, SOUND: 0x5040, KICK: 0x50c0 };
const PENGO = { VIDEO: 0x8000, WORK: 0x8c00, PORTS: 0x9000, LATCH: 0x9040, SOUND: 0x9000, KICK: 0x9070 };

const word = (value) => [value & 0xff, value >> 8];
const read = (mask, base) => [...word(mask), ...word(base), 0];
const write = (mask, base) => [...word(mask), ...word(base), 1];
const times = (count, probe) => Array(count).fill(probe);

// The random accesses of each frame. No write reaches the program's own variables, the interrupt
// enable, the sound or the watchdog.
function probes(set) {
  const everywhere = times(3, read(0xffff, 0));
  if (SETS[set].pengo) {
    return [
      ...[write(0x07ff, 0x8000), write(0x03ff, 0x8800), write(0x7fff, 0), write(0x0f0f, 0x9130)],
      ...[write(0x5fff, 0xa000), write(0x000f, 0x9030), write(0x0007, 0x9048), write(0x007f, 0x9080)],
      ...times(4, write(0x000f, 0x8ff0)),
      ...times(4, write(0x000f, 0x9020)),
      ...[...everywhere, read(0x00ff, 0x9000), read(0x01ff, 0x9000)],
    ];
  }
  // An access in or beside each trap, and then a read that shows which way the switch stands.
  const traps = [0x0030, 0x03b0, 0x1600, 0x2120, 0x3ff0, 0x8000, 0x97f0].flatMap((trap) => [
    [...word(0x000f), ...word(trap), trap & 0x10 ? 0 : 1],
    read(0x07ff, 0x3000),
    read(0x8007, 0x3ff8),
  ]);
  return [
    ...[write(0xa7ff, 0x4000), write(0xa3ff, 0x4800), write(0xbfff, 0), write(0xaf0f, 0x5070), write(0xaf3f, 0x5080)],
    ...times(4, write(0xa00f, 0x4ff0)),
    ...times(4, write(0xaf0f, 0x5060)),
    ...[...everywhere, read(0xafff, 0x5000), read(0x001f, 0x5080), read(0x000f, 0x50c0), read(0x003f, 0x50c0)],
    ...(set === 'mspacman' ? traps : []),
  ];
}

// One random instruction that leaves the stack and the flow alone. SCF, CCF and the repeating
// block instructions are left out, as MAME 0.251 gives them other undocumented flags than the chip.
function randomInstruction(random, scratch) {
  const prefix = random.pick([[], [], [0xdd], [0xfd]]);
  const point = [...prefix, 0x21, ...word(scratch + (prefix.length ? 0x80 : random.byte()))];
  const kind = random.below(8);
  if (kind === 0) return [...point, ...prefix, 0xcb, ...random.bytes(1 + prefix.length)];
  if (kind === 1) {
    const opcode = random.pick([0x44, 0x4a, 0x52, 0x5a, 0x62, 0x67, 0x6f, 0xa1, 0xa9, 0x78]);
    return [0x21, ...word(scratch + random.byte()), 0xed, opcode];
  }
  const unsafe = [0x02, 0x0a, 0x10, 0x12, 0x18, 0x1a, 0x20, 0x22, 0x28, 0x2a, 0x30, 0x31, 0x32, 0x33, 0x37, 0x38];
  let opcode;
  do opcode = random.below(kind < 5 ? 0x40 : 0xc0);
  while ([...unsafe, 0x3a, 0x3b, 0x3f, 0x76].includes(opcode));
  const start = [...prefix, opcode];
  return [...(usesAtHl(opcode) ? point : []), ...start, ...random.bytes(instructionShape(...start)[1])];
}

function soup(random, scratch) {
  const lines = [];
  for (let size = 0; size < SOUP_SIZE; ) {
    const bytes = Array.from({ length: 5 }, () => randomInstruction(random, scratch)).flat();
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
 * A set as `{fileName: bytes}`. With `neverHalts` the program keeps the CPU and all three voices
 * busy for ever, for benchmarks; otherwise it also halts, and lets the watchdog bite once.
 */
export function exerciserSet(set, { seed = 1, neverHalts = false } = {}) {
  const random = seeded(`${set} ${seed}`);
  const { pengo = false } = SETS[set];
  const map = pengo ? PENGO : PACMAN;
  const probeList = probes(set);
  const inRam = [0x32, ...word(map.WORK + 0x0c), 0xaf, 0xc9]; // LD (nn),A; XOR A; RET
  const constants = {
    ...map,
    PENGO: Number(pengo),
    THOROUGH: Number(!neverHalts),
    LATCH_MIRROR: pengo ? 0 : 0xa938,
    SEED: 1 + random.below(0xffff),
    STARVE_FROM: 40,
    PROBE_COUNT: probeList.length,
    IN_RAM_SIZE: inRam.length,
  };
  const code = assembleZ80(`
${Object.entries(constants)
  .map(([name, value]) => `${name} = ${value}`)
  .join('\n')}
${readFileSync(new URL('exerciser.s', import.meta.url), 'ascii')}
.org ${SOUP}
soup:
${soup(random, map.WORK + 0x200)}
ret
.org ${TABLES}
probes: ${dataLines(probeList.flat())}
in_ram: ${dataLines(inRam)}
.org ${TONES}
tones: ${dataLines(tones(random, neverHalts))}`);
  return buildSet(set, random, code, (address) => address >= TABLES);
}
