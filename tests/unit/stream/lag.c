// A viewer on a simulated link and clock. The server's side follows viewer_send.c.
#include "lag.h"
#include "unit.h"

enum {
    FRAME_MS = 16,
    PROBE_MS = 200,
    HEADER_BYTES = 54,
    DELTA_BYTES = 12,
    SOUND_BYTES = 68,
    SCENE_BYTES = 800,
    ARTWORK_BYTES = 12000,
    BUNCH_FRAMES = 4,
};

struct world {
    struct lag lag;
    int kbit_per_second, delay_ms, jitter_ms;
    uint64_t seed;
    int64_t now_ms, free_us, stalled_until_ms;
    int64_t answer_ms[256];
    uint8_t next_answer;
    int held_frames;
    int forecast_bytes; // a frame, from a room that is slow to give way

    // Since the last call to run().
    int stalls, muted_frames, poor_frames, forecasts;
    int64_t worst_queue_ms, drained_ms;
};

static void transmit(struct world *world, int bytes)
{
    int64_t start_ms =
        world->now_ms > world->stalled_until_ms ? world->now_ms : world->stalled_until_ms;
    if (world->free_us < start_ms * 1000)
        world->free_us = start_ms * 1000;
    world->free_us += (int64_t)bytes * 8000 / world->kbit_per_second;
    if (world->free_us / 1000 - world->now_ms > world->worst_queue_ms)
        world->worst_queue_ms = world->free_us / 1000 - world->now_ms;
}

static void probe(struct world *world)
{
    if (!lag_can_probe(&world->lag))
        return;
    transmit(world, 3);
    int jitter_ms =
        (int)(unit_random(&world->seed) % (4 * world->jitter_ms + 1)) - 2 * world->jitter_ms;
    world->answer_ms[lag_probe(&world->lag, world->now_ms)] =
        world->free_us / 1000 + 2 * world->delay_ms + jitter_ms;
}

static void send_scene(struct world *world)
{
    transmit(world, SCENE_BYTES);
    lag_allow(&world->lag, SCENE_BYTES, world->now_ms);
}

static struct world join(int kbit_per_second, int delay_ms, int jitter_ms)
{
    struct world world = {.kbit_per_second = kbit_per_second,
                          .delay_ms = delay_ms,
                          .jitter_ms = jitter_ms,
                          .now_ms = 1000000};
    probe(&world);
    transmit(&world, ARTWORK_BYTES);
    lag_excuse(&world.lag, ARTWORK_BYTES, world.now_ms);
    send_scene(&world);
    return world;
}

static void serve(struct world *world)
{
    struct lag *lag = &world->lag;
    enum lag_verdict verdict = lag_judge(lag, world->now_ms);
    world->stalls += verdict == LAG_STALLED;
    world->muted_frames += lag->muted;
    world->poor_frames += lag_is_poor(lag, world->now_ms);
    if (verdict == LAG_STALLED || verdict == LAG_DRAINED)
        probe(world);
    if (verdict == LAG_DRAINED) {
        world->drained_ms = world->now_ms;
        send_scene(world);
    }
    if (verdict != LAG_FLOWING || ++world->held_frames < (lag->bunched ? BUNCH_FRAMES : 1))
        return;
    transmit(world,
             HEADER_BYTES + world->held_frames * (DELTA_BYTES + (lag->muted ? 0 : SOUND_BYTES)));
    world->held_frames = 0;
    if (world->forecast_bytes && lag_admit_forecast(lag, world->now_ms)) {
        transmit(world, world->forecast_bytes);
        world->forecasts++;
    }
    if (world->now_ms - lag->last_probe_ms >= PROBE_MS)
        probe(world);
}

static void run(struct world *world, int seconds)
{
    world->stalls = world->muted_frames = world->poor_frames = world->forecasts = 0;
    world->worst_queue_ms = 0;
    for (int64_t end_ms = world->now_ms + seconds * 1000; world->now_ms < end_ms; world->now_ms++) {
        while (world->next_answer != world->lag.next &&
               world->answer_ms[world->next_answer] <= world->now_ms)
            lag_answer(&world->lag, world->next_answer++, world->now_ms);
        if (world->now_ms % FRAME_MS == 0)
            serve(world);
    }
}

static void a_link_that_is_wide_enough_is_left_alone_for_an_hour(void **state)
{
    (void)state;
    struct world world = join(100, 150, 30);
    run(&world, 10);
    assert_int_equal(world.poor_frames, 0); // the artwork took a second
    run(&world, 3600);
    assert_int_equal(world.stalls + world.poor_frames, 0);
}

// The rest of the stream takes 67 kbit/s.
static void a_forecast_goes_before_the_sound(void **state)
{
    (void)state;
    for (int forecast_bytes = 20; forecast_bytes <= 40; forecast_bytes += 10) {
        struct world world = join(72, 50, 0);
        run(&world, 60);
        world.forecast_bytes = forecast_bytes;
        run(&world, 60);
        assert_int_equal(world.stalls + world.muted_frames, 0);
        assert_in_range(world.forecasts, 100, 60000 / FRAME_MS * 2 / 3);
        while (lag_admit_forecast(&world.lag, world.now_ms))
            run(&world, 1);
        assert_true(lag_is_strained(&world.lag, world.now_ms)); // so the room hears of it

        world.kbit_per_second = 60;
        run(&world, 15);
        assert_true(world.muted_frames > 0);
    }
}

static void distance_alone_is_no_fault(void **state)
{
    (void)state;
    struct world world = join(10000, 700, 0);
    run(&world, 60);
    assert_int_equal(world.stalls + world.poor_frames, 0);
}

static void little_piles_up_behind_the_artwork(void **state)
{
    (void)state;
    struct world world = join(24, 20, 0);
    run(&world, 10);
    assert_in_range(world.worst_queue_ms, ARTWORK_BYTES * 8 / 24, ARTWORK_BYTES * 8 / 24 + 2500);
}

static void a_narrow_link_loses_the_sound_and_gets_it_back_when_it_widens(void **state)
{
    (void)state;
    struct world world = join(50, 20, 5);
    run(&world, 10);
    assert_true(world.lag.muted);
    run(&world, 600);
    assert_false(world.lag.bunched);
    assert_in_range(world.stalls, 0, 6); // each try of the sound may cost one
    assert_in_range(world.worst_queue_ms, 0, 1000);
    assert_true(world.muted_frames > 590 * 1000 / FRAME_MS);
    world.kbit_per_second = 1000;
    run(&world, 241);
    assert_false(lag_is_poor(&world.lag, world.now_ms));
}

static void a_link_too_narrow_for_the_headers_gets_bunches(void **state)
{
    (void)state;
    struct world world = join(24, 20, 5);
    run(&world, 20);
    assert_true(world.lag.bunched);
    run(&world, 40); // past two tries of the sound
    run(&world, 30);
    assert_int_equal(world.stalls, 0);
    assert_in_range(world.worst_queue_ms, 0, 100);
    world.kbit_per_second = 1000;
    run(&world, 120);
    assert_false(world.lag.bunched || world.lag.muted);
}

static void a_link_that_stays_narrow_is_seldom_late(void **state)
{
    (void)state;
    struct world world = join(24, 20, 5);
    run(&world, 20);
    int late_seconds = 0;
    for (int second = 0; second < 600; second++) {
        run(&world, 1);
        late_seconds += world.worst_queue_ms > 100;
        assert_in_range(world.worst_queue_ms, 0, 1500);
    }
    assert_in_range(late_seconds, 0, 60); // while it tries whether the link has widened
    world.kbit_per_second = 1000;
    run(&world, 250);
    assert_false(world.lag.bunched || world.lag.muted);
}

static void a_link_that_was_narrow_for_a_moment_soon_gets_everything_back(void **state)
{
    (void)state;
    struct world world = join(1000, 20, 5);
    run(&world, 10);
    world.kbit_per_second = 24;
    run(&world, 8);
    assert_true(world.lag.muted && world.lag.bunched);
    world.kbit_per_second = 1000;
    run(&world, 15);
    assert_false(world.lag.muted);
    run(&world, 5);
    assert_false(world.lag.bunched);
}

static void after_a_stall_the_fresh_scene_arrives_within_a_second_and_the_sound_stays(void **state)
{
    (void)state;
    for (int phase = 0; phase < 20; phase++) {
        struct world world = join(200, 75, 15);
        run(&world, 20 + phase);
        world.stalled_until_ms = world.now_ms + 5000;
        run(&world, 8);
        assert_int_equal(world.stalls, 1);
        assert_int_equal(world.muted_frames, 0);
        assert_true(world.poor_frames > 0);
        int64_t arrival_ms = world.drained_ms + SCENE_BYTES * 8 / 200 + world.delay_ms;
        assert_in_range(arrival_ms - world.stalled_until_ms, 0, 1000);
    }
}

// Freezes of 100 ms to 1.5 s, up to 4 s apart, as a busy phone or weak Wi-Fi has them. Gives the
// number of frames without sound.
static int hiccup(struct world *world, int times)
{
    int muted_frames = 0;
    while (times-- > 0) {
        world->stalled_until_ms = world->now_ms + 100 + (int)(unit_random(&world->seed) % 1400);
        run(world, 1 + (int)(unit_random(&world->seed) % 4));
        muted_frames += world->muted_frames;
    }
    return muted_frames;
}

static void a_wide_link_that_keeps_stalling_keeps_its_sound(void **state)
{
    (void)state;
    for (int delay_ms = 10; delay_ms <= 150; delay_ms += 70) {
        struct world world = join(1000, delay_ms, 5);
        // Two freezes that cut one backlog in half look like a narrow link, which costs 15 s.
        assert_in_range(hiccup(&world, 300), 0, 16000 / FRAME_MS); // of about 12 minutes
        assert_false(world.lag.bunched);
    }
}

static void stalls_neither_hide_a_narrow_link_nor_keep_the_sound_from_a_widened_one(void **state)
{
    (void)state;
    struct world world = join(50, 20, 5);
    hiccup(&world, 5);
    assert_true(world.lag.muted);
    world.kbit_per_second = 1000;
    hiccup(&world, 40);
    assert_false(world.lag.muted || world.lag.bunched);
}

static void a_longer_route_costs_one_skip(void **state)
{
    (void)state;
    struct world world = join(1000, 10, 0);
    run(&world, 20);
    world.delay_ms = 400;
    run(&world, 60);
    assert_int_equal(world.stalls, 1);
    assert_false(lag_is_poor(&world.lag, world.now_ms));
}

// Sends a picture with a probe behind it, which is answered after `trip_ms`.
static void carry_picture(struct lag *lag, int64_t *now_ms, int trip_ms)
{
    lag_allow(lag, 30000, *now_ms);
    uint8_t number = lag_probe(lag, *now_ms);
    lag_answer(lag, number, *now_ms += trip_ms);
}

static void only_pictures_widen_the_window(void **state)
{
    (void)state;
    struct lag lag = {0};
    int64_t now_ms = 1000;
    for (int i = 0; i < 40; i++, now_ms += 1000)
        lag_answer(&lag, lag_probe(&lag, now_ms), now_ms + 40);
    assert_int_equal(lag.window, 0);
    carry_picture(&lag, &now_ms, 45);
    for (int i = 0; i < 40; i++, now_ms += 1000)
        lag_answer(&lag, lag_probe(&lag, now_ms), now_ms + 40);
    assert_int_equal(lag.window, 1);
}

static void sound_waits_behind_one_slow_picture_and_is_given_up_after_two(void **state)
{
    (void)state;
    struct lag lag = {0};
    int64_t now_ms = 1000;
    carry_picture(&lag, &now_ms, 40);
    carry_picture(&lag, &now_ms, 3000);
    carry_picture(&lag, &now_ms, 300);

    lag_allow(&lag, 30000, now_ms);
    uint8_t number = lag_probe(&lag, now_ms);
    assert_true(lag_admits_sound(&lag, now_ms + 400));
    assert_false(lag_admits_sound(&lag, now_ms + 500));
    assert_int_equal(lag_judge(&lag, now_ms + 500), LAG_FLOWING);
    lag_answer(&lag, number, now_ms += 3000);
    assert_true(lag_admits_sound(&lag, now_ms));

    carry_picture(&lag, &now_ms, 3000);
    assert_false(lag_admits_sound(&lag, now_ms));
    assert_true(lag_is_poor(&lag, now_ms));
}

static void answers_that_were_not_asked_for_change_nothing(void **state)
{
    (void)state;
    struct lag lag = {.next = 254};
    lag_answer(&lag, 253, 1000);
    for (int i = 0; i < 4; i++)
        lag_probe(&lag, 1000 + 100 * i); // 254, 255, 0, 1
    lag_answer(&lag, 2, 1400);
    lag_answer(&lag, 253, 1400);
    assert_int_equal(lag_silence_ms(&lag, 1500), 500);
    lag_answer(&lag, 0, 1500); // stands for those before it too
    lag_answer(&lag, 255, 1500);
    assert_int_equal(lag_silence_ms(&lag, 1500), 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_link_that_is_wide_enough_is_left_alone_for_an_hour),
        cmocka_unit_test(a_forecast_goes_before_the_sound),
        cmocka_unit_test(distance_alone_is_no_fault),
        cmocka_unit_test(little_piles_up_behind_the_artwork),
        cmocka_unit_test(a_narrow_link_loses_the_sound_and_gets_it_back_when_it_widens),
        cmocka_unit_test(a_link_too_narrow_for_the_headers_gets_bunches),
        cmocka_unit_test(a_link_that_stays_narrow_is_seldom_late),
        cmocka_unit_test(a_link_that_was_narrow_for_a_moment_soon_gets_everything_back),
        cmocka_unit_test(after_a_stall_the_fresh_scene_arrives_within_a_second_and_the_sound_stays),
        cmocka_unit_test(a_wide_link_that_keeps_stalling_keeps_its_sound),
        cmocka_unit_test(stalls_neither_hide_a_narrow_link_nor_keep_the_sound_from_a_widened_one),
        cmocka_unit_test(a_longer_route_costs_one_skip),
        cmocka_unit_test(only_pictures_widen_the_window),
        cmocka_unit_test(sound_waits_behind_one_slow_picture_and_is_given_up_after_two),
        cmocka_unit_test(answers_that_were_not_asked_for_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
