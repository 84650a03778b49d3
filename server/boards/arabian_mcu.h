// Arabian's MB8841 and what it is wired to: the Z80's RAM, six rows of inputs and the flip.
//
//   P bits 2-0, O  an address in the RAM
//   R0 bit 0       K reads an input row, and otherwise the low digit of that byte
//   R0 bit 1       each write of R0 without it stores F0 + R3 in that byte
//   R0 bit 2       reads 1
//   R0 bit 3       flips the picture
//   R1, R2         a bit for each row, low to select it; the lowest wins
//
//   Row  Is                                      Bits 3 to 0
//   0    IN0, high digit                         service, start 2, start 1, 1
//   1 3  IN1 and IN2, low digit: each player     down, up, left, right
//   2 4  their high digit                        0, 0, 0, button
//   5    DSW2, low digit                         switches
#pragma once

#include "board_type.h"
#include "mb8841.h"

enum { ARABIAN_RAM_SIZE = 0x800, ARABIAN_CYCLES_PER_MCU_CYCLE = 9 };

struct arabian_mcu {
    struct mb8841 chip; // its cycle 0 is the last to begin before or with the frame
    uint8_t lead;       // Z80 cycles from there to the frame's start
    bool held;          // in reset
};

// Some offsets in the RAM.
struct arabian_range {
    uint32_t first, count;
};

static inline bool arabian_range_has(struct arabian_range range, uint32_t offset)
{
    return offset - range.first < range.count;
}

// What the chip reaches during a step.
struct arabian_mcu_links {
    struct arabian_mcu *mcu;
    const uint8_t *rom;
    uint8_t *ram;
    struct machine *machine;
    struct arabian_range used, changed; // these grow as it runs
};

void arabian_mcu_power_on(struct arabian_mcu *mcu);
// Runs it up to a cycle of the Z80 in this frame.
void arabian_mcu_run(struct arabian_mcu_links *links, int32_t cycle);
// The AY's port B. The chip must have been run up to this moment.
void arabian_mcu_set_pins(struct arabian_mcu *mcu, uint8_t pins);
// Whether that would make any difference.
bool arabian_mcu_heeds_pins(const struct arabian_mcu *mcu, uint8_t pins);
// After a run to the frame's end.
void arabian_mcu_end_frame(struct arabian_mcu *mcu, int32_t frame_cycles);
bool arabian_mcu_flips(const struct arabian_mcu *mcu);
// As machine_alike: its registers, ports and timer tell only where it is in its loop.
bool arabian_mcu_alike(const struct arabian_mcu *a, const struct arabian_mcu *b);
void arabian_mcu_state(struct arabian_mcu *mcu, struct state *state);
