// How many bytes a bitmap takes, for the ways in which games draw. The things are noise, so none of
// their pixels can be guessed.
#include "unit.h"

#include "patch_blits.h"
#include "random_bitmaps.h"
#include "scene_codec.h"

enum {
    SIDE = 256,
    THINGS = 8,
    THING = 16,
    POSES = 4,
    FRAMES = 300,
    CLEAR = 8, // the pen that is not drawn
    // 64 kbit/s at 60 Hz, less a record's and a WebSocket message's head.
    MOST_BYTES = 64000 / 8 / 60 - 6,
};

struct way {
    bool logs, animates, erases_all_first;
    int speed;
};

static struct artwork art;
static struct scene scene, known, got;
static struct blit_log blits;
static struct bytes out;

static int set_up(void **state)
{
    (void)state;
    uint64_t seed = 1;
    assert_true(artwork_init(&art, 4, 1));
    // Image 0 is blank. The others are discs, in strips of four pixels.
    uint8_t *pens = artwork_add_sheet(&art, 4, 4 * THING, 1 + THINGS * POSES)->pens;
    for (int i = THING * THING; i < THING * THING * (1 + THINGS * POSES); i++) {
        int x = 2 * (i / 64 % 4 * 4 + i % 4) - 15, y = 2 * (i / 4 % THING) - 15;
        pens[i] = x * x + y * y > 256 ? CLEAR : (uint8_t)(9 + unit_random(&seed) % 7);
    }
    scene = (struct scene){.width = SIDE, .height = SIDE};
    blits = (struct blit_log){0};
    assert_true(bitmap_clear(&scene.bitmap, SIDE, SIDE, 8));
    scene.bitmap.art = got.bitmap.art = &art;
    scene.bitmap.log = &blits;
    // The lower plane is a wall of one brick.
    for (int i = 0; i < SIDE * SIDE; i++)
        bitmap_canvas(&scene.bitmap)[i] = pens[THING * THING + i / SIDE % 8 * THING + i % THING];
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    artwork_destroy(&art);
    scene_destroy(&scene);
    scene_destroy(&known);
    scene_destroy(&got);
    bytes_destroy(&out);
    return 0;
}

static size_t send(void)
{
    out.size = 0;
    scene_encode_delta(&known, &scene, &out);
    assert_true(scene_apply(&got, out.data, out.size));
    assert_true(bitmap_equals(&got.bitmap, &scene.bitmap));
    return out.size;
}

static uint16_t bounce(int distance)
{
    int room = SIDE - THING, at = distance % (2 * room);
    return (uint16_t)(at < room ? at : 2 * room - at);
}

static void draw(struct way way, int thing, int frame, bool erase)
{
    int pose = way.animates ? (frame + thing) % POSES : 0, steps = frame * way.speed;
    struct blit blit = {bounce(29 * thing + steps * (1 + thing % 4)),
                        bounce(71 * thing + steps * (1 + thing % 3)),
                        THING,
                        THING,
                        1,
                        erase ? 0 : (uint16_t)(4 * THING * (1 + thing * POSES + pose)),
                        0xF0,
                        1 << CLEAR};
    draw_as_documented(&scene.bitmap, blit);
    if (way.logs)
        blit_log_add(&blits, blit);
}

static void run_frame(struct way way, int frame)
{
    for (int thing = 0; way.erases_all_first && thing < THINGS; thing++)
        draw(way, thing, frame - 1, true);
    for (int thing = 0; thing < THINGS; thing++) {
        if (!way.erases_all_first)
            draw(way, thing, frame - 1, true);
        draw(way, thing, frame, false);
    }
}

static size_t bytes_a_frame(struct way way)
{
    size_t total = 0;
    run_frame(way, 1);
    send();
    for (int frame = 2; frame < 2 + FRAMES; frame++) {
        run_frame(way, frame);
        total += send();
    }
    return (total + FRAMES - 1) / FRAMES;
}

static void animated_things_that_are_blitted_fit_the_budget(void **state)
{
    (void)state;
    assert_in_range(bytes_a_frame((struct way){true, true, false, 1}), 1, MOST_BYTES);
    assert_in_range(bytes_a_frame((struct way){true, true, true, 7}), 1, MOST_BYTES);
}

static void things_that_are_written_directly_fit_the_budget(void **state)
{
    (void)state;
    assert_in_range(bytes_a_frame((struct way){false, false, true, 1}), 1, MOST_BYTES);
}

static void things_that_are_redrawn_in_place_cost_nothing(void **state)
{
    (void)state;
    assert_int_equal(bytes_a_frame((struct way){true, false, true, 0}), 0);
}

static void a_repeating_wall_is_sent_about_once(void **state)
{
    (void)state;
    assert_in_range(send(), 1, 3 * THING * 8 / 2); // a brick has 16 x 8 pixels of four bits
}

static void noise_costs_little_more_than_its_pixels(void **state)
{
    (void)state;
    uint64_t seed = 3;
    for (int frame = 0; frame < 2; frame++) {
        for (int i = 0; i < SIDE * SIDE; i++)
            bitmap_canvas(&scene.bitmap)[i] = (uint8_t)unit_random(&seed);
        assert_in_range(send(), 1, SIDE * SIDE + 512);
    }
}

static void a_branch_with_one_thing_elsewhere_is_a_few_blits(void **state)
{
    (void)state;
    struct way way = {true, true, true, 1};
    struct bitmap scratch = {0};
    for (int frame = 1; frame < FRAMES; frame++) {
        run_frame(way, frame);
        scene_copy(&got, &scene);
        // The branch runs the frame with its first thing five frames further on.
        for (int thing = 0; thing < THINGS; thing++)
            draw(way, thing, frame, true);
        for (int thing = 0; thing < THINGS; thing++)
            draw(way, thing, frame + (thing ? 0 : 5), false);
        struct patch patch = {0};
        assert_true(patch_add_blits(&patch, &got.bitmap, &scene.bitmap, &scratch));
        patch_apply(&patch, &got);
        assert_true(bitmap_equals(&got.bitmap, &scene.bitmap));
        draw(way, 0, frame + 5, true);
    }
    bitmap_destroy(&scratch);
}

int main(void)
{
#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        TEST(animated_things_that_are_blitted_fit_the_budget),
        TEST(things_that_are_written_directly_fit_the_budget),
        TEST(things_that_are_redrawn_in_place_cost_nothing),
        TEST(a_repeating_wall_is_sent_about_once),
        TEST(noise_costs_little_more_than_its_pixels),
        TEST(a_branch_with_one_thing_elsewhere_is_a_few_blits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
