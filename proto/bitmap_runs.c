#include "bitmap_runs.h"

#include <stdlib.h>

#include "bitmap_fields.h"

enum {
    WINDOW = 8, // pixels that are compared, or hashed, as one word
    REACH = 16, // how far a thing is looked for from where it now is
    SEEN_BITS = 11,
    // Shorter runs cost more than their pixels. A new origin must gain this much on a recent one.
    LEAST_RUN_BITS = 12,
    LEAST_GAIN_BITS = 32,
    // This bounds the time that any picture takes, on a thread that has other rooms to tick. With
    // it spent, the remaining pixels are spelled out.
    EFFORT = 3 << 17,
    STEP_EFFORT = 6,
    RUN_EFFORT = 48,
    SEARCH_EFFORT = (2 * REACH + 1) * (2 * REACH + 1),
    FAILED_SEARCHES = 12, // in one box, before it is taken to hold nothing that has moved
};

struct run {
    struct origin origin;
    int length;
};

struct box_writer {
    struct bit_writer *w;
    // `now` is ahead of the reader's inside the box, but is only read behind the place of writing.
    const uint8_t *old, *now;
    int width, size;
    long effort;
    struct recent_origins recent;
    int seen[1 << SEEN_BITS]; // where a window last began, by its hash

    // Of the present box.
    uint8_t mask;
    unsigned bits, shift, searches;
    struct box_walk walk;
    int search_from; // no search is made until so few pixels are left
};

static bool has_window(const struct box_writer *writer, int at)
{
    return at >= 0 && at <= writer->size - WINDOW;
}

static uint64_t window_at(const struct box_writer *writer, const uint8_t *pixels, int at)
{
    uint64_t window = 0;
    if (has_window(writer, at))
        memcpy(&window, pixels + at, WINDOW);
    return window & writer->mask * EVERY_BYTE;
}

// How many pixels from the present one on equal those at `origin`.
static int run_length(struct box_writer *writer, struct origin origin)
{
    const uint8_t *from = origin.old ? writer->old : writer->now, *now = writer->now;
    struct box_walk walk = writer->walk;
    while (walk.left) {
        int at = walk.at + origin.offset;
        if ((pixel_or_zero(from, (size_t)writer->size, at) ^ now[walk.at]) & writer->mask)
            break;
        bool whole = walk.at + WINDOW <= walk.row_end && has_window(writer, at) &&
                     window_at(writer, from, at) == window_at(writer, now, walk.at);
        box_walk_pass(&walk, whole ? WINDOW : 1);
        writer->effort -= STEP_EFFORT;
    }
    return writer->walk.left - walk.left;
}

// Makes it the `best` if it is longer.
static inline void try_origin(struct box_writer *writer, struct origin origin, struct run *best)
{
    int at = writer->walk.at;
    uint8_t first = pixel_or_zero(origin.old ? writer->old : writer->now, (size_t)writer->size,
                                  at + origin.offset);
    if ((first ^ writer->now[at]) & writer->mask)
        return;
    int length = run_length(writer, origin);
    if (length > best->length)
        *best = (struct run){origin, length};
}

// Tries the places near `at` where the old bitmap had what is now there.
static void try_moves(struct box_writer *writer, int at, struct run *best)
{
    uint64_t wanted = window_at(writer, writer->now, at);
    writer->effort -= SEARCH_EFFORT;
    for (int rows = -REACH; rows <= REACH; rows++) {
        for (int columns = -REACH; columns <= REACH; columns++) {
            int offset = rows * writer->width + columns;
            if (window_at(writer, writer->old, at + offset) == wanted && writer->effort > 0)
                try_origin(writer, (struct origin){offset, true}, best);
        }
    }
}

static void try_repeat(struct box_writer *writer, struct run *best)
{
    uint64_t window = window_at(writer, writer->now, writer->walk.at);
    int *seen = &writer->seen[window * UINT64_C(0x9E3779B97F4A7C15) >> (64 - SEEN_BITS)];
    if (*seen < writer->walk.at)
        try_origin(writer, (struct origin){*seen - writer->walk.at, false}, best);
    *seen = writer->walk.at;
}

// A thing that has moved is looked for at a box's start, and again wherever no run will do.
static void search(struct box_writer *writer, struct run *best)
{
    // A flat window would match nearly everywhere, so this looks for the box's next edge.
    struct box_walk edge = writer->walk;
    box_walk_pass(&edge, run_length(writer, (struct origin){1, false}));
    struct run found = {.length = best->length + (int)(LEAST_RUN_BITS / writer->bits)};
    if (edge.left)
        try_moves(writer, edge.at, &found);
    if (found.origin.old) {
        *best = found;
    } else {
        writer->searches--;
        writer->search_from = writer->walk.left - WINDOW;
    }
}

static bool pays(const struct box_writer *writer, struct run run)
{
    return run.length * (int)writer->bits >= LEAST_RUN_BITS || run.length == writer->walk.left;
}

// Its length is 0 if the next pixel had better be spelled out.
static struct run find_run(struct box_writer *writer, bool first)
{
    struct run best = {0};
    int left = writer->walk.left;
    writer->effort -= RUN_EFFORT;
    for (unsigned i = 0; i < writer->recent.count && best.length < left; i++)
        try_origin(writer, writer->recent.origins[i], &best);
    if (best.length == left)
        return best;
    struct run repeat = {.length = best.length + (int)(LEAST_GAIN_BITS / writer->bits)};
    try_repeat(writer, &repeat);
    if (repeat.origin.offset)
        best = repeat;
    if (writer->searches && left <= writer->search_from && (first || !pays(writer, best)))
        search(writer, &best);
    return pays(writer, best) ? best : (struct run){0};
}

static void put_length(struct box_writer *writer, int length, int left)
{
    bits_put_unsigned(writer->w, length == left ? 0 : (unsigned)length);
}

// Spells out the pixels from `walk` up to the writer's place, or to the box's end.
static void put_pixels(struct box_writer *writer, struct box_walk walk, int left_after)
{
    if (walk.left == left_after)
        return;
    bits_put_unsigned(writer->w, 0);
    put_length(writer, walk.left - left_after, walk.left);
    unsigned bits = writer->bits, shift = writer->shift, mask = writer->mask;
    while (walk.left > left_after) {
        int count = box_walk_span(&walk, walk.left - left_after < 8 ? walk.left - left_after : 8);
        uint32_t word = 0;
        for (const uint8_t *pixel = writer->now + walk.at, *end = pixel + count; pixel < end;
             pixel++)
            word = word << bits | (*pixel & mask) >> shift;
        bits_put(writer->w, word, (unsigned)count * bits);
        box_walk_pass(&walk, count);
    }
}

static void put_run(struct box_writer *writer, struct run run)
{
    struct recent_origins *recent = &writer->recent;
    unsigned index = 0;
    while (index < recent->count && (recent->origins[index].offset != run.origin.offset ||
                                     recent->origins[index].old != run.origin.old))
        index++;
    bits_put_unsigned(writer->w, index + 1);
    if (index == recent->count) {
        int offset = run.origin.offset, half = writer->width / 2;
        int rows = (offset + (offset < 0 ? -half : half)) / writer->width;
        bits_put(writer->w, run.origin.old, 1);
        bits_put_signed(writer->w, rows);
        bits_put_signed(writer->w, offset - rows * writer->width);
    }
    recent_origins_promote(recent, index, run.origin);
    put_length(writer, run.length, writer->walk.left);
    box_walk_pass(&writer->walk, run.length);
}

static void put_runs(struct box_writer *writer)
{
    struct box_walk unsent = writer->walk;
    writer->searches = FAILED_SEARCHES;
    writer->search_from = unsent.left;
    for (bool first = true; writer->walk.left && writer->effort > 0; first = false) {
        struct run run = find_run(writer, first);
        if (!run.length) {
            // The longer no run has been found, the less often one is looked for.
            int stride = 1 + (unsent.left - writer->walk.left) / WINDOW;
            stride = stride < WINDOW ? stride : WINDOW - 1;
            box_walk_pass(&writer->walk, stride < writer->walk.left ? stride : writer->walk.left);
            continue;
        }
        put_pixels(writer, unsent, writer->walk.left);
        put_run(writer, run);
        unsent = writer->walk;
    }
    put_pixels(writer, unsent, 0);
}

static void copy_box(struct bitmap *to, const struct bitmap *from, struct box box, uint8_t mask)
{
    for (int y = box.top; y < box.bottom; y++) {
        uint8_t *row = bitmap_canvas(to) + (size_t)y * to->width;
        const uint8_t *source = from->pixels + (size_t)y * to->width;
        int x = box.left;
        for (uint64_t a, b; x + WINDOW <= box.right; x += WINDOW) {
            memcpy(&a, row + x, WINDOW);
            memcpy(&b, source + x, WINDOW);
            a ^= (a ^ b) & mask * EVERY_BYTE;
            memcpy(row + x, &a, WINDOW);
        }
        for (; x < box.right; x++)
            row[x] ^= (row[x] ^ source[x]) & mask;
    }
}

void bitmap_put_boxes(struct bitmap *known, const struct bitmap *next, struct bit_writer *w)
{
    struct damage changes[2] = {0};
    for (unsigned plane = 0; plane < bitmap_plane_count(next); plane++)
        bitmap_find_changes(known, next, bitmap_plane_mask(next, plane), &changes[plane]);
    bits_put_unsigned(w, changes[0].count + changes[1].count);
    if (!changes[0].count && !changes[1].count)
        return;
    uint8_t *old = malloc(bitmap_size(next));
    w->out->failed |= !old;
    if (!old)
        return;
    struct box_writer writer = {.w = w,
                                .old = memcpy(old, known->pixels, bitmap_size(next)),
                                .now = known->pixels,
                                .width = next->width,
                                .size = (int)bitmap_size(next),
                                .effort = EFFORT,
                                .recent = recent_origins_start(next)};
    for (unsigned plane = 0; plane < bitmap_plane_count(next); plane++) {
        writer.mask = bitmap_plane_mask(next, plane);
        writer.bits = (unsigned)__builtin_popcount(writer.mask);
        writer.shift = plane * BITMAP_PLANE_BITS;
        for (unsigned i = 0; i < changes[plane].count; i++) {
            struct box box = changes[plane].boxes[i];
            bits_put(w, plane, 1);
            bits_put(w, (unsigned)box.left, BITMAP_PLACE_BITS);
            bits_put(w, (unsigned)box.top, BITMAP_PLACE_BITS);
            bits_put_unsigned(w, (unsigned)box_width(box));
            bits_put_unsigned(w, (unsigned)box_height(box));
            copy_box(known, next, box, writer.mask);
            writer.walk = box_walk_start(next, box);
            put_runs(&writer);
        }
    }
    free(old);
}
