// A patch is a small difference between two scenes of one shape. It sees a scene as numbered 16-bit
// slots, and lists the slots that differ with what is added to each.
#pragma once

#include "scene.h"

enum {
    PATCH_MAX_CHANGES = 128,
    // A layer has its ten fields in wire order, then its colour's lower 16 and upper 8 bits.
    LAYER_SLOTS = 12,
    SPRITE_SLOTS = 5, // x, y, image, palette, flags
    CELL_SLOTS = 2,   // image, palette
    FIRST_SPRITE_SLOT = SCENE_MAX_LAYERS * LAYER_SLOTS,
    FIRST_CELL_SLOT = FIRST_SPRITE_SLOT + SCENE_MAX_SPRITES * SPRITE_SLOTS,
    // These start from zeros in each patch, and are drawn into the bitmap: see patch_blits.h.
    PATCH_MAX_BLITS = 12,
    BLIT_SLOTS = 8,
    FIRST_BLIT_SLOT = FIRST_CELL_SLOT + SCENE_MAX_CELLS * CELL_SLOTS,
    PATCH_SLOTS = FIRST_BLIT_SLOT + PATCH_MAX_BLITS * BLIT_SLOTS,
};

struct change {
    uint16_t slot, addend; // never 0; the sum wraps
};

struct patch {
    unsigned count;
    struct change changes[PATCH_MAX_CHANGES]; // by rising slot
};

static inline uint16_t *blit_field(struct blit *blit, unsigned index)
{
    uint16_t *const fields[BLIT_SLOTS] = {&blit->x,      &blit->y,          &blit->width,
                                          &blit->height, &blit->source,     &blit->row,
                                          &blit->mask,   &blit->transparent};
    return fields[index];
}

// False, with the patch empty, if the shapes differ or too much does. It leaves the bitmaps out.
bool patch_make(struct patch *patch, const struct scene *from, const struct scene *to);
// Slots that the scene's shape does not have are passed over.
void patch_apply(const struct patch *patch, struct scene *scene);

static inline bool patch_has_blits(const struct patch *patch)
{
    return patch->count && patch->changes[patch->count - 1].slot >= FIRST_BLIT_SLOT;
}

static inline bool patch_equals(const struct patch *a, const struct patch *b)
{
    return a->count == b->count &&
           memcmp(a->changes, b->changes, a->count * sizeof *a->changes) == 0;
}

static inline void patch_copy(struct patch *to, const struct patch *from)
{
    to->count = from->count;
    memmove(to->changes, from->changes, from->count * sizeof *from->changes);
}
