// When frames are shown: evenly for spectators, at once for players, and never after a backlog.
#include "unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "picture.h"
#include "scene_codec.h"

enum { PERIOD_US = 16500, START_US = 1000000, SETTLING_FRAMES = 300 };

static void expect_even(double drift, int batch, int64_t most_delay_us)
{
    struct pacer pacer = {.period_us = PERIOD_US};
    uint64_t seed = 3;
    int64_t arrival_us = 0, before_us = 0;
    for (int64_t frame = 0; frame < 3600 * INT64_C(1000000) / PERIOD_US; frame++) {
        int64_t made_us = START_US + (int64_t)((double)frame * PERIOD_US / (1 + drift));
        if (frame % batch == 0) {
            int64_t next_us = made_us + (batch - 1) * PERIOD_US + unit_random(&seed) % 30000;
            arrival_us = next_us > arrival_us ? next_us : arrival_us;
        }
        int64_t due_us = pacer_schedule(&pacer, arrival_us);
        assert_true(due_us >= arrival_us);
        if (frame > SETTLING_FRAMES) {
            assert_in_range(due_us - before_us, PERIOD_US - 1500, PERIOD_US + 1500);
            assert_in_range(due_us - made_us, 0, most_delay_us);
        }
        before_us = due_us;
    }
}

// The delay may hold the batch, the jitter, the margin of 20 ms and a few seconds of drift.
static void an_hour_of_jitter_and_drift_is_shown_evenly(void **state)
{
    (void)state;
    for (int sign = -1; sign <= 1; sign += 2) {
        expect_even(sign * 0.005, 1, 70000);
        expect_even(sign * 0.005, 6, 5 * PERIOD_US + 70000);
    }
}

static struct picture picture;
static struct scene known;

// Frame n is one pixel whose colour is n.
static void send_frame(enum record_type type, uint32_t frame, int64_t now_us)
{
    static struct scene scene = {
        .width = 1, .height = 1, .layer_count = 1, .layers = {{.width = 1, .height = 1}}};
    struct bytes out = {0};
    scene.layers[0].rgb = frame;
    if (type == RECORD_SCENE) {
        bytes_put_u32(&out, frame);
        known.width = 0;
    }
    scene_encode_delta(&known, &scene, &out);
    assert_true(
        picture_take(&picture, (struct record){type, reader_of(out.data, out.size)}, now_us));
    bytes_destroy(&out);
}

static uint32_t frame_at(int64_t now_us)
{
    picture_update(&picture, now_us, &(struct damage){0});
    assert_int_equal(picture.pixels[0], picture.frame);
    return picture.frame;
}

static int set_up(void **state)
{
    (void)state;
    assert_true(picture_init(&picture));
    send_frame(RECORD_SCENE, 100, START_US);
    for (uint32_t frame = 101; frame <= 106; frame++)
        send_frame(RECORD_DELTA, frame, START_US);
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    picture_destroy(&picture);
    return 0;
}

static void a_spectator_sees_a_batch_one_frame_at_a_time(void **state)
{
    (void)state;
    assert_int_equal(frame_at(START_US), 100);
    for (uint32_t frame = 101; frame <= 106; frame++) {
        int64_t due_us = picture_next_due_us(&picture);
        assert_int_equal(frame_at(due_us - 1), frame - 1);
        assert_int_equal(frame_at(due_us), frame);
    }
    assert_int_equal(picture_next_due_us(&picture), INT64_MAX);
}

static void a_player_sees_everything_at_once(void **state)
{
    (void)state;
    picture_set_paced(&picture, false);
    assert_int_equal(frame_at(START_US), 106);
    send_frame(RECORD_DELTA, 107, START_US);
    assert_int_equal(frame_at(START_US), 107);
}

static void a_full_scene_drops_the_deltas_that_wait(void **state)
{
    (void)state;
    send_frame(RECORD_SCENE, 7, START_US);
    assert_int_equal(frame_at(INT64_MAX), 7);
}

static void a_backlog_is_skipped_and_its_delay_worn_off(void **state)
{
    (void)state;
    uint32_t frame = 106;
    int64_t now_us = START_US + 5000000;
    while (frame < 400)
        send_frame(RECORD_DELTA, ++frame, now_us);
    assert_in_range(frame - frame_at(now_us), 0, PACER_MAX_DELAY_US / PERIOD_US);
    while (frame < 1000) {
        send_frame(RECORD_DELTA, ++frame, now_us += PERIOD_US);
        frame_at(now_us);
    }
    assert_in_range(frame - frame_at(now_us), 1, 3);
    assert_in_range(picture.queue.capacity, 0, 1024);
}

// How long the last of `count` frames waits, when they come with these gaps after a fresh scene.
static int64_t wait_of_last(const int64_t *gaps_us, uint32_t count)
{
    int64_t now_us = START_US;
    send_frame(RECORD_SCENE, 0, now_us);
    for (uint32_t frame = 1; frame <= count; frame++) {
        send_frame(RECORD_DELTA, frame, now_us += gaps_us[frame - 1]);
        frame_at(now_us);
    }
    int64_t shown_us = now_us;
    while (frame_at(shown_us) != count)
        shown_us = picture_next_due_us(&picture);
    return shown_us - now_us;
}

static void the_vectors_shared_with_the_page_hold(void **state)
{
    (void)state;
    FILE *file = fopen(PACER_VECTORS, "r");
    assert_non_null(file);
    int64_t gaps_us[512] = {0};
    uint32_t count = 0, checked = 0;
    for (char line[128], *at; fgets(line, sizeof line, file);) {
        if (strncmp(line, "period ", 7) == 0) {
            picture.pacer.period_us = strtol(line + 7, NULL, 10);
            count = 0;
        } else if (*line != '#' && *line != '\n') {
            long more = strtol(line, &at, 10), gap_us = strtol(at, &at, 10);
            assert_in_range(count + more, 1, sizeof gaps_us / sizeof *gaps_us);
            while (more--)
                gaps_us[count++] = gap_us;
            assert_int_equal(wait_of_last(gaps_us, count), strtol(at, NULL, 10));
            checked++;
        }
    }
    fclose(file);
    assert_true(checked > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_hour_of_jitter_and_drift_is_shown_evenly),
#define PICTURE_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
        PICTURE_TEST(a_spectator_sees_a_batch_one_frame_at_a_time),
        PICTURE_TEST(a_player_sees_everything_at_once),
        PICTURE_TEST(a_full_scene_drops_the_deltas_that_wait),
        PICTURE_TEST(a_backlog_is_skipped_and_its_delay_worn_off),
        PICTURE_TEST(the_vectors_shared_with_the_page_hold),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
