#include "compositor.h"

#include <string.h>

enum {
    // Real scenes draw under a tenth of this. It bounds the work that a hostile one can ask for.
    SPRITE_PIXEL_BUDGET = 1 << 22,
    // Artwork is mostly flat, so pens are looked at this many at a time.
    RUN = 8,
};

// Drawing happens in raster coordinates; the steps do the turning.
struct canvas {
    uint32_t *origin;
    ptrdiff_t step_x, step_y;
    const struct scene *scene;
    const struct artwork *art;
};

static struct box raster_box(const struct scene *scene)
{
    return box_at(0, 0, scene->width, scene->height);
}

static struct box layer_clip(const struct scene *scene, const struct layer *layer)
{
    return box_intersect(raster_box(scene),
                         box_at(layer->x, layer->y, layer->width, layer->height));
}

static inline void fill_run(uint32_t *to, uint32_t rgb)
{
    for (int i = 0; i < RUN; i++)
        to[i] = rgb;
}

static void draw_fill(const struct canvas *canvas, struct box box, uint32_t rgb)
{
    const struct scene *scene = canvas->scene;
    // A fill has no direction, so it can follow the rows of the turned picture.
    bool sideways = scene->turns & 1;
    ptrdiff_t along = sideways ? canvas->step_y : canvas->step_x;
    ptrdiff_t across = sideways ? canvas->step_x : canvas->step_y;
    int length = sideways ? box_height(box) : box_width(box);
    int lines = sideways ? box_width(box) : box_height(box);
    uint32_t *first = canvas->origin + box.left * canvas->step_x + box.top * canvas->step_y;
    if (along < 0)
        first -= length - 1;
    for (int i = 0; i < length; i++)
        first[i] = rgb;
    for (int line = 1; line < lines; line++)
        memcpy(first + line * across, first, (size_t)length * sizeof *first);
}

static inline void draw_pens(uint32_t *to, ptrdiff_t step, const uint8_t *from, int length,
                             const uint32_t *rgb, unsigned skipped)
{
    for (int i = 0; i < length; i++)
        if (!(skipped >> from[i] & 1))
            to[i * step] = rgb[from[i]];
}

static inline void draw_row(uint32_t *to, ptrdiff_t step, const uint8_t *from, int length,
                            const uint32_t *rgb, unsigned skipped)
{
    int i = 0;
    for (; i + RUN <= length; i += RUN) {
        uint64_t pens;
        memcpy(&pens, from + i, RUN);
        bool flat = pens == (pens >> 8 | pens << 56);
        if (flat && skipped >> from[i] & 1)
            continue;
        if (flat && (step == 1 || step == -1))
            fill_run(to + (step == 1 ? i : 1 - RUN - i), rgb[from[i]]);
        else if (flat || !skipped)
            draw_pens(to + i * step, step, from + i, RUN, rgb, 0);
        else
            draw_pens(to + i * step, step, from + i, RUN, rgb, skipped);
    }
    if (i < length)
        draw_pens(to + i * step, step, from + i, length - i, rgb, skipped);
}

// Draws the part inside `clip` of an image that covers `place`.
static void draw_image(const struct canvas *canvas, struct box clip, const struct sheet *sheet,
                       struct cell look, struct box place, unsigned mirror, bool masked)
{
    struct box box = box_intersect(clip, place);
    if (box_is_empty(box) || look.image >= sheet->count ||
        look.palette >= canvas->art->palette_count)
        return;
    const struct palette *palette = &canvas->art->palettes[look.palette];
    unsigned skipped = masked ? palette->transparent : 0;
    // Pens are always read forwards; a mirror reverses the writing.
    bool back = mirror & SPRITE_MIRROR_X, up = mirror & SPRITE_MIRROR_Y;
    int u = back ? place.right - box.right : box.left - place.left;
    int v = up ? place.bottom - box.bottom : box.top - place.top;
    ptrdiff_t step_x = back ? -canvas->step_x : canvas->step_x;
    ptrdiff_t step_y = up ? -canvas->step_y : canvas->step_y;
    uint32_t *to = canvas->origin + (back ? box.right - 1 : box.left) * canvas->step_x +
                   (up ? box.bottom - 1 : box.top) * canvas->step_y;
    ptrdiff_t width = sheet->width;
    const uint8_t *from = sheet->pens + ((ptrdiff_t)look.image * sheet->height + v) * width + u;
    for (int y = 0; y < box_height(box); y++)
        draw_row(to + y * step_y, step_x, from + y * width, box_width(box), palette->rgb, skipped);
}

static int wrap(int value, int period)
{
    return (value % period + period) % period;
}

static void draw_bitmap(const struct canvas *canvas, const struct layer *layer, struct box clip)
{
    const struct bitmap *bitmap = &canvas->scene->bitmap;
    const uint32_t *colours = bitmap->colours;
    int width = bitmap->width, first = wrap(clip.left + layer->scroll_x, width);
    unsigned mask = layer->source;
    ptrdiff_t step = canvas->step_x;
    for (int y = clip.top; y < clip.bottom; y++) {
        const uint8_t *row =
            bitmap->pixels + (ptrdiff_t)wrap(y + layer->scroll_y, bitmap->height) * width;
        uint32_t *to = canvas->origin + y * canvas->step_y;
        for (int x = clip.left, u = first; x < clip.right; x++, u = u + 1 == width ? 0 : u + 1) {
            uint32_t colour = colours[row[u] & mask];
            if (!(colour & BITMAP_TRANSPARENT))
                to[x * step] = colour;
        }
    }
}

// Visits the tiles of a layer that touch a box, row by row.
struct tile_walk {
    const struct tile_map *map;
    const struct sheet *sheet;
    struct box clip;
    int first_x, first_column, x, y, column, row;
};

// False if the layer has no tiles to show.
static bool tiles_start(struct tile_walk *walk, const struct canvas *canvas,
                        const struct layer *layer, struct box clip)
{
    if ((layer->kind != LAYER_TILES && layer->kind != LAYER_MASKED_TILES) ||
        layer->source >= canvas->scene->map_count || box_is_empty(clip))
        return false;
    const struct tile_map *map = &canvas->scene->maps[layer->source];
    if (map->sheet >= canvas->art->sheet_count)
        return false;
    const struct sheet *sheet = &canvas->art->sheets[map->sheet];
    int u = wrap(clip.left + layer->scroll_x, map->columns * sheet->width);
    int v = wrap(clip.top + layer->scroll_y, map->rows * sheet->height);
    *walk = (struct tile_walk){.map = map, .sheet = sheet, .clip = clip};
    walk->x = walk->first_x = clip.left - u % sheet->width;
    walk->column = walk->first_column = u / sheet->width;
    walk->y = clip.top - v % sheet->height;
    walk->row = v / sheet->height;
    return true;
}

static inline bool tiles_next(struct tile_walk *walk, unsigned *cell, struct box *place)
{
    if (walk->x >= walk->clip.right) {
        walk->x = walk->first_x;
        walk->column = walk->first_column;
        walk->y += walk->sheet->height;
        walk->row = walk->row + 1 == walk->map->rows ? 0 : walk->row + 1;
    }
    *cell = walk->map->first + (unsigned)(walk->row * walk->map->columns + walk->column);
    *place = box_at(walk->x, walk->y, walk->sheet->width, walk->sheet->height);
    walk->x += walk->sheet->width;
    walk->column = walk->column + 1 == walk->map->columns ? 0 : walk->column + 1;
    return walk->y < walk->clip.bottom;
}

// One past the last sprite that a layer can show; 0 if it shows none.
static unsigned sprites_end(const struct scene *scene, const struct artwork *art,
                            const struct layer *layer)
{
    if (layer->kind != LAYER_SPRITES || layer->source >= art->sheet_count)
        return 0;
    unsigned end = (unsigned)layer->first + layer->count;
    return end < scene->sprite_count ? end : scene->sprite_count;
}

static struct box sprite_place(const struct sprite *sprite, const struct sheet *sheet)
{
    if (!(sprite->flags & SPRITE_VISIBLE))
        return (struct box){0};
    return box_at(sprite->x, sprite->y, sheet->width, sheet->height);
}

static long area_inside(struct box clip, struct box place)
{
    struct box box = box_intersect(clip, place);
    return box_is_empty(box) ? 0 : (long)box_width(box) * box_height(box);
}

static void draw_region(const struct canvas *canvas, struct box region)
{
    const struct scene *scene = canvas->scene;
    long budget = SPRITE_PIXEL_BUDGET;
    draw_fill(canvas, region, 0);
    for (const struct layer *l = scene->layers; l < scene->layers + scene->layer_count; l++) {
        struct box whole = layer_clip(scene, l), clip = box_intersect(whole, region), place;
        if (l->kind == LAYER_FILL && !box_is_empty(clip))
            draw_fill(canvas, clip, l->rgb);
        if (l->kind == LAYER_BITMAP && scene->bitmap.width && !box_is_empty(clip))
            draw_bitmap(canvas, l, clip);
        struct tile_walk walk;
        if (tiles_start(&walk, canvas, l, clip))
            for (unsigned cell; tiles_next(&walk, &cell, &place);)
                draw_image(canvas, clip, walk.sheet, scene->cells[cell], place, 0,
                           l->kind == LAYER_MASKED_TILES);
        for (unsigned i = l->first, end = sprites_end(scene, canvas->art, l); i < end; i++) {
            const struct sheet *sheet = &canvas->art->sheets[l->source];
            const struct sprite *s = &scene->sprites[i];
            place = sprite_place(s, sheet);
            budget -= area_inside(whole, place);
            if (budget < 0)
                break;
            draw_image(canvas, clip, sheet, (struct cell){s->image, s->palette}, place, s->flags,
                       true);
        }
    }
}

static struct canvas canvas_of(const struct scene *scene, const struct artwork *art,
                               uint32_t *pixels)
{
    ptrdiff_t w = scene->width, h = scene->height;
    const ptrdiff_t origin[] = {0, h - 1, w * h - 1, (w - 1) * h};
    const ptrdiff_t step_x[] = {1, h, -1, -h}, step_y[] = {w, -1, -w, 1};
    unsigned turns = scene->turns & 3;
    return (struct canvas){pixels + origin[turns], step_x[turns], step_y[turns], scene, art};
}

void compose_scene(const struct scene *scene, const struct artwork *art, uint32_t *pixels)
{
    if (!scene->width || !scene->height)
        return;
    struct canvas canvas = canvas_of(scene, art, pixels);
    draw_region(&canvas, raster_box(scene));
}

// Past the budget, a change to one sprite can decide whether any other is drawn.
static bool is_over_budget(const struct scene *scene, const struct artwork *art)
{
    long budget = SPRITE_PIXEL_BUDGET;
    for (const struct layer *l = scene->layers; l < scene->layers + scene->layer_count; l++)
        for (unsigned i = l->first, end = sprites_end(scene, art, l); i < end && budget >= 0; i++)
            budget -= area_inside(layer_clip(scene, l),
                                  sprite_place(&scene->sprites[i], &art->sheets[l->source]));
    return budget < 0;
}

static void find_bitmap_changes(const struct bitmap *old, const struct bitmap *new,
                                const struct layer *layer, struct box clip, struct damage *found)
{
    if (!bitmap_same_colours(old, new) || box_width(clip) > new->width ||
        box_height(clip) > new->height) {
        damage_add(found, clip);
        return;
    }
    // The layer shows parts of at most two by two repeats of the bitmap.
    int left = clip.left - wrap(clip.left + layer->scroll_x, new->width);
    int top = clip.top - wrap(clip.top + layer->scroll_y, new->height);
    struct damage changes;
    bitmap_find_changes(old, new, (uint8_t)layer->source, &changes);
    for (unsigned i = 0; i < 4 * changes.count; i++) {
        struct box box = changes.boxes[i / 4];
        box = box_at(left + box.left + (i & 1 ? new->width : 0),
                     top + box.top + (i & 2 ? new->height : 0), box_width(box), box_height(box));
        damage_add(found, box_intersect(clip, box));
    }
}

static void find_layer_changes(const struct canvas *canvas, const struct scene *old, unsigned index,
                               struct damage *found)
{
    const struct scene *new = canvas->scene;
    const struct layer *layer = &new->layers[index];
    struct box clip = layer_clip(new, layer), place;
    if (memcmp(layer, &old->layers[index], sizeof *layer) != 0) {
        damage_add(found, clip);
        damage_add(found, layer_clip(old, &old->layers[index]));
        return;
    }
    if (layer->kind == LAYER_BITMAP && new->bitmap.width)
        find_bitmap_changes(&old->bitmap, &new->bitmap, layer, clip, found);
    struct tile_walk walk;
    if (tiles_start(&walk, canvas, layer, clip) &&
        memcmp(old->cells, new->cells, scene_cell_count(new) * sizeof *new->cells) != 0)
        for (unsigned cell; tiles_next(&walk, &cell, &place);)
            if (memcmp(&old->cells[cell], &new->cells[cell], sizeof(struct cell)) != 0)
                damage_add(found, box_intersect(clip, place));
    for (unsigned i = layer->first, end = sprites_end(new, canvas->art, layer); i < end; i++) {
        if (memcmp(&old->sprites[i], &new->sprites[i], sizeof(struct sprite)) == 0)
            continue;
        const struct sheet *sheet = &canvas->art->sheets[layer->source];
        damage_add(found, box_intersect(clip, sprite_place(&old->sprites[i], sheet)));
        damage_add(found, box_intersect(clip, sprite_place(&new->sprites[i], sheet)));
    }
}

void compose_changes(const struct scene *shown, const struct scene *scene,
                     const struct artwork *art, uint32_t *pixels, struct damage *damage)
{
    if (!scene->width || !scene->height)
        return;
    struct canvas canvas = canvas_of(scene, art, pixels);
    struct damage found = {0};
    if (!scene_same_shape(shown, scene) || is_over_budget(shown, art) || is_over_budget(scene, art))
        damage_add(&found, raster_box(scene));
    else
        for (unsigned i = 0; i < scene->layer_count; i++)
            find_layer_changes(&canvas, shown, i, &found);
    for (unsigned i = 0; i < found.count; i++) {
        draw_region(&canvas, found.boxes[i]);
        damage_add(damage, box_turn(found.boxes[i], scene->width, scene->height, scene->turns));
    }
}

size_t picture_detail(const uint32_t *pixels, size_t count)
{
    size_t edges = 0;
    for (size_t i = 1; i < count; i++)
        edges += pixels[i] != pixels[i - 1];
    return edges;
}
