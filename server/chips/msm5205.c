#include "msm5205.h"

enum { CODE_NEGATIVE = 8, CODE_SIZE = 7 };

// floor(16 * 1.1^index)
static const uint16_t step_sizes[MSM5205_MAX_INDEX + 1] = {
    16,  17,  19,  21,  23,  25,  28,  31,  34,  37,  41,   45,   50,   55,   60,   66,  73,
    80,  88,  97,  107, 118, 130, 143, 157, 173, 190, 209,  230,  253,  279,  307,  337, 371,
    408, 449, 494, 544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552,
};

static const int index_changes[CODE_SIZE + 1] = {-1, -1, -1, -1, 2, 4, 6, 8};

void msm5205_reset(struct msm5205 *msm)
{
    *msm = (struct msm5205){.rate = MSM5205_STOPPED, .four_bits = true, .held = true};
}

void msm5205_control(struct msm5205 *msm, enum msm5205_rate rate, bool four_bits, bool held)
{
    if (rate != msm->rate)
        msm->to_edge = msm5205_half_period(rate);
    msm->rate = rate;
    msm->four_bits = four_bits;
    msm->held = held;
}

void msm5205_write(struct msm5205 *msm, uint8_t data)
{
    msm->code = (msm->four_bits ? data : data << 1) & (CODE_NEGATIVE | CODE_SIZE);
}

static int clamp(int value, int low, int high)
{
    return value < low ? low : value > high ? high : value;
}

void msm5205_decode(struct msm5205 *msm)
{
    if (msm->held) {
        msm->signal = 0;
        msm->index = 0;
        return;
    }
    int step = step_sizes[msm->index], code = msm->code;
    int change =
        step / 8 + (code >> 2 & 1) * step + (code >> 1 & 1) * (step / 2) + (code & 1) * (step / 4);
    int signal = msm->signal + (code & CODE_NEGATIVE ? -change : change);
    msm->signal = (int16_t)clamp(signal, MSM5205_MIN_SIGNAL, MSM5205_MAX_SIGNAL);
    msm->index = clamp(msm->index + index_changes[code & CODE_SIZE], 0, MSM5205_MAX_INDEX);
}
