#include "filters.h"

#include <string.h>

enum { WEIGHT_BITS = 15, PHASE_BITS = 6 };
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

// A sinc under a Blackman window. `offset` is odd, in half phases from the centre.
static int64_t impulse(int offset, int cutoff)
{
    enum { TICK = 2 * BAND_PHASES, REACH = BAND_TAPS / 2 * TICK };
    int64_t window = 42 * (int64_t)ONE + 50 * sine(offset + REACH / 2, REACH) +
                     8 * sine(2 * offset + REACH / 2, REACH);
    return window / 100 * sine(cutoff * offset, 8 * TICK) / ONE * TICK / offset;
}

void band_limit_init(struct band_limit *limit, int cutoff)
{
    for (int phase = 0; phase < BAND_PHASES; phase++) {
        int64_t running[BAND_TAPS], total = 0;
        for (int tap = 0; tap < BAND_TAPS; tap++) {
            total += impulse(2 * ((tap + 1 - BAND_TAPS / 2) * BAND_PHASES - phase) - 1, cutoff);
            running[tap] = total;
        }
        // Rounding the running sums makes the weights add up exactly, so a steady level stays so.
        int64_t before = 0;
        for (int tap = 0; tap < BAND_TAPS; tap++) {
            int64_t rounded = (running[tap] * (2 << WEIGHT_BITS) / total + 1) >> 1;
            limit->weights[phase][tap] = (int16_t)(rounded - before);
            before = rounded;
        }
    }
}

static int32_t weigh(const int16_t *levels, const int16_t *weights)
{
    int32_t sum = 0;
#pragma GCC unroll 4
    for (int tap = 0; tap < BAND_TAPS; tap++)
        sum += levels[tap] * weights[tap];
    return sum;
}

static bool is_steady(const int16_t history[BAND_TAPS], const struct band_input *input)
{
    int differences = input->changed;
    for (int tap = 0; tap < BAND_TAPS; tap++)
        differences |= history[tap] ^ input->level;
    return !differences;
}

// The level after each tick: running sums, eight at a time.
static void add_up(struct band_input input, int16_t *levels)
{
    typedef uint16_t eight __attribute__((vector_size(16)));
    eight sums = (eight){0} + (uint16_t)input.level, zeros = {0}, changes;
    unsigned tick = 0;
    for (; tick + 8 <= input.ticks; tick += 8) {
        memcpy(&changes, input.changes + tick, sizeof changes);
        changes += __builtin_shufflevector(changes, zeros, 8, 0, 1, 2, 3, 4, 5, 6);
        changes += __builtin_shufflevector(changes, zeros, 8, 8, 0, 1, 2, 3, 4, 5);
        changes += __builtin_shufflevector(changes, zeros, 8, 8, 8, 8, 0, 1, 2, 3);
        eight after = sums + changes;
        memcpy(levels + tick, &after, sizeof after);
        sums += changes[7];
    }
    for (uint16_t level = sums[0]; tick < input.ticks; tick++)
        levels[tick] = (int16_t)(level += input.changes[tick]);
}

void band_limit_run(const struct band_limit *limit, int16_t history[BAND_TAPS],
                    struct band_input input, int32_t *out, unsigned count)
{
    if (is_steady(history, &input)) {
        for (unsigned i = 0; i < count; i++)
            out[i] = input.level * FILTER_ONE;
        return;
    }
    int16_t levels[BAND_TAPS + BAND_MAX_TICKS];
    memcpy(levels, history, BAND_TAPS * sizeof *history);
    add_up(input, levels + BAND_TAPS);
    memcpy(history, levels + input.ticks, BAND_TAPS * sizeof *history);

    uint32_t position = input.first_position;
    for (unsigned i = 0; i < count; i++, position += input.step) {
        unsigned phase = (position >> (BAND_POSITION_BITS - PHASE_BITS)) % BAND_PHASES;
        int32_t sum = weigh(levels + (position >> BAND_POSITION_BITS), limit->weights[phase]);
        out[i] = sum >> 2; // from WEIGHT_BITS to FILTER_ONE
    }
}
