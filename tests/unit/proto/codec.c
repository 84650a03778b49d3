// Artwork and deltas: bits written out from docs/protocol.md, round trips, and hostile input.
#include "unit.h"

#include "bit_text.h"
#include "compositor.h"
#include "random_scenes.h"
#include "scene_codec.h"

static struct scene sent, known, got;

static void expect_same_scene(const struct scene *a, const struct scene *b)
{
    assert_memory_equal(a, b,
                        offsetof(struct scene, cells) + scene_cell_count(a) * sizeof(struct cell));
}

static const char ARTWORK_BITS[] = "010 011"                      // depth 1, two palettes
                                   "01"                           // pen 0 is transparent
                                   "0"                            // pen 0: black
                                   "1 11111111 00000000 10000000" // pen 1: FF0080
                                   "00"                           // nothing is transparent
                                   "1 00000000 00000000 00000001" // pen 0: 000001
                                   "0"                            // pen 1 as before
                                   "010"                          // one sheet
                                   "0001011 011 010"              // 10 x 2, one image
                                   "1 10000001 0" // a new run, and a blank short one
                                   "0 1 01";      // as above, and a new short one

static void artwork_is_as_documented(void **state)
{
    (void)state;
    static const uint8_t pens[] = {1, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1, 0, 1};
    struct packed packed = pack(ARTWORK_BITS);
    struct artwork art;
    assert_true(artwork_decode(&art, packed.data, packed.size));
    assert_true(art.depth == 1 && art.palette_count == 2 && art.sheet_count == 1);
    assert_true(art.palettes[0].transparent == 1 && art.palettes[1].transparent == 0);
    assert_true(art.palettes[0].rgb[0] == 0 && art.palettes[0].rgb[1] == 0xFF0080);
    assert_true(art.palettes[1].rgb[0] == 1 && art.palettes[1].rgb[1] == 0xFF0080);
    assert_true(art.sheets[0].width == 10 && art.sheets[0].height == 2 && art.sheets[0].count == 1);
    assert_memory_equal(art.sheets[0].pens, pens, sizeof pens);
    struct bytes out = {0};
    artwork_encode(&art, &out);
    expect_bits(&out, ARTWORK_BITS);
    artwork_destroy(&art);
    for (size_t size = 0; size < packed.size; size++)
        assert_false(artwork_decode(&art, packed.data, size));
}

static const char SCENE_BITS[] = "1 00101 00100 01"                 // clear; 4 x 3, one turn
                                 "010 011 010"                      // a layer, two sprites, a map
                                 "1 00100 010"                      // sheet 0, 3 x 1
                                 "010 1"                            // one layer changes: the first
                                 "00101"                            // in four fields
                                 "00101 0001000"                    // pass 4: width += 4
                                 "1 00110"                          // height += 3
                                 "1 010"                            // kind += 1
                                 "00100 00010010 00110100 01010110" // pass 3: rgb
                                 "010 010"                          // one sprite changes: pass 1
                                 "011 00100"                        // x -= 1, y += 2
                                 "1 010 1 1 101" // image += 1, palette += 0, flags 5
                                 "011"           // two cells change
                                 "1 00100 010"   // the first: image += 2, palette += 1
                                 "010 1 1";      // pass 1: recent entry 0

static const char DELTA_BITS[] = "0"               // no clear
                                 "010 1 010 1 011" // the layer: scroll_x -= 1
                                 "010 010 010 1 0" // pass 1 sprite: x += 1, y += 0
                                 "1";              // no cells

static void scenes_are_as_documented(void **state)
{
    (void)state;
    sent = (struct scene){
        .width = 4,
        .height = 3,
        .turns = 1,
        .layer_count = 1,
        .map_count = 1,
        .sprite_count = 2,
        .layers = {{.kind = LAYER_TILES, .width = 4, .height = 3, .rgb = 0x123456}},
        .maps = {{.columns = 3, .rows = 1}},
        .sprites = {[1] = {.x = -1, .y = 2, .image = 1, .flags = SPRITE_VISIBLE | SPRITE_MIRROR_X}},
        .cells = {{2, 1}, {0, 0}, {2, 1}}};
    struct bytes out = {0};
    scene_encode_full(&sent, &out);
    expect_bits(&out, SCENE_BITS);
    assert_true(apply(&got, SCENE_BITS));
    expect_same_scene(&sent, &got);

    known = sent;
    scene_encode_delta(&known, &sent, &out);
    assert_int_equal(out.size, 0);
    sent.layers[0].scroll_x = -1;
    sent.sprites[1].x = 0;
    scene_encode_delta(&known, &sent, &out);
    expect_bits(&out, DELTA_BITS);
    assert_true(apply(&got, DELTA_BITS));
    expect_same_scene(&sent, &got);
}

static void invalid_scenes_leave_nothing_behind(void **state)
{
    (void)state;
    static const char *const invalid[] = {
        "1 1 010 00 1 1 1 1 1 1",                                 // width 0
        "1 000000000 1000000010 010 00 1 1 1 1 1 1",              // width 513
        "1 010 010 00 000010010 1 1 1 1 1",                       // 17 layers
        "1 010 010 00 1 00000000 100000010 1 1 1 1",              // 257 sprites
        "1 010 010 00 1 1 010 0001001 010 010 1 1 1",             // sheet 8
        "1 010 010 00 1 1 010 1 0000001000010 0000001000001 111", // 65 x 64 cells
        "0 010 010 1 1 1",                                        // a layer past the last
        "0 010 1 010 0001100 1 1 1",                              // field 11
        "0 1 010 011 1 1 0 1",                                    // a sprite past the last
        "0 1 1 011 1 010 1 1 1 010",                              // recent entry 1 of 1
        "0 1 010 1 010",                                          // cut short
    };
    assert_true(apply(&got, "1 010 010 00 1 1 1 1 1 1")); // the least that is valid
    for (size_t i = 0; i < sizeof invalid / sizeof *invalid; i++) {
        assert_true(apply(&got, SCENE_BITS));
        if (apply(&got, invalid[i]))
            fail_msg("accepted %s", invalid[i]);
        assert_int_equal(got.width, 0);
        assert_false(apply(&got, DELTA_BITS));
        assert_false(apply(&got, ""));
    }
}

static void artwork_is_held_to_its_limits(void **state)
{
    (void)state;
    static const char *const invalid[] = {
        "1 010 0 0 1",                                                          // depth 0
        "00110 010",                                                            // depth 5
        "010 1 1",                                                              // no palettes
        "010 0000000000 10000000010",                                           // 1,025 palettes
        "010 010 00 0 0 0001010",                                               // nine sheets
        "010 010 00 0 0 010 1 010 010",                                         // width 0
        "010 010 00 0 0 010 000000000 1000000001 000000000 1000000001 0001010", // 9 x 512 x 512
    };
    static uint8_t padded[1 << 19]; // so that none fails only by ending
    for (size_t i = 0; i < sizeof invalid / sizeof *invalid; i++) {
        struct artwork art;
        struct packed packed = pack(invalid[i]);
        memcpy(padded, packed.data, sizeof packed.data);
        assert_false(artwork_decode(&art, padded, sizeof padded));
        assert_null(art.palettes);
    }
}

static void artwork_survives_a_round_trip(void **state)
{
    (void)state;
    for (uint64_t n = 0; n < 200; n++) {
        uint64_t seed = n;
        struct artwork art, copy;
        struct bytes out = {0};
        random_artwork(&art, &seed);
        artwork_encode(&art, &out);
        assert_true(artwork_decode(&copy, out.data, out.size));
        assert_memory_equal(&art, &copy, offsetof(struct artwork, palette_count) + 2);
        assert_memory_equal(art.palettes, copy.palettes, art.palette_count * sizeof *art.palettes);
        for (const struct sheet *a = art.sheets, *b = copy.sheets; a < art.sheets + art.sheet_count;
             a++, b++) {
            assert_true(a->width == b->width && a->height == b->height && a->count == b->count);
            assert_memory_equal(a->pens, b->pens, (size_t)a->width * a->height * a->count);
        }
        artwork_destroy(&art);
        artwork_destroy(&copy);
        bytes_destroy(&out);
    }
}

static void a_stream_of_deltas_rebuilds_every_scene(void **state)
{
    (void)state;
    uint64_t seed = 1;
    struct bytes out = {0};
    memset(&known, 0, sizeof known);
    for (int frame = 0; frame < 4000; frame++) {
        (frame % 20 ? random_step : random_scene)(&sent, &seed);
        out.size = 0;
        scene_encode_delta(&known, &sent, &out);
        assert_true(scene_apply(&got, out.data, out.size));
        expect_same_scene(&sent, &got);
        expect_same_scene(&sent, &known);
    }
    bytes_destroy(&out);
}

static void flip_bits(struct bytes *data, uint64_t *seed)
{
    for (unsigned flips = unit_random(seed) % 3; flips; flips--) {
        uint32_t bit = unit_random(seed) % (uint32_t)(data->size * 8);
        data->data[bit / 8] ^= 1u << bit % 8;
    }
}

static void damaged_streams_stay_inside_the_picture(void **state)
{
    (void)state;
    static uint32_t pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE + 1];
    unsigned composed = 0, refused = 0;
    for (uint64_t n = 0; n < 600; n++) {
        uint64_t seed = n;
        struct artwork art;
        struct bytes art_bytes = {0}, scene_bytes = {0};
        random_artwork(&art, &seed);
        artwork_encode(&art, &art_bytes);
        artwork_destroy(&art);
        random_scene(&sent, &seed);
        scene_encode_full(&sent, &scene_bytes);
        flip_bits(&art_bytes, &seed);
        flip_bits(&scene_bytes, &seed);
        artwork_decode(&art, art_bytes.data, art_bytes.size);
        if (scene_apply(&got, scene_bytes.data, scene_bytes.size)) {
            uint32_t *after = pixels + got.width * got.height;
            *after = 0xFEEDFACE;
            compose_scene(&got, &art, pixels);
            assert_int_equal(*after, 0xFEEDFACE);
            composed++;
        } else {
            refused++;
        }
        scene_destroy(&got);
        artwork_destroy(&art);
        bytes_destroy(&art_bytes);
        bytes_destroy(&scene_bytes);
    }
    assert_true(composed > 50 && refused > 50);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(artwork_is_as_documented),
        cmocka_unit_test(scenes_are_as_documented),
        cmocka_unit_test(invalid_scenes_leave_nothing_behind),
        cmocka_unit_test(artwork_is_held_to_its_limits),
        cmocka_unit_test(artwork_survives_a_round_trip),
        cmocka_unit_test(a_stream_of_deltas_rebuilds_every_scene),
        cmocka_unit_test(damaged_streams_stay_inside_the_picture),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
