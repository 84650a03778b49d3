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
// Clocks until VCK next rises, or MSM5205_NEVER.
int32_t msm5205_clocks_to_request(const struct msm5205 *msm);
// Clocks until VCK or the output next changes, or MSM5205_NEVER.
int32_t msm5205_clocks_to_event(const struct msm5205 *msm);
// Runs for at most msm5205_clocks_to_event. Returns whether VCK rose.
bool msm5205_run(struct msm5205 *msm, int32_t clocks);

// The converter has ten bits.
static inline int msm5205_output(const struct msm5205 *msm)
{
    return msm->signal & ~3;
}
