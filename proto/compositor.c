#include "compositor.h"

#include <string.h>

// Real scenes draw under a tenth of this. It bounds the work that a hostile one can ask for.
enum { SPRITE_PIXEL_BUDGET = 1 << 22 };

struct box {
    int left, top, right, bottom;
};

// Drawing happens in raster coordinates; the steps do the turning.
struct canvas {
    uint32_t *origin;
    ptrdiff_t step_x, step_y;
    const struct scene *scene;
    const struct artwork *art;
    long budget;
};

static struct box intersect(struct box a, struct box b)
{
    return (struct box){a.left > b.left ? a.left : b.left, a.top > b.top ? a.top : b.top,
                        a.right < b.right ? a.right : b.right,
                        a.bottom < b.bottom ? a.bottom : b.bottom};
}

static bool is_empty(struct box box)
{
    return box.left >= box.right || box.top >= box.bottom;
}

static void draw_fill(const struct canvas *canvas, struct box clip, uint32_t rgb)
{
    for (int y = clip.top; y < clip.bottom; y++)
        for (int x = clip.left; x < clip.right; x++)
            canvas->origin[x * canvas->step_x + y * canvas->step_y] = rgb;
}

// Draws the part `box`, which is not empty, of an image placed like a sprite at (left, top).
static void draw_image(const struct canvas *canvas, struct box box, const struct sheet *sheet,
                       struct cell look, int left, int top, unsigned mirror, bool masked)
{
    if (look.image >= sheet->count || look.palette >= canvas->art->palette_count)
        return;
    const struct palette *palette = &canvas->art->palettes[look.palette];
    const uint8_t *image = sheet->pens + (size_t)look.image * sheet->width * sheet->height;
    unsigned skipped = masked ? palette->transparent : 0;
    int u = box.left - left, length = box.right - box.left;
    ptrdiff_t step_u = 1, step_x = canvas->step_x;
    if (mirror & SPRITE_MIRROR_X) {
        u = sheet->width - 1 - u;
        step_u = -1;
    }
    for (int y = box.top; y < box.bottom; y++) {
        int v = mirror & SPRITE_MIRROR_Y ? sheet->height - 1 - (y - top) : y - top;
        const uint8_t *from = image + v * sheet->width + u;
        uint32_t *to = canvas->origin + box.left * step_x + y * canvas->step_y;
        if (!skipped) {
            for (int i = 0; i < length; i++)
                to[i * step_x] = palette->rgb[from[i * step_u]];
            continue;
        }
        for (int i = 0; i < length; i++) {
            unsigned pen = from[i * step_u];
            if (!(skipped >> pen & 1))
                to[i * step_x] = palette->rgb[pen];
        }
    }
}

static int wrap(int value, int period)
{
    return (value % period + period) % period;
}

static void draw_tiles(const struct canvas *canvas, struct box clip, const struct layer *layer)
{
    const struct scene *scene = canvas->scene;
    if (layer->source >= scene->map_count)
        return;
    const struct tile_map *map = &scene->maps[layer->source];
    if (map->sheet >= canvas->art->sheet_count)
        return;
    const struct sheet *sheet = &canvas->art->sheets[map->sheet];
    int width = sheet->width, height = sheet->height;
    int u = wrap(clip.left + layer->scroll_x, map->columns * width);
    int v = wrap(clip.top + layer->scroll_y, map->rows * height);
    int row = v / height;
    for (int y = clip.top - v % height; y < clip.bottom; y += height) {
        const struct cell *cells = scene->cells + map->first + row * map->columns;
        int column = u / width;
        for (int x = clip.left - u % width; x < clip.right; x += width) {
            draw_image(canvas, intersect(clip, (struct box){x, y, x + width, y + height}), sheet,
                       cells[column], x, y, 0, layer->kind == LAYER_MASKED_TILES);
            column = column + 1 == map->columns ? 0 : column + 1;
        }
        row = row + 1 == map->rows ? 0 : row + 1;
    }
}

static void draw_sprites(struct canvas *canvas, struct box clip, const struct layer *layer)
{
    if (layer->source >= canvas->art->sheet_count)
        return;
    const struct sheet *sheet = &canvas->art->sheets[layer->source];
    unsigned end = (unsigned)layer->first + layer->count;
    for (unsigned i = layer->first; i < end && i < canvas->scene->sprite_count; i++) {
        const struct sprite *s = &canvas->scene->sprites[i];
        struct box box =
            intersect(clip, (struct box){s->x, s->y, s->x + sheet->width, s->y + sheet->height});
        if (!(s->flags & SPRITE_VISIBLE) || is_empty(box))
            continue;
        canvas->budget -= (long)(box.right - box.left) * (box.bottom - box.top);
        if (canvas->budget < 0)
            return;
        draw_image(canvas, box, sheet, (struct cell){s->image, s->palette}, s->x, s->y, s->flags,
                   true);
    }
}

void compose_scene(const struct scene *scene, const struct artwork *art, uint32_t *pixels)
{
    ptrdiff_t w = scene->width, h = scene->height;
    if (!w || !h)
        return;
    const ptrdiff_t origin[] = {0, h - 1, w * h - 1, (w - 1) * h};
    const ptrdiff_t step_x[] = {1, h, -1, -h}, step_y[] = {w, -1, -w, 1};
    unsigned turns = scene->turns & 3;
    struct canvas canvas = {pixels + origin[turns], step_x[turns], step_y[turns], scene, art,
                            SPRITE_PIXEL_BUDGET};
    memset(pixels, 0, (size_t)(w * h) * sizeof *pixels);
    for (unsigned i = 0; i < scene->layer_count; i++) {
        const struct layer *l = &scene->layers[i];
        struct box clip = intersect((struct box){0, 0, (int)w, (int)h},
                                    (struct box){l->x, l->y, l->x + l->width, l->y + l->height});
        if (is_empty(clip))
            continue;
        if (l->kind == LAYER_FILL)
            draw_fill(&canvas, clip, l->rgb);
        else if (l->kind == LAYER_TILES || l->kind == LAYER_MASKED_TILES)
            draw_tiles(&canvas, clip, l);
        else if (l->kind == LAYER_SPRITES)
            draw_sprites(&canvas, clip, l);
    }
}
