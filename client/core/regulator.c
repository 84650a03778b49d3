#include "regulator.h"

#include <math.h>
#include <string.h>

#include "wire.h"

enum {
    MS = WIRE_SAMPLE_RATE / 1000,
    PLAYER_MARGIN = 8 * MS,
    SPECTATOR_MARGIN = 35 * MS,
    FIRST_DIP = 12 * MS, // sound comes a frame at a time, so the level swings by about this much
    GAP_DIP = 10 * MS,   // running dry shows that the dip was deeper than could be measured
    MAX_DIP = 200 * MS,
    BACKLOG = 70 * MS, // this far above the usual peak, skipping beats seconds of catching up
    LOOKAHEAD = 2,     // samples that the interpolation reads ahead
};

static const double AVERAGE_SECONDS = 0.5; // several of the longest bunches
static const double DIP_SECONDS = 25;      // how long a rough moment is remembered
static const double CORRECT_SECONDS = 2;   // an error is made good at this pace
static const double MAX_DRIFT = 0.007;
static const double MAX_SPEED = 0.012; // a fifth of a semitone
static const float STEP_DECAY = 0.99f; // spreads a jump over 2 ms

static uint32_t level(const struct regulator *r)
{
    return r->written - r->read;
}

// What the level should be just after a bunch has come on time.
static uint32_t peak(const struct regulator *r)
{
    return (uint32_t)(r->margin + 2 * r->dip);
}

static double limit(double value, double most)
{
    return fmax(-most, fmin(most, value));
}

void regulator_init(struct regulator *r)
{
    memset(r, 0, sizeof *r);
    r->margin = SPECTATOR_MARGIN;
    r->dip = FIRST_DIP;
}

static void skip_to_peak(struct regulator *r)
{
    r->read = r->written - peak(r);
    r->average = r->margin + r->dip;
    r->jumped = true;
}

void regulator_set_player(struct regulator *r, bool player)
{
    // What was learnt from a spectator's bunches says nothing of a player's stream.
    bool sat_down = player && r->margin > PLAYER_MARGIN;
    r->margin = player ? PLAYER_MARGIN : SPECTATOR_MARGIN;
    if (!sat_down)
        return;
    r->dip = FIRST_DIP;
    if (level(r) > peak(r))
        skip_to_peak(r);
}

static void append(struct regulator *r, int16_t sample)
{
    if (level(r) == REGULATOR_CAPACITY - 1)
        r->read++;
    r->ring[r->written++ % REGULATOR_CAPACITY] = sample;
}

void regulator_push(struct regulator *r, const int16_t *samples, size_t count)
{
    if (r->state == REGULATOR_ENDING) {
        // A rest shorter than the buffer keeps its length, and so the buffer keeps its level.
        for (uint32_t i = 0; i < r->age; i++)
            append(r, 0);
        r->state = REGULATOR_PLAYING;
    }
    for (size_t i = 0; i < count; i++)
        append(r, samples[i]);
}

void regulator_end(struct regulator *r)
{
    if (r->state == REGULATOR_ENDING || !level(r))
        return;
    if (r->state != REGULATOR_PLAYING) {
        r->average = r->margin + r->dip;
        r->jumped = true;
    }
    r->state = REGULATOR_ENDING;
    r->age = 0;
}

// Starts once the oldest sample is as old as the peak level, whatever has come since.
static void fill(struct regulator *r, size_t count)
{
    if (r->state == REGULATOR_EMPTY && level(r)) {
        r->state = REGULATOR_FILLING;
        r->age = level(r);
    } else {
        r->age += (uint32_t)count;
    }
    if (r->state == REGULATOR_FILLING && r->age >= peak(r) + count / 2) {
        r->state = REGULATOR_PLAYING;
        r->average = r->margin + r->dip;
        r->jumped = true;
    }
}

// A critically damped proportional and integral control, after a pull of `count` samples.
static void steer(struct regulator *r, size_t count)
{
    double seconds = (double)count / WIRE_SAMPLE_RATE;
    r->average += (level(r) - r->average) * fmin(1, seconds / AVERAGE_SECONDS);
    r->dip = fmin(MAX_DIP, fmax(r->dip * (1 - seconds / DIP_SECONDS), r->average - level(r)));
    double push = (r->average - r->margin - r->dip) / WIRE_SAMPLE_RATE / CORRECT_SECONDS;
    if (fabs(r->drift + push) < MAX_SPEED)
        r->drift = limit(r->drift + push * seconds / (4 * CORRECT_SECONDS), MAX_DRIFT);
    r->speed = limit(r->drift + push, MAX_SPEED);
}

// A Catmull-Rom curve through four samples; a straight line would dull the high notes in waves.
static float interpolate(const struct regulator *r)
{
    float a = r->ring[(r->read - 1) % REGULATOR_CAPACITY];
    float b = r->ring[r->read % REGULATOR_CAPACITY];
    float c = r->ring[(r->read + 1) % REGULATOR_CAPACITY];
    float d = r->ring[(r->read + 2) % REGULATOR_CAPACITY];
    float t = (float)r->fraction;
    return b + 0.5f * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
}

static void run_dry(struct regulator *r)
{
    if (r->state == REGULATOR_PLAYING) {
        r->gaps++;
        r->dip = fmin(MAX_DIP, r->dip + GAP_DIP);
    }
    r->state = REGULATOR_EMPTY;
    r->read = r->written;
    r->jumped = true;
}

static float next_sample(struct regulator *r)
{
    float sample = 0;
    if (r->state >= REGULATOR_PLAYING && level(r) <= LOOKAHEAD)
        run_dry(r);
    if (r->state >= REGULATOR_PLAYING) {
        sample = interpolate(r);
        r->fraction += 1 + r->speed;
        uint32_t whole = (uint32_t)r->fraction;
        r->read += whole;
        r->fraction -= whole;
    }
    if (r->jumped) {
        r->step = r->last - sample;
        r->jumped = false;
    }
    if (r->step != 0)
        r->step = fabsf(r->step) < 0.5f ? 0 : r->step * STEP_DECAY;
    return r->last = sample + r->step;
}

void regulator_pull(struct regulator *r, int16_t *out, size_t count, float gain)
{
    if (r->state != REGULATOR_PLAYING)
        fill(r, count);
    if (r->state >= REGULATOR_PLAYING && level(r) > peak(r) + BACKLOG + count) {
        skip_to_peak(r);
        r->skips++;
    }
    for (size_t i = 0; i < count; i++) {
        float sample = next_sample(r) * gain;
        out[i] = (int16_t)(sample > INT16_MAX   ? INT16_MAX
                           : sample < INT16_MIN ? INT16_MIN
                                                : sample);
    }
    if (r->state == REGULATOR_PLAYING)
        steer(r, count);
}

unsigned regulator_level_ms(const struct regulator *r)
{
    return (r->state == REGULATOR_PLAYING ? (unsigned)r->average : level(r)) / MS;
}
