// Every board behind one interface.
//
// A `board` is a board type with its ROMs fitted: decoded once, never changed, shared by any
// number of machines and threads. A `machine` is one running copy. Stepping it touches no clock,
// file or global and allocates nothing, and gives the same bytes on every host.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "artwork.h"
#include "bytes.h"
#include "scene.h"

// The number is part of every checksum, so new kinds go at the end.
enum board_kind {
    BOARD_PACMAN,
    BOARD_MSPACMAN, // with the auxiliary board
    BOARD_MSPACMAB, // its own ROM at 8000
    BOARD_PONPOKO,
    BOARD_EYES,
    BOARD_CRUSH,
    BOARD_PENGO, // encrypted
    BOARD_PENGO_PLAIN,
    BOARD_M52,
    BOARD_PACPLUS,
    BOARD_JUMPSHOT,
    BOARD_PENGO_5007, // another cipher than BOARD_PENGO's 315-5010
    BOARD_MSPACMBE,
    BOARD_MSPACMBN,
    BOARD_MSPACKPLS,
    BOARD_WOODPECKER,
    BOARD_GLOB,
    BOARD_EEEKK,
    BOARD_PIRANHA,
    BOARD_NMOUSE,
    BOARD_MSPACII,
    BOARD_MBRUSH,
    BOARD_JRPACMAN,
    BOARD_JRPACMBL,
    BOARD_ALIBABA,
    BOARD_BIRDIY,
    BOARD_NUMCRASH,
    BOARD_PENGOJPM,
    BOARD_PENGOMC1,
    BOARD_MSCHAMP,
    BOARD_CRUSH5,
    BOARD_CLUBPACM,
    BOARD_CLUBPACMA,
    BOARD_RALLYX,
    BOARD_ARABIAN,
    BOARD_KIND_COUNT,
};

// The ROM files' bytes as dumped, each at its offset; what no file covers is 0.
enum rom_region {
    REGION_PROGRAM,        // by CPU address; a program in banks is its whole file
    REGION_AUX,            // Ms. Pac-Man: u5 at 0000, u6 at 1000, u7 at 2000
    REGION_GRAPHICS,       // M52: the text layer's tiles; Arabian: the blitter's source
    REGION_PALETTE,        // M52: the tiles' colours; Jr.: low digits at 0000, high at 0100
    REGION_LOOKUP,         // M52: the sprites' lookup
    REGION_WAVE,           // not on the M52 or Arabian
    REGION_SOUND_PROGRAM,  // M52, from offset 0
    REGION_SPRITES,        // M52
    REGION_BACKGROUNDS,    // M52: mountains at 0000, hills at 1000, city at 2000
    REGION_BACK_PALETTE,   // M52
    REGION_SPRITE_PALETTE, // M52
    REGION_DOTS,           // Rally-X: the shapes of the radar's dots
    REGION_MCU,            // Arabian: the MB8841's program
    REGION_COUNT,
};

// A region shorter than the board needs is padded with zeros; the excess of a longer is ignored.
struct rom_regions {
    const uint8_t *data[REGION_COUNT];
    size_t size[REGION_COUNT];
};

// The bytes that the CPU reads for controls and switches. Pengo's DSW0 is PORT_DSW1 and its DSW1
// is PORT_DSW2.
enum port { PORT_IN0, PORT_IN1, PORT_IN2, PORT_DSW1, PORT_DSW2, PORT_COUNT };

struct ports {
    uint8_t value[PORT_COUNT];
};

enum { MACHINE_SAMPLE_RATE = 48000, MACHINE_MAX_SAMPLES = 848 };

struct board;
struct machine;

// Copies what it needs from `roms`. NULL without memory.
struct board *board_new(enum board_kind kind, const struct rom_regions *roms);
// What makes a board faster and changes no result. board_new takes them all; tests and benchmarks
// compare with fewer.
enum {
    BOARD_SKIPS_IDLE_LOOPS = 1,
    BOARD_PLANS_ITS_PROGRAM = 2,
    BOARD_RUNS_ITS_MCU_AHEAD = 4,
    BOARD_ALL_SHORTCUTS = 7,
};
struct board *board_new_with(enum board_kind kind, const struct rom_regions *roms,
                             unsigned shortcuts);
// Says how the cabinet holds the monitor, in quarter turns clockwise, if not as is usual for the
// kind. Only before the board is shared. It changes scenes alone, and so not the checksum.
void board_turn(struct board *board, unsigned turns);
// Lets its machines also load states with another checksum, which must be of a board of the same
// kind. Only before the board is shared.
void board_accept_states(struct board *board, uint32_t checksum);
// For a process with many boards that may never run: from now on, each is planned only by
// board_make_plans. To be called before any thread starts.
void board_defer_plans(void);
// Does nothing the second time. Any thread may call it, even while the board's machines run.
void board_make_plans(struct board *board);
void board_free(struct board *board);
const struct artwork *board_artwork(const struct board *board);
uint32_t board_frame_ns(const struct board *board);
// CRC-32 of the board kind and of the ROMs it uses. States and replays are tied to it.
uint32_t board_checksum(const struct board *board);

// A machine at power-on. The board must outlive it. NULL without memory.
struct machine *machine_new(const struct board *board);
void machine_free(struct machine *machine);
void machine_power_on(struct machine *machine);
// Both machines must be of one board.
void machine_copy(struct machine *to, const struct machine *from);

// Runs one frame. `scene` gets its picture and `samples` its mono sound; either may be NULL, which
// makes no difference to later frames. Returns the number of samples, at most MACHINE_MAX_SAMPLES.
// Once a sound has died away, silence is exactly 0.
unsigned machine_step(struct machine *machine, struct ports ports, struct scene *scene,
                      int16_t *samples);
// The picture of the present state, for a machine that was just loaded or copied. Here and above,
// `scene` must own no bitmap; one that it gets lies in the machine, and scene_copy keeps it.
void machine_scene(const struct machine *machine, struct scene *scene);
// Whether the latest scene is flipped for a cocktail table. The flip is a half turn in
// scene.turns, so adding 2 shows it upright again.
bool machine_flipped(const struct machine *machine);
// Frames since power-on.
uint32_t machine_frame(const struct machine *machine);
// The byte at an address of the main CPU, or -1 if that is no RAM.
int machine_peek(const struct machine *machine, uint16_t address);
// Does nothing if that is no RAM.
void machine_poke(struct machine *machine, uint16_t address, uint8_t value);
// Appends the main CPU's RAM, as `run --ram` writes it.
void machine_dump_ram(const struct machine *machine, struct bytes *out);

// No state is longer. Arabian's, with noise in both planes, is 67 KiB.
enum { MACHINE_MAX_STATE_SIZE = 72 << 10 };
// Appends the whole state in the versioned format of docs/formats.md.
void machine_save(const struct machine *machine, struct bytes *out);
// The board_checksum that a state names, or 0 if it is too short for that.
uint32_t state_checksum(const uint8_t *data, size_t size);
// Loads an untrusted state. Returns NULL, or a constant sentence that says what is wrong, and then
// leaves the machine as it was.
const char *machine_load(struct machine *machine, const uint8_t *data, size_t size);
