#include "random_scenes.h"

#include "unit.h"

enum { MOST_IMAGES = 6, MOST_PALETTES = 5, MOST_SHEETS = 3 };

static uint16_t below(uint64_t *seed, unsigned limit)
{
    return (uint16_t)((uint64_t)unit_random(seed) * limit >> 32);
}

// Mostly a small number, and now and then any.
static uint16_t usually_below(uint64_t *seed, unsigned limit)
{
    return below(seed, below(seed, 16) ? limit : 65536);
}

void random_artwork(struct artwork *art, uint64_t *seed)
{
    unsigned depth = 1u + below(seed, ARTWORK_MAX_DEPTH), pens = 1u << depth;
    assert_true(artwork_init(art, depth, MOST_PALETTES - below(seed, 2)));
    for (unsigned i = 0; i < art->palette_count; i++) {
        art->palettes[i].transparent = below(seed, 3) ? below(seed, 1u << pens) : 0;
        for (unsigned pen = 0; pen < pens; pen++)
            art->palettes[i].rgb[pen] = below(seed, 4) ? unit_random(seed) >> 8 : 0;
    }
    for (unsigned count = MOST_SHEETS - below(seed, 2); count; count--) {
        unsigned width = below(seed, 2) ? 8 : 1u + below(seed, 40), height = 1u + below(seed, 12);
        struct sheet *sheet = artwork_add_sheet(art, width, height, MOST_IMAGES - below(seed, 2));
        assert_non_null(sheet);
        unsigned flatness = 1u + below(seed, 20);
        for (unsigned i = 0; i < width * height * sheet->count; i++)
            sheet->pens[i] = i && below(seed, flatness) ? sheet->pens[i - 1] : below(seed, pens);
    }
}

static struct cell random_cell(uint64_t *seed)
{
    uint16_t image = usually_below(seed, MOST_IMAGES);
    return (struct cell){image, usually_below(seed, MOST_PALETTES)};
}

static void make_sprite(struct sprite *sprite, const struct scene *scene, uint64_t *seed)
{
    struct cell look = random_cell(seed);
    sprite->x = (int16_t)(usually_below(seed, scene->width + 30u) - 30);
    sprite->y = (int16_t)(usually_below(seed, scene->height + 10u) - 10);
    sprite->image = look.image;
    sprite->palette = look.palette;
    sprite->flags = below(seed, 4);
    sprite->flags |= below(seed, 5) ? SPRITE_VISIBLE : 0;
}

static void make_layer(struct layer *layer, const struct scene *scene, uint64_t *seed)
{
    bool whole = below(seed, 2);
    layer->kind = usually_below(seed, 4);
    layer->x = whole ? 0 : usually_below(seed, scene->width);
    layer->y = whole ? 0 : usually_below(seed, scene->height);
    layer->width = whole && layer->kind ? scene->width : usually_below(seed, scene->width);
    layer->height = whole ? scene->height : usually_below(seed, scene->height);
    layer->source = usually_below(seed, MOST_SHEETS);
    layer->scroll_x = (int16_t)(usually_below(seed, 100) - 50);
    layer->scroll_y = (int16_t)(usually_below(seed, 100) - 50);
    layer->first = usually_below(seed, 4);
    layer->count = usually_below(seed, 60);
    layer->rgb = unit_random(seed) >> 8;
}

void random_scene(struct scene *scene, uint64_t *seed)
{
    scene_destroy(scene);
    memset(scene, 0, sizeof *scene);
    scene->width = 1 + below(seed, 90);
    scene->height = 1 + below(seed, 70);
    scene->turns = below(seed, 4);
    scene->layer_count = below(seed, below(seed, 8) ? 6 : SCENE_MAX_LAYERS + 1);
    scene->sprite_count = below(seed, below(seed, 8) ? 50 : SCENE_MAX_SPRITES + 1);
    for (unsigned maps = below(seed, SCENE_MAX_MAPS + 1); scene->map_count < maps;) {
        struct tile_map map = {.first = (uint16_t)scene_cell_count(scene)};
        map.sheet = below(seed, MOST_SHEETS);
        map.columns = 1 + below(seed, 16);
        map.rows = 1 + below(seed, 16);
        scene->maps[scene->map_count++] = map;
    }
    for (unsigned i = 0; i < scene->layer_count; i++)
        make_layer(&scene->layers[i], scene, seed);
    for (unsigned i = 0; i < scene->sprite_count; i++)
        make_sprite(&scene->sprites[i], scene, seed);
    for (unsigned i = 0; i < scene_cell_count(scene); i++)
        scene->cells[i] = random_cell(seed);
}

void random_step(struct scene *scene, uint64_t *seed)
{
    unsigned most = below(seed, 6) ? 3 : 80;
    if (scene->layer_count && !below(seed, 6))
        make_layer(&scene->layers[below(seed, scene->layer_count)], scene, seed);
    if (scene->layer_count && !below(seed, 6))
        scene->layers[below(seed, scene->layer_count)].scroll_x ^= 1;
    for (unsigned n = below(seed, most); n && scene->sprite_count; n--) {
        struct sprite *sprite = &scene->sprites[below(seed, scene->sprite_count)];
        switch (below(seed, 3)) {
        case 0: make_sprite(sprite, scene, seed); break;
        case 1: sprite->image ^= 1; break;
        default: sprite->x ^= 3;
        }
    }
    for (unsigned n = below(seed, most); n && scene->map_count; n--) {
        struct cell cell = random_cell(seed);
        scene->cells[below(seed, scene_cell_count(scene))] = cell;
    }
}
