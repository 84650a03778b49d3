// When Arabian's MCU runs. As in MAME it has a turn after each 500 cycles of the Z80, and one up to
// the moment at which its pins change.
//
// Stopping the Z80 a hundred times a frame is dear, and would hide its idle loops. So the MCU takes
// its turns only when the Z80 is about to use the RAM. As a shortcut, a copy of it first runs a
// stretch ahead. If the Z80 then reads nothing that the copy changed, writes nothing that it used
// and leaves the pins alone, the copy was right and takes the MCU's place. If not, it is dropped.
#pragma once

#include "arabian_mcu.h"

enum { ARABIAN_TURN_CYCLES = 500 };

// The parts of the RAM that the Z80 may use only after arabian_turns_meet.
struct arabian_watch {
    struct arabian_range reads, writes;
};

// Lives for one step.
struct arabian_turns {
    struct arabian_mcu_links links;
    struct arabian_watch *watch;
    int32_t end;        // of the stretch
    int32_t taken;      // the MCU has had its turns up to this cycle
    bool copy_is_right; // so far
    struct arabian_mcu copy;
    struct machine copy_inputs;
    uint8_t copy_ram[ARABIAN_RAM_SIZE];
};

void arabian_turns_init(struct arabian_turns *turns, struct arabian_mcu_links links,
                        struct arabian_watch *watch);
// A stretch is a whole number of turns. It is begun, run by the Z80, and ended.
void arabian_turns_begin(struct arabian_turns *turns, int32_t end, bool run_ahead);
// Gives the MCU the turns that have ended by `cycle`. From then on all of the RAM is watched.
void arabian_turns_meet(struct arabian_turns *turns, int32_t cycle);
// Returns whether the copy was right.
bool arabian_turns_end(struct arabian_turns *turns);
