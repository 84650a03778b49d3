// What a board's source gives board.c. docs/adding-a-board.md walks through it.
#pragma once

#include "machine.h"
#include "state.h"

// The first member of each board's own struct, which holds the decoded ROMs.
struct board {
    const struct board_type *type;
    enum board_kind kind;
    uint32_t checksum;
    struct artwork artwork;
};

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

struct board_type {
    size_t board_size, machine_size;
    uint32_t frame_ns;

    // How many bytes of a region this kind uses; 0 for none.
    size_t (*region_size)(enum board_kind kind, enum rom_region region);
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
    // As machine_same_silent, for two machines at the same frame.
    bool (*same_silent)(const struct machine *a, const struct machine *b);
    // Writes every part of `scene` that is in use, whatever it held.
    void (*scene)(const struct machine *machine, struct scene *scene);
    bool (*flipped)(const struct machine *machine);
    void (*dump_ram)(const struct machine *machine, struct bytes *out);
    // Passes every field to state.h. Saving must change nothing. Loading starts from power-on,
    // and must refuse any value that `step` or `scene` could not bear.
    void (*state)(struct machine *machine, struct state *state);
};

extern const struct board_type pacman_board_type, pengo_board_type, m52_board_type;
