// Boards with seeded random ROMs, for the unit tests and the fuzzers.
#pragma once

#include "board.h"

// Random bytes as a program soon halt or spin. This one writes random values all over the board's
// RAM and devices for ever, under interrupts. With an even seed it lets the watchdog bite.
struct board *random_board_new(enum board_kind kind, uint64_t seed);
// Makes the CRC at the end of a saved state right again.
void reseal_state(uint8_t *state, size_t size);
// A random MB8841 program soon ends in a small loop, or spoils the Z80's stack. This changes one to
// run straight through, return from interrupts, and use only the last page of the RAM.
void free_the_mcu(uint8_t *rom);
