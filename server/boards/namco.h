// What the Pac-Man board, Pengo and their relatives have in common: Namco's video, sound and latch
// circuits around a Z80 at 3.072 MHz. They differ in their memory maps and watchdogs.
#pragma once

#include "board_type.h"
#include "wsg.h"

enum {
    NAMCO_FRAME_CYCLES = 50688,
    NAMCO_FRAME_NS = 16500000,
    NAMCO_TICK_CYCLES = NAMCO_FRAME_CYCLES / WSG_FRAME_TICKS,
    NAMCO_GRAPHICS_BANK_SIZE = 0x2000,
    NAMCO_HIGH_DIGITS = 0x100, // in the region of a split palette
    NAMCO_SPRITE_SHAPES = 64,  // in a bank
    NAMCO_SPRITES = 8,
    NAMCO_WATCHDOG_FRAMES = 16,
    NAMCO_FLOATING_BUS = 0xBF, // where nothing answers a read
};

// Offsets in the 4 KiB of RAM.
enum {
    NAMCO_TILE_NUMBERS = 0x000,
    NAMCO_TILE_COLOURS = 0x400,
    NAMCO_SPRITE_ATTRIBUTES = 0xFF0,
    NAMCO_RAM_SIZE = 0x1000,
};

// What the addressable latch drives, besides lamps and coin counters. The bits are those of its
// outputs, except on boards that rewired.h maps.
enum {
    LATCH_INTERRUPT = 1 << 0,
    LATCH_SOUND = 1 << 1,
    LATCH_PALETTE_BANK = 1 << 2, // with banks
    LATCH_FLIP = 1 << 3,
    LATCH_TILES_IN_FRONT = 1 << 4, // Jr. Pac-Man
    LATCH_SPRITE_BANK = 1 << 5,    // Jr. Pac-Man
    LATCH_LOOKUP_BANK = 1 << 6,    // with banks
    LATCH_ACCEPT_COINS = 1 << 6,   // with a coin lockout
    LATCH_TILE_BANK = 1 << 7,      // with banks
};

// How a board's picture differs from the others'.
struct namco_video {
    uint8_t turns;          // of the usual cabinet
    uint8_t nudged_sprites; // so many of the first are a line lower
    // The LATCH_* bit that chooses the sprites' bank. If 0, nothing has a second bank.
    uint8_t sprite_bank;
    bool sprites_turned; // by half a turn, and so are their positions
    bool scrolls;        // Jr. Pac-Man's playfield
    bool split_planes;   // the graphics take twice the room
    bool split_palette;  // a PROM for each digit of a colour
    uint16_t attributes_lower_by;
    uint8_t (*graphics)(const uint8_t *region, unsigned offset); // see ciphers.h; NULL if plain
};

struct namco_board {
    struct board base;
    struct wsg_waves waves;
    bool even_frames;                             // none ends a cycle early
    uint8_t sprite_pens[2 * NAMCO_SPRITE_SHAPES]; // bit n: the shape has pen n somewhere
};

struct namco_machine {
    struct machine base;
    struct z80 cpu;
    uint8_t latch, scroll;
    uint8_t unwatched_frames; // since a watchdog that counts frames was kicked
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

size_t namco_region_size(const struct board_variant *variant, enum rom_region region);
bool namco_fit(struct namco_board *board, const uint8_t *const roms[REGION_COUNT]);

// A step with sound, around a board's silent step.
unsigned namco_step(struct machine *machine, int16_t *samples);
// The WSG is so small that it is copied with the rest.
size_t namco_silent_size(const struct machine *machine);
// The latch, the scroll, the sprite positions and the count of frames; and those with the RAM.
bool namco_registers_alike(const struct namco_machine *a, const struct namco_machine *b);
bool namco_alike(const struct namco_machine *a, const struct namco_machine *b);

// A step begins with the VBLANK that ended the frame before, because that frame's picture is
// taken between the steps and must not see what a watchdog reset does to the latch. False at
// power-on, which has no VBLANK.
bool namco_begin_frame(struct namco_machine *machine);
void namco_end_frame(struct namco_machine *machine);
// Sets or clears some LATCH_* bits.
void namco_drive(struct namco_machine *machine, unsigned bits, bool on, int32_t cycle);
void namco_write_latch(struct namco_machine *machine, unsigned address, uint8_t value,
                       int32_t cycle);
void namco_write_sound(struct namco_machine *machine, unsigned address, uint8_t value,
                       int32_t cycle);
// Keeps these bits of IN0 high, and so idle, in this step unless LATCH_ACCEPT_COINS is set.
void namco_lock_out_coins(struct namco_machine *machine, uint8_t coins);

// There are two kinds of watchdog. Either resets the CPU and clears the latch, and then says true.
// Pac-Man's counts VBLANKs.
bool namco_count_frame(struct namco_machine *machine);

// Pengo's sleeps until its first kick, and bites three seconds after the latest.
struct namco_timer {
    bool running;
    int32_t cycle; // when it bites, counted from the start of this frame
};

void namco_timer_kick(struct namco_timer *timer, int32_t cycle);
// If it is due in this frame, the board runs up to its cycle. Then it bites, unless a kick has
// come just in time.
bool namco_timer_is_due(const struct namco_timer *timer, const struct namco_machine *machine);
bool namco_timer_bite(struct namco_timer *timer, struct namco_machine *machine);
void namco_timer_end_frame(struct namco_timer *timer, const struct namco_machine *machine);
void namco_timer_state(struct namco_timer *timer, struct state *state);

bool namco_flipped(const struct machine *machine);
void namco_dump_ram(const struct machine *machine, struct bytes *out);
void namco_state(struct namco_machine *machine, struct state *state);

// namco_video.c
// A colour channel's level for each value of its three bits.
extern const uint8_t namco_levels[8];
// Writes a pen for each pixel of a tile or sprite. Returns a mask of the pens in it.
uint8_t namco_decode_shape(uint8_t *pens, unsigned side, const uint8_t *rom);
bool namco_decode_artwork(struct namco_board *board, const uint8_t *const roms[REGION_COUNT]);
void namco_scene(const struct machine *machine, struct scene *scene);
