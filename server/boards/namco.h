// What the Pac-Man board and Pengo have in common: Namco's video, sound and latch circuits around
// a Z80 at 3.072 MHz. The two differ in their memory maps and watchdogs.
#pragma once

#include "board_type.h"
#include "wsg.h"

enum {
    NAMCO_FRAME_CYCLES = 50688,
    NAMCO_FRAME_NS = 16500000,
    NAMCO_TICK_CYCLES = NAMCO_FRAME_CYCLES / WSG_FRAME_TICKS,
    NAMCO_GRAPHICS_BANK_SIZE = 0x2000,
    NAMCO_SPRITE_SHAPES = 64, // in a bank
    NAMCO_SPRITES = 8,
};

// Offsets in the 4 KiB of RAM.
enum {
    NAMCO_TILE_NUMBERS = 0x000,
    NAMCO_TILE_COLOURS = 0x400,
    NAMCO_SPRITE_ATTRIBUTES = 0xFF0,
    NAMCO_RAM_SIZE = 0x1000,
};

// The outputs of the addressable latch. The rest drive lamps and coin counters.
enum {
    LATCH_INTERRUPT = 1 << 0,
    LATCH_SOUND = 1 << 1,
    LATCH_PALETTE_BANK = 1 << 2, // Pengo
    LATCH_FLIP = 1 << 3,
    LATCH_LOOKUP_BANK = 1 << 6,   // Pengo
    LATCH_ACCEPT_COINS = 1 << 6,  // Ms. Pac-Man
    LATCH_GRAPHICS_BANK = 1 << 7, // Pengo
};

struct namco_board {
    struct board base;
    struct wsg_waves waves;
    uint8_t sprite_pens[2 * NAMCO_SPRITE_SHAPES]; // bit n: the shape has pen n somewhere
};

struct namco_machine {
    struct machine base;
    struct z80 cpu;
    uint8_t latch;
    uint8_t sprite_positions[2 * NAMCO_SPRITES];
    struct wsg wsg;
    // These three hold only during a step.
    uint32_t sound_writes; // keeps a loop that makes sound from being skipped
    int32_t frame_cycles;
    struct wsg_frame *sound; // NULL in a silent step
    uint8_t ram[NAMCO_RAM_SIZE];
};

// Where a plan finds the RAM.
enum {
    NAMCO_RAM_PLACE = offsetof(struct namco_machine, ram) - offsetof(struct namco_machine, cpu)
};

static inline bool namco_is_pengo(enum board_kind kind)
{
    return kind == BOARD_PENGO || kind == BOARD_PENGO_PLAIN;
}

// The regions other than the programs.
size_t namco_region_size(enum board_kind kind, enum rom_region region);
bool namco_fit(struct namco_board *board, const uint8_t *const roms[REGION_COUNT]);

// A step with sound, around a board's silent step.
unsigned namco_step(struct machine *machine, int16_t *samples);
// The WSG is so small that it is copied with the rest.
size_t namco_silent_size(const struct machine *machine);
bool namco_alike(const struct namco_machine *a, const struct namco_machine *b);

// A step begins with the VBLANK that ended the frame before, because that frame's picture is
// taken between the steps and must not see what a watchdog reset does to the latch. False at
// power-on, which has no VBLANK.
bool namco_begin_frame(struct namco_machine *machine);
void namco_end_frame(struct namco_machine *machine);
void namco_write_latch(struct namco_machine *machine, unsigned address, uint8_t value,
                       int32_t cycle);
void namco_write_sound(struct namco_machine *machine, unsigned address, uint8_t value,
                       int32_t cycle);
// What the watchdog does: resets the CPU and clears the latch.
void namco_reset(struct namco_machine *machine);

bool namco_flipped(const struct machine *machine);
void namco_dump_ram(const struct machine *machine, struct bytes *out);
void namco_state(struct namco_machine *machine, struct state *state);

// namco_video.c
bool namco_decode_artwork(struct namco_board *board, const uint8_t *const roms[REGION_COUNT]);
void namco_scene(const struct machine *machine, struct scene *scene);
