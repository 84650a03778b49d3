#include "m52_mixer.h"

enum { ADPCM_LIMIT = 4096 * FILTER_ONE };
enum { GAIN_BITS = 16, ADPCM_GAIN = 1296630 }; // 2^16 * 19.785

void m52_kernel_init(struct band_limit *kernel)
{
    band_limit_init(kernel, 3); // 21 kHz
}

static struct band_input ay_input(const struct m52_signals *signals)
{
    return (struct band_input){
        .level = signals->ay_level,
        .changed = signals->ay_changed,
        .changes = signals->ay_changes,
        .ticks = signals->ticks,
        .first_position = ((uint64_t)signals->start_time << BAND_POSITION_BITS) / M52_TIME_PER_TICK,
        .step = ((uint64_t)M52_TIME_PER_SAMPLE << BAND_POSITION_BITS) / M52_TIME_PER_TICK,
    };
}

void m52_mix(struct m52_mixer *mixer, const struct band_limit *kernel,
             const struct m52_signals *signals, int16_t samples[M52_FRAME_SAMPLES])
{
    int32_t ays[M52_FRAME_SAMPLES];
    band_limit_run(kernel, mixer->history, ay_input(signals), ays, M52_FRAME_SAMPLES);
    int64_t adpcm = signals->adpcm_level, adpcm_bias = mixer->adpcm_bias;
    int64_t smoothed = mixer->adpcm_smoothed, output_bias = mixer->output_bias;
    for (unsigned i = 0; i < M52_FRAME_SAMPLES; i++) {
        adpcm += signals->adpcm_changes[i];
        adpcm_bias = filter_follow(adpcm_bias, adpcm * FILTER_ONE, POLE_1_MS);
        smoothed = filter_follow(smoothed, adpcm * FILTER_ONE - adpcm_bias, POLE_220_US);
        int64_t sum = ays[i] + (smoothed * ADPCM_GAIN >> GAIN_BITS);
        output_bias = filter_follow(output_bias, sum, POLE_100_MS);
        samples[i] = filter_sample(sum - output_bias);
    }
    mixer->adpcm_bias = (int32_t)adpcm_bias;
    mixer->adpcm_smoothed = (int32_t)smoothed;
    mixer->output_bias = (int32_t)output_bias;
}

void m52_mixer_state(struct m52_mixer *mixer, struct state *state)
{
    for (int tap = 0; tap < BAND_TAPS; tap++)
        state_i16(state, &mixer->history[tap], 0, 2 * AY8910_MAX_LEVEL);
    state_i32(state, &mixer->adpcm_bias, -ADPCM_LIMIT / 2, ADPCM_LIMIT / 2);
    state_i32(state, &mixer->adpcm_smoothed, -ADPCM_LIMIT, ADPCM_LIMIT);
    state_i32(state, &mixer->output_bias, -FILTER_LIMIT, FILTER_LIMIT);
}
