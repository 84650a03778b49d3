#include "scene_codec.h"

#include "artwork.h"
#include "bitmap_codec.h"
#include "scene_fields.h"

static void add_difference(struct bit_reader *r, uint16_t *field)
{
    *field = (uint16_t)(*field + bits_get_signed(r));
}

// Zeroes the fields from `width` up to this offset.
static void clear_up_to(struct scene *scene, size_t end)
{
    size_t start = offsetof(struct scene, width);
    memset((char *)scene + start, 0, end - start);
}

static void get_shape(struct bit_reader *r, struct scene *scene)
{
    clear_up_to(scene, offsetof(struct scene, cells));
    scene->width = (uint16_t)bits_get_between(r, 1, SCENE_MAX_SIDE);
    scene->height = (uint16_t)bits_get_between(r, 1, SCENE_MAX_SIDE);
    scene->turns = (uint16_t)bits_get(r, 2);
    scene->layer_count = (uint16_t)bits_get_between(r, 0, SCENE_MAX_LAYERS);
    scene->sprite_count = (uint16_t)bits_get_between(r, 0, SCENE_MAX_SPRITES);
    unsigned maps = bits_get_between(r, 0, SCENE_MAX_MAPS);
    while (scene->map_count < maps) {
        struct tile_map map = {.first = (uint16_t)scene_cell_count(scene)};
        map.sheet = (uint16_t)bits_get_between(r, 0, ARTWORK_MAX_SHEETS - 1);
        map.columns = (uint16_t)bits_get_between(r, 1, SCENE_MAX_CELLS);
        map.rows = (uint16_t)bits_get_between(r, 1, SCENE_MAX_CELLS);
        if (map.first + (unsigned)map.columns * map.rows > SCENE_MAX_CELLS) {
            r->failed = true;
            return;
        }
        scene->maps[scene->map_count++] = map;
    }
    memset(scene->cells, 0, scene_cell_count(scene) * sizeof *scene->cells);
}

static void get_layer(struct bit_reader *r, struct layer *layer)
{
    unsigned i;
    for (struct bit_walk walk = bits_walk(r, LAYER_FIELDS); bits_step(&walk, r, &i);) {
        if (i == LAYER_FIELD_RGB)
            layer->rgb = bits_get(r, 24);
        else
            add_difference(r, layer_field(layer, i));
    }
}

static void get_sprite(struct bit_reader *r, struct sprite *sprite)
{
    add_difference(r, (uint16_t *)&sprite->x);
    add_difference(r, (uint16_t *)&sprite->y);
    if (!bits_get_one(r))
        return;
    add_difference(r, &sprite->image);
    if (!bits_get_one(r))
        return;
    add_difference(r, &sprite->palette);
    sprite->flags = (uint16_t)bits_get(r, 3);
}

static void get_cell(struct bit_reader *r, struct recent_cells *recent, struct cell *cell)
{
    unsigned index = recent->count;
    if (recent->count && bits_get_one(r)) {
        index = bits_get_between(r, 0, recent->count - 1);
        *cell = recent->cells[index];
    } else {
        add_difference(r, &cell->image);
        add_difference(r, &cell->palette);
    }
    recent_cells_promote(recent, index, *cell);
}

bool scene_apply(struct scene *scene, const uint8_t *data, size_t size)
{
    if (size == 0)
        return scene->width != 0;
    struct bit_reader r = {.data = data, .size = size};
    bool clears = bits_get_one(&r);
    if (clears)
        get_shape(&r, scene);
    else if (scene->width == 0)
        return false;

    unsigned i;
    for (struct bit_walk walk = bits_walk(&r, scene->layer_count); bits_step(&walk, &r, &i);)
        get_layer(&r, &scene->layers[i]);
    for (struct bit_walk walk = bits_walk(&r, scene->sprite_count); bits_step(&walk, &r, &i);)
        get_sprite(&r, &scene->sprites[i]);
    struct recent_cells recent = {0};
    for (struct bit_walk walk = bits_walk(&r, scene_cell_count(scene)); bits_step(&walk, &r, &i);)
        get_cell(&r, &recent, &scene->cells[i]);
    if (clears)
        bitmap_decode_full(&scene->bitmap, &r);
    else if (scene->bitmap.width)
        bitmap_decode_changes(&scene->bitmap, &r);
    if (r.failed) {
        clear_up_to(scene, offsetof(struct scene, layers));
        bitmap_destroy(&scene->bitmap);
    }
    return !r.failed;
}
