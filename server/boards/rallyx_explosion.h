// Rally-X's explosion circuit, in integers.
//
// While a latch output is high it holds a capacitor at 5 V. Noise from a shift register works a
// switch that lets this charge into a band-pass filter at about 162 Hz. Once the output is low,
// the charge drains that way, and the sound halves about every quarter of a second.
//
// A frame is explosion_begin, any number of explosion_hold in the order of time, and explosion_end.
#pragma once

#include "state.h"
#include "wsg.h"

// The sound is so low that the circuit is moved on only every few samples.
enum {
    EXPLOSION_STEP_SAMPLES = 4,
    EXPLOSION_FRAME_STEPS = WSG_FRAME_SAMPLES / EXPLOSION_STEP_SAMPLES
};

// Voltages are in units of 2^-24 V.
struct explosion {
    uint32_t noise;   // 17 bits, never all 0
    int32_t envelope; // on the 1 uF capacitor
    int32_t junction; // where the filter's resistors and capacitors meet
    int32_t filtered; // the operational amplifier's output
    bool held;
};

// Scratch space for one frame.
struct explosion_frame {
    struct explosion *circuit;
    unsigned done;                             // steps
    bool sounding;                             // until it is, `levels` is not even cleared
    int16_t levels[1 + EXPLOSION_FRAME_STEPS]; // before the first step, and after each
};

void explosion_power_on(struct explosion *circuit);
void explosion_begin(struct explosion_frame *frame, struct explosion *circuit);
// `sample` counts from the start of the frame; one past its end counts as the end.
void explosion_hold(struct explosion_frame *frame, unsigned sample, bool held);
// Adds the sound to WSG_FRAME_SAMPLES samples, unless `samples` is NULL.
void explosion_end(struct explosion_frame *frame, int16_t *samples);
void explosion_state(struct explosion *circuit, struct state *state);
