#include "wsg.h"

#include <string.h>

// A half-band low-pass filter of 63 taps (a sinc under a Kaiser window, beta 7.6): flat within
// 0.002 dB up to 20 kHz, and 74 dB down from 28 kHz. Every other tap is 0, but for the middle one.
// The taps add up to 256/3 << FILTER_SHIFT, which also scales the levels to 16 bits.
enum { FILTER_TAPS = 32, FILTER_MIDDLE_TAP = 21845, FILTER_SHIFT = 9 };
static const int16_t filter_taps[FILTER_TAPS] = {
    -3,   9,     -21,  41,    -72,   119,   -186,  279,  -408,  582,  -822,
    1162, -1674, 2550, -4494, 13861, 13861, -4494, 2550, -1674, 1162, -822,
    582,  -408,  279,  -186,  119,   -72,   41,    -21,  9,     -3,
};

// A phase moved to the top of 32 bits wraps by itself.
enum { PHASE_SPARE_BITS = 12, PHASE_TO_INDEX = 27 };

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
    frame->sounding = memcmp(chip->history, silence, sizeof silence) != 0;
    if (frame->sounding)
        memcpy(frame->levels, chip->history, sizeof chip->history);
}

struct oscillator {
    const int8_t *levels;
    uint32_t phase, step;
};

// Hands out a voice for the next `ticks` and moves it past them. A muted voice stands still.
static inline struct oscillator take_voice(struct wsg_frame *frame, int number, unsigned ticks)
{
    struct wsg_voice *voice = &frame->chip->voices[number];
    struct oscillator oscillator = {
        .levels = frame->waves->levels[voice->waveform][voice->volume],
        .phase = voice->phase << PHASE_SPARE_BITS,
        .step = voice->step << PHASE_SPARE_BITS,
    };
    if (voice->volume)
        voice->phase = (voice->phase + voice->step * ticks) & WSG_PHASE_MASK;
    return oscillator;
}

static inline int oscillate(struct oscillator *oscillator)
{
    uint32_t phase = oscillator->phase;
    oscillator->phase += oscillator->step;
    return oscillator->levels[phase >> PHASE_TO_INDEX];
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

    struct oscillator first = take_voice(frame, 0, ticks), second = take_voice(frame, 1, ticks),
                      third = take_voice(frame, 2, ticks);
    for (unsigned i = 0; i < ticks; i++)
        out[i] = (int16_t)(oscillate(&first) + oscillate(&second) + oscillate(&third));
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

// The loops have fixed lengths and no branches, so that compilers turn them into vector code.
static void filter(const int16_t *restrict levels, int16_t *restrict samples)
{
    int16_t even[WSG_FRAME_SAMPLES + FILTER_TAPS - 1];
    for (size_t i = 0; i < sizeof even / sizeof even[0]; i++)
        even[i] = levels[2 * i];

    for (size_t i = 0; i < WSG_FRAME_SAMPLES; i++) {
        int32_t sum = 0;
        for (size_t tap = 0; tap < FILTER_TAPS; tap++)
            sum += even[i + tap] * filter_taps[tap];
        sum += levels[2 * i + WSG_HISTORY / 2] * FILTER_MIDDLE_TAP + (1 << (FILTER_SHIFT - 1));
        sum >>= FILTER_SHIFT;
        // Only the ringing of three full-volume square waves in step gets this far.
        samples[i] = (int16_t)(sum < INT16_MIN ? INT16_MIN : sum > INT16_MAX ? INT16_MAX : sum);
    }
}

void wsg_end(struct wsg_frame *frame, int16_t *samples)
{
    play_until(frame, WSG_FRAME_TICKS);
    if (frame->sounding)
        memcpy(frame->chip->history, frame->levels + WSG_FRAME_TICKS, sizeof frame->chip->history);
    if (samples && frame->sounding)
        filter(frame->levels, samples);
    else if (samples)
        memset(samples, 0, WSG_FRAME_SAMPLES * sizeof *samples);
}
