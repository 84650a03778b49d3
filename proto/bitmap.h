// The frame buffer of a board that draws freely: a value for each pixel, and a colour for each
// value.
//
// A board's bitmap only points into its machine, and is good until that runs again. One that is
// decoded or copied owns its memory, which bitmap_destroy frees.
#pragma once

#include "blit.h"
#include "damage.h"

enum {
    BITMAP_MAX_DEPTH = 8,
    BITMAP_TRANSPARENT = 1 << 24, // in a colour
    // The lower and the upper four bits of the pixels are coded apart, as planes. So a board with
    // two layers loses nothing by keeping both in one bitmap.
    BITMAP_PLANE_BITS = 4,
};

// Times a mask, it covers a word of eight pixels.
#define EVERY_BYTE UINT64_C(0x0101010101010101)

// Zeroed, it is no bitmap.
struct bitmap {
    uint16_t width, height;
    uint16_t depth; // bits in a pixel
    bool owned;
    const uint8_t *pixels;   // row by row, each below 1 << depth
    const uint32_t *colours; // 0xRRGGBB, or BITMAP_TRANSPARENT, for each of those values
    // What blits draw from. Whoever applies deltas sets it once, and it stays when the bitmap goes.
    const struct artwork *art;
    const struct blit_log *log; // a board's, or NULL
};

static inline size_t bitmap_size(const struct bitmap *bitmap)
{
    return (size_t)bitmap->width * bitmap->height;
}

static inline unsigned bitmap_colour_count(const struct bitmap *bitmap)
{
    return 1u << bitmap->depth;
}

static inline unsigned bitmap_plane_count(const struct bitmap *bitmap)
{
    return bitmap->depth > BITMAP_PLANE_BITS ? 2 : 1;
}

// The bits of a pixel that a plane has.
static inline uint8_t bitmap_plane_mask(const struct bitmap *bitmap, unsigned plane)
{
    return (uint8_t)((bitmap_colour_count(bitmap) - 1) & 15u << plane * BITMAP_PLANE_BITS);
}

static inline bool bitmap_same_shape(const struct bitmap *a, const struct bitmap *b)
{
    return a->width == b->width && a->height == b->height && a->depth == b->depth;
}

// The pixels and colours of an owned bitmap, for writing.
static inline uint8_t *bitmap_canvas(struct bitmap *bitmap)
{
    return (uint8_t *)bitmap->pixels;
}

static inline uint32_t *bitmap_paints(struct bitmap *bitmap)
{
    return (uint32_t *)bitmap->colours;
}

// Makes it an owned bitmap of zeros. Without memory it becomes none, and the result is false.
bool bitmap_clear(struct bitmap *bitmap, unsigned width, unsigned height, unsigned depth);
// The same for a copy, which takes `art` too and has no log.
bool bitmap_copy(struct bitmap *to, const struct bitmap *from);
void bitmap_destroy(struct bitmap *bitmap);

bool bitmap_same_colours(const struct bitmap *a, const struct bitmap *b);
bool bitmap_equals(const struct bitmap *a, const struct bitmap *b);
// These look at the bits of `mask`, in two bitmaps of one shape.
bool bitmap_box_differs(const struct bitmap *a, const struct bitmap *b, struct box box,
                        uint8_t mask);
// Sets `found` to boxes around the pixels that differ.
void bitmap_find_changes(const struct bitmap *a, const struct bitmap *b, uint8_t mask,
                         struct damage *found);
