// What the bitmap's encoder and decoder must agree on.
#pragma once

#include "bitmap.h"

enum {
    BITMAP_PLACE_BITS = 9,
    BITMAP_COLOUR_BITS = 25,
    BITMAP_MAX_BOXES = 256,
    RECENT_ORIGINS = 8,
};

// Where a run of pixels is copied from: so many pixels away, counted along the rows.
struct origin {
    int offset;
    bool old; // in the bitmap as it was before the first box
};

// Those used so far in one delta, latest first.
struct recent_origins {
    struct origin origins[RECENT_ORIGINS];
    unsigned count;
};

// No change, the pixel to the left, and the one above.
static inline struct recent_origins recent_origins_start(const struct bitmap *bitmap)
{
    return (struct recent_origins){{{0, true}, {-1, false}, {-bitmap->width, false}}, 3};
}

// Puts `origin` first. `index` is where it was, or `count` if it is new.
static inline void recent_origins_promote(struct recent_origins *recent, unsigned index,
                                          struct origin origin)
{
    if (index == RECENT_ORIGINS)
        index--;
    else if (index == recent->count)
        recent->count++;
    for (; index; index--)
        recent->origins[index] = recent->origins[index - 1];
    recent->origins[0] = origin;
}

// Goes through a box's pixels row by row.
struct box_walk {
    int at, row_end; // indexes in the bitmap
    int left;        // how many are to come, with this one
    int width, gap;
};

static inline struct box_walk box_walk_start(const struct bitmap *bitmap, struct box box)
{
    int at = box.top * bitmap->width + box.left, width = box_width(box);
    return (struct box_walk){at, at + width, width * box_height(box), width, bitmap->width - width};
}

// How many of the next `count` pixels are in the present row.
static inline int box_walk_span(const struct box_walk *walk, int count)
{
    return count < walk->row_end - walk->at ? count : walk->row_end - walk->at;
}

// `count` is at most `left`.
static inline void box_walk_pass(struct box_walk *walk, int count)
{
    walk->left -= count;
    for (walk->at += count; walk->at >= walk->row_end; walk->row_end += walk->width + walk->gap)
        walk->at += walk->gap;
}

// Beyond its ends, a bitmap has zeros.
static inline uint8_t pixel_or_zero(const uint8_t *pixels, size_t size, int index)
{
    return (size_t)index < size ? pixels[index] : 0;
}
