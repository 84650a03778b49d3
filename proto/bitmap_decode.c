#include "bitmap_codec.h"

#include <stdlib.h>

#include "bitmap_fields.h"

static void get_colours(struct bit_reader *r, struct bitmap *bitmap)
{
    uint32_t *colours = bitmap_paints(bitmap);
    unsigned i;
    for (struct bit_walk walk = bits_walk(r, bitmap_colour_count(bitmap)); bits_step(&walk, r, &i);)
        colours[i] = bits_get_one(r) ? bits_get(r, BITMAP_COLOUR_BITS) : i ? colours[i - 1] : 0;
}

static struct blit get_blit(struct bit_reader *r, struct blit last, struct blit before_last)
{
    struct blit blit = bits_get_one(r) ? before_last : last;
    if (bits_get_one(r)) {
        blit.x = (uint16_t)bits_get(r, BITMAP_PLACE_BITS);
        blit.y = (uint16_t)bits_get(r, BITMAP_PLACE_BITS);
    } else {
        blit.x = (uint16_t)(last.x + bits_get_signed(r));
        blit.y = (uint16_t)(last.y + bits_get_signed(r));
    }
    if (bits_get_one(r))
        blit.row = (uint16_t)bits_get(r, 16);
    if (bits_get_one(r)) {
        blit.width = (uint16_t)bits_get_between(r, 1, ARTWORK_MAX_SIDE);
        blit.height = (uint16_t)bits_get_between(r, 1, ARTWORK_MAX_SIDE);
    }
    if (bits_get_one(r)) {
        blit.source = (uint16_t)bits_get_between(r, 0, ARTWORK_MAX_SHEETS);
        blit.mask = (uint16_t)bits_get(r, 8);
        blit.transparent = (uint16_t)bits_get(r, 16);
    }
    return blit;
}

static void get_blits(struct bit_reader *r, struct bitmap *bitmap)
{
    struct blit last = {0}, before_last = {0};
    long budget = BLITS_MAX_PIXELS;
    for (unsigned left = bits_get_between(r, 0, BLITS_MAX_COUNT); left; left--) {
        struct blit blit = get_blit(r, last, before_last);
        budget -= blit_area(&blit);
        r->failed |= budget < 0 || !blit_fits(&blit, bitmap);
        if (r->failed)
            return;
        blit_draw(&blit, bitmap);
        before_last = last;
        last = blit;
    }
}

struct box_reader {
    struct bit_reader *r;
    struct bitmap *bitmap;
    const uint8_t *old;
    struct recent_origins recent;
};

// `kind` is 1 or more.
static struct origin get_origin(struct box_reader *reader, unsigned kind)
{
    struct bit_reader *r = reader->r;
    struct recent_origins *recent = &reader->recent;
    struct origin origin;
    if (kind <= recent->count) {
        origin = recent->origins[kind - 1];
    } else {
        origin.old = bits_get_one(r);
        int32_t rows = bits_get_signed(r), columns = bits_get_signed(r);
        r->failed |= abs(rows) > ARTWORK_MAX_SIDE || abs(columns) > ARTWORK_MAX_SIDE;
        origin.offset = r->failed ? 0 : rows * reader->bitmap->width + columns;
    }
    recent_origins_promote(recent, kind - 1, origin);
    return origin;
}

static void get_pixels(struct bit_reader *r, uint8_t *to, int count, uint8_t mask)
{
    unsigned bits = (unsigned)__builtin_popcount(mask), shift = (unsigned)__builtin_ctz(mask);
    for (int i = 0; i < count; i += 8) {
        unsigned group = count - i < 8 ? (unsigned)(count - i) : 8;
        uint32_t word = bits_get_word(r, group * bits) << (32 - group * bits);
        for (uint8_t *pixel = to + i; pixel < to + i + group; pixel++, word <<= bits)
            *pixel = (uint8_t)((*pixel & ~mask) | word >> (32 - bits) << shift);
    }
}

static void copy_pixels(const struct box_reader *reader, struct origin origin, int at, int count,
                        uint8_t mask)
{
    uint8_t *pixels = bitmap_canvas(reader->bitmap);
    const uint8_t *from = origin.old ? reader->old : pixels;
    size_t size = bitmap_size(reader->bitmap);
    for (int end = at + count; at < end; at++)
        pixels[at] = (uint8_t)((pixels[at] & ~mask) |
                               (pixel_or_zero(from, size, at + origin.offset) & mask));
}

static void get_runs(struct box_reader *reader, struct box box, unsigned plane)
{
    struct bit_reader *r = reader->r;
    uint8_t mask = bitmap_plane_mask(reader->bitmap, plane);
    for (struct box_walk walk = box_walk_start(reader->bitmap, box); walk.left && !r->failed;) {
        unsigned kind = bits_get_between(r, 0, reader->recent.count + 1);
        struct origin origin = kind ? get_origin(reader, kind) : (struct origin){0};
        int length = (int)bits_get_between(r, 0, (unsigned)walk.left);
        for (length = length ? length : walk.left; length;) {
            int span = box_walk_span(&walk, length);
            if (kind)
                copy_pixels(reader, origin, walk.at, span, mask);
            else
                get_pixels(r, bitmap_canvas(reader->bitmap) + walk.at, span, mask);
            box_walk_pass(&walk, span);
            length -= span;
        }
    }
}

static void get_boxes(struct bit_reader *r, struct bitmap *bitmap)
{
    unsigned left = bits_get_between(r, 0, BITMAP_MAX_BOXES);
    if (!left)
        return;
    uint8_t *old = malloc(bitmap_size(bitmap));
    r->failed |= !old;
    if (old)
        memcpy(old, bitmap->pixels, bitmap_size(bitmap));
    struct box_reader reader = {r, bitmap, old, recent_origins_start(bitmap)};
    long budget = (long)(bitmap_size(bitmap) * bitmap_plane_count(bitmap));
    for (; left && !r->failed; left--) {
        unsigned plane = bits_get_one(r);
        struct box box = {.left = (int)bits_get(r, BITMAP_PLACE_BITS)};
        box.top = (int)bits_get(r, BITMAP_PLACE_BITS);
        box.right = box.left + (int)bits_get_between(r, 1, ARTWORK_MAX_SIDE);
        box.bottom = box.top + (int)bits_get_between(r, 1, ARTWORK_MAX_SIDE);
        budget -= (long)box_width(box) * box_height(box);
        r->failed |= budget < 0 || plane >= bitmap_plane_count(bitmap) ||
                     box.right > bitmap->width || box.bottom > bitmap->height;
        get_runs(&reader, box, plane);
    }
    free(old);
}

void bitmap_decode_changes(struct bitmap *bitmap, struct bit_reader *r)
{
    get_colours(r, bitmap);
    get_blits(r, bitmap);
    get_boxes(r, bitmap);
}

void bitmap_decode_full(struct bitmap *bitmap, struct bit_reader *r)
{
    if (r->position == r->size * 8 || !bits_get_one(r) || bits_get_unsigned(r) != BITMAP_VERSION) {
        bitmap_destroy(bitmap);
        return;
    }
    unsigned width = bits_get_between(r, 1, ARTWORK_MAX_SIDE);
    unsigned height = bits_get_between(r, 1, ARTWORK_MAX_SIDE);
    unsigned depth = bits_get_between(r, 1, BITMAP_MAX_DEPTH);
    r->failed = r->failed || !bitmap_clear(bitmap, width, height, depth);
    if (!r->failed)
        bitmap_decode_changes(bitmap, r);
}
