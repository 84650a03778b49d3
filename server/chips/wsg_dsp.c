#include "wsg_dsp.h"

// A half-band low-pass filter of 63 taps (a sinc under a Kaiser window, beta 7.6): flat within
// 0.002 dB up to 20 kHz, and 74 dB down from 28 kHz. Every other tap is 0, but for the middle one.
// The taps add up to 256/3 << FILTER_SHIFT, which also scales the levels to 16 bits.
enum { FILTER_TAPS = 32, FILTER_MIDDLE_TAP = 21845, FILTER_SHIFT = 9 };
enum { FILTER_ROUNDING = 1 << (FILTER_SHIFT - 1) };
static const int16_t filter_taps[FILTER_TAPS] = {
    -3,   9,     -21,  41,    -72,   119,   -186,  279,  -408,  582,  -822,
    1162, -1674, 2550, -4494, 13861, 13861, -4494, 2550, -1674, 1162, -822,
    582,  -408,  279,  -186,  119,   -72,   41,    -21,  9,     -3,
};

enum { PHASE_TO_INDEX = 27 };

// The even levels meet the taps, and the odd ones only the middle tap.
struct halves {
    int16_t even[WSG_LEVELS / 2], odd[WSG_LEVELS / 2];
};

static inline void split(const int16_t *restrict levels, struct halves *restrict halves)
{
    for (size_t i = 0; i < WSG_LEVELS / 2; i++) {
        halves->even[i] = levels[2 * i];
        halves->odd[i] = levels[2 * i + 1];
    }
}

static inline int oscillate(struct wsg_oscillator *voice)
{
    uint32_t phase = voice->phase;
    voice->phase += voice->step;
    return voice->levels[phase >> PHASE_TO_INDEX];
}

static void mix_plain(const struct wsg_oscillator voices[WSG_VOICES], int16_t *levels, size_t ticks)
{
    struct wsg_oscillator first = voices[0], second = voices[1], third = voices[2];
#pragma GCC unroll 4
    for (size_t i = 0; i < ticks; i++)
        levels[i] = (int16_t)(oscillate(&first) + oscillate(&second) + oscillate(&third));
}

static void filter_plain(const int16_t *levels, int16_t *samples)
{
    struct halves halves;
    split(levels, &halves);
    for (size_t i = 0; i < WSG_FRAME_SAMPLES; i++) {
        int32_t sum = halves.odd[i + FILTER_TAPS / 2 - 1] * FILTER_MIDDLE_TAP + FILTER_ROUNDING;
        for (size_t tap = 0; tap < FILTER_TAPS; tap++)
            sum += halves.even[i + tap] * filter_taps[tap];
        sum >>= FILTER_SHIFT;
        // Only the ringing of three full-volume square waves in step gets this far.
        samples[i] = (int16_t)(sum < INT16_MIN ? INT16_MIN : sum > INT16_MAX ? INT16_MAX : sum);
    }
}

const struct wsg_dsp wsg_dsp_plain = {mix_plain, filter_plain};

#ifdef __x86_64__
#include <immintrin.h>

#define AVX2 __attribute__((target("avx2")))

enum { MIX_BLOCK = 32, WIDE_BLOCK = 16 };

// A voice's next 32 levels. Packing works within each half of a vector, so `phases` holds those of
// ticks 0 to 3 and 16 to 19, and the bytes come out in order.
static inline AVX2 __m256i oscillate_block(const struct wsg_oscillator *voice, __m256i *phases)
{
    __m256i four_steps = _mm256_set1_epi32((int)(4 * voice->step)), quarters[4];
#pragma GCC unroll 4
    for (int i = 0; i < 4; i++) {
        quarters[i] = _mm256_srli_epi32(*phases, PHASE_TO_INDEX);
        *phases = _mm256_add_epi32(*phases, four_steps);
    }
    *phases = _mm256_add_epi32(*phases, _mm256_slli_epi32(four_steps, 2));
    __m256i index = _mm256_packs_epi16(_mm256_packs_epi32(quarters[0], quarters[1]),
                                       _mm256_packs_epi32(quarters[2], quarters[3]));
    const __m128i *table = (const __m128i *)voice->levels;
    __m256i low = _mm256_broadcastsi128_si256(_mm_loadu_si128(table));
    __m256i high = _mm256_broadcastsi128_si256(_mm_loadu_si128(table + 1));
    return _mm256_blendv_epi8(_mm256_shuffle_epi8(low, index), _mm256_shuffle_epi8(high, index),
                              _mm256_slli_epi16(index, 3));
}

static AVX2 void mix_avx2(const struct wsg_oscillator voices[WSG_VOICES], int16_t *levels,
                          size_t ticks)
{
    struct wsg_oscillator rest[WSG_VOICES];
    __m256i phases[WSG_VOICES], first_ticks = _mm256_setr_epi32(0, 1, 2, 3, 16, 17, 18, 19);
    size_t whole = ticks - ticks % MIX_BLOCK;
    for (int v = 0; v < WSG_VOICES; v++) {
        rest[v] = voices[v];
        rest[v].phase += (uint32_t)whole * rest[v].step;
        __m256i steps = _mm256_mullo_epi32(first_ticks, _mm256_set1_epi32((int)voices[v].step));
        phases[v] = _mm256_add_epi32(steps, _mm256_set1_epi32((int)voices[v].phase));
    }
    for (size_t i = 0; i < whole; i += MIX_BLOCK) {
        __m256i early = _mm256_setzero_si256(), late = early;
#pragma GCC unroll 3
        for (int v = 0; v < WSG_VOICES; v++) {
            __m256i block = oscillate_block(&rest[v], &phases[v]);
            early = _mm256_add_epi16(early, _mm256_cvtepi8_epi16(_mm256_castsi256_si128(block)));
            late = _mm256_add_epi16(late, _mm256_cvtepi8_epi16(_mm256_extracti128_si256(block, 1)));
        }
        _mm256_storeu_si256((__m256i *)(levels + i), early);
        _mm256_storeu_si256((__m256i *)(levels + i + MIX_BLOCK / 2), late);
    }
    mix_plain(rest, levels + whole, ticks - whole);
}

static inline AVX2 __m256i load_block(const int16_t *from)
{
    return _mm256_loadu_si256((const __m256i *)from);
}

// The filter is symmetric, so levels are added in pairs first, and one instruction then applies two
// taps to eight samples.
static inline AVX2 void filter_block(const struct halves *halves, size_t at, int16_t *samples)
{
    const int16_t *even = halves->even + at;
    __m256i middle = load_block(halves->odd + at + FILTER_TAPS / 2 - 1);
    __m256i ones = _mm256_set1_epi16(1);
    __m256i taps = _mm256_set1_epi32(FILTER_ROUNDING << 16 | FILTER_MIDDLE_TAP);
    __m256i low = _mm256_madd_epi16(_mm256_unpacklo_epi16(middle, ones), taps);
    __m256i high = _mm256_madd_epi16(_mm256_unpackhi_epi16(middle, ones), taps);
#pragma GCC unroll 8
    for (int tap = 0; tap < FILTER_TAPS / 2; tap += 2) {
        const int16_t *mirror = even + FILTER_TAPS - 1 - tap;
        __m256i first = _mm256_add_epi16(load_block(even + tap), load_block(mirror));
        __m256i second = _mm256_add_epi16(load_block(even + tap + 1), load_block(mirror - 1));
        taps = _mm256_set1_epi32(filter_taps[tap + 1] * 0x10000 | (uint16_t)filter_taps[tap]);
        low = _mm256_add_epi32(low, _mm256_madd_epi16(_mm256_unpacklo_epi16(first, second), taps));
        high =
            _mm256_add_epi32(high, _mm256_madd_epi16(_mm256_unpackhi_epi16(first, second), taps));
    }
    low = _mm256_srai_epi32(low, FILTER_SHIFT);
    high = _mm256_srai_epi32(high, FILTER_SHIFT);
    _mm256_storeu_si256((__m256i *)(samples + at), _mm256_packs_epi32(low, high));
}

static AVX2 void filter_avx2(const int16_t *levels, int16_t *samples)
{
    enum { LAST = WSG_FRAME_SAMPLES - WIDE_BLOCK }; // overlaps the block before it
    struct halves halves;
    split(levels, &halves);
    for (size_t at = 0; at < WSG_FRAME_SAMPLES; at += WIDE_BLOCK)
        filter_block(&halves, at < LAST ? at : LAST, samples);
}
#endif

const struct wsg_dsp *wsg_dsp_best(void)
{
#ifdef __x86_64__
    static const struct wsg_dsp avx2 = {mix_avx2, filter_avx2};
    if (__builtin_cpu_supports("avx2"))
        return &avx2;
#endif
    return &wsg_dsp_plain;
}
