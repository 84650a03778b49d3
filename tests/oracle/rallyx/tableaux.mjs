// A program that sets up one picture after another, each made to show how the board's layers meet.
// Then it starves the watchdog, and after the reset shows what the board has kept.
import { assembleZ80 } from '../lib/z80.mjs';

/** Where the program leaves its traces. */
export const [BOOTS, SHOWN, VECTORED] = [0x9800, 0x9801, 0x9802];
const PORTS = 0x9900;

export const TABLEAU_FRAMES = 2;

// A dot treats sprites of sets 0 to 3, of 4 to 7, and of the rest each in its own way.
const colourSet = (random, i) => [random.below(4), 4 + random.below(4), 8 + random.below(56)][i % 3];

// The top left corners of the six sprites.
const ARRANGEMENTS = [
  (random) => () => [random.below(272), random.below(208)],
  // In a heap, across the border between the playfield and the panel, upright or flipped.
  (random, flipped) => () => [(flipped ? 44 : 204) + random.below(24), 100 + random.below(24)],
  // Over the edges, and where a position that wrapped would show.
  (random) => (i) => {
    const [x, y, over] = [random.below(272), random.below(208), 1 + random.below(15)];
    return [[0, y], [272 + over, y], [x, -over], [x, 208 + over], [496 + over, y], [240 + over, -15 - over]][i];
  },
];

function tableau(random, number) {
  const flipped = number % 2;
  const cornerOf = ARRANGEMENTS[number % 3](random, flipped);
  const writes = [[0xa130, random.byte()], [0xa140, random.byte()], [0xa183, flipped]];
  for (let i = 0; i < 6; i++) {
    const [x, y] = cornerOf(i);
    const attribute = ((x >> 1) & 0x80) | (random.byte() & 0x40) | colourSet(random, i + (number >> 1));
    writes.push([0x8014 + 2 * i, random.byte()], [0x8015 + 2 * i, x], [0x8814 + 2 * i, 225 - y], [0x8815 + 2 * i, attribute]);
    // Two dots on or just beside each sprite. Now and then they lie on each other too.
    const near = () => [x - 3 + random.below(19), y - 3 + random.below(19)];
    const first = near();
    [first, random.below(3) ? near() : [first[0] + 1, first[1] + 2]].forEach(([left, top], n) => {
      const dot = 4 + 2 * i + n;
      writes.push([0x8030 + dot, left], [0x8830 + dot, 237 - top], [0xa000 + dot, (random.byte() & 0xfe) | (~(left >> 8) & 1)]);
    });
  }
  // Either map may have tiles with priority, or none.
  const masks = [number & 2, number & 4].map((without) => (without ? 0xdf : 0xff));
  return `
        ld bc,#${masks[0]}
        call colour
        ld c,#${masks[1]}
        call colour_field
${[...writes, [SHOWN, number + 1]].map(([address, value]) => `ld a,#${value & 0xff}\nld (${address}),a`).join('\n')}
        call finish`;
}

/** `count` is up to 24. Tableau n, from 1, stands at the end of frame 1 + n * TABLEAU_FRAMES. */
export function tableaux(random, count) {
  return assembleZ80(`
        .org 0
        ld sp,#0xa000
        ld hl,#${BOOTS}
        inc (hl)
        bit 0,(hl)
        jp nz,start
        ld a,#0x2f              ; after the reset: only the vector that was kept leads to "vectored"
        ld i,a
        im 2
        ld a,#1
        ld (0xa181),a
        ei
        halt

        .org 0x38
        push af
        xor a
        ld (0xa181),a
        inc a
        ld (0xa181),a
        pop af
        ei
        ret

vectored:
        ld hl,#${VECTORED}
        inc (hl)
        halt

; Copies random attributes, masked by C.
colour: ld hl,#0x3800
        ld de,#0x8800
colour_field:
        .rept 16
        ld a,(hl)
        and c
        ld (de),a
        inc hl
        inc de
        .endm
        ld a,d
        and #3
        or e
        jr nz,colour_field
        ret

; Records the ports, and waits for the next frame.
finish: ld (0xa080),a
        .irp port,0xa000,0xa080,0xa100
        ld a,(port)
        ld (ix),a
        inc ix
        .endm
        halt
        ret

start:  ld ix,#${PORTS}
        ld hl,#0x3000
        ld de,#0x8000
        ld bc,#0x800
        ldir
        ld hl,#0xa105           ; a tone on the first voice
        ld (hl),#3
        ld l,#0x12
        ld (hl),#9
        ld l,#0x15
        ld (hl),#12
        ld a,#0x46
        out (0),a
        im 1
        ld a,#1
        ld (0xa181),a
        ei
        halt
${Array.from({ length: count }, (_, number) => tableau(random, number)).join('\n')}
1$:     jr 1$

        .org 0x2f46
        .dw vectored`);
}
