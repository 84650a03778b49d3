#include "unit.h"

#include <math.h>

#include "m52_mixer.h"

enum { FRAMES = 80, MIDDLE = 15000, SWING = 10000 };
static const double TICK_RATE = 3579545.0 / 32, RATE = 48000;

struct measure {
    double gain_db;    // at the frequency put in
    double residue_db; // of all else, against the input
};

// Mixes a sine on the AYs' side, and measures the last half of the output.
static struct measure mix_sine(double hertz)
{
    struct band_limit kernel;
    struct m52_mixer mixer = {0};
    m52_kernel_init(&kernel);
    const int64_t frame_time = (int64_t)M52_FRAME_SAMPLES * M52_TIME_PER_SAMPLE;
    double in_phase = 0, quadrature = 0, power = 0, count = 0;
    int level = 0;
    for (int64_t frame = 0, tick = 0; frame < 2 * FRAMES; frame++) {
        struct m52_signals signals = {
            .ticks = (frame + 1) * frame_time / M52_TIME_PER_TICK - tick,
            .start_time = frame * frame_time % M52_TIME_PER_TICK,
            .ay_level = level,
            .ay_changed = true,
        };
        for (unsigned i = 0; i < signals.ticks; i++, tick++) {
            int next = MIDDLE + (int)lround(SWING * sin(2 * M_PI * hertz * tick / TICK_RATE));
            signals.ay_changes[i] = (int16_t)(next - level);
            level = next;
        }
        int16_t samples[M52_FRAME_SAMPLES];
        m52_mix(&mixer, &kernel, &signals, samples);
        for (unsigned i = 0; frame >= FRAMES && i < M52_FRAME_SAMPLES; i++, count++) {
            in_phase += samples[i] * sin(2 * M_PI * hertz * count / RATE);
            quadrature += samples[i] * cos(2 * M_PI * hertz * count / RATE);
            power += (double)samples[i] * samples[i];
        }
    }
    double tone = 2 * (in_phase * in_phase + quadrature * quadrature) / count;
    double input = count * SWING * SWING / 2;
    return (struct measure){10 * log10(tone / input), 10 * log10(fabs(power - tone) / input)};
}

static void the_audible_band_passes_flat_and_clean(void **state)
{
    (void)state;
    static const double frequencies[] = {100, 1000, 4000, 12000};
    for (size_t i = 0; i < sizeof frequencies / sizeof frequencies[0]; i++) {
        struct measure measure = mix_sine(frequencies[i]);
        assert_true(fabs(measure.gain_db) < 0.05);
        assert_true(measure.residue_db < -48);
    }
}

static void what_would_alias_below_17_khz_is_stopped(void **state)
{
    (void)state;
    for (int hertz = 31000; hertz < 56000; hertz += 6100) {
        struct measure measure = mix_sine(hertz);
        assert_true(measure.gain_db < -70);
        assert_true(measure.residue_db < -60);
    }
}

static void any_steady_level_decays_to_exactly_zero(void **state)
{
    (void)state;
    static const int levels[][2] = {{30000, 2044}, {0, -2048}, {1, 4}, {12345, 0}, {0, 0}};
    struct band_limit kernel;
    struct m52_mixer mixer = {0};
    m52_kernel_init(&kernel);
    for (size_t i = 0; i < sizeof levels / sizeof levels[0]; i++) {
        struct m52_signals signals = {
            .ticks = 1971, .ay_level = levels[i][0], .adpcm_level = levels[i][1]};
        int16_t samples[M52_FRAME_SAMPLES];
        const int16_t silence[M52_FRAME_SAMPLES] = {0};
        m52_mix(&mixer, &kernel, &signals, samples);
        assert_memory_not_equal(samples, silence, sizeof silence);
        for (int frame = 0; frame < FRAMES; frame++)
            m52_mix(&mixer, &kernel, &signals, samples);
        assert_memory_equal(samples, silence, sizeof silence);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_audible_band_passes_flat_and_clean),
        cmocka_unit_test(what_would_alias_below_17_khz_is_stopped),
        cmocka_unit_test(any_steady_level_decays_to_exactly_zero),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
