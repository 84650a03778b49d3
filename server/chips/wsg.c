#include "wsg.h"

#include <string.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

// A half-band low-pass filter of 63 taps (a sinc under a Kaiser window, beta 7.6): flat within
// 0.002 dB up to 20 kHz, and 74 dB down from 28 kHz. Every other tap is 0, but for the middle one.
// The taps add up to 256/3 << FILTER_SHIFT, which also scales the levels to 16 bits.
enum { FILTER_TAPS = 32, FILTER_MIDDLE_TAP = 21845, FILTER_SHIFT = 9 };
enum { FILTER_ROUNDING = 1 << (FILTER_SHIFT - 1), FILTER_BLOCK = 8 };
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
    frame->levels[WSG_LEVELS - 2] = frame->levels[WSG_LEVELS - 1] = 0;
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
#pragma GCC unroll 4
    for (size_t i = 0; i < ticks; i++)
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

#ifdef __SSE2__
static inline __m128i load_eight(const int16_t *from)
{
    return _mm_loadu_si128((const __m128i *)from);
}

// The same sums as below, three times faster: the filter is symmetric, so levels are added in
// pairs first, and one instruction then applies two taps to four samples.
static void filter_block(const int16_t *even, const int16_t *middle, int16_t *samples)
{
    __m128i ones = _mm_set1_epi16(1),
            taps = _mm_set1_epi32(FILTER_ROUNDING << 16 | FILTER_MIDDLE_TAP);
    __m128i low = _mm_madd_epi16(_mm_unpacklo_epi16(load_eight(middle), ones), taps);
    __m128i high = _mm_madd_epi16(_mm_unpackhi_epi16(load_eight(middle), ones), taps);
#pragma GCC unroll 8
    for (int tap = 0; tap < FILTER_TAPS / 2; tap += 2) {
        const int16_t *mirror = even + FILTER_TAPS - 1 - tap;
        __m128i first = _mm_add_epi16(load_eight(even + tap), load_eight(mirror));
        __m128i second = _mm_add_epi16(load_eight(even + tap + 1), load_eight(mirror - 1));
        taps = _mm_set1_epi32(filter_taps[tap + 1] * 0x10000 | (uint16_t)filter_taps[tap]);
        low = _mm_add_epi32(low, _mm_madd_epi16(_mm_unpacklo_epi16(first, second), taps));
        high = _mm_add_epi32(high, _mm_madd_epi16(_mm_unpackhi_epi16(first, second), taps));
    }
    low = _mm_srai_epi32(low, FILTER_SHIFT);
    high = _mm_srai_epi32(high, FILTER_SHIFT);
    _mm_storeu_si128((__m128i *)samples, _mm_packs_epi32(low, high));
}
#else
static void filter_block(const int16_t *even, const int16_t *middle, int16_t *samples)
{
    for (int i = 0; i < FILTER_BLOCK; i++) {
        int32_t sum = middle[i] * FILTER_MIDDLE_TAP + FILTER_ROUNDING;
        for (int tap = 0; tap < FILTER_TAPS; tap++)
            sum += even[i + tap] * filter_taps[tap];
        sum >>= FILTER_SHIFT;
        // Only the ringing of three full-volume square waves in step gets this far.
        samples[i] = (int16_t)(sum < INT16_MIN ? INT16_MIN : sum > INT16_MAX ? INT16_MAX : sum);
    }
}
#endif

static void filter(const int16_t *restrict levels, int16_t *restrict samples)
{
    enum { PAIRS = WSG_LEVELS / 2 };
    int16_t even[PAIRS], odd[PAIRS];
    for (size_t i = 0; i < PAIRS; i++) {
        even[i] = levels[2 * i];
        odd[i] = levels[2 * i + 1];
    }
    for (size_t i = 0; i < WSG_FRAME_SAMPLES; i += FILTER_BLOCK)
        filter_block(even + i, odd + i + FILTER_TAPS / 2 - 1, samples + i);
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
