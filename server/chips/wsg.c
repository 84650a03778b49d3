#include "wsg.h"

#include <string.h>

#include "wsg_dsp.h"

// A phase moved to the top of 32 bits wraps by itself.
enum { PHASE_SPARE_BITS = 12 };

void wsg_waves_init(struct wsg_waves *waves, const uint8_t prom[WSG_PROM_SIZE])
{
    for (int i = 0; i < WSG_PROM_SIZE; i++)
        for (int volume = 0; volume <= WSG_MAX_VOLUME; volume++)
            waves->levels[i / WSG_WAVE_LENGTH][volume][i % WSG_WAVE_LENGTH] =
                (int8_t)(((prom[i] & 0x0F) - 8) * volume);
}

void wsg_begin(struct wsg_frame *frame, struct wsg *chip, const struct wsg_waves *waves)
{
    static const int16_t silence[WSG_HISTORY];
    frame->chip = chip;
    frame->waves = waves;
    frame->done_ticks = 0;
    frame->levels[WSG_LEVELS - 2] = frame->levels[WSG_LEVELS - 1] = 0;
    frame->sounding = memcmp(chip->history, silence, sizeof silence) != 0;
    if (frame->sounding)
        memcpy(frame->levels, chip->history, sizeof chip->history);
}

// Hands out a voice for the next `ticks` and moves it past them. A muted voice stands still.
static struct wsg_oscillator take_voice(struct wsg_frame *frame, int number, unsigned ticks)
{
    struct wsg_voice *voice = &frame->chip->voices[number];
    struct wsg_oscillator oscillator = {
        .levels = frame->waves->levels[voice->waveform][voice->volume],
        .phase = voice->phase << PHASE_SPARE_BITS,
        .step = voice->step << PHASE_SPARE_BITS,
    };
    if (voice->volume)
        voice->phase = (voice->phase + voice->step * ticks) & WSG_PHASE_MASK;
    return oscillator;
}

static void play_until(struct wsg_frame *frame, unsigned tick)
{
    if (tick > WSG_FRAME_TICKS)
        tick = WSG_FRAME_TICKS;
    if (tick <= frame->done_ticks)
        return;
    const struct wsg *chip = frame->chip;
    unsigned ticks = tick - frame->done_ticks;
    int16_t *out = frame->levels + WSG_HISTORY + frame->done_ticks;
    frame->done_ticks = tick;

    if (!chip->enabled ||
        !(chip->voices[0].volume | chip->voices[1].volume | chip->voices[2].volume)) {
        if (frame->sounding)
            memset(out, 0, ticks * sizeof *out);
        return;
    }
    if (!frame->sounding)
        memset(frame->levels, 0, (size_t)(out - frame->levels) * sizeof *out);
    frame->sounding = true;

    struct wsg_oscillator voices[WSG_VOICES];
    for (int i = 0; i < WSG_VOICES; i++)
        voices[i] = take_voice(frame, i, ticks);
    wsg_dsp_best()->mix(voices, out, ticks);
}

// Each half of the 32 registers has five for each voice, after one more for the first. The lower
// half holds the phases and waveforms, the upper the steps and volumes.
void wsg_write(struct wsg_frame *frame, unsigned tick, unsigned offset, uint8_t value)
{
    unsigned place = offset & 0x0F, number = place ? (place - 1) / 5 : 0;
    unsigned digit = place - 5 * number;
    struct wsg_voice *voice = &frame->chip->voices[number];
    bool upper = offset & 0x10;
    value &= 0x0F;

    // Games rewrite every register each frame, mostly with what it already holds.
    if (digit == 5) {
        uint8_t *field = upper ? &voice->volume : &voice->waveform;
        if (!upper)
            value %= WSG_WAVEFORMS;
        if (*field != value)
            play_until(frame, tick);
        *field = value;
    } else if (upper) {
        uint32_t step = (voice->step & ~(0xFu << 4 * digit)) | (uint32_t)value << 4 * digit;
        if (voice->step != step)
            play_until(frame, tick);
        voice->step = step;
    }
}

void wsg_enable(struct wsg_frame *frame, unsigned tick, bool enabled)
{
    if (frame->chip->enabled != enabled)
        play_until(frame, tick);
    frame->chip->enabled = enabled;
}

void wsg_end(struct wsg_frame *frame, int16_t *samples)
{
    play_until(frame, WSG_FRAME_TICKS);
    if (frame->sounding)
        memcpy(frame->chip->history, frame->levels + WSG_FRAME_TICKS, sizeof frame->chip->history);
    if (samples && frame->sounding)
        wsg_dsp_best()->filter(frame->levels, samples);
    else if (samples)
        memset(samples, 0, WSG_FRAME_SAMPLES * sizeof *samples);
}
