// Decides when a spectator sees each frame, so that frames that come late or in bunches are still
// shown evenly. The schedule runs a little fast, which wears any delay down, and eases off whenever
// a frame comes too close to its time. It thus settles just behind the latest arrivals.
#pragma once

#include <stdint.h>

enum { PACER_MAX_DELAY_US = 300000 }; // past this the caller shows all that it holds, and restarts

// Starts zeroed, but for the period.
struct pacer {
    int64_t period_us;
    int64_t due_us;                   // of the frame before; 0 at a start
    int64_t least_spare_us, spare_us; // the shortest wait in this round of frames, and in the last
    unsigned counted;
};

void pacer_restart(struct pacer *pacer);
// When to show a frame that has just come.
int64_t pacer_schedule(struct pacer *pacer, int64_t now_us);
