// Filters for the boards with an AY-3-8910, in integers: a band limit that takes a level at each of
// the chip's ticks down to 48 kHz, and a single pole.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// The filters keep 13 bits below a sample's lowest. With that many, what the slowest can never
// take out is under one unit, and is cut off: silence ends at exactly 0.
enum { FILTER_ONE = 1 << 13, FILTER_LIMIT = 1 << 30 };

// 2^24 * (1 - exp(-1 / (48000 * time constant))).
enum { POLE_BITS = 24, POLE_100_MS = 3495, POLE_1_MS = 345910, POLE_220_US = 1515846 };

// A low pass's next value.
static inline int64_t filter_follow(int64_t value, int64_t target, int64_t pole)
{
    return value + ((target - value) * pole >> POLE_BITS);
}

static inline int16_t filter_sample(int64_t value)
{
    int64_t sample = value / FILTER_ONE;
    return (int16_t)(sample < INT16_MIN ? INT16_MIN : sample > INT16_MAX ? INT16_MAX : sample);
}

enum { BAND_TAPS = 32, BAND_PHASES = 64, BAND_MAX_TICKS = 3125, BAND_POSITION_BITS = 20 };

// The weights, for each place that a sample can fall between two ticks.
struct band_limit {
    _Alignas(16) int16_t weights[BAND_PHASES][BAND_TAPS];
};

// One frame of a signal, as its level at the start and the step that it takes at each tick.
struct band_input {
    int level;
    bool changed; // false if all steps are 0
    const int16_t *changes;
    uint32_t ticks;
    uint32_t first_position, step; // of the samples, in ticks << BAND_POSITION_BITS
};

// `cutoff` is in sixteenths of the tick rate.
void band_limit_init(struct band_limit *limit, int cutoff);
// Gives the level at `count` samples, in FILTER_ONE. `history` keeps the last levels.
void band_limit_run(const struct band_limit *limit, int16_t history[BAND_TAPS],
                    struct band_input input, int32_t *out, unsigned count);
