// A set that follows a seeded script of writes and reads, a part of it at each interrupt, and counts
// in between. Its MCU scans the inputs, and reports its resets, its interrupts and its pin.
import { seeded } from '../lib/random.mjs';
import { dataLines } from '../lib/z80.mjs';
import { FLIP, ROWS, SEED, arabianSet, scanner } from './sets.mjs';

const [END, WRITE, OUT, READ, IN, WAIT] = [0, 1, 2, 3, 4, 5];
const [RAM, PLANES, BLITTER] = [0xd000, 0x8000, 0xe000];

/** Offsets in the RAM: a ring of what the script read; the MCU's three reports. */
export const LOG = 0x100;
export const REPORTS = FLIP + 1 - RAM;

const main = (script) => `
.org 0
  ld sp, #0xd100
  ld ix, #script
  ld hl, #${RAM + LOG}
  exx
  im 1
  ei
count:
  inc hl
  ld (0xd000), hl
  jr count
.org 0x38
  exx
  ld a, r
  ld (0xd002), a
next:
  ld c, 1(ix)
  ld b, 2(ix)
  ld e, 3(ix)
  ld a, 0(ix)
  or a
  jr z, done
  call perform
  ld bc, #4
  add ix, bc
  jr next
done:
  inc e
  jr z, last
  ld bc, #4
  add ix, bc
last:
  exx
  ei
  ret
perform:
  dec a
  jr nz, 1$
  ld a, e
  ld (bc), a
  ret
1$: dec a
  jr nz, 2$
  out (c), e
  ret
2$: dec a
  jr nz, 3$
  ld a, (bc)
  jr log
3$: dec a
  jr nz, pause
  in a, (c)
log:
  ld (hl), a
  inc hl
  ld a, h
  cp #0xd7
  ret nz
  ld h, #${(RAM + LOG) >> 8}
  ret
pause:
  djnz pause
  ret
script:
${dataLines([...script.flatMap((part) => [...part.flat(), END, 0, 0, 0]), END, 0, 0, 0xff])}`;

const report = (offset) => `lyi 3 | out | li ${(FLIP + offset) & 15} | rstc | outo | rstd 1 | setd 1`;
const MCU = `
  jpl start
  xd 0 | xd 1 | ai 1 | xd 1 | xd 0 | en 4 | rti
start: xd 2 | ai 1 | xd 2 | en 4
  ${scanner(`
    lxi 0 | lyi 1 | l | ${report(1)}
    lyi 2 | l | ${report(2)}
    li 0 | tsti | jpl told | li 1
    told: ${report(3)}`)}`;

const step = (kind, address, value = 0) => [kind, address & 0xff, address >> 8, value];
const wait = step(WAIT, 0); // 3,300 cycles, in which the MCU scans at least twice
const range = (count) => [...Array(count).keys()];

class Script {
  constructor(seed) {
    this.random = seeded(seed);
  }

  // Each of these goes through a random mirror.
  blitter = (register, value) => step(WRITE, BLITTER + 8 * this.random.below(0x200) + register, value);
  ay = (register, value) => [0xc800, 0xca00].flatMap((port, i) => step(OUT, port + this.random.below(0x200), i ? value : register));

  // MAME defines no source above 3FFF.
  blit(select, line, group, lines, groups) {
    const source = this.random.below(0x4001 - lines * groups);
    return [select, source & 0xff, source >> 8, line, group, lines - 1, groups - 1].flatMap((value, i) => this.blitter(i, value));
  }

  randomBlit() {
    const { below, byte, pick } = this.random;
    const [lines, groups] = pick([[24, 9], [24, 9], [3, 3], [256, 6], [60, 256], [128, 128]]).map((most) => pick([most, 1 + below(most)]));
    const again = below(4) ? [] : [this.blitter(0, byte()), this.blitter(4, byte()), this.blitter(7, byte()), this.blitter(6, groups - 1)];
    return [this.blit(byte(), byte(), byte(), lines, groups), ...again].flat();
  }

  directWrite() {
    const { below, byte } = this.random;
    return [this.blitter(0, byte()), ...range(3).map(() => step(WRITE, PLANES + below(0x4000), byte()))].flat();
  }

  // Never the top of the RAM, which is the MCU's, or its bottom, which is this program's.
  strayAccess() {
    const { below, byte, pick } = this.random;
    const address = pick([below(0x10000), 0xc000 + below(0x400), 0xc000 + below(0x1000), 0xd000 + below(0x1000)]);
    const isReserved = address >> 12 === 0xd && (address + 0x100) % 0x800 < 0x200;
    if (isReserved || address >> 12 === 0xe) return step(READ, BLITTER + (address & 0xfff));
    return pick([step(READ, address), step(WRITE, address, byte()), step(IN, address), step(OUT, address & ~0x800, byte())]);
  }

  // Each of the 256 pairs of pens, in 64 groups.
  allPairs() {
    const digits = (group, shift) => range(4).reduce((data, k) => {
      const two = ((4 * group + k) >> shift) & 3;
      return data | ((two & 1) << k) | ((two & 2) << (3 + k));
    }, 0);
    return range(4).map((half) => [
      this.blitter(0, 1 << half),
      ...range(64).map((group) => step(WRITE, PLANES + 256 * group + 100, digits(group, 6 - 2 * half))),
    ]);
  }

  inputs = () => [wait, ...range(6).map((row) => step(READ, ROWS + row)), step(READ, 0xc000), step(READ, 0xc200)];
}

// The parts of the script, in order, and how many frames each takes.
const PARTS = {
  // Nothing shows until port A is an output, but for the blue.
  opening: (s) => [[s.blit(1, 0, 0, 256, 64), s.blit(4, 0, 0, 256, 64), s.ay(14, 0xc0)], ...s.allPairs(), [s.ay(7, 0x7f)]],
  colours: (s) => range(64).map((i) => [s.ay(14, 8 * (i % 32) + s.random.below(8)), step(WRITE, FLIP, i >> 5)]),
  drawing: (s) => range(24).map(() => [
    step(WRITE, FLIP, s.random.byte()),
    s.ay(14, 0xc0 | s.random.byte()),
    s.ay(7, s.random.pick([0x3f, 0x7f, 0x7f])),
    s.ay(16 + 16 * s.random.below(15) + 14, 0), // no register at all
    ...range(6).flatMap(() => [s.randomBlit(), s.directWrite(), s.strayAccess(), s.strayAccess()]),
    ...s.inputs(),
  ]),
  pins: (s) => range(24).map(() => range(4).flatMap(() => {
    const { below, byte, pick } = s.random;
    const write = below(4) ? s.ay(15, byte() | pick([0, 0x10])) : s.ay(7, pick([0x7f, 0xff, 0xff]));
    return [write, wait, ...range(3).map((i) => step(READ, FLIP + 1 + i))];
  })),
  inputs: (s) => range(40).map((i) => (i ? s.inputs() : [s.ay(7, 0x7f)])),
};

/** Gives `{files, frames}`: the set, and for each part of the script the frames that it runs in. */
export function exerciser(set, parts = Object.keys(PARTS)) {
  const script = new Script(`${set} ${SEED}`);
  const steps = [];
  const frames = {};
  for (const name of parts) frames[name] = PARTS[name](script).map((part) => 1 + steps.push(part));
  return { frames, files: arabianSet(set, { main: main(steps), mcu: MCU, graphics: script.random.bytes(0x8000) }) };
}
