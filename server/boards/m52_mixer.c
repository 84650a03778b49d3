#include "m52_mixer.h"

#include <string.h>

#include "ay8910.h"

enum { WEIGHT_BITS = 15, POSITION_BITS = 20, PHASE_BITS = 6 };

// The filters keep 13 bits below a sample's lowest. With that many, what the slowest can never
// take out is under one unit, and is cut off: silence ends at exactly 0.
enum { FILTER_ONE = 1 << 13, FILTER_LIMIT = 1 << 30, ADPCM_LIMIT = 4096 * FILTER_ONE };

// 2^24 * (1 - exp(-1 / (48000 * time constant))), and 2^16 * 19.785.
enum { POLE_BITS = 24, POLE_100_MS = 3495, POLE_1_MS = 345910, POLE_220_US = 1515846 };
enum { GAIN_BITS = 16, ADPCM_GAIN = 1296630 };

enum { ONE = 1 << 28, PI = 843314857 };

// ONE * sin(pi * numerator / denominator). The C library's differs from host to host.
static int64_t sine(int numerator, int denominator)
{
    int turn = 2 * denominator, within = (numerator % turn + turn) % turn;
    int64_t x = (int64_t)PI * (within % denominator) / denominator, term = x, sum = x;
    for (int power = 3; term != 0; power += 2) {
        term = -term * x / ONE * x / ONE / (power * (power - 1));
        sum += term;
    }
    return within < denominator ? sum : -sum;
}

// A sinc that cuts at 3/16 of the tick rate, 21 kHz, under a Blackman window. `offset` is odd, in
// half phases from the centre.
static int64_t impulse(int offset)
{
    enum { TICK = 2 * M52_PHASES, REACH = M52_TAPS / 2 * TICK };
    int64_t window = 42 * (int64_t)ONE + 50 * sine(offset + REACH / 2, REACH) +
                     8 * sine(2 * offset + REACH / 2, REACH);
    return window / 100 * sine(3 * offset, 8 * TICK) / ONE * TICK / offset;
}

void m52_kernel_init(struct m52_kernel *kernel)
{
    for (int phase = 0; phase < M52_PHASES; phase++) {
        int64_t running[M52_TAPS], total = 0;
        for (int tap = 0; tap < M52_TAPS; tap++) {
            total += impulse(2 * ((tap + 1 - M52_TAPS / 2) * M52_PHASES - phase) - 1);
            running[tap] = total;
        }
        // Rounding the running sums makes the weights add up exactly, so a steady level stays so.
        int64_t before = 0;
        for (int tap = 0; tap < M52_TAPS; tap++) {
            int64_t rounded = (running[tap] * (2 << WEIGHT_BITS) / total + 1) >> 1;
            kernel->weights[phase][tap] = (int16_t)(rounded - before);
            before = rounded;
        }
    }
}

static int32_t weigh(const int16_t *levels, const int16_t *weights)
{
    int32_t sum = 0;
#pragma GCC unroll 4
    for (int tap = 0; tap < M52_TAPS; tap++)
        sum += levels[tap] * weights[tap];
    return sum;
}

static bool is_steady(const struct m52_mixer *mixer, const struct m52_signals *signals)
{
    int differences = signals->ay_changed;
    for (int tap = 0; tap < M52_TAPS; tap++)
        differences |= mixer->history[tap] ^ signals->ay_level;
    return !differences;
}

// Gives the AYs' level at each sample, in FILTER_ONE.
static void resample(struct m52_mixer *mixer, const struct m52_kernel *kernel,
                     const struct m52_signals *signals, int32_t out[M52_FRAME_SAMPLES])
{
    int level = signals->ay_level;
    if (is_steady(mixer, signals)) {
        for (unsigned i = 0; i < M52_FRAME_SAMPLES; i++)
            out[i] = level * FILTER_ONE;
        return;
    }
    int16_t levels[M52_TAPS + M52_MAX_FRAME_TICKS];
    memcpy(levels, mixer->history, sizeof mixer->history);
    for (unsigned tick = 0; tick < signals->ticks; tick++) {
        level += signals->ay_changes[tick];
        levels[M52_TAPS + tick] = (int16_t)level;
    }
    memcpy(mixer->history, levels + signals->ticks, sizeof mixer->history);

    const uint32_t step = ((uint64_t)M52_TIME_PER_SAMPLE << POSITION_BITS) / M52_TIME_PER_TICK;
    uint32_t position = ((uint64_t)signals->start_time << POSITION_BITS) / M52_TIME_PER_TICK;
    for (unsigned i = 0; i < M52_FRAME_SAMPLES; i++, position += step) {
        unsigned phase = (position >> (POSITION_BITS - PHASE_BITS)) % M52_PHASES;
        int32_t sum = weigh(levels + (position >> POSITION_BITS), kernel->weights[phase]);
        out[i] = sum >> 2; // from WEIGHT_BITS to FILTER_ONE
    }
}

static int64_t follow(int64_t value, int64_t target, int64_t pole)
{
    return value + ((target - value) * pole >> POLE_BITS);
}

void m52_mix(struct m52_mixer *mixer, const struct m52_kernel *kernel,
             const struct m52_signals *signals, int16_t samples[M52_FRAME_SAMPLES])
{
    int32_t ays[M52_FRAME_SAMPLES];
    resample(mixer, kernel, signals, ays);
    int64_t adpcm = signals->adpcm_level, adpcm_bias = mixer->adpcm_bias;
    int64_t smoothed = mixer->adpcm_smoothed, output_bias = mixer->output_bias;
    for (unsigned i = 0; i < M52_FRAME_SAMPLES; i++) {
        adpcm += signals->adpcm_changes[i];
        adpcm_bias = follow(adpcm_bias, adpcm * FILTER_ONE, POLE_1_MS);
        smoothed = follow(smoothed, adpcm * FILTER_ONE - adpcm_bias, POLE_220_US);
        int64_t sum = ays[i] + (smoothed * ADPCM_GAIN >> GAIN_BITS);
        output_bias = follow(output_bias, sum, POLE_100_MS);
        int64_t out = (sum - output_bias) / FILTER_ONE;
        samples[i] = (int16_t)(out < INT16_MIN ? INT16_MIN : out > INT16_MAX ? INT16_MAX : out);
    }
    mixer->adpcm_bias = (int32_t)adpcm_bias;
    mixer->adpcm_smoothed = (int32_t)smoothed;
    mixer->output_bias = (int32_t)output_bias;
}

void m52_mixer_state(struct m52_mixer *mixer, struct state *state)
{
    for (int tap = 0; tap < M52_TAPS; tap++)
        state_i16(state, &mixer->history[tap], 0, 2 * AY8910_MAX_LEVEL);
    state_i32(state, &mixer->adpcm_bias, -ADPCM_LIMIT / 2, ADPCM_LIMIT / 2);
    state_i32(state, &mixer->adpcm_smoothed, -ADPCM_LIMIT, ADPCM_LIMIT);
    state_i32(state, &mixer->output_bias, -FILTER_LIMIT, FILTER_LIMIT);
}
