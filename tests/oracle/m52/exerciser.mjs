// A generated set that works the whole board. Neither CPU ever halts.
//
// The Z80 reads and writes random addresses and ports, and each interrupt sets the video registers,
// the flip and the interrupt mode from a table, logs the inputs and sends a sound command. The 6803
// computes between 8 kHz ADPCM interrupts, while the AYs play tones, noise and an envelope.
import { seeded } from '../lib/random.mjs';
import { dataLines } from '../lib/z80.mjs';
import { AY_ROUTINES, SEED, byteLines, m52Set } from './sets.mjs';

/** Offsets in the RAM that `run --ram` writes: interrupts taken, and the log of the inputs. */
export const INTERRUPTS = 0xc00 + 0x700;
export const INPUT_LOG = 0xc00 + 0x400;

const TABLE_FRAMES = 64;

// For each frame: six pairs of port and value, then the flip's address and value.
function frameTable(random) {
  const port = (base) => base | random.below(32);
  const x = () => random.pick([11, 12, 13, 251, 252, random.byte(), random.byte(), random.byte()]);
  const y = () => random.pick([0, 1, 2, 193, 194, 255, random.byte(), random.below(190), random.below(190)]);
  const control = () => random.byte() & random.pick([0xff, 0xdf, 0xcf, 0xcb]);
  const rows = Array.from({ length: TABLE_FRAMES }, (_, frame) => [
    // At first the scroll port is left alone, and the value goes to one that does nothing.
    ...[port(frame < 3 ? random.pick([0x20, 0xe0]) : 0x00), random.byte()],
    ...[port(0x40), x(), port(0x60), y(), port(0x80), x(), port(0xa0), y(), port(0xc0), control()],
    ...[(random.byte() & 0xfc) | 1, 0xd0 + random.below(8), random.byte(), 0],
  ]);
  return Buffer.from(rows.flat());
}

function mainProgram(random) {
  return `
count = 0xe700
mark = 0xe702
.org 0
  ld sp,#0xe800
  ld a,#0x01
  ld i,a
  ld ix,#0xe600
  ld hl,#${1 + random.below(0xffff)}
  ; A switch set by a script reaches MAME's ports only after the first frame.
  ei
1$: ld a,(count)
  or a
  jr z,1$
  jp work
.org 0x38
  jp interrupt
.org 0x1ff
  .dw vectored

; HL is a 16-bit xorshift generator.
random: ld a,h
  rra
  ld a,l
  rra
  xor h
  ld h,a
  ld a,l
  rra
  ld a,h
  rra
  xor l
  ld l,a
  xor h
  ld h,a
  ret

work: ei
  call random
  ld d,h
  ld e,l
  call random
  ; Read anywhere, from any port, and the protection.
  ld a,(de)
  ld c,e
  in b,(c)
  add a,b
  ld b,#0x8c
  ld c,a
  ld a,(bc)
  add a,c
  add a,0(ix)
  ld 0(ix),a
  .db 0xdd,0x2c ; inc ixl
  ; Write anywhere but to the controls and the upper half of the RAM.
  ld a,d
  and #0xfc
  cp #0xe4
  jr z,1$
  and #0xf8
  cp #0xd0
  jr z,1$
  ld a,l
  ld (de),a
1$: ; Write to a tile or a sprite.
  ld a,d
  and #0x07
  or #0x80
  bit 3,d
  jr z,2$
  or #0x48
2$: ld d,a
  ld a,h
  ld (de),a
  ; Rarely, keep an interrupt waiting for a third of a frame.
  or a
  jr nz,work
  di
  ld bc,#5
3$: djnz 3$
  dec c
  jr nz,3$
  jr work

vectored: ld (mark),hl
interrupt: push af
  exx
  ld hl,(count)
  inc hl
  ld (count),hl
  ld a,l
  ld (0xd7fc),a
  ; Log eight input addresses for each of the last 64 frames.
  dec l
  ld a,l
  and #${TABLE_FRAMES - 1}
  ld l,a
  ld h,#0
  add hl,hl
  add hl,hl
  add hl,hl
  push hl
  ex de,hl
  ld hl,#0xe400
  add hl,de
  ex de,hl
  set 7,h
  set 6,h
  set 4,h
  ld bc,#8
  ldir
  pop hl
  add hl,hl
  ld de,#table
  add hl,de
  ld b,#6
1$: ld c,(hl)
  inc hl
  outi
  jr nz,1$
  ld e,(hl)
  inc hl
  ld d,(hl)
  inc hl
  ld a,(hl)
  ld (de),a
  im 0
  and #0x06
  jr z,2$
  im 1
  and #0x02
  jr z,2$
  im 2
2$: ld a,(count)
  or #0x80
  ld (0xd000),a
  exx
  pop af
  ei
  ret
table:
${dataLines(frameTable(random))}`;
}

function soundProgram(random) {
  const tones = () => [0, 2, 4].flatMap((register) => [register, 40 + random.below(200), register + 1, random.below(2)]);
  const first = [...tones(), 6, 8, 8, 13, 9, 12, 10, 16, 11, 0, 12, 2, 13, 10, 15, 0x14, 7, 0xb8];
  const second = [...tones(), 6, 8, 8, 12, 9, 11, 10, 10, 7, 0x18];
  return `${AY_ROUTINES}
SAMPLE = $82
PITCH = $84
WORK = $90
on_nmi: ldab SAMPLE | incb | stab SAMPLE | ldx #codes | abx | ldaa 0,x | staa $0801 | rti
on_irq: ldaa #14 | jsr ay_read | stab PITCH | staa $1000 | rti
set: ldd 0,x | jsr ay_write | inx | inx | tst 0,x | bpl set | rts
on_reset: lds #$ff
  ldaa #16 | staa CHIP | ldx #second | bsr set
  ldaa #8 | staa CHIP | ldx #first | bsr set
work: cli | ldx #WORK
mix: ldd 0,x | mul | addd 2,x | eorb SAMPLE | bpl store | coma
store: std 1,x | pshb | rol 3,x | pulb | inx | cpx #WORK+32 | bne mix
  sei | clra | ldab PITCH | andb #$70 | orab #$80 | jsr ay_write
  bra work
first:
${byteLines([...first, 0xff])}
second:
${byteLines([...second, 0xff])}
codes:
${byteLines(Array.from({ length: 256 }, (_, i) => (i & 8) | random.pick([0, 1, 2, 3, 3, 4])))}`;
}

/** Gives `{fileName: bytes}`. With `silent`, the 6803 sleeps and the ADPCM clock never starts. */
export function exerciserSet(set, { seed = SEED, silent = false } = {}) {
  const random = seeded(`${set} programs ${seed}`);
  return m52Set(set, { main: mainProgram(random), sound: silent ? 'on_reset: lds #$ff | wai' : soundProgram(random), seed });
}
