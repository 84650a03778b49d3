// Ticks may be late on a busy machine, so these tests assert only what lateness cannot change.
#include "unit.h"

#include <unistd.h>

#include "metrics.h"
#include "metronome.h"

enum { PERIOD_NS = 2000000, EARLY_NS = PERIOD_NS / 32, MAX_TICKS = 40 };

struct counter {
    struct beat beat;
    int ticks, stall_at;
    int64_t last_ns;
};

static void count(struct beat *beat)
{
    struct counter *counter = OWNER_OF(beat, struct counter, beat);
    counter->last_ns = clock_ns();
    if (++counter->ticks == counter->stall_at)
        usleep(50 * PERIOD_NS / 1000);
    if (counter->ticks == MAX_TICKS)
        metronome_stop(beat);
}

// Returns when the first counter has stopped itself; `lanes` gets how many were in use.
static void run(struct counter *counters, size_t total, size_t *lanes)
{
    struct loop *loop = loop_new("test");
    struct metronome *metronome = metronome_new(loop, true);
    *lanes = 0;
    for (size_t i = 0; i < total; i++) {
        counters[i].beat.tick = count;
        metronome_start(metronome, &counters[i].beat, PERIOD_NS);
        size_t same = 0;
        while (counters[same].beat.lane != counters[i].beat.lane)
            same++;
        *lanes += same == i;
    }
    while (counters[0].beat.lane)
        ev_run(loop_events(loop), EVRUN_ONCE);
    metronome_free(metronome);
    loop_free(loop);
}

static void never_runs_ahead_of_the_clock(void **state)
{
    (void)state;
    struct counter counter = {0};
    size_t lanes;
    int64_t start_ns = clock_ns();
    run(&counter, 1, &lanes);
    assert_true(counter.last_ns - start_ns >= (MAX_TICKS - 1) * (int64_t)PERIOD_NS - EARLY_NS);
}

static void gives_up_most_of_a_stall(void **state)
{
    (void)state;
    struct counter counter = {.stall_at = 3};
    size_t lanes;
    int64_t dropped = metric_value(METRIC_DROPPED_TICKS);
    run(&counter, 1, &lanes);
    // Of the 50 ticks missed, the one that is due and four more are made up.
    assert_true(metric_value(METRIC_DROPPED_TICKS) - dropped >= 45);
}

static void few_rooms_share_a_lane_and_many_use_all(void **state)
{
    (void)state;
    static struct counter few[5], many[300];
    size_t lanes;
    run(few, COUNT_OF(few), &lanes);
    assert_int_equal(lanes, 1);
    run(many, COUNT_OF(many), &lanes);
    assert_int_equal(lanes, 22);
    for (size_t i = 0; i < COUNT_OF(many); i++)
        assert_true(many[i].ticks > 0);
}

struct labourer {
    struct counter counter;
    int slices;
};

static void count_and_ask(struct beat *beat)
{
    metronome_ask_spare_time(beat);
    count(beat);
}

// It would take all the time that there is.
static bool labour(struct beat *beat, int64_t until_ns)
{
    OWNER_OF(beat, struct labourer, counter.beat)->slices++;
    assert_true(until_ns - clock_ns() <= 200000);
    while (clock_ns() < until_ns)
        continue;
    return true;
}

static void endless_spare_work_comes_in_slices_and_stops_no_tick(void **state)
{
    (void)state;
    struct loop *loop = loop_new("test");
    struct metronome *metronome = metronome_new(loop, true);
    struct labourer labourer = {.counter.beat = {.tick = count_and_ask, .use_spare_time = labour}};
    do {
        labourer.counter.ticks = 0;
        metronome_start(metronome, &labourer.counter.beat, PERIOD_NS);
        while (labourer.counter.beat.lane)
            ev_run(loop_events(loop), EVRUN_ONCE);
    } while (labourer.slices < MAX_TICKS);
    int slices = labourer.slices;
    ev_run(loop_events(loop), EVRUN_NOWAIT);
    assert_int_equal(labourer.slices, slices);
    metronome_free(metronome);
    loop_free(loop);
}

static bool finish_at_once(struct beat *beat, int64_t until_ns)
{
    (void)until_ns;
    OWNER_OF(beat, struct labourer, counter.beat)->slices++;
    return false;
}

static void ask(struct beat *beat)
{
    metronome_ask_spare_time(beat);
}

static void work_that_never_ends_does_not_keep_other_work_waiting(void **state)
{
    (void)state;
    struct loop *loop = loop_new("test");
    struct metronome *metronome = metronome_new(loop, true);
    struct labourer greedy = {.counter.beat = {.tick = ask, .use_spare_time = labour}},
                    modest = {.counter.beat = {.tick = ask, .use_spare_time = finish_at_once}};
    metronome_start(metronome, &greedy.counter.beat, PERIOD_NS);
    while (greedy.slices < MAX_TICKS)
        ev_run(loop_events(loop), EVRUN_ONCE);
    metronome_start(metronome, &modest.counter.beat, PERIOD_NS);
    // Stalls, in which neither gets any time, must not count against the modest one.
    for (int i = 0; i < 4; i++) {
        usleep(10 * PERIOD_NS / 1000);
        for (int ticks = 0; ticks < 4; ticks++)
            ev_run(loop_events(loop), EVRUN_ONCE);
    }
    modest.slices = 0;
    while (modest.slices < 10 && greedy.slices < 20000)
        ev_run(loop_events(loop), EVRUN_ONCE);
    assert_int_equal(modest.slices, 10);
    metronome_free(metronome);
    loop_free(loop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(never_runs_ahead_of_the_clock),
        cmocka_unit_test(gives_up_most_of_a_stall),
        cmocka_unit_test(endless_spare_work_comes_in_slices_and_stops_no_tick),
        cmocka_unit_test(work_that_never_ends_does_not_keep_other_work_waiting),
        cmocka_unit_test(few_rooms_share_a_lane_and_many_use_all),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
