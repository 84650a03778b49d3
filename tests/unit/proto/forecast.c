#include <stdlib.h>

#include "forecast_codec.h"
#include "random_scenes.h"
#include "scene_codec.h"
#include "unit.h"

static struct forecast sent, received;
static struct scene settled, line, other;
static struct patch branches[MOVE_COUNT][FORECAST_MAX_LEAD];

static void assert_same_scene(const struct scene *a, const struct scene *b)
{
    struct bytes x = {0}, y = {0};
    scene_encode_full(a, &x);
    scene_encode_full(b, &y);
    assert_int_equal(x.size, y.size);
    assert_memory_equal(x.data, y.data, x.size);
    bytes_destroy(&x);
    bytes_destroy(&y);
}

static const struct patch *give_branch(void *unused, enum move move, unsigned age)
{
    (void)unused;
    return &branches[move][age];
}

static void a_patch_has_the_documented_slots(void **state)
{
    (void)state;
    settled = (struct scene){.width = 8,
                             .height = 8,
                             .layer_count = 2,
                             .sprite_count = 3,
                             .map_count = 1,
                             .maps = {{0, 40, 40, 0}}};
    other = settled;
    other.layers[1].scroll_y = -1;
    other.layers[1].rgb = 0x123456;
    other.sprites[2].flags = SPRITE_VISIBLE;
    other.cells[1599].palette = 7;
    const struct patch expected = {5,
                                   {{13, 0xFFFF}, {22, 0x3456}, {23, 0x12}, {206, 4}, {4671, 7}}};
    struct patch patch;
    assert_true(patch_make(&patch, &settled, &other));
    assert_true(patch_equals(&patch, &expected));

    for (unsigned i = 0; i < PATCH_MAX_CHANGES - 5; i++)
        other.cells[13 * i].image = 1;
    assert_true(patch_make(&patch, &settled, &other));
    other.cells[1].image = 1;
    assert_false(patch_make(&patch, &settled, &other));
    other = settled;
    other.turns = 2;
    assert_false(patch_make(&patch, &settled, &other));
}

// With fresh odds, each decision is one bit of output, and a 0 is written as a 1.
static void a_small_record_has_the_bytes_worked_out_from_the_manual(void **state)
{
    (void)state;
    settled = (struct scene){.width = 8, .height = 8};
    sent.serial = 0;
    struct bytes out = {0};
    forecast_encode(&sent, &settled, (struct forecast_head){.lead = 5}, &settled, NULL, NULL, &out);
    // The lead differs (0). 5 + 1 is 110: two longer, then not (1 1 0), then 1 and 0. Four fields
    // are the same (1 1 1 1), and so is the step (1). 01101011 111 is written as 10010100 000.
    const uint8_t expected[] = {0, 0, 0x94};
    assert_int_equal(out.size, sizeof expected);
    assert_memory_equal(out.data, expected, sizeof expected);
    bytes_destroy(&out);
}

static void change_branches(uint64_t *seed)
{
    for (unsigned move = 0; move < MOVE_COUNT; move++) {
        for (unsigned age = 0; age < 8; age++) {
            unsigned dice = unit_random(seed) % 8;
            if (dice == 0 && age) {
                patch_copy(&branches[move][age], &branches[move][age - 1]);
            } else if (dice == 1) {
                scene_copy(&other, &line);
                random_step(&other, seed);
                if (!patch_make(&branches[move][age], &line, &other))
                    continue;
                static struct scene patched;
                scene_copy(&patched, &line);
                patch_apply(&branches[move][age], &patched);
                assert_same_scene(&patched, &other);
            }
        }
    }
}

static void any_run_of_records_arrives_whole_and_a_gap_is_noticed(void **state)
{
    (void)state;
    uint64_t seed = 1;
    unsigned refused = 0;
    random_scene(&settled, &seed);
    line = settled;
    sent.serial = 0;
    for (unsigned tick = 0; tick < 700; tick++) {
        if (tick % 50 == 49)
            random_scene(&line, &seed);
        random_step(&line, &seed);
        change_branches(&seed);
        unsigned dice = unit_random(&seed);
        struct forecast_head head = {8 + dice % 24, dice >> 8 & 255, dice >> 16 & 511, dice % 9,
                                     dice >> 28};
        sent.serial = tick == 403 ? 0 : sent.serial;
        struct bytes out = {0};
        forecast_encode(&sent, &settled, head, &line, give_branch, NULL, &out);
        bool good =
            tick != 400 && forecast_decode(&received, &settled, reader_of(out.data, out.size));
        bytes_destroy(&out);
        refused += !good;
        if (!good)
            continue;
        assert_memory_equal(&received.head, &head, sizeof head);
        assert_same_scene(&received.line, &line);
        for (unsigned move = 0; move < MOVE_COUNT; move++)
            for (unsigned age = 0; head.moves >> move & 1 && age < head.depth; age++)
                assert_true(patch_equals(&received.branches[move][age], &branches[move][age]));
    }
    assert_int_equal(refused, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_patch_has_the_documented_slots),
        cmocka_unit_test(a_small_record_has_the_bytes_worked_out_from_the_manual),
        cmocka_unit_test(any_run_of_records_arrives_whole_and_a_gap_is_noticed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
