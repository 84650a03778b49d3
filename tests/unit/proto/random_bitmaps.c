#include "random_bitmaps.h"

#include "unit.h"

static uint16_t below(uint64_t *seed, unsigned limit)
{
    return (uint16_t)((uint64_t)unit_random(seed) * limit >> 32);
}

void draw_as_documented(struct bitmap *bitmap, struct blit blit)
{
    const struct sheet *sheet = blit.source ? &bitmap->art->sheets[blit.source - 1] : NULL;
    for (unsigned v = 0; v < blit.height; v++) {
        for (unsigned u = 0; u < blit.width; u++) {
            unsigned pen = blit.row % 16;
            if (sheet) {
                unsigned row = (blit.row + u / sheet->width * blit.height + v) %
                               ((unsigned)sheet->height * sheet->count);
                pen = sheet->pens[row * sheet->width + u % sheet->width];
            }
            uint8_t *pixel = bitmap_canvas(bitmap) + (blit.y + v) % bitmap->height * bitmap->width +
                             (blit.x + u) % bitmap->width;
            if (!(blit.transparent >> pen & 1))
                *pixel = (uint8_t)((*pixel & ~blit.mask) | (pen * 17 & blit.mask));
        }
    }
}

struct blit random_blit(const struct bitmap *bitmap, uint64_t *seed)
{
    unsigned most = below(seed, 8) ? 20 : SCENE_MAX_SIDE;
    struct blit blit = {.x = below(seed, bitmap->width + 3u)};
    blit.y = below(seed, bitmap->height + 3u);
    blit.width = 1 + below(seed, most) % bitmap->width;
    blit.height = 1 + below(seed, most) % bitmap->height;
    blit.source = below(seed, bitmap->art->sheet_count + 1u);
    blit.row = below(seed, below(seed, 4) ? 4 : 65536);
    blit.mask = below(seed, 3) ? bitmap_plane_mask(bitmap, below(seed, bitmap_plane_count(bitmap)))
                               : below(seed, bitmap_colour_count(bitmap));
    blit.transparent = below(seed, 2) ? 1 : below(seed, 65536);
    return blit;
}

static void set_colour(struct bitmap *bitmap, unsigned i, uint64_t *seed)
{
    unsigned dice = below(seed, 8);
    bitmap_paints(bitmap)[i] = dice == 0       ? BITMAP_TRANSPARENT
                               : dice < 3 && i ? bitmap->colours[i - 1]
                                               : unit_random(seed) >> 8;
}

// Fills a box from a few pixels away, as a program does that moves or repeats a thing; or with
// noise.
static void write_directly(struct bitmap *bitmap, uint64_t *seed)
{
    struct blit box = random_blit(bitmap, seed);
    int size = (int)bitmap_size(bitmap), rows = below(seed, 7) - 3;
    int offset = rows * bitmap->width + below(seed, 19) - 9;
    unsigned noise = below(seed, 4) ? 50 : 1;
    for (int i = 0; i < box.width * box.height; i++) {
        int at = ((box.y + i / box.width) * bitmap->width + box.x + i % box.width) % size;
        unsigned value = below(seed, noise) ? bitmap->pixels[((at + offset) % size + size) % size]
                                            : unit_random(seed);
        bitmap_canvas(bitmap)[at] ^= (bitmap->pixels[at] ^ value) & box.mask;
    }
}

void random_drawing(struct bitmap *bitmap, struct blit_log *log, uint64_t *seed)
{
    for (unsigned left = below(seed, below(seed, 30) ? 6 : 200); left; left--) {
        unsigned dice = below(seed, 16);
        struct blit blit = random_blit(bitmap, seed);
        if (dice < 10)
            draw_as_documented(bitmap, blit);
        else if (dice == 10)
            blit.source += ARTWORK_MAX_SHEETS;
        else if (dice == 11)
            set_colour(bitmap, below(seed, bitmap_colour_count(bitmap)), seed);
        else
            write_directly(bitmap, seed);
        if (dice > 0 && dice < 12)
            blit_log_add(log, blit);
    }
}

void random_bitmap(struct scene *scene, const struct artwork *art, struct blit_log *log,
                   uint64_t *seed)
{
    struct bitmap *bitmap = &scene->bitmap;
    unsigned width = 1u + below(seed, 100), height = 1u + below(seed, 80);
    assert_true(bitmap_clear(bitmap, width, height, 1u + below(seed, BITMAP_MAX_DEPTH)));
    bitmap->art = art;
    bitmap->log = log;
    for (unsigned i = 0; i < bitmap_colour_count(bitmap); i++)
        set_colour(bitmap, i, seed);
    for (unsigned i = 0; i < 10; i++)
        random_drawing(bitmap, log, seed);
    for (struct layer *l = scene->layers; l < scene->layers + scene->layer_count; l++) {
        if (below(seed, 2)) {
            l->kind = LAYER_BITMAP;
            l->source = below(seed, 2) ? 255 : below(seed, 65536);
        }
    }
}
