// Decides when a player with a forecast sees each tick. The lead pays for the wait, so it costs no
// delay, but every millisecond of it must be forecast too. So the schedule lies just behind the
// latest arrivals, and a stall does not move it: what comes late is shown at once.
#pragma once

#include <stdint.h>

enum { FORECAST_PACER_SPANS = 16 };

// Starts zeroed.
struct forecast_pacer {
    int64_t beat_us; // moves on by one period a tick; an arrival's lateness is measured from it
    int64_t wait_us; // from the beat to the showing
    int64_t span_us; // when the present span began
    int64_t worst_us[FORECAST_PACER_SPANS]; // the lateness in each of the latest quarter seconds
    unsigned spans;
};

// When to show a tick that has just come.
int64_t forecast_pacer_schedule(struct forecast_pacer *pacer, int64_t now_us, int64_t period_us);
