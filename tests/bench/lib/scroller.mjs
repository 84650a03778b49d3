// A program for the Rally-X board that behaves like a driving game. It scrolls through a maze at two
// pixels a frame and rewrites a row or column of tiles as it goes. Six cars steer by looking ahead,
// and all that takes 70% of a frame; then it spins. There are dots, three voices and explosions.
import { seeded } from '../../oracle/lib/random.mjs';
import { assembleZ80, dataLines } from '../../oracle/lib/z80.mjs';
import { rallyxSet } from '../../oracle/rallyx/sets.mjs';

const [COLUMNS, ROWS, BLOCK] = [128, 64, 4];
const [ROAD, WALL, FLAG] = [0, 16, 32];

// A wall's tile has a bit for each side on which there is road.
function maze(random) {
  const blocks = Array.from({ length: (COLUMNS * ROWS) / BLOCK ** 2 }, () => random.below(5) < 2);
  const wrap = (at, size) => Math.floor(((at + size) % size) / BLOCK);
  const isWall = (x, y) => blocks[(wrap(y, ROWS) * COLUMNS) / BLOCK + wrap(x, COLUMNS)];
  return Array.from({ length: COLUMNS * ROWS }, (_, i) => {
    const [x, y] = [i % COLUMNS, Math.floor(i / COLUMNS)];
    if (!isWall(x, y)) return random.below(100) ? ROAD : FLAG;
    return [[1, 0], [-1, 0], [0, 1], [0, -1]].reduce((tile, [dx, dy], side) => tile | (!isWall(x + dx, y + dy) << side), WALL);
  });
}

// Shapes of a few flat bands, since noise would be unfair to a video codec.
const bands = (random) => Buffer.concat(Array.from({ length: 0x400 }, () => Buffer.alloc(4, random.pick([0, 0x0f, 0xf0, 0xff, 0x3c]))));

const source = (random, looks) => `
flag    = 0x9800
frame   = 0x9801                ; 16 bits, as are the next two
view_x  = 0x9804
view_y  = 0x9806
cars    = 0x9810                ; x and y of 16 bits, direction, best way, its cost, a spare

        .org 0
        jp start

        .org 0x38
        push af
        xor a
        ld (0xa181),a
        inc a
        ld (0xa181),a
        ld (flag),a
        pop af
        ei
        ret

start:  ld sp,#0xa000
        ld hl,#first_cars
        ld de,#cars
        ld bc,#48
        ldir
        ld de,#0
1$:     call row
        inc d
        bit 5,d
        jr z,1$
        im 1
        ld a,#1
        ld (0xa181),a
        ei

main:   xor a
        ld (flag),a
        ld hl,(frame)
        inc hl
        ld (frame),hl
        call scroll
        call sound
        ld ix,#cars
        ld iy,#0x8014
        ld b,#6
1$:     push bc
        call steer
        call drive
        ld bc,#8
        add ix,bc
        inc iy
        inc iy
        pop bc
        djnz 1$
        ld a,(frame + 1)        ; a score
        ld (0x8086),a
2$:     ld (0xa080),a
        ld a,(flag)
        or a
        jr z,2$
        jr main

; A = HL / 8.
eighth: ld a,l
        .rept 3
        srl h
        rra
        .endm
        ret

; A = the maze's tile at column E and row D.
tile:   ld a,e
        add a,a
        ld l,a
        ld a,d
        and #${ROWS - 1}
        rra
        rr l
        or #>maze
        ld h,a
        ld a,(hl)
        ret

; Copies that tile to the playfield, with its colour.
put:    call tile
        ld c,a
        ld a,d
        rrca
        rrca
        rrca
        ld h,a
        xor e
        and #0xe0
        xor e
        ld l,a
        ld a,h
        and #3
        or #0x84
        ld h,a
        ld (hl),c
        set 3,h
        ld a,c
        .rept 4
        rrca
        .endm
        and #15
        ld (hl),a
        ret

row:    ld b,#32
1$:     call put
        inc e
        djnz 1$
        ret

; The view takes a new direction every 32 frames, and draws what it is about to show every fourth.
scroll: ld hl,(frame)
        call eighth
        rrca
        rrca
        and #63
        ld hl,#route
        ld l,a
        ld c,(hl)
        ld hl,#view_x
        call move
        ld hl,(view_x)
        ld a,l
        ld (0xa130),a
        call eighth
        dec a
        ld e,a
        ld hl,(view_y)
        ld a,l
        ld (0xa140),a
        call eighth
        ld d,a
        ld a,(frame)
        and #3
        ret nz
        bit 0,c                 ; 0 right, 1 left, 2 down, 3 up
        jr nz,1$
        ld a,#31
1$:     bit 1,c
        jr z,2$
        add a,d
        ld d,a
        jr row
2$:     add a,e
        ld e,a
        ld b,#32
3$:     call put
        inc d
        djnz 3$
        ret

; Moves the point at HL two pixels in direction C.
move:   bit 1,c
        jr z,1$
        inc hl
        inc hl
1$:     ld e,(hl)
        inc hl
        ld d,(hl)
        inc de
        inc de
        bit 0,c
        jr z,2$
        .rept 4
        dec de
        .endm
2$:     ld (hl),d
        dec hl
        ld (hl),e
        ret

; Finds the way with the fewest walls for the car at IX. Going back costs more.
steer:  ld 6(ix),#255
        ld c,#3
1$:     ld l,0(ix)
        ld h,1(ix)
        call eighth
        ld e,a
        ld l,2(ix)
        ld h,3(ix)
        call eighth
        ld d,a
        ld a,r
        and #7
        ld 7(ix),a
        ld a,4(ix)
        xor c
        dec a
        jr nz,2$
        set 4,7(ix)
2$:     ld b,#${looks}
3$:     call ahead
        call tile
        and #${WALL}
        jr z,4$
        ld a,7(ix)
        add a,b
        ld 7(ix),a
4$:     djnz 3$
        ld a,7(ix)
        cp 6(ix)
        jr nc,5$
        ld 6(ix),a
        ld 5(ix),c
5$:     dec c
        jp p,1$
        ret

ahead:  ld a,c
        rrca
        sbc a,a
        or #1
        bit 1,c
        jr nz,1$
        add a,e
        ld e,a
        ret
1$:     add a,d
        ld d,a
        ret

; Moves the car, turning every 16th frame, and places its sprite at IY and its dot on the radar.
drive:  ld a,(frame)
        and #15
        jr nz,1$
        ld a,5(ix)
        ld 4(ix),a
1$:     ld c,4(ix)
        push ix
        pop hl
        call move
        ld a,c
        add a,a
        add a,a
        add a,#0xe0
        ld 0(iy),a
        ld a,(view_x)
        cpl
        add a,0(ix)
        ld 1(iy),a
        push iy
        pop de
        set 3,d
        ld a,(view_y)
        sub 2(ix)
        ld (de),a
        inc e
        ld a,e
        ld (de),a
        srl e                   ; 10 to 15
        ld d,#0xa0
        ld a,#1
        ld (de),a
        ld a,e
        add a,#0x30
        ld e,a
        ld d,#0x80
        ld l,0(ix)
        ld h,1(ix)
        call eighth
        rrca
        rrca
        or #0xe0
        ld (de),a
        set 3,d
        ld l,2(ix)
        ld h,3(ix)
        call eighth
        and #63
        add a,#80
        ld (de),a
        ret

; A new chord every eighth frame, and an explosion every 256th.
sound:  ld a,(frame)
        ld l,a
        cp #8
        sbc a,a
        ld (0xa180),a
        ld a,l
        and #0x78
        add a,a
        ld hl,#chords
        ld l,a
        ld de,#0xa110
        ld bc,#16
        ldir
        ret

first_cars:
${dataLines(random.bytes(48).map((byte, i) => (i % 8 < 4 ? byte : 0)))}
        .org 0x1e00
route:
${dataLines(random.bytes(64).map((byte) => byte % 4))}
        .org 0x1f00
chords:
${dataLines(random.bytes(256).map((byte, i) => (i % 16 % 5 === 4 ? 0 : byte)))}
        .org 0x2000
maze:
${dataLines(maze(random))}`;

/** The set `rallyx` as `{fileName: bytes}`. Each car `looks` so many tiles ahead; at 7 that leaves almost none of a frame. */
export function scrollerSet(looks = 4) {
  const random = seeded('scroller');
  return { ...rallyxSet('rallyx', random, assembleZ80(source(random, looks))), '8e': bands(random) };
}
