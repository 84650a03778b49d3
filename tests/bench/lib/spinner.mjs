// A program that waits for its interrupt as commercial ones often do: by spinning on a flag in RAM
// and kicking the watchdog. Its work for a frame is to rewrite 64 tiles.
import { seeded } from '../../oracle/lib/random.mjs';
import { assembleZ80 } from '../../oracle/lib/z80.mjs';
import { m52Set } from '../../oracle/m52/sets.mjs';
import { buildSet } from '../../oracle/pacman/sets.mjs';
import { rallyxSet } from '../../oracle/rallyx/sets.mjs';

// The M52 has no latch and no watchdog, and ignores writes to F000.
const ADDRESSES = {
  pacman: { tiles: 0x4000, work: 0x4c00, latch: 0x5000, kick: 0x50c0 },
  pengo2u: { tiles: 0x8000, work: 0x8c00, latch: 0x9040, kick: 0x9070 },
  rallyx: { tiles: 0x8400, work: 0x9800, latch: 0xa181, kick: 0xa080 },
  mpatrol: { tiles: 0x8000, work: 0xe000, latch: 0xf000, kick: 0xf000 },
};

const source = ({ tiles, work, latch, kick }) => `
.org 0
  ld sp, #${work + 0x100}
  im 1
  ld a, #1
  ld (${latch}), a
  ei
frame:
  ld hl, #${tiles + 0x100}
  ld b, #64
tile:
  inc (hl)
  inc hl
  djnz tile
  xor a
  ld (${work}), a
spin:
  ld (${kick}), a
  ld a, (${work})
  or a
  jr z, spin
  jr frame
.org 0x38
  push af
  xor a
  ld (${latch}), a
  inc a
  ld (${latch}), a
  ld (${work}), a
  pop af
  ei
  ret`;

/** A whole set as `{fileName: bytes}`. */
export function spinnerSet(set) {
  const main = source(ADDRESSES[set]);
  if (set === 'mpatrol') return m52Set(set, { main, sound: 'on_reset: lds #$ff | wai' });
  return (set === 'rallyx' ? rallyxSet : buildSet)(set, seeded(set), assembleZ80(main));
}
