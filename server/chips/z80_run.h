// Part of z80_core.h: a whole run, shared out between the interpreter and a plan, less the rounds
// of any loop that changes nothing.
#pragma once

#include <string.h>

#include "z80_plan.h"

// Runs as much as the plan or the interpreter can in one go.
static void z80_proceed(struct z80_bus bus, int32_t until, int32_t pause)
{
    // Where the plan has no entry, it is not asked again at every jump of a tight loop.
    enum { STRAY_CYCLES = 48 };
    struct z80 *cpu = z80_bus_cpu(bus);
    const struct z80_plan *plan = z80_bus_plan(bus);
    int32_t last = until - Z80_PLAN_MARGIN;
    if (plan && cpu->cycle < last) {
        enum z80_plan_end end = z80_plan_run(plan, cpu, pause, last);
        if (end == Z80_PLAN_PAUSED)
            return;
        int32_t soon = cpu->cycle + (end == Z80_PLAN_NO_ENTRY ? STRAY_CYCLES : 0);
        pause = soon < pause ? soon : pause;
    }
    z80_execute(bus, until, pause, Z80_FROM_MEMORY);
}

// Runs at least one instruction, and on to `until` or to about the first jump from `pause` on.
static __attribute__((noinline)) void z80_advance(struct z80_bus bus, int32_t until, int32_t pause,
                                                  bool planned)
{
    struct z80 *cpu = z80_bus_cpu(bus);
    pause = pause < until ? pause : until;
    do {
        bool wanted = cpu->nmi || (cpu->irq && cpu->iff1);
        bool held_off = cpu->prefix != Z80_NO_PREFIX || (cpu->after_ei && !cpu->nmi);
        if (wanted && !held_off) {
            z80_interrupt(bus);
        } else if (cpu->halted) {
            // A halted Z80 runs NOPs, and nothing can wake it before this run ends.
            int32_t nops = (until - cpu->cycle + 3) / 4;
            cpu->cycle += 4 * nops;
            cpu->r = z80_refreshed(cpu->r, nops);
            cpu->after_flags = cpu->after_ei = cpu->after_ld_ir = false;
        } else if (wanted) {
            z80_execute(bus, cpu->cycle + 1, cpu->cycle + 1, Z80_FROM_MEMORY);
        } else if (planned) {
            z80_proceed(bus, until, pause);
        } else {
            z80_execute(bus, until, pause, Z80_FROM_MEMORY);
        }
    } while (cpu->cycle < pause);
}

// If the CPU and the board soon come back to the state that they are in, and R was not used on
// the way, they will go round like that until the run ends. False if they do not.
static __attribute__((noinline)) bool z80_skip_rounds(struct z80_bus bus, int32_t until)
{
    enum { MAX_JUMPS = 32 };
    struct z80 *cpu = z80_bus_cpu(bus);
    struct z80_span board = z80_bus_state(bus);
    uint8_t board_before[Z80_MAX_SPAN];
    memcpy(board_before, board.start, board.size);
    cpu->used_r = false;
    const struct z80 before = *cpu;

    for (unsigned jumps = 0; jumps < MAX_JUMPS && cpu->cycle < until && !cpu->used_r; jumps++) {
        z80_advance(bus, until, cpu->cycle, false);
        struct z80 now = *cpu;
        now.cycle = before.cycle;
        now.r = before.r;
        if (now.used_r || !z80_same(&now, &before))
            continue;
        if (memcmp(board_before, board.start, board.size) != 0)
            return false;
        cpu->idle_pc = cpu->pc;
        // The last whole round is run, for a watchdog that remembers when it was kicked.
        int32_t period = cpu->cycle - before.cycle, rounds = (until - cpu->cycle) / period - 1;
        if (rounds > 0) {
            cpu->cycle += rounds * period;
            cpu->r = z80_refreshed(cpu->r, (uint32_t)rounds * (uint8_t)(cpu->r - before.r));
            cpu->skipped_cycles += (uint32_t)(rounds * period);
        }
        return true;
    }
    return false;
}

// PC, under a hash of the main registers.
static inline uint64_t z80_glance(const struct z80 *cpu)
{
    uint64_t pairs = (uint64_t)(cpu->hl ^ cpu->ix) << 48 | (uint64_t)(cpu->af ^ cpu->iy) << 32 |
                     (uint64_t)cpu->bc << 16 | cpu->de;
    return (pairs * UINT64_C(0x9E3779B97F4A7C15) & ~(uint64_t)UINT16_MAX) | cpu->pc;
}

// Runs whole instructions until cpu->cycle has reached `until`, at most 4,000,000 cycles away.
//
// Now and then it glances at the registers. If it has seen them before, or is where it last found
// an idle loop, it tries to skip. If it keeps seeing the same few PCs, the program is in a small
// loop, which the interpreter runs faster than a plan does, and the glances become rarer.
static void z80_run(struct z80_bus bus, int32_t until)
{
    enum { FIRST_INTERVAL = 2048, GLANCES = 8, LOOPING = 4, MOST_LOOPING = 8 };
    struct z80 *cpu = z80_bus_cpu(bus);
    int32_t interval = z80_bus_state(bus).size ? FIRST_INTERVAL : until - cpu->cycle;
    uint64_t glances[GLANCES] = {0};
    bool idle = false;
    for (unsigned count = 0; cpu->cycle < until; count++) {
        int32_t wait = cpu->looping >= MOST_LOOPING - 1 ? 4 * interval : interval;
        z80_advance(bus, until, cpu->cycle + wait, !idle && cpu->looping < LOOPING);
        if (cpu->cycle >= until)
            break;
        uint64_t glance = z80_glance(cpu);
        bool seen = false, seen_pc = false;
        for (unsigned i = 0; i < GLANCES; i++) {
            seen |= glances[i] == glance;
            seen_pc |= (uint16_t)glances[i] == cpu->pc;
        }
        glances[count % GLANCES] = glance;
        if (seen || cpu->pc == cpu->idle_pc) {
            idle = z80_skip_rounds(bus, until);
            interval = idle ? until - cpu->cycle : 2 * interval;
        }
        if (seen_pc && !idle)
            cpu->looping += cpu->looping < MOST_LOOPING;
        else
            cpu->looping -= cpu->looping > 0;
    }
}
