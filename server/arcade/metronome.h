// The frame clock of one loop. Ticks fall on fixed multiples of the monotonic clock, so they never
// drift.
//
// Each period has a few lanes, evenly spaced. Rooms spread over them, so that their work does not
// bunch up, and the rooms of one lane share a wake-up.
//
// Work that can wait is done in the time that is left between ticks and sockets, in short slices.
#pragma once

#include "basics.h"
#include "loop.h"

struct metronome;

// Starts zeroed, apart from the two functions.
struct beat {
    void (*tick)(struct beat *beat); // may stop this beat, but no other
    // Works until then at the latest. True if there is more to do.
    bool (*use_spare_time)(struct beat *beat, int64_t until_ns);
    struct lane *lane;
    bool wants_spare_time, had_spare_time; // the second, since its last tick
    unsigned arrears; // rises when it had time and did not finish, and falls when it does
    TAILQ_ENTRY(beat) link, spare_link;
};

// Ticks count in the metrics if it is `measured`.
struct metronome *metronome_new(struct loop *loop, bool measured);
void metronome_free(struct metronome *metronome);
void metronome_start(struct metronome *metronome, struct beat *beat, int64_t period_ns);
// For a beat that is running. They are served in the order of asking, but those that have lately
// fallen behind come last. So when time is short a few go without, and not all.
void metronome_ask_spare_time(struct beat *beat);
void metronome_stop(struct beat *beat);
