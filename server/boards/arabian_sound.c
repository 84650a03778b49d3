#include "arabian_sound.h"

#include <string.h>

void arabian_sound_fit(struct band_limit *limit)
{
    band_limit_init(limit, 2); // 23 kHz
}

void arabian_sound_begin(const struct arabian_sound *sound, struct arabian_sound_frame *frame)
{
    memset(frame, 0, sizeof *frame);
    frame->start_level = sound->ay.level;
}

static void render(struct ay8910 *ay, struct arabian_sound_frame *frame, uint32_t until_tick)
{
    until_tick = until_tick < ARABIAN_FRAME_TICKS ? until_tick : ARABIAN_FRAME_TICKS;
    frame->changed |=
        ay8910_render_linear(ay, frame->changes + frame->ticks, until_tick - frame->ticks);
    frame->ticks = until_tick;
}

void arabian_sound_write(struct arabian_sound *sound, struct arabian_sound_frame *frame,
                         uint8_t data, int32_t cycle)
{
    if (frame && ay8910_write_is_audible(&sound->ay, data))
        render(&sound->ay, frame, (uint32_t)cycle / ARABIAN_CYCLES_PER_TICK);
    ay8910_write(&sound->ay, data);
}

void arabian_sound_end(struct arabian_sound *sound, struct arabian_sound_frame *frame,
                       const struct band_limit *limit, int16_t samples[ARABIAN_FRAME_SAMPLES])
{
    _Static_assert((int)ARABIAN_FRAME_TICKS <= (int)BAND_MAX_TICKS, "a frame must fit");
    render(&sound->ay, frame, ARABIAN_FRAME_TICKS);
    struct band_input input = {
        .level = frame->start_level,
        .changed = frame->changed,
        .changes = frame->changes,
        .ticks = ARABIAN_FRAME_TICKS,
        .step = ((uint32_t)ARABIAN_FRAME_TICKS << BAND_POSITION_BITS) / ARABIAN_FRAME_SAMPLES,
    };
    int32_t levels[ARABIAN_FRAME_SAMPLES];
    band_limit_run(limit, sound->history, input, levels, ARABIAN_FRAME_SAMPLES);
    int64_t bias = sound->bias;
    for (unsigned i = 0; i < ARABIAN_FRAME_SAMPLES; i++) {
        bias = filter_follow(bias, levels[i], POLE_100_MS);
        samples[i] = filter_sample(levels[i] - bias);
    }
    sound->bias = (int32_t)bias;
}

void arabian_sound_state(struct arabian_sound *sound, struct state *state)
{
    state_ay8910(state, &sound->ay, AY8910_MAX_LINEAR_LEVEL);
    for (int tap = 0; tap < BAND_TAPS; tap++)
        state_i16(state, &sound->history[tap], 0, AY8910_MAX_LINEAR_LEVEL);
    state_i32(state, &sound->bias, -FILTER_LIMIT, FILTER_LIMIT);
}
