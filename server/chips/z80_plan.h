// A plan is a Z80 program in ROM, decoded once into simple actions that run without the
// interpreter's dispatch. It is data: no host code is generated.
//
// An interpreter spends most of its time on the host's wrong guesses at which opcode comes next. A
// plan calls each few actions from a call instruction of their own, whose target never changes.
// It gives exactly the interpreter's results, and leaves to it whatever is rare: code in RAM,
// interrupts, some instructions, and the last cycles of a run.
#pragma once

#include <stddef.h>

#include "z80.h"

// The call instructions are written in assembly. Other hosts only interpret.
#if defined(__x86_64__) && defined(__ELF__) && !defined(__ILP32__)
#define Z80_HAS_PLANS 1
#else
#define Z80_HAS_PLANS 0
#endif

enum {
    Z80_PAGE_SIZE = 256,
    Z80_PAGES = 256,
    Z80_PLAN_MARGIN = 512, // a plan looks at the time at least once in this many cycles
    Z80_NOT_CODE = -1,
};

enum z80_page_kind {
    Z80_PAGE_DEVICE,      // goes through the map's functions
    Z80_PAGE_INTERPRETED, // an access may change the map; for reads and writes alike
    Z80_PAGE_ROM,
    Z80_PAGE_RAM,
};

struct z80_page {
    uint16_t kind;
    uint16_t offset; // ROM: from z80_map.rom. RAM: from the `struct z80`, in the same machine
};

// What a plan must know of a board. The functions are as in z80_core.h.
struct z80_map {
    struct z80_page reads[Z80_PAGES], writes[Z80_PAGES];
    const uint8_t *rom;     // by address
    const uint8_t *opcodes; // the same, as opcode fetches see it
    unsigned code_size;     // code is looked for below this address
    // Whether fetching from here has no effect and always gives what `rom` or `opcodes` holds.
    // NULL stands for the ROM pages.
    bool (*is_code)(const struct z80_map *map, uint16_t address);
    uint8_t (*read)(struct z80 *cpu, uint16_t address);
    void (*write)(struct z80 *cpu, uint16_t address, uint8_t value, int32_t cycle);
    void (*out)(struct z80 *cpu, uint16_t port, uint8_t value, int32_t cycle);
};

// Maps `size` bytes from `address`, both in whole pages, to consecutive offsets.
void z80_map_pages(struct z80_page *pages, unsigned address, unsigned size, enum z80_page_kind kind,
                   size_t offset);

struct z80_plan;

// Copies the map; the ROM must outlive the plan. NULL without memory or on a host without plans,
// and the interpreter then does it all.
struct z80_plan *z80_plan_new(const struct z80_map *map);
void z80_plan_free(struct z80_plan *plan);

enum z80_plan_end {
    Z80_PLAN_PAUSED,   // at a jump
    Z80_PLAN_NO_ENTRY, // nothing was run
    Z80_PLAN_LEFT,     // the interpreter must run on from here, at least to its next jump
};

// Runs a CPU that is not halted, has no interrupt to accept, and has not reached cycle `last`,
// which is Z80_PLAN_MARGIN before the end of the run. Pauses at the first jump from `pause` on.
enum z80_plan_end z80_plan_run(const struct z80_plan *plan, struct z80 *cpu, int32_t pause,
                               int32_t last);
