#include "bitmap.h"

#include <stdlib.h>

// Changes are first found in squares of this side, a word of pixels at a time.
enum { TILE = 8 };

static size_t colour_bytes(const struct bitmap *bitmap)
{
    return bitmap_colour_count(bitmap) * sizeof *bitmap->colours;
}

void bitmap_destroy(struct bitmap *bitmap)
{
    if (bitmap->owned)
        free(bitmap_paints(bitmap));
    *bitmap = (struct bitmap){.art = bitmap->art};
}

// One block holds the colours and then the pixels.
static bool reshape(struct bitmap *bitmap, struct bitmap shape)
{
    if (bitmap->owned && bitmap_same_shape(bitmap, &shape))
        return true;
    bitmap_destroy(bitmap);
    uint32_t *block = malloc(colour_bytes(&shape) + bitmap_size(&shape));
    if (!block)
        return false;
    bitmap->width = shape.width;
    bitmap->height = shape.height;
    bitmap->depth = shape.depth;
    bitmap->owned = true;
    bitmap->colours = block;
    bitmap->pixels = (uint8_t *)(block + bitmap_colour_count(&shape));
    return true;
}

bool bitmap_clear(struct bitmap *bitmap, unsigned width, unsigned height, unsigned depth)
{
    if (!reshape(bitmap,
                 (struct bitmap){(uint16_t)width, (uint16_t)height, .depth = (uint16_t)depth}))
        return false;
    memset(bitmap_paints(bitmap), 0, colour_bytes(bitmap) + bitmap_size(bitmap));
    return true;
}

bool bitmap_copy(struct bitmap *to, const struct bitmap *from)
{
    to->art = from->art;
    if (!from->width) {
        bitmap_destroy(to);
        return true;
    }
    if (!reshape(to, *from))
        return false;
    memcpy(bitmap_paints(to), from->colours, colour_bytes(from));
    memcpy(bitmap_canvas(to), from->pixels, bitmap_size(from));
    return true;
}

bool bitmap_same_colours(const struct bitmap *a, const struct bitmap *b)
{
    return a->depth == b->depth && memcmp(a->colours, b->colours, colour_bytes(a)) == 0;
}

bool bitmap_equals(const struct bitmap *a, const struct bitmap *b)
{
    return bitmap_same_shape(a, b) &&
           (!a->width ||
            (bitmap_same_colours(a, b) && memcmp(a->pixels, b->pixels, bitmap_size(a)) == 0));
}

struct comparison {
    const uint8_t *a, *b;
    size_t width;
    uint8_t mask;
};

static inline __attribute__((always_inline)) bool box_differs(const struct comparison *c,
                                                              struct box box)
{
    uint64_t differences = 0;
    for (int y = box.top; y < box.bottom; y++) {
        size_t at = (size_t)y * c->width + (size_t)box.left, end = at + (size_t)box_width(box);
        for (uint64_t a, b; at + sizeof a <= end; at += sizeof a) {
            memcpy(&a, c->a + at, sizeof a);
            memcpy(&b, c->b + at, sizeof b);
            differences |= a ^ b;
        }
        for (; at < end; at++)
            differences |= c->a[at] ^ c->b[at];
    }
    return differences & c->mask * EVERY_BYTE;
}

bool bitmap_box_differs(const struct bitmap *a, const struct bitmap *b, struct box box,
                        uint8_t mask)
{
    return box_differs(&(struct comparison){a->pixels, b->pixels, a->width, mask}, box);
}

// For a box that has a difference.
static struct box tighten(const struct comparison *c, struct box box)
{
    while (!box_differs(c, box_at(box.left, box.top, box_width(box), 1)))
        box.top++;
    while (!box_differs(c, box_at(box.left, box.bottom - 1, box_width(box), 1)))
        box.bottom--;
    while (!box_differs(c, box_at(box.left, box.top, 1, box_height(box))))
        box.left++;
    while (!box_differs(c, box_at(box.right - 1, box.top, 1, box_height(box))))
        box.right--;
    return box;
}

// Most are whole, and this way the compiler knows it.
static bool tile_differs(const struct comparison *c, struct box tile)
{
    if (box_width(tile) != TILE || box_height(tile) != TILE)
        return box_differs(c, tile);
    return box_differs(c, box_at(tile.left, tile.top, TILE, TILE));
}

// Each run of tiles reaches one row into the next band, so that it merges with a run below it.
static void find_in_band(const struct comparison *c, struct box band, struct damage *found)
{
    struct box run = {0};
    for (int x = 0; x < band.right; x += TILE) {
        struct box tile = box_intersect(band, box_at(x, band.top, TILE, TILE));
        if (!tile_differs(c, tile))
            continue;
        tile.bottom++;
        if (!box_is_empty(run) && run.right == x) {
            run.right = tile.right;
        } else {
            damage_add(found, run);
            run = tile;
        }
    }
    damage_add(found, run);
}

void bitmap_find_changes(const struct bitmap *a, const struct bitmap *b, uint8_t mask,
                         struct damage *found)
{
    struct comparison c = {a->pixels, b->pixels, a->width, mask};
    struct box whole = box_at(0, 0, a->width, a->height);
    found->count = 0;
    for (int y = 0; y < a->height; y += TILE) {
        struct box band = box_intersect(whole, box_at(0, y, a->width, TILE));
        size_t start = (size_t)y * c.width;
        if (memcmp(c.a + start, c.b + start, (size_t)box_height(band) * c.width) != 0)
            find_in_band(&c, band, found);
    }
    for (unsigned i = 0; i < found->count; i++)
        found->boxes[i] = tighten(&c, box_intersect(whole, found->boxes[i]));
}
