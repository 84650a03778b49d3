//                                         +--- 10 nF ---+------------+-- filtered
//                                         |            470k          |
//   envelope --+-- switch --- 150k ---+---+--- 10 nF ---+--- (-) amplifier
//            1 uF    (noise)         22k  junction
//
// The amplifier keeps its input at 0 V. Each step moves the charges that the three resistors carry
// in that time. Samples lie on straight lines between the steps. The mixer's low pass, at 4.4 kHz,
// is too high to matter.
#include "rallyx_explosion.h"

#include <stdlib.h>
#include <string.h>

enum {
    VOLT = 1 << 24,
    SUPPLY = 5 * VOLT,
    // It gets here in under two seconds, with the sound 48 dB down, and is then emptied.
    FAINT_ENVELOPE = SUPPLY / 256,
    FAINT_RINGING = VOLT / 4096,
    MOST_VOLTAGE = 8 * VOLT, // beyond any that the circuit reaches
    LEVEL_PER_VOLT = 4000,
    NOISE_MASK = 0x1FFFF,
    NOISE_STEPS = 24 / EXPLOSION_STEP_SAMPLES, // it shifts every eighth line, 33 times in a frame
    RATE_BITS = 28,
};

// One step's time divided by R x C.
#define RATE(kilohms, nanofarads)                                                                  \
    ((INT64_C(1000000) * EXPLOSION_STEP_SAMPLES << RATE_BITS) /                                    \
     (INT64_C(48000) * (kilohms) * (nanofarads)))

void explosion_power_on(struct explosion *circuit)
{
    *circuit = (struct explosion){.noise = 1};
}

static int32_t limited(int64_t value, int32_t least, int32_t most)
{
    return value < least ? least : value > most ? most : (int32_t)value;
}

static int16_t level_of(int64_t voltage)
{
    return (int16_t)limited(voltage * LEVEL_PER_VOLT / VOLT, INT16_MIN, INT16_MAX);
}

void explosion_begin(struct explosion_frame *frame, struct explosion *circuit)
{
    frame->circuit = circuit;
    frame->done = 0;
    frame->sounding = false;
    frame->levels[0] = level_of(circuit->filtered);
}

static uint32_t shifted(uint32_t noise)
{
    return (noise << 1 | ((noise >> 4 ^ noise >> 16) & 1)) & NOISE_MASK;
}

// Some steps in which neither the noise nor the latch changes.
static void play(struct explosion *circuit, int16_t *levels, unsigned count)
{
    int64_t closed = circuit->noise >> 4 & 1;
    int64_t inflow = closed * RATE(150, 10), drain = closed * !circuit->held * RATE(150, 1000);
    int64_t envelope = circuit->envelope, junction = circuit->junction;
    int64_t filtered = circuit->filtered;
    for (unsigned i = 0; i < count; i++) {
        int64_t across = envelope - junction;
        int64_t arriving = across * inflow - junction * RATE(22, 10);
        filtered -= (arriving + filtered * 2 * RATE(470, 10)) >> RATE_BITS;
        junction -= filtered * RATE(470, 10) >> RATE_BITS;
        envelope -= across * drain >> RATE_BITS;
        levels[i] = level_of(filtered);
    }
    circuit->envelope = envelope < FAINT_ENVELOPE ? 0 : limited(envelope, 0, SUPPLY);
    circuit->junction = limited(junction, -MOST_VOLTAGE, MOST_VOLTAGE);
    circuit->filtered = limited(filtered, -MOST_VOLTAGE, MOST_VOLTAGE);
}

static void play_until(struct explosion_frame *frame, unsigned end)
{
    struct explosion *circuit = frame->circuit;
    end = end < EXPLOSION_FRAME_STEPS ? end : EXPLOSION_FRAME_STEPS;
    if (!frame->sounding && (circuit->envelope || circuit->junction || circuit->filtered)) {
        memset(frame->levels + 1, 0, frame->done * sizeof *frame->levels);
        frame->sounding = true;
    }
    while (frame->done < end) {
        unsigned shift = (frame->done / NOISE_STEPS + 1) * NOISE_STEPS;
        unsigned stop = shift < end ? shift : end;
        if (frame->sounding)
            play(circuit, frame->levels + 1 + frame->done, stop - frame->done);
        if (stop == shift)
            circuit->noise = shifted(circuit->noise);
        frame->done = stop;
    }
}

void explosion_hold(struct explosion_frame *frame, unsigned sample, bool held)
{
    play_until(frame, sample / EXPLOSION_STEP_SAMPLES);
    frame->circuit->held = held;
    if (held)
        frame->circuit->envelope = SUPPLY;
}

// Two plain loops, so that the compiler can use vectors.
static void mix(const int16_t *restrict levels, int16_t *restrict samples)
{
    enum { SAMPLES = EXPLOSION_STEP_SAMPLES };
    int32_t lines[WSG_FRAME_SAMPLES];
    for (size_t step = 0; step < EXPLOSION_FRAME_STEPS; step++)
        for (int i = 0; i < SAMPLES; i++)
            lines[SAMPLES * step + i] =
                levels[step] * (SAMPLES - 1 - i) + levels[step + 1] * (i + 1);
    for (size_t i = 0; i < WSG_FRAME_SAMPLES; i++) {
        int32_t sum = samples[i] + lines[i] / SAMPLES;
        sum = sum < INT16_MIN ? INT16_MIN : sum;
        samples[i] = (int16_t)(sum > INT16_MAX ? INT16_MAX : sum);
    }
}

void explosion_end(struct explosion_frame *frame, int16_t *samples)
{
    struct explosion *circuit = frame->circuit;
    play_until(frame, EXPLOSION_FRAME_STEPS);
    if (!circuit->envelope && abs(circuit->junction) < FAINT_RINGING &&
        abs(circuit->filtered) < FAINT_RINGING)
        circuit->junction = circuit->filtered = 0;
    if (samples && frame->sounding)
        mix(frame->levels, samples);
}

void explosion_state(struct explosion *circuit, struct state *state)
{
    state_bool(state, &circuit->held);
    state_u32(state, &circuit->noise, NOISE_MASK);
    state_require(state, circuit->noise != 0);
    state_i32(state, &circuit->envelope, 0, SUPPLY);
    state_i32(state, &circuit->junction, -MOST_VOLTAGE, MOST_VOLTAGE);
    state_i32(state, &circuit->filtered, -MOST_VOLTAGE, MOST_VOLTAGE);
}
