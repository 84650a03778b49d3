// The sound buffer between the network and the sound device.
//
// The server's clock and the device's never agree, and packets come late and in bunches. A plain
// queue would therefore run dry or grow for ever, and dropping or repeating packets clicks. So the
// regulator plays a little faster or slower, to hold the buffer's average level at a target: the
// deepest recent dip below that average, and a margin. A steady link gets a short buffer, and a
// rough one no more than it needs.
//
// The network pushes and the device pulls, under the caller's lock. The only clock is the pulling.
// A backlog, as after a stall, is thrown away: late sound is worthless.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { REGULATOR_CAPACITY = 1 << 15 }; // samples

enum regulator_state {
    REGULATOR_EMPTY,
    REGULATOR_FILLING,
    REGULATOR_PLAYING,
    REGULATOR_ENDING, // the sound has ended on purpose, and the rest is being played
};

// Levels are in samples.
struct regulator {
    int16_t ring[REGULATOR_CAPACITY];
    uint32_t read, written; // counts of samples, wrapping
    uint32_t fraction;      // of a sample, after `read`, in 2^32 parts
    enum regulator_state state;
    uint32_t age;  // FILLING: of the oldest sample. ENDING: of the end
    double margin; // kept below the deepest dip
    double average, dip, measured_seconds;
    double drift, speed; // the clocks' learnt difference, and the whole correction, as fractions
    float last, step;    // the latest output; what is left of a jump that is being smoothed over
    bool jumped;
    unsigned gaps, skips; // how often it ran dry, and threw a backlog away
};

void regulator_init(struct regulator *regulator);
// Players get the least delay, and spectators a wider margin.
void regulator_set_player(struct regulator *regulator, bool player);
void regulator_push(struct regulator *regulator, const int16_t *samples, size_t count);
// No more is coming for now, so running dry is no fault.
void regulator_end(struct regulator *regulator);
// Always fills `out`, with silence if need be. `gain` is from 0 to 1.
void regulator_pull(struct regulator *regulator, int16_t *out, size_t count, float gain);
unsigned regulator_level_ms(const struct regulator *regulator);
