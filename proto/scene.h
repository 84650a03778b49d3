// A scene describes one frame: which images of the artwork go where, in which colours. It knows
// no board. Layers are painted in order onto a black raster, which is then turned.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include "bitmap.h"

enum {
    SCENE_MAX_SIDE = 512,
    SCENE_MAX_LAYERS = 16,
    SCENE_MAX_MAPS = 4,
    SCENE_MAX_CELLS = 4096, // in all maps together
    SCENE_MAX_SPRITES = 256,
};

enum layer_kind {
    LAYER_FILL,
    LAYER_TILES,        // every pen is drawn
    LAYER_MASKED_TILES, // transparent pens are left out
    LAYER_SPRITES,
    LAYER_BITMAP,
};

enum { SPRITE_MIRROR_X = 1, SPRITE_MIRROR_Y = 2, SPRITE_VISIBLE = 4 };

struct cell {
    uint16_t image, palette;
};

// A grid of cells, row by row, starting at scene.cells[first]. Maps follow each other without
// gaps: the first starts at 0.
struct tile_map {
    uint16_t sheet, columns, rows, first;
};

// Deltas go by a sprite's index, so a board keeps each hardware sprite at one index, and zeroes
// the whole struct of one that cannot be seen.
struct sprite {
    int16_t x, y; // top left corner
    uint16_t image, palette, flags;
};

// Fields that a layer's kind does not use are 0.
struct layer {
    uint16_t kind;
    uint16_t x, y, width, height; // clip rectangle
    // Tiles: index of the map. Sprites: index of the sheet. Bitmap: the bits of a pixel that count.
    uint16_t source;
    // Raster pixel (x, y) shows pixel (x + scroll_x, y + scroll_y) of the map or bitmap, wrapping.
    int16_t scroll_x, scroll_y;
    uint16_t first, count; // sprites: a range of scene.sprites, painted first to last
    uint32_t rgb;          // fill: 0xRRGGBB
};

// One that is decoded or copied into starts zeroed, and needs scene_destroy, for its bitmap.
struct scene {
    struct bitmap bitmap;
    uint16_t width, height; // of the raster, before turning
    uint16_t turns;         // quarter turns clockwise, 0 to 3
    uint16_t layer_count, map_count, sprite_count;
    struct layer layers[SCENE_MAX_LAYERS];
    struct tile_map maps[SCENE_MAX_MAPS];
    struct sprite sprites[SCENE_MAX_SPRITES];
    struct cell cells[SCENE_MAX_CELLS];
};

static inline unsigned scene_picture_width(const struct scene *scene)
{
    return scene->turns & 1 ? scene->height : scene->width;
}

static inline unsigned scene_picture_height(const struct scene *scene)
{
    return scene->turns & 1 ? scene->width : scene->height;
}

static inline unsigned scene_cell_count(const struct scene *scene)
{
    if (scene->map_count == 0)
        return 0;
    const struct tile_map *last = &scene->maps[scene->map_count - 1];
    return last->first + (unsigned)last->columns * last->rows;
}

static inline bool scene_same_shape(const struct scene *a, const struct scene *b)
{
    return a->width == b->width && a->height == b->height && a->turns == b->turns &&
           a->layer_count == b->layer_count && a->sprite_count == b->sprite_count &&
           a->map_count == b->map_count && bitmap_same_shape(&a->bitmap, &b->bitmap) &&
           memcmp(a->maps, b->maps, a->map_count * sizeof *a->maps) == 0;
}

// Copies the part that is in use. Without memory for a bitmap, `to` is left empty, with width 0.
static inline void scene_copy(struct scene *to, const struct scene *from)
{
    size_t start = offsetof(struct scene, width);
    memcpy((char *)to + start, (const char *)from + start,
           offsetof(struct scene, cells) - start + scene_cell_count(from) * sizeof(struct cell));
    if (!bitmap_copy(&to->bitmap, &from->bitmap))
        to->width = 0;
}

static inline void scene_destroy(struct scene *scene)
{
    bitmap_destroy(&scene->bitmap);
}
