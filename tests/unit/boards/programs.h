// Z80 programs for tests that compare a board with and without its shortcuts.
#pragma once

#include "wiring.h"

enum { PROGRAM_SIZE = 0x4000 };

struct program {
    enum board_kind kind;
    const struct addresses *at;
    uint64_t seed;
    unsigned here;
    uint8_t plain[PROGRAM_SIZE]; // as the CPU reads it
    uint8_t rom[PROGRAM_REGION_SIZE];
};

// Starts with a ROM full of HALT.
void program_begin(struct program *program, enum board_kind kind, uint64_t seed);
unsigned program_random(struct program *program, unsigned limit);
// Mostly RAM, but also ROM, devices and the ends of pages.
uint16_t program_random_address(struct program *program);
// Bytes in hex. In `format`, "ww" takes a word from the arguments and "bb" a byte.
void program_put(struct program *program, const char *format, ...);
// Any instruction but a HALT. A jump goes to one of the next few bytes, if its target is in it.
void program_put_random(struct program *program);
// The M52's sound program adds up the command for ever, and Arabian's MCU does nothing. The other
// ROMs are random.
struct board *program_board(const struct program *program, unsigned shortcuts);

// Every board has its Z80 first.
struct z80 *cpu_of(struct machine *machine);
void assert_same_state(const struct machine *a, const struct machine *b);
void assert_same_scene(const struct scene *a, const struct scene *b);
struct ports random_ports(uint64_t *seed);
