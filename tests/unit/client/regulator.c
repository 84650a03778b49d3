// The regulator on a simulated clock, between a server and a sound device that disagree.
#include "unit.h"

#include <math.h>

#include "regulator.h"

enum { RATE = 48000, PACKET = 480, PULL = 512, LOUDNESS = 10000, TONE_PERIOD = 120 };

static const double FRAME_S = 0.0165, SETTLING_S = 20;
// The most that one sample of the tone differs from the next, at the highest speed.
static const double TONE_STEP = LOUDNESS * 2 * M_PI / TONE_PERIOD * 1.02;

struct network {
    double drift, jitter_s;
    int batch; // frames in a message
    bool player;
    double stall_at_s, stall_s;
};

struct outcome {
    unsigned gaps, skips; // after settling
    double mean_delay_ms, most_delay_ms, last_delay_ms, most_speed_error, most_step;
};

static struct regulator regulator;
static int16_t tone[PACKET], out[PULL];

static double pull_and_find_step(void)
{
    int last = out[PULL - 1], most = 0;
    regulator_pull(&regulator, out, PULL, 1);
    for (int i = 0; i < PULL; last = out[i++])
        most = out[i] - last > most ? out[i] - last : last - out[i] > most ? last - out[i] : most;
    return most;
}

static void start(bool player)
{
    for (int i = 0; i < PACKET; i++)
        tone[i] = (int16_t)(LOUDNESS * sin(2 * M_PI * i / TONE_PERIOD));
    out[PULL - 1] = 0;
    regulator_init(&regulator);
    regulator_set_player(&regulator, player);
}

// A delay is from when the server made a sample to when the device takes it.
static struct outcome simulate(struct network net, double seconds)
{
    struct outcome result = {0};
    uint64_t seed = 7;
    long frames = 0, packets = 0, measured = 0;
    double arrival_s = 0;
    start(net.player);
    for (long pulls = 0; pulls < seconds * RATE / PULL; pulls++) {
        double now_s = (double)pulls * PULL / RATE;
        while (arrival_s <= now_s) {
            for (; (packets + 1.0) * PACKET <= frames * FRAME_S * RATE; packets++)
                regulator_push(&regulator, tone, PACKET);
            frames += net.batch;
            double sent_s = frames * FRAME_S / (1 + net.drift);
            if (sent_s >= net.stall_at_s)
                sent_s = fmax(sent_s, net.stall_at_s + net.stall_s);
            arrival_s = fmax(arrival_s, sent_s + net.jitter_s * unit_random(&seed) / UINT32_MAX);
        }
        double delay_ms = (now_s - regulator.read / (RATE * (1 + net.drift))) * 1000;
        result.most_step = fmax(result.most_step, pull_and_find_step());
        if (now_s < SETTLING_S) {
            regulator.gaps = regulator.skips = 0;
            continue;
        }
        result.mean_delay_ms += (delay_ms - result.mean_delay_ms) / ++measured;
        result.most_delay_ms = fmax(result.most_delay_ms, result.last_delay_ms = delay_ms);
        result.most_speed_error = fmax(result.most_speed_error, fabs(regulator.speed - net.drift));
    }
    result.gaps = regulator.gaps;
    result.skips = regulator.skips;
    print_message("drift %+.1f%%, jitter %.0f ms, %d a message, %s: delay %.0f ms, at most %.0f; "
                  "pitch within %.2f%%\n",
                  net.drift * 100, net.jitter_s * 1000, net.batch,
                  net.player ? "player" : "spectator", result.mean_delay_ms, result.most_delay_ms,
                  result.most_speed_error * 100);
    return result;
}

static void expect_smooth(struct network net, double seconds, double most_delay_ms)
{
    struct outcome result = simulate(net, seconds);
    assert_int_equal(result.gaps, 0);
    assert_int_equal(result.skips, 0);
    assert_true(result.most_delay_ms < most_delay_ms);
    assert_true(result.most_speed_error < 0.006); // a tenth of a semitone
    assert_true(result.most_step < TONE_STEP * 1.3);
}

// A frame, a packet, a pull and the jitter add up to 67 ms, under which gaps would be certain.
static void a_player_has_an_hour_without_a_gap(void **state)
{
    (void)state;
    expect_smooth((struct network){.drift = 0.005, .jitter_s = 0.03, .batch = 1, .player = true},
                  3600, 90);
    expect_smooth((struct network){.drift = -0.005, .jitter_s = 0.03, .batch = 1, .player = true},
                  3600, 90);
}

static void a_crowd_has_no_gap_with_six_frames_a_message(void **state)
{
    (void)state;
    expect_smooth((struct network){.drift = 0.005, .jitter_s = 0.03, .batch = 6}, 900, 200);
    expect_smooth((struct network){.drift = -0.005, .jitter_s = 0.03, .batch = 6}, 900, 200);
}

static void a_steady_link_gets_a_short_buffer(void **state)
{
    (void)state;
    expect_smooth((struct network){.jitter_s = 0.001, .batch = 1, .player = true}, 120, 50);
    struct outcome spectator = simulate((struct network){.jitter_s = 0.001, .batch = 1}, 60);
    assert_in_range(spectator.mean_delay_ms, 55, 85);
}

static void a_stall_leaves_no_delay_and_no_click(void **state)
{
    (void)state;
    struct network net = {.batch = 1, .player = true, .stall_at_s = 30, .stall_s = 5};
    struct outcome result = simulate(net, 35.5);
    assert_int_equal(result.gaps, 1);
    assert_true(result.last_delay_ms < 90);
    assert_true(result.most_step < TONE_STEP * 1.5);
}

static int count_loud_pulls(int pulls)
{
    int loud = 0;
    while (pulls--)
        loud += pull_and_find_step() > TONE_STEP / 2;
    return loud;
}

static void a_sound_that_ends_is_played_out_and_is_no_gap(void **state)
{
    (void)state;
    start(false);
    regulator_push(&regulator, tone, PACKET); // less than it would wait for
    regulator_end(&regulator);
    assert_int_equal(count_loud_pulls(20), 1);
    assert_int_equal(out[0], 0);
    assert_int_equal(regulator.gaps, 0);
}

static void a_short_rest_keeps_its_length(void **state)
{
    (void)state;
    start(false);
    for (int i = 0; i < 6; i++)
        regulator_push(&regulator, tone, PACKET);
    regulator_end(&regulator);
    count_loud_pulls(3);
    regulator_push(&regulator, tone, PACKET);
    assert_int_equal(regulator.written, 7 * PACKET + 3 * PULL);
}

static void a_device_that_stops_costs_no_memory_and_no_delay(void **state)
{
    (void)state;
    start(true);
    for (int i = 0; i < 1000; i++)
        regulator_push(&regulator, tone, PACKET);
    assert_int_equal(count_loud_pulls(1), 1);
    assert_in_range(regulator_level_ms(&regulator), 10, 40);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_player_has_an_hour_without_a_gap),
        cmocka_unit_test(a_crowd_has_no_gap_with_six_frames_a_message),
        cmocka_unit_test(a_steady_link_gets_a_short_buffer),
        cmocka_unit_test(a_stall_leaves_no_delay_and_no_click),
        cmocka_unit_test(a_sound_that_ends_is_played_out_and_is_no_gap),
        cmocka_unit_test(a_short_rest_keeps_its_length),
        cmocka_unit_test(a_device_that_stops_costs_no_memory_and_no_delay),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
