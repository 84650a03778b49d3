// What a board's source gives board.c. docs/adding-a-board.md walks through it.
#pragma once

#include "board.h"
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
    uint32_t frame; // counted by board.c, after each step
};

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
    unsigned (*step)(struct machine *machine, struct ports ports, int16_t *samples);
    // Writes every part of `scene` that is in use, whatever it held.
    void (*scene)(const struct machine *machine, struct scene *scene);
    bool (*flipped)(const struct machine *machine);
    void (*dump_ram)(const struct machine *machine, struct bytes *out);
    // Passes every field to state.h. Saving must change nothing. Loading starts from power-on,
    // and must refuse any value that `step` or `scene` could not bear.
    void (*state)(struct machine *machine, struct state *state);
};

extern const struct board_type pacman_board_type, pengo_board_type, m52_board_type;
