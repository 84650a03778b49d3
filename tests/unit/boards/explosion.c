// Rally-X's explosion, against its circuit solved in floating point and against hand calculation.
#include <math.h>
#include <string.h>

#include "programs.h"
#include "rallyx_explosion.h"
#include "unit.h"

enum { FRAME = WSG_FRAME_SAMPLES, SECOND = 48000, FRAMES = 600, SAMPLES = FRAMES * FRAME };

static int16_t sound[SAMPLES];
static struct program program;

// Fills `sound`, with the latch high between two samples and `other` coming from the WSG.
static void play(unsigned rise, unsigned fall, int16_t other)
{
    static struct explosion_frame frame;
    struct explosion circuit;
    explosion_power_on(&circuit);
    for (size_t i = 0; i < SAMPLES; i++)
        sound[i] = other;
    for (unsigned start = 0; start < SAMPLES; start += FRAME) {
        explosion_begin(&frame, &circuit);
        if (rise - start < FRAME)
            explosion_hold(&frame, rise - start, true);
        if (fall - start < FRAME)
            explosion_hold(&frame, fall - start, false);
        explosion_end(&frame, sound + start);
    }
}

static double level(size_t first, size_t count)
{
    double sum = 0;
    for (size_t i = first; i < first + count; i++)
        sum += (double)sound[i] * sound[i];
    return sqrt(sum / (double)count);
}

// Summed over each quarter of a second, by Goertzel's method on every twelfth sample.
static double power_at(double hz)
{
    enum { STRIDE = 12, WINDOW = SECOND / 4 };
    double twice_cosine = 2 * cos(2 * M_PI * hz * STRIDE / SECOND), sum = 0;
    for (size_t start = 0; start + WINDOW <= SAMPLES; start += WINDOW) {
        double last = 0, before = 0;
        for (size_t i = start; i < start + WINDOW; i += STRIDE) {
            double next = sound[i] + twice_cosine * last - before;
            before = last;
            last = next;
        }
        sum += last * last + before * before - twice_cosine * last * before;
    }
    return sum;
}

// The first and one past the last sample that is not 0.
static size_t onset(void)
{
    size_t i = 0;
    while (i < SAMPLES && !sound[i])
        i++;
    return i;
}

static size_t ending(void)
{
    size_t i = SAMPLES;
    while (i > 0 && !sound[i - 1])
        i--;
    return i;
}

// The voltage across each capacitor, moved on by the currents through the resistors.
struct model {
    double envelope, to_input, to_output, mixer;
    bool stages[17];
};

static void model_run(struct model *model, bool held, double seconds)
{
    double junction = model->to_input, output = junction - model->to_output;
    double chopped = model->stages[4] ? (model->envelope - junction) / 150e3 : 0;
    double fed_back = -output / 470e3, load = 1 / 4.7e3 + 1 / 10e3 + 1 / 1e3;
    model->envelope = held ? 5 : model->envelope - seconds * chopped / 1e-6;
    model->to_input += seconds * fed_back / 10e-9;
    model->to_output += seconds * (chopped - junction / 22e3 - fed_back) / 10e-9;
    model->mixer += seconds * (output - model->mixer) * load / 47e-9;
}

static void test_it_follows_the_circuit(void **unused)
{
    (void)unused;
    enum { RISE = 1000, FALL = 12345, STEPS = 32, LEVEL_PER_VOLT = 4000 };
    enum { DELAY = 2 }; // samples: the mixer's time constant is 36 us, which ours leaves out
    play(RISE, FALL, 0);
    struct model model = {.stages = {true}};
    double error = 0, power = 0;
    for (unsigned i = 0; i < SECOND + FALL; i++) {
        for (int step = 0; step < STEPS; step++)
            model_run(&model, i >= RISE && i < FALL, 1.0 / SECOND / STEPS);
        if ((i + 1) % (SECOND / 2000) == 0) {
            bool entering = model.stages[4] != model.stages[16];
            memmove(model.stages + 1, model.stages, 16 * sizeof *model.stages);
            model.stages[0] = entering;
        }
        error += pow(sound[i < DELAY ? 0 : i - DELAY] - LEVEL_PER_VOLT * model.mixer, 2);
        power += pow(LEVEL_PER_VOLT * model.mixer, 2);
    }
    assert_in_range(1000 * sqrt(error / power), 0, 40);
}

// 1 / (2 pi C sqrt(R x 470k)) is 157 Hz with the switch open (R = 22k), and 168 Hz with it closed.
// Such a filter leaves as much of white noise in each octave above that as in the one below.
static void test_it_rings_at_the_filters_centre(void **unused)
{
    (void)unused;
    enum { BIN_HZ = 4, BINS = 250 };
    play(0, SAMPLES, 0);
    double below[BINS] = {0};
    for (int bin = 1; bin < BINS; bin++)
        below[bin] = below[bin - 1] + power_at(bin * BIN_HZ) / bin;
    int middle = 0;
    while (2 * below[middle] < below[BINS - 1])
        middle++;
    assert_in_range(middle * BIN_HZ, 157, 168);
    assert_in_range(level(SECOND, (size_t)8 * SECOND), 4400, 5200); // 1.2 V
}

// 1 uF drains through 150k for half of the time, into a junction that the switch lifts to a
// fifteenth of it. That is a time constant of 0.32 s, and so 4.4% is left after a second. The
// same noise with the latch held tells how loud that moment would have been.
static void test_it_fades_and_then_is_exactly_silent(void **unused)
{
    (void)unused;
    enum { RISE = SECOND, FALL = 2 * SECOND, WINDOW = SECOND / 10 };
    play(RISE, SAMPLES, 0);
    double full = level(FALL + SECOND - WINDOW / 2, WINDOW);
    play(RISE, FALL, 0);
    assert_in_range(1000 * level(FALL + SECOND - WINDOW / 2, WINDOW) / full, 38, 52);
    assert_in_range(onset(), RISE, RISE + SECOND / 100);
    assert_in_range(ending(), FALL + 3 * SECOND / 2, FALL + 2 * SECOND);
    assert_true(level(ending() - WINDOW, WINDOW) < 32); // so the cut cannot be heard
}

static void test_the_sum_with_the_wsg_is_limited(void **unused)
{
    (void)unused;
    static int16_t alone[SAMPLES];
    play(0, SECOND, 0);
    memcpy(alone, sound, sizeof alone);
    for (int other = -30000; other <= 30000; other += 60000) {
        play(0, SECOND, (int16_t)other);
        unsigned limited = 0;
        for (size_t i = 0; i < SAMPLES; i++) {
            assert_int_equal(sound[i], (int)fmin(fmax(alone[i] + other, INT16_MIN), INT16_MAX));
            limited += sound[i] != alone[i] + other;
        }
        assert_true(limited > 1000);
    }
}

// The program kicks the watchdog, counts down from 256 five times, and raises the latch for good:
// after the reset it only halts. A machine that is loaded anew for each frame plays it.
static void test_the_board_plays_it_from_the_latch_until_a_reset(void **unused)
{
    (void)unused;
    enum { ROUNDS = 5, RISE = (60 + ROUNDS * (256 * 13 - 5) + 20) / 64, BITE = 3 * SECOND };
    program_begin(&program, BOARD_RALLYX, 1);
    program_put(&program, "21 ww 34 CB 46 28 bb 32 ww 06 bb", 0x9800, 0xFE, 0xA080, 0);
    for (int i = 0; i < ROUNDS; i++)
        program_put(&program, "10 bb", 0xFE);
    program_put(&program, "3E bb 32 ww", 1, 0xA180);
    static int16_t expected[SAMPLES];
    play(RISE, BITE, 0);
    memcpy(expected, sound, sizeof expected);

    struct board *board = program_board(&program, BOARD_ALL_SHORTCUTS);
    struct machine *machine = machine_new(board);
    for (size_t start = 0; start < SAMPLES; start += FRAME) {
        int16_t samples[MACHINE_MAX_SAMPLES];
        assert_int_equal(machine_step(machine, (struct ports){0}, NULL, samples), FRAME);
        assert_memory_equal(samples, expected + start, FRAME * sizeof *samples);
        struct bytes state = {0};
        machine_save(machine, &state);
        machine_power_on(machine);
        assert_null(machine_load(machine, state.data, state.size));
        bytes_destroy(&state);
    }
    machine_free(machine), board_free(board);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_it_follows_the_circuit),
        cmocka_unit_test(test_it_rings_at_the_filters_centre),
        cmocka_unit_test(test_it_fades_and_then_is_exactly_silent),
        cmocka_unit_test(test_the_sum_with_the_wsg_is_limited),
        cmocka_unit_test(test_the_board_plays_it_from_the_latch_until_a_reset),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
