// The analogue half of the M52's sound board, in integers:
//
//   AYs ---- band limit, 111.86 to 48 kHz ------------------+-- high pass, 100 ms -- out
//   ADPCM -- high pass, 1 ms -- low pass, 0.22 ms -- gain --+
#pragma once

#include "filters.h"
#include "state.h"

// Sound time is counted in a unit that every clock of the board is a whole number of.
enum {
    M52_TIME_PER_CYCLE = 307200, // of the 6803 and the AYs: 3 579 545 / 4 Hz
    M52_TIME_PER_TICK = 8 * M52_TIME_PER_CYCLE,
    M52_TIME_PER_ADPCM_CLOCK = 715909, // 384 kHz
    M52_ADPCM_CLOCKS_PER_SAMPLE = 8,
    M52_TIME_PER_SAMPLE = M52_ADPCM_CLOCKS_PER_SAMPLE * M52_TIME_PER_ADPCM_CLOCK,
};

enum { M52_FRAME_SAMPLES = 846, M52_MAX_FRAME_TICKS = 1972 };

// One frame of both sources, as their levels at its start and the steps from there.
struct m52_signals {
    uint32_t ticks;      // of the AYs
    uint32_t start_time; // from the first tick to the first sample; less than a tick
    int ay_level, adpcm_level;
    bool ay_changed;
    int16_t ay_changes[M52_MAX_FRAME_TICKS + 1];
    int16_t adpcm_changes[M52_FRAME_SAMPLES + 1];
};

// Starts zeroed.
struct m52_mixer {
    int16_t history[BAND_TAPS]; // the AYs' last levels
    int32_t adpcm_bias, adpcm_smoothed, output_bias;
};

void m52_kernel_init(struct band_limit *kernel);
void m52_mix(struct m52_mixer *mixer, const struct band_limit *kernel,
             const struct m52_signals *signals, int16_t samples[M52_FRAME_SAMPLES]);
void m52_mixer_state(struct m52_mixer *mixer, struct state *state);
