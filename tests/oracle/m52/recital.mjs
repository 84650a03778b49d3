// A set that plays one piece after another. For each, the Z80 sends a command, and the 6803 silences
// the chips and then makes the piece's register writes.
import { AY_ROUTINES, FRAME_SAMPLES, byteLines, m52Set } from './sets.mjs';

export const PIECE_FRAMES = 16;

// MAME's sound opens with a thump, which has died away by now.
const FIRST_FRAME = 4 * PIECE_FRAMES;

const MAIN = `
.org 0
  ld sp,#0xe800
  im 1
  ld c,#0x80
  ld b,#${FIRST_FRAME}
1$: ld a,c
  or #0x80
  ld (0xd000),a
  ei
  halt
  djnz 1$
  inc c
  ld a,c
  and #0x7f
  ld (0xd000),a
  ld b,#${PIECE_FRAMES}
  jr 1$
.org 0x38
  ret`;

// Tones on and silent, port B an output that stops the ADPCM after it has been held for a sample.
// With period 0 the envelope's divider rests at 0: a restart clears it on the chip, but not in MAME.
const SILENCE = [8, 0, 9, 0, 10, 0, 11, 0, 12, 0, 7, 0xbf, 15, 0x15];

/** A piece is `{ay0, ay1}`, each a list of register, value, register... ADPCM codes loop. */
export function recitalSet(pieces, codes) {
  const lists = [{}, ...pieces, {}].map(({ ay0 = [], ay1 = [] }, i) => `piece${i}:\n${byteLines([...ay0, 0xff, ...ay1, 0xff])}`);
  const sound = `${AY_ROUTINES}
SAMPLE = $82
on_nmi: ldab SAMPLE | incb | stab SAMPLE | ldx #codes | abx | ldaa 0,x | staa $0fff | rti
on_irq: ldaa #24 | staa CHIP | ldx #silence | bsr set
  ldaa #60 | deca | bne .-1
  ldd #$0fff | jsr ay_write | clr SAMPLE
  ldaa #8 | staa CHIP | ldaa #14 | jsr ay_read
  aslb | ldx #pieces | abx | ldx 0,x | bsr set
  ldaa #16 | staa CHIP | bsr set | staa $1000 | rti
set: ldd 0,x | inx | tsta | bmi done | inx | jsr ay_write | bra set
done: rts
on_reset: lds #$ff | cli
idle: bra idle
silence:
${byteLines([...SILENCE, 0xff])}
codes:
${byteLines(codes)}
pieces:
${lists.map((_, i) => `dc.w piece${i}`).join('\n')}
${lists.join('\n')}`;
  return m52Set('mpatrol', { main: MAIN, sound });
}

export function recitalFrames(pieces) {
  return FIRST_FRAME + pieces.length * PIECE_FRAMES;
}

/** The samples of a piece, less its first `skipped` frames. */
export function pieceOf(sound, index, skipped = 0) {
  const first = FIRST_FRAME + index * PIECE_FRAMES;
  return sound.subarray((first + skipped) * FRAME_SAMPLES, (first + PIECE_FRAMES) * FRAME_SAMPLES);
}
