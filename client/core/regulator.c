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
    LONGEST_BUNCH = 110 * MS, // that a server sends to a crowd
    MAX_DIP = 200 * MS,
    BACKLOG = 70 * MS, // this far above the usual peak, skipping beats seconds of catching up
    LOOKAHEAD = 2,     // samples that the interpolation reads ahead
};

static const double AVERAGE_SECONDS = 1.5;
static const double SURE_SECONDS = 0.3;  // an average needs a few of the longest bunches
static const double DIP_SECONDS = 60;    // how long a rough moment is remembered
static const double CORRECT_SECONDS = 3; // an error is made good at this pace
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

static void start_afresh(struct regulator *r)
{
    r->average = level(r);
    r->measured_seconds = 0;
    r->speed = r->drift;
    r->jumped = true;
}

static void skip_to_peak(struct regulator *r)
{
    r->read = r->written - peak(r);
    start_afresh(r);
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
    if (r->state != REGULATOR_PLAYING)
        start_afresh(r);
    r->state = REGULATOR_ENDING;
    r->age = 0;
}

// Starts once the oldest sample is as old as the peak level, whatever has come since.
static void fill(struct regulator *r, size_t count)
{
    if (r->state == REGULATOR_EMPTY && level(r)) {
        r->state = REGULATOR_FILLING;
        r->age = level(r);
        if (r->margin > PLAYER_MARGIN && level(r) <= LONGEST_BUNCH)
            r->dip = fmax(r->dip, level(r) / 2.0);
    } else {
        r->age += (uint32_t)count;
    }
    if (r->state == REGULATOR_FILLING && r->age >= peak(r) + count / 2) {
        r->state = REGULATOR_PLAYING;
        start_afresh(r);
    }
}

// Follows the average level and the drift with a critically damped filter that allows for our own
// speed. An integrator on the error would instead mistake every change of target for drift.
static void steer(struct regulator *r, size_t count)
{
    double seconds = (double)count / WIRE_SAMPLE_RATE;
    r->measured_seconds = fmin(r->measured_seconds + seconds, AVERAGE_SECONDS);
    r->average += (r->drift - r->speed) * (double)count;
    double surprise = level(r) - r->average;
    r->average += surprise * seconds / r->measured_seconds;
    r->dip = fmin(MAX_DIP, fmax(r->dip * (1 - seconds / DIP_SECONDS), r->average - level(r)));
    if (r->measured_seconds < SURE_SECONDS)
        return;
    r->drift += surprise / WIRE_SAMPLE_RATE * seconds / (4 * AVERAGE_SECONDS * AVERAGE_SECONDS);
    r->drift = limit(r->drift, MAX_DRIFT);
    double excess_seconds = (r->average - r->margin - r->dip) / WIRE_SAMPLE_RATE;
    r->speed = limit(r->drift + excess_seconds / CORRECT_SECONDS, MAX_SPEED);
}

// A Catmull-Rom curve through four samples; a straight line would dull the high notes in waves.
static float interpolate(const int16_t *ring, uint64_t position)
{
    uint32_t index = (uint32_t)(position >> 32);
    float a = ring[(index - 1) % REGULATOR_CAPACITY], b = ring[index % REGULATOR_CAPACITY];
    float c = ring[(index + 1) % REGULATOR_CAPACITY], d = ring[(index + 2) % REGULATOR_CAPACITY];
    float t = (float)(uint32_t)position * 0x1p-32f;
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

// Gives `count` samples from `position` on, or of silence if `stride` is 0.
static void play(struct regulator *r, int16_t *out, size_t count, uint64_t stride, float gain)
{
    uint64_t position = (uint64_t)r->read << 32 | r->fraction;
    float step = r->step, last = r->last;
    if (r->jumped && count) {
        step = last - (stride ? interpolate(r->ring, position) : 0);
        r->jumped = false;
    }
    for (size_t i = 0; i < count; i++, position += stride) {
        if (step != 0)
            step = fabsf(step) < 0.5f ? 0 : step * STEP_DECAY;
        last = (stride ? interpolate(r->ring, position) : 0) + step;
        int sample = (int)(last * gain);
        out[i] = (int16_t)(sample > INT16_MAX   ? INT16_MAX
                           : sample < INT16_MIN ? INT16_MIN
                                                : sample);
    }
    r->read = (uint32_t)(position >> 32);
    r->fraction = (uint32_t)position;
    r->step = step;
    r->last = last;
}

void regulator_pull(struct regulator *r, int16_t *out, size_t count, float gain)
{
    if (r->state != REGULATOR_PLAYING)
        fill(r, count);
    if (r->state >= REGULATOR_PLAYING && level(r) > peak(r) + BACKLOG + count) {
        skip_to_peak(r);
        r->skips++;
    }
    size_t played = 0;
    if (r->state >= REGULATOR_PLAYING) {
        uint64_t stride = (uint64_t)((1 + r->speed) * 0x1p32);
        if (level(r) > LOOKAHEAD)
            played = (size_t)(((uint64_t)(level(r) - LOOKAHEAD) << 32) / stride);
        played = played < count ? played : count;
        play(r, out, played, stride, gain);
        if (played < count)
            run_dry(r);
    }
    play(r, out + played, count - played, 0, gain);
    if (r->state == REGULATOR_PLAYING)
        steer(r, count);
}

unsigned regulator_level_ms(const struct regulator *r)
{
    return (r->state == REGULATOR_PLAYING ? (unsigned)r->average : level(r)) / MS;
}
