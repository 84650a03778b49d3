// The bitmap's part of deltas and patches: bits written out from the docs, round trips, and limits.
#include "unit.h"

#include "bit_text.h"
#include "patch_blits.h"
#include "random_bitmaps.h"
#include "random_scenes.h"

static struct artwork art;
static struct scene sent, known, got;
static struct blit_log blits;

// A raster of one pixel with no layers, sprites or maps, and no changes to those.
#define EMPTY_SCENE "1 010 010 00 1 1 1  1 1 1"
#define NO_CHANGES "0 1 1 1"
// Version 1, 4 x 3 at depth 6.
#define SHAPE "1 010 00101 00100 00111"
#define AT(x, y) "0000000" x "0000000" y

static const char FULL_BITS[] =
    EMPTY_SCENE SHAPE "011"                                           // two colours change
                      "010 1 0 11111111 00000000 10000000"            // 1 is FF0080
                      "1 0"                                           // 2 is the same
                      "1"                                             // no blits
                      "011"                                           // two boxes
                      "0" AT("00", "00") "00101 011"                  // lower plane, 4 x 2
                                         "1 010 0001"                 // spelled out: 1
                                         "011 00100"                  // three as on the left
                                         "1 1 0010 0011 0100 0101"    // the rest spelled out
                                         "1" AT("11", "10") "010 010" // upper plane, 1 x 1 at 3, 2
                                                            "1 1 10"; // spelled out: 2

static const uint8_t FULL_PIXELS[12] = {1, 1, 1, 1, 2, 3, 4, 5, 0, 0, 0, 0x20};

static int set_up(void **state)
{
    (void)state;
    // Four rows of two pens, in two images.
    assert_true(artwork_init(&art, 4, 1));
    memcpy(artwork_add_sheet(&art, 2, 2, 2)->pens, (uint8_t[]){6, 7, 8, 9, 10, 0, 12, 13}, 8);
    got.bitmap.art = &art;
    return 0;
}

static int tear_down(void **state)
{
    (void)state;
    artwork_destroy(&art);
    scene_destroy(&sent);
    scene_destroy(&known);
    scene_destroy(&got);
    return 0;
}

static void a_full_scene_is_as_documented(void **state)
{
    (void)state;
    assert_true(apply(&got, FULL_BITS));
    assert_true(got.bitmap.width == 4 && got.bitmap.height == 3 && got.bitmap.depth == 6);
    assert_memory_equal(got.bitmap.pixels, FULL_PIXELS, sizeof FULL_PIXELS);
    assert_memory_equal(got.bitmap.colours, ((uint32_t[64]){0, 0xFF0080, 0xFF0080}), 64 * 4);
    struct bytes out = {0};
    scene_encode_full(&got, &out);
    expect_bits(&out, FULL_BITS);
}

static void blits_and_moves_are_as_documented(void **state)
{
    (void)state;
    assert_true(apply(&got, FULL_BITS));
    assert_true(apply(&got, NO_CHANGES "1 011"              // the same colours; two blits
                                       "0 1" AT("11", "10") // at 3, 2
                      "1 00000000 00000010"                 // from row 2
                      "1 00100 011"                         // 3 x 2
                      "1 010 00001111 00000000 00000001"    // sheet 0, lower plane, without pen 0
                      "0 0 00101 011 0"                     // like the last, 2 left and 1 up
                      "1 010 010"                           // 1 x 1
                      "1 1 00110000 00000000 00000000"      // a fill of the upper plane
                      "1"));                                // no boxes
    // The first strip has rows 2 and 3, and the second wraps round to rows 0 and 1.
    const uint8_t blitted[12] = {13, 8, 1, 12, 2, 0x23, 4, 5, 0, 6, 0, 0x2A};
    assert_memory_equal(got.bitmap.pixels, blitted, sizeof blitted);

    assert_true(apply(
        &got, NO_CHANGES "1 1 010 0" AT(
                  "00", "00") "00101 011"           // one box of 4 x 2
                              "00101 1 1 011 00101" // new: as it was, one to the left; four pixels
                              "00101 1"));          // the rest as above, which is now fourth
    const uint8_t moved[12] = {0, 13, 8, 1, 0, 0x2D, 8, 1, 0, 6, 0, 0x2A};
    assert_memory_equal(got.bitmap.pixels, moved, sizeof moved);
}

static void a_scene_without_a_known_bitmap_has_none(void **state)
{
    (void)state;
    const char *const scenes[] = {EMPTY_SCENE, EMPTY_SCENE "1 011 1111"}; // the second is version 2
    for (unsigned i = 0; i < 2; i++) {
        assert_true(apply(&got, FULL_BITS));
        assert_true(apply(&got, scenes[i]));
        assert_true(got.width == 1 && !got.bitmap.width && !got.bitmap.pixels);
        assert_true(apply(&got, NO_CHANGES "000000 1111"));
    }
}

static void what_exceeds_a_limit_is_refused(void **state)
{
    (void)state;
#define FILL "1 1 00001111 00000000 00000000"
#define WHOLE(plane) plane AT("00", "00") "00101 00100 010 1"
    const char *const deltas[] = {
        EMPTY_SCENE "1 010 000000000 1000000010 010 010 1 1 1",                     // 513 wide
        EMPTY_SCENE "1 010 010 010 0001010 1 1 1",                                  // depth 9
        EMPTY_SCENE "1 010 010 010 00101 1 1 010 1" AT("00", "00") "010 010 010 1", // no such plane
        NO_CHANGES "010 0000001000001 0 1 1",                                       // colour 64
        NO_CHANGES "1 010 0 0 1 1 0 1 00110 010" FILL "1",                          // a blit 5 wide
        NO_CHANGES "1 010 0 0 1 1 0 0" FILL "1",                                   // one of no size
        NO_CHANGES "1 010 0 0 1 1 0 1 010 010 1 011 00001111 00000000 00000000 1", // sheet 1
        NO_CHANGES "1 010 0 0 1 1 0 1 010 010 1 1 01000000 00000000 00000000 1",   // bit 6
        NO_CHANGES "1 1 010 0" AT("01", "00") "00101 010 010 1", // a box over the edge
        NO_CHANGES "1 1 010 0" AT("00", "00") "010 010 010 011", // a run longer than its box
        NO_CHANGES "1 1 010 0" AT("00", "00") "010 010 00110 1", // the fifth of three origins
        NO_CHANGES "1 1 00100" WHOLE("0") WHOLE("1") WHOLE("0"), // more than all its pixels
    };
    assert_true(apply(&got, FULL_BITS));
    assert_true(
        apply(&got, NO_CHANGES "1 010 0 0 1 1 0 1 00101 010" FILL "011" WHOLE("0") WHOLE("1")));
    for (unsigned i = 0; i < sizeof deltas / sizeof *deltas; i++) {
        assert_true(apply(&got, FULL_BITS));
        if (apply(&got, deltas[i]) || got.width || got.bitmap.pixels)
            fail_msg("delta %u was taken", i);
    }

#define LARGEST "000000000 1000000001 000000000 1000000001"
    assert_true(
        apply(&got, EMPTY_SCENE "1 010" LARGEST "00101 1 010 0 0 1 1 0 1" LARGEST FILL "1"));
    assert_false(
        apply(&got, NO_CHANGES "1 011 0 0 1 1 0 1" LARGEST FILL "0 0 1 1 0 1 010 010 0 1"));
}

static void a_stream_of_deltas_rebuilds_every_bitmap(void **state)
{
    (void)state;
    uint64_t seed = 1;
    struct bytes out = {0};
    artwork_destroy(&art);
    random_artwork(&art, &seed);
    for (int frame = 0; frame < 3000; frame++) {
        if (frame % 25 == 0)
            random_scene(&sent, &seed);
        if (frame % 25 == 0 && frame % 200)
            random_bitmap(&sent, &art, &blits, &seed);
        else if (sent.bitmap.width)
            random_drawing(&sent.bitmap, &blits, &seed);
        out.size = 0;
        scene_encode_delta(&known, &sent, &out);
        assert_true(scene_apply(&got, out.data, out.size));
        if (!bitmap_equals(&sent.bitmap, &got.bitmap) ||
            !bitmap_equals(&sent.bitmap, &known.bitmap))
            fail_msg("frame %d differs", frame);
    }
    bytes_destroy(&out);
}

static void a_patch_has_the_documented_blit_slots(void **state)
{
    (void)state;
    assert_true(apply(&got, FULL_BITS));
    // Blit 1 fills 2 x 1 at 1, 2 with pen 7. Blit 0 is too wide, and blit 11 has no sheet.
    const struct patch patch = {12,
                                {{9666, 5},
                                 {9667, 1},
                                 {9670, 15},
                                 {9672, 1},
                                 {9673, 2},
                                 {9674, 2},
                                 {9675, 1},
                                 {9677, 7},
                                 {9678, 0x3F},
                                 {9754, 1},
                                 {9755, 1},
                                 {9756, 2}}};
    patch_apply(&patch, &got);
    const uint8_t patched[12] = {1, 1, 1, 1, 2, 3, 4, 5, 0, 0x37, 0x37, 0x20};
    assert_memory_equal(got.bitmap.pixels, patched, sizeof patched);
    assert_true(apply(&got, EMPTY_SCENE));
    patch_apply(&patch, &got);
    assert_null(got.bitmap.pixels);
}

static void a_patch_with_blits_is_exact_or_empty(void **state)
{
    (void)state;
    uint64_t seed = 2;
    struct bitmap scratch = {0};
    unsigned made = 0, refused = 0;
    for (int n = 0; n < 400; n++) {
        random_scene(&sent, &seed);
        random_bitmap(&sent, &art, &blits, &seed);
        scene_copy(&got, &sent);
        random_drawing(&sent.bitmap, &blits, &seed);
        struct patch patch = {0};
        bool good = patch_add_blits(&patch, &got.bitmap, &sent.bitmap, &scratch);
        patch_apply(&patch, &got);
        assert_true(good ? bitmap_equals(&got.bitmap, &sent.bitmap) : !patch.count);
        made += patch.count > 0;
        refused += !good;
    }
    assert_true(made > 30 && refused > 30);
    bitmap_destroy(&scratch);
}

int main(void)
{
#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)
    const struct CMUnitTest tests[] = {
        TEST(a_full_scene_is_as_documented),
        TEST(blits_and_moves_are_as_documented),
        TEST(a_scene_without_a_known_bitmap_has_none),
        TEST(what_exceeds_a_limit_is_refused),
        TEST(a_stream_of_deltas_rebuilds_every_bitmap),
        TEST(a_patch_has_the_documented_blit_slots),
        TEST(a_patch_with_blits_is_exact_or_empty),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
