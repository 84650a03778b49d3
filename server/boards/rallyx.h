// Namco's Rally-X: Pac-Man's Z80, sound chip and shapes, with a playfield that scrolls, a panel at
// its side, radar dots and an explosion circuit. The map has no mirrors.
//
//   Address    Read      Write
//   0000-3FFF  program
//   8000-8FFF  tile numbers and attributes of the panel and the playfield; sprites and dots
//   9800-9FFF  work RAM
//   A000       IN0       the dots' attributes (A000-A00F)
//   A080       IN1       watchdog
//   A100       switches  sound (A100-A11F)
//   A130, A140           scroll X, scroll Y
//   A180-A187            latch: 0 explosion, 1 interrupt, 3 flip, 6 accept coin 1
//
// All else reads 0. An OUT to port 0 sets the interrupt vector.
// Not emulated: lamps and the coin counter. The picture is taken once a frame, at VBLANK.
#pragma once

#include "namco.h"
#include "rallyx_explosion.h"

enum {
    RALLYX_PROGRAM_SIZE = 0x4000,
    RALLYX_WORK_RAM_SIZE = 0x800,
    RALLYX_DOT_SHAPES = 8,
    RALLYX_COLOUR_SETS = 64,
};

struct rallyx_board {
    struct namco_board namco;
    uint8_t program[RALLYX_PROGRAM_SIZE];
    uint8_t lookup[RALLYX_COLOUR_SETS][4]; // for each pen, its place in the colour PROM
    uint8_t blank_dots;                    // bit n: shape n is all transparent
};

struct rallyx_machine {
    // Its `scroll` is X, and its `sprite_positions` are the dots' attributes.
    struct namco_machine namco;
    uint8_t work_ram[RALLYX_WORK_RAM_SIZE];
    uint8_t scroll_y, vector;
    struct namco_timer watchdog;
    struct explosion explosion;
    struct explosion_frame *bang; // only during a step, and NULL in a silent one
};

// rallyx_video.c
bool rallyx_decode_artwork(struct rallyx_board *board, const uint8_t *const roms[REGION_COUNT]);
void rallyx_scene(const struct machine *machine, struct scene *scene);
