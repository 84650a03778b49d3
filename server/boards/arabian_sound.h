// Arabian's sound: one AY-3-8910 at 1.5 MHz, whose channels add linearly. Nothing filters them on
// the board; a high pass of 100 ms takes out any steady level, so that silence is 0.
#pragma once

#include "filters.h"
#include "state.h"

enum { ARABIAN_FRAME_SAMPLES = 800, ARABIAN_FRAME_TICKS = 3125, ARABIAN_CYCLES_PER_TICK = 16 };

struct arabian_sound {
    struct ay8910 ay;
    int16_t history[BAND_TAPS];
    int32_t bias;
};

// A frame in the making.
struct arabian_sound_frame {
    int start_level;
    bool changed;
    uint32_t ticks; // rendered so far
    int16_t changes[ARABIAN_FRAME_TICKS + 1];
};

void arabian_sound_fit(struct band_limit *limit);

// A frame is begun, written to any number of times in order of time, and ended.
void arabian_sound_begin(const struct arabian_sound *sound, struct arabian_sound_frame *frame);
// To the AY's addressed register, at a cycle of the Z80. In a silent step `frame` is NULL.
void arabian_sound_write(struct arabian_sound *sound, struct arabian_sound_frame *frame,
                         uint8_t data, int32_t cycle);
void arabian_sound_end(struct arabian_sound *sound, struct arabian_sound_frame *frame,
                       const struct band_limit *limit, int16_t samples[ARABIAN_FRAME_SAMPLES]);

void arabian_sound_state(struct arabian_sound *sound, struct state *state);
