// The frame clock of one loop. Ticks fall on fixed multiples of the monotonic clock, so they never
// drift.
//
// Each period has a few lanes, evenly spaced. Rooms spread over them, so that their work does not
// bunch up, and the rooms of one lane share a wake-up.
#pragma once

#include "basics.h"
#include "loop.h"

struct metronome;

// Starts zeroed, apart from `tick`.
struct beat {
    void (*tick)(struct beat *beat); // may stop this beat, but no other
    struct lane *lane;
    TAILQ_ENTRY(beat) link;
};

// Ticks count in the metrics if it is `measured`.
struct metronome *metronome_new(struct loop *loop, bool measured);
void metronome_free(struct metronome *metronome);
void metronome_start(struct metronome *metronome, struct beat *beat, int64_t period_ns);
void metronome_stop(struct beat *beat);
