// The WSG's two inner loops, in plain C and with AVX2. Both give the same numbers.
#pragma once

#include <stddef.h>

#include "wsg.h"

struct wsg_oscillator {
    const int8_t *levels; // WSG_WAVE_LENGTH of them, picked by the phase's top five bits
    uint32_t phase, step;
};

struct wsg_dsp {
    // Sums the voices for so many ticks.
    void (*mix)(const struct wsg_oscillator voices[WSG_VOICES], int16_t *levels, size_t ticks);
    // Turns WSG_LEVELS at 96 kHz into WSG_FRAME_SAMPLES at 48 kHz.
    void (*filter)(const int16_t *levels, int16_t *samples);
};

extern const struct wsg_dsp wsg_dsp_plain;
// The fastest that this processor can run.
const struct wsg_dsp *wsg_dsp_best(void);
