//                                         +--- 10 nF ---+------------+-- filtered
//                                         |            470k          |
//   envelope --+-- switch --- 150k ---+---+--- 10 nF ---+--- (-) amplifier
//            1 uF    (noise)         22k  junction
//
// The amplifier keeps its input at 0 V. Each sample moves the charges that the three resistors
// carry in that time.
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
    NOISE_SAMPLES = 24, // it shifts every eighth line, and so 33 times in a frame
    RATE_BITS = 28,
};

// One sample's time divided by R x C.
#define RATE(kilohms, nanofarads)                                                                  \
    ((INT64_C(1000000) << RATE_BITS) / (INT64_C(48000) * (kilohms) * (nanofarads)))
// 1 - exp(-t / RC) for the mixer's 47 nF, and its 4.7k, 10k and 1k in parallel.
#define MIXER_RATE ((INT64_C(441) << RATE_BITS) / 1000)

void explosion_power_on(struct explosion *circuit)
{
    *circuit = (struct explosion){.noise = 1};
}

static bool is_at_rest(const struct explosion *circuit)
{
    return !(circuit->envelope | circuit->junction | circuit->filtered | circuit->mixed);
}

void explosion_begin(struct explosion_frame *frame, struct explosion *circuit)
{
    frame->circuit = circuit;
    frame->done = 0;
    frame->sounding = false;
}

static uint32_t shifted(uint32_t noise)
{
    return (noise << 1 | ((noise >> 4 ^ noise >> 16) & 1)) & NOISE_MASK;
}

static int32_t limited(int64_t value, int32_t least, int32_t most)
{
    return value < least ? least : value > most ? most : (int32_t)value;
}

// Some samples in which neither the noise nor the latch changes.
static void play(struct explosion *circuit, int16_t *out, unsigned count)
{
    bool closed = circuit->noise >> 4 & 1;
    int64_t inflow = closed ? RATE(150, 10) : 0;
    int64_t drain = closed && !circuit->held ? RATE(150, 1000) : 0;
    int64_t envelope = circuit->envelope, junction = circuit->junction;
    int64_t filtered = circuit->filtered, mixed = circuit->mixed;
    for (unsigned i = 0; i < count; i++) {
        int64_t across = envelope - junction;
        int64_t arriving = across * inflow - junction * RATE(22, 10);
        filtered -= (arriving + filtered * 2 * RATE(470, 10)) >> RATE_BITS;
        junction -= filtered * RATE(470, 10) >> RATE_BITS;
        envelope -= across * drain >> RATE_BITS;
        mixed += (filtered - mixed) * MIXER_RATE >> RATE_BITS;
        out[i] = (int16_t)limited(mixed * LEVEL_PER_VOLT / VOLT, INT16_MIN, INT16_MAX);
    }
    circuit->envelope = envelope < FAINT_ENVELOPE ? 0 : limited(envelope, 0, SUPPLY);
    circuit->junction = limited(junction, -MOST_VOLTAGE, MOST_VOLTAGE);
    circuit->filtered = limited(filtered, -MOST_VOLTAGE, MOST_VOLTAGE);
    circuit->mixed = limited(mixed, -MOST_VOLTAGE, MOST_VOLTAGE);
}

static void play_until(struct explosion_frame *frame, unsigned end)
{
    struct explosion *circuit = frame->circuit;
    end = end < WSG_FRAME_SAMPLES ? end : WSG_FRAME_SAMPLES;
    if (!frame->sounding && !is_at_rest(circuit)) {
        memset(frame->samples, 0, frame->done * sizeof *frame->samples);
        frame->sounding = true;
    }
    while (frame->done < end) {
        unsigned shift = (frame->done / NOISE_SAMPLES + 1) * NOISE_SAMPLES;
        unsigned stop = shift < end ? shift : end;
        if (frame->sounding)
            play(circuit, frame->samples + frame->done, stop - frame->done);
        if (stop == shift)
            circuit->noise = shifted(circuit->noise);
        frame->done = stop;
    }
}

void explosion_hold(struct explosion_frame *frame, unsigned sample, bool held)
{
    play_until(frame, sample);
    frame->circuit->held = held;
    if (held)
        frame->circuit->envelope = SUPPLY;
}

void explosion_end(struct explosion_frame *frame, int16_t *samples)
{
    struct explosion *circuit = frame->circuit;
    play_until(frame, WSG_FRAME_SAMPLES);
    if (!circuit->envelope && abs(circuit->junction) < FAINT_RINGING &&
        abs(circuit->filtered) < FAINT_RINGING)
        circuit->junction = circuit->filtered = circuit->mixed = 0;
    if (samples && frame->sounding)
        for (size_t i = 0; i < WSG_FRAME_SAMPLES; i++)
            samples[i] = (int16_t)limited(samples[i] + frame->samples[i], INT16_MIN, INT16_MAX);
}

void explosion_state(struct explosion *circuit, struct state *state)
{
    state_bool(state, &circuit->held);
    state_u32(state, &circuit->noise, NOISE_MASK);
    state_require(state, circuit->noise != 0);
    state_i32(state, &circuit->envelope, 0, SUPPLY);
    state_i32(state, &circuit->junction, -MOST_VOLTAGE, MOST_VOLTAGE);
    state_i32(state, &circuit->filtered, -MOST_VOLTAGE, MOST_VOLTAGE);
    state_i32(state, &circuit->mixed, -MOST_VOLTAGE, MOST_VOLTAGE);
}
