#include "bitmap_codec.h"

#include <stdlib.h>

#include "bitmap_fields.h"
#include "bitmap_runs.h"
#include "blit_choice.h"

enum { NEAR = 15 }; // a longer step takes more bits than a place

static void put_colours(struct bit_writer *w, struct bitmap *known, const struct bitmap *next)
{
    unsigned count = 0, length = bitmap_same_colours(known, next) ? 0 : bitmap_colour_count(next);
    for (unsigned i = 0; i < length; i++)
        count += known->colours[i] != next->colours[i];
    bits_put_unsigned(w, count);
    for (unsigned i = 0, first_free = 0; i < length; i++) {
        uint32_t colour = next->colours[i];
        if (known->colours[i] == colour)
            continue;
        bool is_new = colour != (i ? next->colours[i - 1] : 0);
        bits_put_unsigned(w, i - first_free);
        bits_put(w, is_new, 1);
        if (is_new)
            bits_put(w, colour, BITMAP_COLOUR_BITS);
        bitmap_paints(known)[i] = colour;
        first_free = i + 1;
    }
}

enum { NEW_ROW = 1, NEW_SIZE = 2, NEW_STYLE = 4 };

static unsigned differences(const struct blit *a, const struct blit *b)
{
    return (a->row != b->row ? NEW_ROW : 0) |
           (a->width != b->width || a->height != b->height ? NEW_SIZE : 0) |
           (a->source != b->source || a->mask != b->mask || a->transparent != b->transparent
                ? NEW_STYLE
                : 0);
}

// Erasing and drawing often alternate, so a blit may take after either of the two before it.
static void put_blit(struct bit_writer *w, const struct blit *blit, const struct blit *last,
                     const struct blit *before_last)
{
    bool earlier = differences(blit, before_last) < differences(blit, last);
    unsigned news = differences(blit, earlier ? before_last : last);
    int right = blit->x - last->x, down = blit->y - last->y;
    bool far = abs(right) > NEAR || abs(down) > NEAR;
    bits_put(w, earlier, 1);
    bits_put(w, far, 1);
    if (far) {
        bits_put(w, blit->x, BITMAP_PLACE_BITS);
        bits_put(w, blit->y, BITMAP_PLACE_BITS);
    } else {
        bits_put_signed(w, right);
        bits_put_signed(w, down);
    }
    bits_put(w, (news & NEW_ROW) != 0, 1);
    if (news & NEW_ROW)
        bits_put(w, blit->row, 16);
    bits_put(w, (news & NEW_SIZE) != 0, 1);
    if (news & NEW_SIZE) {
        bits_put_unsigned(w, blit->width);
        bits_put_unsigned(w, blit->height);
    }
    bits_put(w, (news & NEW_STYLE) != 0, 1);
    if (news & NEW_STYLE) {
        bits_put_unsigned(w, blit->source);
        bits_put(w, blit->mask, 8);
        bits_put(w, blit->transparent, 16);
    }
}

static void put_blits(struct bit_writer *w, struct bitmap *known, const struct bitmap *next)
{
    struct blit blits[2 + BLIT_LOG_LENGTH];
    blits[0] = blits[1] = (struct blit){0};
    struct damage changes = {0};
    if (next->log)
        bitmap_find_changes(known, next, 0xFF, &changes);
    unsigned count = blits_choose(known, next, &changes, blits + 2, BLIT_LOG_LENGTH);
    bits_put_unsigned(w, count);
    for (struct blit *blit = blits + 2; blit < blits + 2 + count; blit++) {
        blit->x %= next->width;
        blit->y %= next->height;
        put_blit(w, blit, blit - 1, blit - 2);
    }
}

void bitmap_encode_changes(struct bitmap *known, const struct bitmap *next, struct bit_writer *w)
{
    put_colours(w, known, next);
    put_blits(w, known, next);
    bitmap_put_boxes(known, next, w);
}

// It has no blits, so that it can be read without the artwork.
void bitmap_encode_full(const struct bitmap *bitmap, struct bit_writer *w)
{
    struct bitmap zeros = {0};
    if (!bitmap_clear(&zeros, bitmap->width, bitmap->height, bitmap->depth)) {
        w->out->failed = true;
        return;
    }
    bits_put(w, 1, 1);
    bits_put_unsigned(w, BITMAP_VERSION);
    bits_put_unsigned(w, bitmap->width);
    bits_put_unsigned(w, bitmap->height);
    bits_put_unsigned(w, bitmap->depth);
    put_colours(w, &zeros, bitmap);
    bits_put_unsigned(w, 0);
    bitmap_put_boxes(&zeros, bitmap, w);
    bitmap_destroy(&zeros);
}
