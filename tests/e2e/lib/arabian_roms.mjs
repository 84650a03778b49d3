// A small game for Arabian's board. At each frame the blitter erases and redraws eight animated
// objects of 16 x 16 in the front plane, over a textured back plane. Seven drift and cross. The
// eighth, the hero, is drawn last and is the only thing that is white; the first stick moves it a
// pixel a frame, and is read through the MCU. The button sounds a tone.
//
// A coin and start 1 begin a game of GAME_FRAMES, in which each frame of the button scores a point.
import { AY_WRITE, ROWS, arabianSet, putImage, scanner, setAy } from '../../oracle/arabian/sets.mjs';
import { seeded } from '../../oracle/lib/random.mjs';
import { writeSet } from '../../oracle/lib/run.mjs';
import { dataLines } from '../../oracle/lib/z80.mjs';
import { scratch } from './server.mjs';

export const GAME_FRAMES = 120;
/** The top left corner of the hero in the upright picture, before it has moved. It is a square. */
export const HERO = { x: 109, y: 120, side: 16 };

// An object has four shapes, each stored at four shifts, since a blit starts at a whole group.
const [OBJECTS, IMAGE_GROUPS, IMAGE_SIZE, WHITE, TRANSPARENT] = [8, 5, 80, 7, 8];
const [BLANK, TEXTURE, FIRST_IMAGE] = [0, 0x100, 0x200];

// The RAM. An object is X and Y in the plane, in 1/256 pixels, their speeds, its images and its age.
const [IN_GAME, CREDITS, SCORE, TIME, COIN, TABLE, OBJECT_SIZE] = [0xd000, 0xd001, 0xd002, 0xd004, 0xd005, 0xd010, 11];
const HERO_AT = TABLE + (OBJECTS - 1) * OBJECT_SIZE;

function penOf(object, shape, x, y) {
  if (x < 0 || x >= 16) return TRANSPARENT;
  const [dx, dy] = [x - 7.5, y - 7.5];
  if (object === OBJECTS - 1) return Math.max(Math.abs(dx), Math.abs(dy)) < shape + 1 ? 4 : WHITE;
  if (Math.hypot(dx, dy) > 8) return TRANSPARENT;
  const spoke = Math.floor((Math.atan2(dy, dx) / Math.PI + 1) * 3 + shape / 2) % 2;
  return spoke ? 1 + (object % 6) : 1 + ((object + 2) % 6);
}

function graphics() {
  const random = seeded('arabian');
  const rom = random.bytes(0x8000);
  putImage(rom, BLANK, IMAGE_GROUPS, 16, () => 0);
  // Bricks, in the back plane's dark red and green.
  putImage(rom, TEXTURE, 8, 32, (x, y) => (x % 8 === 0 || (y + (x & 8)) % 16 === 0 ? 0 : random.pick([4, 4, 4, 6])));
  for (let image = 0; image < OBJECTS * 16; image++)
    putImage(rom, FIRST_IMAGE + image * IMAGE_SIZE, IMAGE_GROUPS, 16, (x, y) => penOf(image >> 4, (image >> 2) & 3, x - (image & 3), y));
  return rom;
}

function objects() {
  const word = (value) => [value & 0xff, (value >> 8) & 0xff];
  const speeds = [[256, 100], [-300, 200], [128, -384], [-200, -256], [512, 70], [-90, 330], [400, -440], [0, 0]];
  return speeds.flatMap(([dx, dy], i) => {
    const [x, y] = i === OBJECTS - 1 ? [256 - HERO.side - HERO.y, HERO.x + 11] : [30 * i + 10, 200 - 25 * i];
    return [...[256 * x, 256 * y, dx, dy, FIRST_IMAGE + 16 * IMAGE_SIZE * i].flatMap(word), 3 * i];
  });
}

const blitter = (register, value) => `ld a, #${value}\nld (${0xe000 + register}), a`;
const eachObject = (routine, count) => `
  ld ix, #${TABLE + (OBJECTS - count) * OBJECT_SIZE}
  ld b, #${count}
${routine}_next:
  call ${routine}
  ld de, #${OBJECT_SIZE}
  add ix, de
  djnz ${routine}_next`;
const steer = (bit, change, offset) => `
  bit ${bit}, c
  jr z, . + 6
  ld hl, #${HERO_AT + offset}
  ${change} (hl)`;
const drift = (at) => `
  ld a, ${at}(ix)
  add ${at + 4}(ix)
  ld ${at}(ix), a
  ld a, ${at + 1}(ix)
  adc ${at + 5}(ix)
  ld ${at + 1}(ix), a`;

function varied(seed, count, instructions) {
  const random = seeded(seed);
  return Array.from({ length: count }, () => random.pick(instructions));
}

// Between two scans of the inputs, the same for the MCU.
const MCU_WORK = varied('mcu', 90, ['adc', 'sbc', 'eor', 'st', 'l', 'icy', 'dcy', 'icm', 'rol', 'daa', 'x', 'xd 1', 'ai 3', 'lxi 2', 'sbit 1', 'stic', 'tba 1', 'ci 5'])
  .map((instruction, i) => (/^(tba|ci)/.test(instruction) ? `${instruction} | jpl past${i} | ror\npast${i}:` : instruction));

// What the Z80 does between interrupts.
const PASTIMES = {
  objects: 'halt',
  // A long run of varied arithmetic on the RAM, whose branches depend on it, with the AY kept busy.
  busy: `
  ${[[2, 150], [4, 99], [6, 9], [7, 0x58], [9, 12], [10, 16], [11, 80], [13, 10]].map(([register, value]) => setAy(register, value)).join('\n')}
  ld hl, #0xd500
  ${varied('z80', 400, ['add (hl)', 'adc c', 'xor e', 'sub b', 'rlca', 'daa', 'ld (hl), a', 'ld c, a', 'ld e, (hl)', 'inc l', 'ld l, a',
    'inc (hl)', 'dec b', 'push bc\npop de', 'srl c', 'ld a, (0xd590)', 'ld (0xd591), a', 'bit 2, a\njr z, . + 3\ninc e', 'cp e\njr c, . + 3\ninc c']).join('\n')}`,
  // A xorshift and R into each half of each pen, over and over.
  noise: `
  ld hl, #0x8000
  ld de, #1
1$: ld c, #8
2$: ld a, d
  rra
  ld a, e
  rra
  xor d
  ld d, a
  ld a, e
  rra
  ld a, d
  rra
  xor e
  ld e, a
  xor d
  ld d, a
  di
  ld a, c
  ld (0xe000), a
  ld a, r
  add d
  add e
  ld (hl), a
  ei
  srl c
  jr nz, 2$
  inc hl
  res 6, h
  jr 1$`,
  // The largest blit, to both planes, as often as a Z80 can ask for it.
  endless: `
  di
  ${blitter(0, 5)}
  ${blitter(5, 255)}
  ld a, r
  ld (0xe001), a
  ld hl, #0xe006
  ld a, #255
  ${'ld (hl), a\n'.repeat(200)}
  ei
  nop`,
};

const main = (pastime, count) => `
.org 0
  ld sp, #0xd400
  jp start
.org 0x38
  ex af, af'
  exx
  call frame
  exx
  ex af, af'
  ei
  ret
start:
  ld hl, #objects
  ld de, #${TABLE}
  ld bc, #${OBJECTS * OBJECT_SIZE}
  ldir
  ${[[14, 0xc0], [0, 213], [7, 0x7e]].map(([register, value]) => setAy(register, value)).join('\n')}
  ${[4, TEXTURE & 0xff, TEXTURE >> 8, 0, 0, 31].map((value, register) => blitter(register, value)).join('\n')}
  ld b, #64
1$: ld a, b
  and #0x38
  ld (0xe004), a
  ld a, b
  and #7
  rrca
  rrca
  rrca
  ld (0xe003), a
  ${blitter(6, 7)}
  djnz 1$
  im 1
  ei
idle:
  ${PASTIMES[pastime]}
  jp idle

frame:
  ${blitter(0, 1)}
  ${blitter(5, 15)}
  ${eachObject('erase', count)}
  ld b, #0 ; 3,300 cycles, so that the MCU has seen this frame's inputs
  djnz .
  ld a, (${ROWS + 1})
  ld c, a
  ${steer(0, 'inc', 3)}
  ${steer(1, 'dec', 3)}
  ${steer(2, 'inc', 1)}
  ${steer(3, 'dec', 1)}
  ${eachObject('draw', count)}
  ld a, (${ROWS + 2})
  rra
  sbc a, a
  and #13
  ld e, a
  ld d, #8
  call ay_write

  ld a, (0xc000)
  ld hl, #${COIN}
  ld b, (hl)
  ld (hl), a
  cpl
  and b
  ld hl, #${CREDITS}
  jr z, . + 3
  inc (hl)
  ld a, (${IN_GAME})
  or a
  jr nz, playing
  ld a, (${ROWS})
  and #2
  ret z
  ld a, (hl)
  or a
  ret z
  dec (hl)
  ld hl, #0
  ld (${SCORE}), hl
  ld a, #${GAME_FRAMES}
  ld (${TIME}), a
  ld a, #1
  ld (${IN_GAME}), a
  ret
playing:
  ld a, e
  or a
  ld hl, #${SCORE}
  jr z, . + 3
  inc (hl)
  ld hl, #${TIME}
  dec (hl)
  ret nz
  xor a
  ld (${IN_GAME}), a
  ret

draw:
  ${drift(0)}
  ${drift(2)}
  inc 10(ix)
  ld a, 10(ix)
  and #0x0c
  ld c, a
  ld a, 1(ix)
  and #3
  or c
  ld l, 8(ix)
  ld h, 9(ix)
  jr z, place
  ld de, #${IMAGE_SIZE}
1$: add hl, de
  dec a
  jr nz, 1$
  jr place
erase:
  ld hl, #${BLANK}
place:
  ld (0xe001), hl
  ld a, 3(ix)
  ld (0xe003), a
  ld a, 1(ix)
  srl a
  srl a
  ld (0xe004), a
  ${blitter(6, IMAGE_GROUPS - 1)}
  ret
${AY_WRITE}
objects:
${dataLines(objects())}`;

/**
 * The set `arabian`, as `{fileName: bytes}`, in one of these variants:
 *   objects  the Z80 halts between frames
 *   busy     neither processor rests, and all three channels sound
 *   noise    the hero is alone, and within 300 frames both planes are noise, which keeps changing
 *   endless  the program asks for 6,000 of the largest blits a frame, of noise that is new in each
 */
export function demoSet(variant = 'objects') {
  const mcu = scanner(variant === 'busy' ? MCU_WORK.join('\n') : '');
  return arabianSet('arabian', { main: main(variant, variant === 'noise' ? 1 : OBJECTS), mcu, graphics: variant === 'endless' ? seeded(variant).bytes(0x8000) : graphics() });
}

const INI = `format = 1
board = arabian
[memory]
in-game = ${IN_GAME.toString(16)} is 1
credits = ${CREDITS.toString(16)}
score-1 = ${SCORE.toString(16)}
`;

/** A folder for `--roms` with a game for each of these variants, under the variant's name. */
export function arabianRoms(games = ['objects'], roms = scratch()) {
  for (const game of games) writeSet(game, { ...demoSet(game), 'coinop.ini': INI }, roms);
  return roms;
}
