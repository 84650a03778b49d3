// The compositor against "Composing" in docs/protocol.md, worked out one pixel at a time.
#include "unit.h"

#include "compositor.h"
#include "random_bitmaps.h"
#include "random_scenes.h"

enum { MOST_PIXELS = SCENE_MAX_SIDE * SCENE_MAX_SIDE };

static struct scene scene, shown;
static struct artwork art;
static struct blit_log blits;
static uint32_t pixels[MOST_PIXELS], before[MOST_PIXELS], whole[MOST_PIXELS];

static void paint(uint32_t *rgb, const struct sheet *sheet, struct cell look, int u, int v,
                  bool masked)
{
    if (look.image >= sheet->count || look.palette >= art.palette_count)
        return;
    unsigned pen = sheet->pens[(look.image * sheet->height + v) * sheet->width + u];
    if (!masked || !(art.palettes[look.palette].transparent & 1u << pen))
        *rgb = art.palettes[look.palette].rgb[pen];
}

static void paint_tile(uint32_t *rgb, const struct layer *layer, int x, int y)
{
    if (layer->source >= scene.map_count || scene.maps[layer->source].sheet >= art.sheet_count)
        return;
    const struct tile_map *map = &scene.maps[layer->source];
    const struct sheet *sheet = &art.sheets[map->sheet];
    int width = map->columns * sheet->width, height = map->rows * sheet->height;
    int u = (x + layer->scroll_x + 32768 * width) % width;
    int v = (y + layer->scroll_y + 32768 * height) % height;
    paint(rgb, sheet, scene.cells[map->first + v / sheet->height * map->columns + u / sheet->width],
          u % sheet->width, v % sheet->height, layer->kind == LAYER_MASKED_TILES);
}

static void paint_sprites(uint32_t *rgb, const struct layer *layer, int x, int y)
{
    if (layer->source >= art.sheet_count)
        return;
    const struct sheet *sheet = &art.sheets[layer->source];
    for (int i = layer->first; i < layer->first + layer->count && i < scene.sprite_count; i++) {
        struct sprite s = scene.sprites[i];
        int u = x - s.x, v = y - s.y;
        if (s.flags & 4 && u >= 0 && u < sheet->width && v >= 0 && v < sheet->height)
            paint(rgb, sheet, (struct cell){s.image, s.palette},
                  s.flags & 1 ? sheet->width - 1 - u : u, s.flags & 2 ? sheet->height - 1 - v : v,
                  true);
    }
}

static void paint_bitmap(uint32_t *rgb, const struct layer *layer, int x, int y)
{
    int width = scene.bitmap.width, height = scene.bitmap.height;
    int u = (x + layer->scroll_x + 32768 * width) % width;
    int v = (y + layer->scroll_y + 32768 * height) % height;
    uint32_t colour = scene.bitmap.colours[scene.bitmap.pixels[v * width + u] & layer->source];
    if (colour < 1 << 24)
        *rgb = colour;
}

static uint32_t raster_pixel(int x, int y)
{
    uint32_t rgb = 0;
    for (const struct layer *l = scene.layers; l < scene.layers + scene.layer_count; l++) {
        if (x < l->x || x >= l->x + l->width || y < l->y || y >= l->y + l->height)
            continue;
        if (l->kind == 0)
            rgb = l->rgb;
        if (l->kind == 1 || l->kind == 2)
            paint_tile(&rgb, l, x, y);
        if (l->kind == 3)
            paint_sprites(&rgb, l, x, y);
        if (l->kind == 4 && scene.bitmap.width)
            paint_bitmap(&rgb, l, x, y);
    }
    return rgb;
}

static int turned_index(int x, int y)
{
    int width = scene.width, height = scene.height;
    for (int turn = 0; turn < scene.turns; turn++) {
        int old_x = x, old_width = width;
        x = height - 1 - y;
        y = old_x;
        width = height;
        height = old_width;
    }
    return y * width + x;
}

static void every_pixel_is_as_documented(void **state)
{
    (void)state;
    for (uint64_t n = 0; n < 500; n++) {
        uint64_t seed = n;
        random_artwork(&art, &seed);
        random_scene(&scene, &seed);
        if (n % 3 == 0)
            random_bitmap(&scene, &art, &blits, &seed);
        compose_scene(&scene, &art, pixels);
        for (int y = 0; y < scene.height; y++)
            for (int x = 0; x < scene.width; x++)
                if (pixels[turned_index(x, y)] != raster_pixel(x, y))
                    fail_msg("seed %d differs at %d, %d", (int)n, x, y);
        artwork_destroy(&art);
    }
}

// Paints the step from `shown` to `scene`, checks it, and returns how many pixels it named.
static int check_changes(void)
{
    int width = (int)scene_picture_width(&scene), count = scene.width * scene.height, named = 0;
    struct damage damage = {0};
    memcpy(before, pixels, (size_t)count * sizeof *pixels);
    compose_changes(&shown, &scene, &art, pixels, &damage);
    compose_scene(&scene, &art, whole);
    assert_int_equal(memcmp(pixels, whole, (size_t)count * sizeof *pixels), 0);
    for (const struct box *box = damage.boxes; box < damage.boxes + damage.count; box++) {
        for (int y = box->top; y < box->bottom; y++)
            for (int x = box->left; x < box->right; x++, named++)
                before[y * width + x] = pixels[y * width + x];
        for (const struct box *other = damage.boxes; other < box; other++)
            assert_true(box_is_empty(box_intersect(*box, *other)));
    }
    assert_int_equal(memcmp(before, pixels, (size_t)count * sizeof *pixels), 0);
    scene_copy(&shown, &scene);
    return named;
}

static void painting_only_changes_gives_the_same_picture(void **state)
{
    (void)state;
    for (uint64_t n = 0; n < 150; n++) {
        uint64_t seed = n;
        random_artwork(&art, &seed);
        shown.width = 0;
        for (int frame = 0; frame < 24; frame++) {
            (frame % 12 ? random_step : random_scene)(&scene, &seed);
            if (frame == 0 && n % 2)
                random_bitmap(&scene, &art, &blits, &seed);
            else if (scene.bitmap.width)
                random_drawing(&scene.bitmap, &blits, &seed);
            check_changes();
        }
        assert_int_equal(check_changes(), 0);
        artwork_destroy(&art);
    }
}

// Sprites of `side` pixels, all at the top left, each in a colour that is its number plus one.
static void stack_sprites(unsigned side, uint16_t count)
{
    assert_true(artwork_init(&art, 1, count));
    assert_non_null(artwork_add_sheet(&art, side, side, 1));
    shown.width = 0;
    scene_destroy(&scene);
    scene = (struct scene){
        .width = 512,
        .height = 512,
        .layer_count = 1,
        .sprite_count = count,
        .layers = {{.kind = LAYER_SPRITES, .width = 512, .height = 512, .count = count}}};
    for (uint16_t i = 0; i < count; i++) {
        art.palettes[i].rgb[0] = i + 1u;
        scene.sprites[i] = (struct sprite){.palette = i, .flags = SPRITE_VISIBLE};
    }
}

static void a_moving_sprite_repaints_only_its_track(void **state)
{
    (void)state;
    stack_sprites(16, 1);
    assert_int_equal(check_changes(), 512 * 512);
    scene.sprites[0].x = 2;
    assert_int_equal(check_changes(), 18 * 16);
    artwork_destroy(&art);
}

static void sprites_stop_at_the_budget(void **state)
{
    (void)state;
    stack_sprites(256, 65); // 64 of them make 2^22 pixels
    scene.sprites[64].x = 256;
    check_changes();
    assert_true(pixels[0] == 64 && pixels[256] == 0);
    scene.sprites[0].flags = 0; // which leaves room for the last, somewhere else
    check_changes();
    assert_true(pixels[0] == 64 && pixels[256] == 65);
    artwork_destroy(&art);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pixel_is_as_documented),
        cmocka_unit_test(painting_only_changes_gives_the_same_picture),
        cmocka_unit_test(a_moving_sprite_repaints_only_its_track),
        cmocka_unit_test(sprites_stop_at_the_budget),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
