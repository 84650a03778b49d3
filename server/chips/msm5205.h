// Oki MSM5205: an ADPCM decoder with its own sample clock, VCK.
//
// Time is counted in clocks of its resonator, usually 384 kHz. The board asks for a code on VCK's
// rising edge; the chip decodes whatever is on its data pins shortly after the falling edge.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// The pins S1 (bit 0) and S2. Rates are for 384 kHz.
enum msm5205_rate { MSM5205_4KHZ, MSM5205_8KHZ, MSM5205_6KHZ, MSM5205_STOPPED };

enum { MSM5205_MAX_INDEX = 48, MSM5205_MIN_SIGNAL = -2048, MSM5205_MAX_SIGNAL = 2047 };
enum { MSM5205_MAX_HALF_PERIOD = 48, MSM5205_DECODE_DELAY = 6 };
enum { MSM5205_NEVER = INT32_MAX / 2 };

struct msm5205 {
    uint8_t rate;      // enum msm5205_rate
    bool four_bits;    // else codes have three
    bool held;         // the reset pin: silence, though VCK goes on
    bool vck;          // the sample clock's level
    uint8_t code;      // on the data pins, in its four-bit form
    uint8_t index;     // into the step sizes
    int16_t signal;    // 12 bits
    uint8_t to_edge;   // clocks until VCK changes, unless it is stopped
    uint8_t to_decode; // clocks until the code is decoded; 0 if none is due
};

// The state with every control pin high: stopped and held.
void msm5205_reset(struct msm5205 *msm);
void msm5205_control(struct msm5205 *msm, enum msm5205_rate rate, bool four_bits, bool held);
void msm5205_write(struct msm5205 *msm, uint8_t data);
// For msm5205_run.
void msm5205_decode(struct msm5205 *msm);

static inline uint8_t msm5205_half_period(enum msm5205_rate rate)
{
    static const uint8_t clocks[] = {
        [MSM5205_4KHZ] = 48, [MSM5205_8KHZ] = 24, [MSM5205_6KHZ] = 32, [MSM5205_STOPPED] = 0};
    return clocks[rate];
}

// Clocks until VCK next rises, or MSM5205_NEVER.
static inline int32_t msm5205_clocks_to_request(const struct msm5205 *msm)
{
    if (msm->rate == MSM5205_STOPPED)
        return MSM5205_NEVER;
    return msm->to_edge + (msm->vck ? msm5205_half_period(msm->rate) : 0);
}

// Clocks until VCK or the output next changes, or MSM5205_NEVER.
static inline int32_t msm5205_clocks_to_event(const struct msm5205 *msm)
{
    int32_t clocks = msm->rate == MSM5205_STOPPED ? MSM5205_NEVER : msm->to_edge;
    return msm->to_decode && msm->to_decode < clocks ? msm->to_decode : clocks;
}

// Runs for at most msm5205_clocks_to_event. Returns whether VCK rose.
static inline bool msm5205_run(struct msm5205 *msm, int32_t clocks)
{
    if (msm->to_decode) {
        msm->to_decode -= clocks;
        if (msm->to_decode == 0)
            msm5205_decode(msm);
    }
    if (msm->rate == MSM5205_STOPPED)
        return false;
    msm->to_edge -= clocks;
    if (msm->to_edge)
        return false;
    msm->to_edge = msm5205_half_period(msm->rate);
    msm->vck = !msm->vck;
    if (!msm->vck)
        msm->to_decode = MSM5205_DECODE_DELAY;
    return msm->vck;
}

// The converter has ten bits.
static inline int msm5205_output(const struct msm5205 *msm)
{
    return msm->signal & ~3;
}
