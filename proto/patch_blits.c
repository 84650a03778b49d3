// A thing that is elsewhere in a branch is wiped out with the pen around it, and then the branch's
// own blits bring back whatever belongs there.
#include "patch_blits.h"

#include "blit_choice.h"

static uint16_t commonest_pen(const struct bitmap *bitmap, struct box box, unsigned plane)
{
    unsigned counts[16] = {0}, best = 0;
    for (int y = box.top; y < box.bottom; y++) {
        const uint8_t *row = bitmap->pixels + (size_t)y * bitmap->width;
        for (int x = box.left; x < box.right; x++)
            counts[row[x] >> plane * BITMAP_PLANE_BITS & 15]++;
    }
    for (unsigned pen = 1; pen < 16; pen++)
        best = counts[pen] > counts[best] ? pen : best;
    return (uint16_t)best;
}

// The pixels of a box that are to become `pen`.
static struct box box_to_wipe(const struct bitmap *from, const struct bitmap *to, struct box box,
                              uint8_t mask, unsigned pen)
{
    struct box found = {box.right, box.bottom, box.left, box.top};
    for (int y = box.top; y < box.bottom; y++) {
        size_t start = (size_t)y * to->width;
        const uint8_t *a = from->pixels + start, *b = to->pixels + start;
        for (int x = box.left; x < box.right; x++)
            if ((a[x] ^ b[x]) & mask && !((b[x] ^ pen * 0x11) & mask))
                found = box_around(found, box_at(x, y, 1, 1));
    }
    return found;
}

// The commonest pen is looked for in a wider box, where the background outweighs the thing.
static bool find_wipe(const struct bitmap *from, const struct bitmap *to, struct box box,
                      unsigned plane, struct blit *wipe)
{
    enum { MARGIN = 8 };
    uint8_t mask = bitmap_plane_mask(to, plane);
    if (!bitmap_box_differs(from, to, box, mask))
        return false;
    struct box around = {box.left - MARGIN, box.top - MARGIN, box.right + MARGIN,
                         box.bottom + MARGIN};
    uint16_t pen =
        commonest_pen(to, box_intersect(around, box_at(0, 0, to->width, to->height)), plane);
    box = box_to_wipe(from, to, box, mask, pen);
    *wipe = (struct blit){(uint16_t)box.left,        (uint16_t)box.top, (uint16_t)box_width(box),
                          (uint16_t)box_height(box), .row = pen,        .mask = mask};
    return !box_is_empty(box);
}

// How many it took, or -1.
static int find_blits(const struct bitmap *from, const struct bitmap *to, struct bitmap *scratch,
                      struct blit blits[PATCH_MAX_BLITS])
{
    enum { MOST_PIXELS = 1 << 13 }; // a larger change is not worth the time
    unsigned count = 0;
    long budget = MOST_PIXELS;
    struct damage changes;
    bitmap_find_changes(from, to, 0xFF, &changes);
    if (!changes.count)
        return 0;
    if (!bitmap_copy(scratch, from))
        return -1;
    for (const struct box *box = changes.boxes; box < changes.boxes + changes.count; box++) {
        if ((budget -= (long)box_width(*box) * box_height(*box)) < 0)
            return -1;
        for (unsigned plane = 0; plane < bitmap_plane_count(to) && count < PATCH_MAX_BLITS; plane++)
            if (find_wipe(from, to, *box, plane, &blits[count]))
                blit_draw(&blits[count++], scratch);
    }
    count += blits_choose(scratch, to, &changes, blits + count, PATCH_MAX_BLITS - count);
    return bitmap_equals(scratch, to) ? (int)count : -1;
}

bool patch_add_blits(struct patch *patch, const struct bitmap *from, const struct bitmap *to,
                     struct bitmap *scratch)
{
    if (!to->width)
        return true;
    struct blit blits[PATCH_MAX_BLITS];
    int count = bitmap_same_colours(from, to) ? find_blits(from, to, scratch, blits) : -1;
    if (count < 0 || patch->count + (unsigned)count * BLIT_SLOTS > PATCH_MAX_CHANGES) {
        patch->count = 0;
        return false;
    }
    for (unsigned slot = 0; slot < (unsigned)count * BLIT_SLOTS; slot++) {
        uint16_t value = *blit_field(&blits[slot / BLIT_SLOTS], slot % BLIT_SLOTS);
        if (value)
            patch->changes[patch->count++] =
                (struct change){(uint16_t)(FIRST_BLIT_SLOT + slot), value};
    }
    return true;
}
