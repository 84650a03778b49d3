// A histogram of delays, exact to 10 microseconds up to two seconds.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { DELAY_STEP_NS = 10000, DELAY_STEPS = 200000 };

// Starts zeroed.
struct delays {
    uint64_t count;
    uint32_t steps[DELAY_STEPS];
};

static inline void delays_add(struct delays *delays, int64_t delay_ns)
{
    int64_t step = delay_ns < 0 ? 0 : delay_ns / DELAY_STEP_NS;
    delays->steps[step < DELAY_STEPS ? step : DELAY_STEPS - 1]++;
    delays->count++;
}

// The delay that this share of the samples did not exceed, rounded up.
static inline double delays_quantile_ms(const struct delays *delays, double share)
{
    uint64_t seen = 0;
    size_t step = 0;
    while ((double)seen < share * (double)delays->count)
        seen += delays->steps[step++];
    return (double)step * DELAY_STEP_NS / 1e6;
}
