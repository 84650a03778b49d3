// Boards with seeded random ROMs, for the unit tests and the fuzzers.
#pragma once

#include "board.h"

// Random bytes as a program soon halt or spin. This one writes random values all over the board's
// RAM and devices for ever, under interrupts. With an even seed it lets the watchdog bite.
struct board *random_board_new(enum board_kind kind, uint64_t seed);
// Makes the CRC at the end of a saved state right again.
void reseal_state(uint8_t *state, size_t size);
