// Decides when a spectator sees each frame, so that frames that come late or in bunches are still
// shown evenly. The schedule slides later whenever a frame comes too close to its time, and earlier
// after a second in which none did. It thus settles just behind the latest arrivals.
//
// client/web/src/picture/pacer.ts is the same algorithm. tests/unit/client/pacer_vectors.txt holds
// both to the same microsecond.
#pragma once

#include <stdint.h>

enum { PACER_MAX_DELAY_US = 300000 }; // past this the caller shows all that it holds, and restarts

// Starts zeroed, but for the period.
struct pacer {
    int64_t period_us;
    int64_t due_us;         // of the frame before; 0 at a start
    int64_t shift_us;       // how far the schedule has yet to slide
    int64_t least_spare_us; // among the frames counted in this round
    unsigned counted;
};

void pacer_restart(struct pacer *pacer);
// When to show a frame that has just come.
int64_t pacer_schedule(struct pacer *pacer, int64_t now_us);
