// Going back through the log shows which blits can still be seen, and how far back the change
// reaches. Going forward again, each of those is drawn if it then mends a pixel. So a thing that is
// erased and redrawn in place costs nothing, and one that was drawn over is mended in turn.
#include "blit_choice.h"

#include <stdlib.h>

enum {
    // Larger blits, such as of a whole background, go as pixels.
    EXAMINED_PIXELS = 1 << 15,
    // A blit this near to a change may lie over one that is part of it.
    MARGIN = 32,
};

struct search {
    struct bitmap *known;
    const struct bitmap *next;
    const struct damage *changes;
    uint8_t *covered; // for each pixel, the bits that later blits wrote
    long unexplained; // changed pixels with a bit that none of those wrote
};

static long count_changed(const struct search *search)
{
    long count = 0;
    for (unsigned i = 0; i < search->changes->count; i++) {
        struct box box = search->changes->boxes[i];
        for (int y = box.top; y < box.bottom; y++) {
            size_t start = (size_t)y * search->next->width;
            const uint8_t *a = search->known->pixels + start, *b = search->next->pixels + start;
            for (int x = box.left; x < box.right; x++)
                count += a[x] != b[x];
        }
    }
    return count;
}

static bool is_near_change(const struct search *search, const struct blit *blit)
{
    if (blit->x + blit->width > search->next->width ||
        blit->y + blit->height > search->next->height)
        return true; // it wraps
    struct box around = box_at(blit->x - MARGIN, blit->y - MARGIN, blit->width + 2 * MARGIN,
                               blit->height + 2 * MARGIN);
    for (unsigned i = 0; i < search->changes->count; i++)
        if (!box_is_empty(box_intersect(around, search->changes->boxes[i])))
            return true;
    return false;
}

// Marks what the blit wrote. Returns whether most of what no later one covered is still there.
static bool cover(struct search *search, const struct blit *blit)
{
    struct blit_line line;
    unsigned width = blit->width, shown = 0, wrong = 0, explained = 0;
    for (unsigned v = 0; v < blit->height; v++) {
        blit_take_line(blit, search->next, v, &line);
        const uint8_t *known = search->known->pixels + line.start;
        const uint8_t *next = search->next->pixels + line.start;
        uint8_t *covered = search->covered + line.start;
        for (unsigned u = 0; u < width; u++) {
            unsigned x = line.x[u], own = line.mask[u] & ~covered[x];
            unsigned changed = (known[x] ^ next[x]) & ~covered[x];
            shown += own != 0;
            wrong += ((line.value[u] ^ next[x]) & own) != 0;
            explained += (changed != 0) & !(changed & ~own);
            covered[x] |= (uint8_t)own;
        }
    }
    search->unexplained -= explained;
    return shown > 4 * wrong;
}

static bool mends(const struct search *search, const struct blit *blit)
{
    struct blit_line line;
    for (unsigned v = 0; v < blit->height; v++) {
        blit_take_line(blit, search->next, v, &line);
        const uint8_t *known = search->known->pixels + line.start;
        const uint8_t *next = search->next->pixels + line.start;
        for (unsigned u = 0; u < blit->width; u++) {
            unsigned x = line.x[u];
            if ((known[x] ^ next[x]) & line.mask[u] && !((line.value[u] ^ next[x]) & line.mask[u]))
                return true;
        }
    }
    return false;
}

unsigned blits_choose(struct bitmap *known, const struct bitmap *next, const struct damage *changes,
                      struct blit *chosen, unsigned most)
{
    const struct blit_log *log = next->log;
    struct search search = {.known = known, .next = next, .changes = changes};
    search.covered = log && log->count && changes->count ? calloc(bitmap_size(next), 1) : NULL;
    if (!search.covered)
        return 0;
    search.unexplained = count_changed(&search);

    const struct blit *visible[BLIT_LOG_LENGTH];
    unsigned visible_count = 0, count = 0;
    long budget = EXAMINED_PIXELS;
    for (uint32_t age = 1; age <= BLIT_LOG_LENGTH && search.unexplained; age++) {
        const struct blit *blit = &log->blits[(log->count - age) % BLIT_LOG_LENGTH];
        if (blit_area(blit) > budget || !blit_fits(blit, next) || !is_near_change(&search, blit))
            continue;
        budget -= blit_area(blit);
        if (cover(&search, blit))
            visible[visible_count++] = blit;
    }
    free(search.covered);

    known->art = next->art;
    while (visible_count && count < most) {
        const struct blit *blit = visible[--visible_count];
        if (mends(&search, blit)) {
            blit_draw(blit, known);
            chosen[count++] = *blit;
        }
    }
    return count;
}
