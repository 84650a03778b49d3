// The sound chip against figures worked out by hand.
#include "wsg.h"
#include "unit.h"
#include "wsg_dsp.h"

#include <math.h>
#include <string.h>

enum { SQUARE, LOWEST, VOICE_STRIDE = 5, WAVEFORM = 0x05, STEP = 0x10, VOLUME = 0x15 };
enum { DELAY_SAMPLES = 16, FRAMES = 20, SAMPLES = FRAMES * WSG_FRAME_SAMPLES };

static struct wsg_waves waves;
static struct wsg chip;
static struct wsg_frame frame;
static int16_t samples[SAMPLES];

// Leaves an enabled chip with a frame begun.
static int set_up(void **unused)
{
    (void)unused;
    uint8_t prom[WSG_PROM_SIZE] = {0};
    memset(prom, 0xFF, WSG_WAVE_LENGTH / 2);
    wsg_waves_init(&waves, prom);
    chip = (struct wsg){0};
    wsg_begin(&frame, &chip, &waves);
    wsg_enable(&frame, 0, true);
    return 0;
}

static void set_voice(unsigned voice, unsigned waveform, uint32_t step, unsigned volume)
{
    wsg_write(&frame, 0, WAVEFORM + VOICE_STRIDE * voice, waveform);
    for (unsigned digit = voice ? 1 : 0; digit < 5; digit++)
        wsg_write(&frame, 0, STEP + VOICE_STRIDE * voice + digit, (uint8_t)(step >> 4 * digit));
    wsg_write(&frame, 0, VOLUME + VOICE_STRIDE * voice, volume);
}

static void play(size_t frames)
{
    for (size_t i = 0; i < frames; i++) {
        wsg_end(&frame, samples + i * WSG_FRAME_SAMPLES);
        wsg_begin(&frame, &chip, &waves);
    }
}

static double amplitude_at(double hz)
{
    double re = 0, im = 0;
    for (int i = 0; i < SAMPLES; i++) {
        double windowed = samples[i] * (1 - cos(2 * M_PI * i / SAMPLES));
        re += windowed * cos(2 * M_PI * hz * i / 48000);
        im += windowed * sin(2 * M_PI * hz * i / 48000);
    }
    return 2 * hypot(re, im) / SAMPLES;
}

static void test_each_voice_has_its_pitch_and_level(void **unused)
{
    for (unsigned voice = 0; voice < WSG_VOICES; voice++) {
        set_up(unused);
        set_voice(voice, SQUARE, 0x012C0, 15);
        play(FRAMES);
        // A square wave between -10,240 and 8,960 has a fundamental of 9,600 x 4 / pi.
        assert_in_range((unsigned)amplitude_at(0x012C0 * 96000.0 / 0x100000), 12200, 12246);
    }
}

static void test_a_tone_above_the_new_rate_does_not_fold_down(void **unused)
{
    (void)unused;
    set_voice(0, SQUARE, 0x60000, 15); // 36 kHz, which would come back as 12 kHz
    play(FRAMES);
    double own_partial = amplitude_at(12000);
    // At 96 kHz the wave repeats after 8 ticks and has partials at 12 and 36 kHz, of amplitudes
    // 4,800 / sin(3 pi / 8) and 4,800 / sin(pi / 8). Only the first may remain.
    assert_in_range((unsigned)own_partial, 5185, 5205);
}

static void test_a_write_takes_effect_at_its_tick(void **unused)
{
    (void)unused;
    set_voice(1, LOWEST, 0, 0);
    wsg_write(&frame, 600, VOLUME + VOICE_STRIDE, 3);
    wsg_enable(&frame, 1000, false);
    play(1);
    for (int i = 0; i < WSG_FRAME_SAMPLES; i++) {
        if (i < 300 || i >= 500 + 2 * DELAY_SAMPLES)
            assert_int_equal(samples[i], 0);
        else if (i >= 300 + 2 * DELAY_SAMPLES && i < 500)
            assert_int_equal(samples[i], -8 * 3 * 256 / 3);
    }
    assert_true(samples[300 + DELAY_SAMPLES - 1] > -1024 && samples[300 + DELAY_SAMPLES] < -1024);
}

static void test_phases_stand_still_while_muted(void **unused)
{
    (void)unused;
    set_voice(0, SQUARE, 7, 1);
    set_voice(2, SQUARE, 0x10, 0);
    wsg_enable(&frame, 100, false);
    play(3);
    assert_int_equal(chip.voices[0].phase, 700);
    assert_int_equal(chip.voices[2].phase, 0);
}

static void test_the_loudest_sound_does_not_wrap_round(void **unused)
{
    (void)unused;
    for (unsigned voice = 0; voice < WSG_VOICES; voice++)
        set_voice(voice, SQUARE, 0x400, 15);
    play(1);
    // Low from tick 512 to 1,024, with ringing that reaches past 16 bits.
    int lowest = 0;
    for (int i = 256 + DELAY_SAMPLES; i < 512 + DELAY_SAMPLES - 1; i++) {
        assert_true(samples[i] < 0);
        lowest = samples[i] < lowest ? samples[i] : lowest;
    }
    assert_int_equal(lowest, INT16_MIN);
}

static void test_every_processor_makes_the_same_sound(void **unused)
{
    (void)unused;
    const struct wsg_dsp *dsps[] = {&wsg_dsp_plain, wsg_dsp_best()};
    if (dsps[0] == dsps[1])
        skip();
    uint64_t seed = 1;
    uint8_t prom[WSG_PROM_SIZE];
    for (size_t i = 0; i < sizeof prom; i++)
        prom[i] = (uint8_t)unit_random(&seed);
    wsg_waves_init(&waves, prom);
    static int16_t levels[2][WSG_LEVELS], filtered[2][WSG_FRAME_SAMPLES];
    for (size_t ticks = 0; ticks <= WSG_LEVELS; ticks++) {
        struct wsg_oscillator voices[WSG_VOICES];
        for (int i = 0; i < WSG_VOICES; i++) {
            voices[i].levels = waves.levels[ticks % WSG_WAVEFORMS][unit_random(&seed) % 16];
            voices[i].phase = unit_random(&seed);
            voices[i].step = unit_random(&seed) >> ticks % 13;
        }
        for (int i = 0; i < 2; i++) {
            dsps[i]->mix(voices, levels[i], ticks);
            dsps[i]->filter(levels[i], filtered[i]);
        }
        assert_memory_equal(levels[0], levels[1], sizeof levels[0]);
        assert_memory_equal(filtered[0], filtered[1], sizeof filtered[0]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_each_voice_has_its_pitch_and_level),
        cmocka_unit_test_setup(test_a_tone_above_the_new_rate_does_not_fold_down, set_up),
        cmocka_unit_test_setup(test_a_write_takes_effect_at_its_tick, set_up),
        cmocka_unit_test_setup(test_phases_stand_still_while_muted, set_up),
        cmocka_unit_test_setup(test_the_loudest_sound_does_not_wrap_round, set_up),
        cmocka_unit_test(test_every_processor_makes_the_same_sound),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
