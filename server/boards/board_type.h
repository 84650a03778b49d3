// What a board's source gives board.c. docs/adding-a-board.md walks through it.
#pragma once

#include "machine.h"
#include "state.h"
#include "variants.h"
#include "z80_plan.h"

enum { BOARD_MAX_PLANS = 4 };

// The first member of each board's own struct, which holds the decoded ROMs.
struct board {
    const struct board_type *type;
    const struct board_variant *variant;
    uint32_t checksum;
    uint32_t accepted;      // a second checksum that states may have
    uint16_t state_version; // that it saves: 1, unless `fit` raises it; see state.h
    uint8_t turns;          // of an upright scene: 0, unless `fit` or board_turn sets it
    unsigned shortcuts;
    // One for each way that the program can be mapped; and the maps of those yet to be made.
    struct z80_plan *_Atomic plans[BOARD_MAX_PLANS];
    struct z80_map *_Atomic unplanned[BOARD_MAX_PLANS];
    struct artwork artwork;
};

// Makes one of the plans, if the board is to have them.
void board_plan(struct board *board, unsigned number, const struct z80_map *map);

// The first member of each board's own machine. The rest must be plain data that memcpy can copy.
struct machine {
    const struct board *board;
    uint32_t frame;          // counted by board.c, after each step
    struct ports ports;      // only during a step, and only through machine_read_port
    struct ports ports_read; // in the last step
};

// Whatever an input does, even without the program asking, must go through here.
static inline uint8_t machine_read_port(struct machine *machine, enum port port)
{
    machine->ports_read.value[port] = 0xFF;
    return machine->ports.value[port];
}

// For machine_alike. The RAM's size is a power of two, and its address a multiple of that.
bool ram_alike(const struct z80 *a_cpu, const uint8_t *a, const struct z80 *b_cpu, const uint8_t *b,
               size_t size);

// For z80_bus_state: the machine from just after its CPU up to `end`.
static inline struct z80_span machine_span(const struct machine *machine, const struct z80 *cpu,
                                           const void *end)
{
    size_t size = (size_t)((const char *)end - (const char *)(cpu + 1));
    return (struct z80_span){cpu + 1,
                             machine->board->shortcuts & BOARD_SKIPS_IDLE_LOOPS ? size : 0};
}

// The machine of type `type` whose member `member` is at `pointer`.
#define MACHINE_AROUND(pointer, type, member) ((type *)((char *)(pointer)-offsetof(type, member)))

struct board_type {
    size_t board_size, machine_size;
    uint32_t frame_ns;

    // How many bytes of a region this kind uses; 0 for none.
    size_t (*region_size)(const struct board_variant *variant, enum rom_region region);
    // Decodes the ROMs into the zeroed board and its artwork. Each region has exactly the size
    // asked for, and is freed afterwards. False without memory.
    bool (*fit)(struct board *board, const uint8_t *const roms[REGION_COUNT]);

    // The machine is zeroed beforehand.
    void (*power_on)(struct machine *machine);
    // As machine_step, without the picture.
    unsigned (*step)(struct machine *machine, int16_t *samples);
    // The same without the sound hardware.
    void (*step_silent)(struct machine *machine);
    // How many of the machine's first bytes silent steps need from now on.
    size_t (*silent_size)(const struct machine *machine);
    // As machine_alike, for two machines at the same frame.
    bool (*alike)(const struct machine *a, const struct machine *b);
    // Writes every part of `scene` that is in use, whatever it held.
    void (*scene)(const struct machine *machine, struct scene *scene);
    bool (*flipped)(const struct machine *machine);
    // The byte of RAM at an address of the main CPU, or NULL. Mirrors need not count.
    uint8_t *(*ram)(struct machine *machine, uint16_t address);
    void (*dump_ram)(const struct machine *machine, struct bytes *out);
    // Passes every field to state.h. Saving must change nothing. Loading starts from power-on,
    // and must refuse any value that `step` or `scene` could not bear.
    void (*state)(struct machine *machine, struct state *state);
};

extern const struct board_type pacman_board_type, pengo_board_type, rewired_board_type,
    m52_board_type, rallyx_board_type, arabian_board_type;
