#include "patch.h"

#include "scene_fields.h"

// The count goes on past the limit, to show that it was passed.
static void note(struct patch *patch, unsigned slot, unsigned from, unsigned to)
{
    uint16_t addend = (uint16_t)(to - from);
    if (addend && patch->count++ < PATCH_MAX_CHANGES)
        patch->changes[patch->count - 1] = (struct change){(uint16_t)slot, addend};
}

static void compare_layer(struct patch *patch, unsigned slot, struct layer from, struct layer to)
{
    for (unsigned i = 0; i < LAYER_FIELD_RGB; i++)
        note(patch, slot + i, *layer_field(&from, i), *layer_field(&to, i));
    note(patch, slot + LAYER_FIELD_RGB, from.rgb, to.rgb);
    note(patch, slot + LAYER_FIELD_RGB + 1, from.rgb >> 16, to.rgb >> 16);
}

static void compare_sprite(struct patch *patch, unsigned slot, const struct sprite *from,
                           const struct sprite *to)
{
    note(patch, slot, (uint16_t)from->x, (uint16_t)to->x);
    note(patch, slot + 1, (uint16_t)from->y, (uint16_t)to->y);
    note(patch, slot + 2, from->image, to->image);
    note(patch, slot + 3, from->palette, to->palette);
    note(patch, slot + 4, from->flags, to->flags);
}

// Nearly all cells are equal, so the range is halved for as long as it differs.
static void compare_cells(struct patch *patch, const struct cell *from, const struct cell *to,
                          unsigned count)
{
    enum { LEAST = 16 };
    for (unsigned at = 0, span = count; at < count && patch->count <= PATCH_MAX_CHANGES;) {
        span = span < count - at ? span : count - at;
        bool differs = memcmp(from + at, to + at, span * sizeof *from) != 0;
        if (differs && span > LEAST) {
            span = (span + 1) / 2;
            continue;
        }
        for (unsigned i = at; differs && i < at + span; i++) {
            note(patch, FIRST_CELL_SLOT + i * CELL_SLOTS, from[i].image, to[i].image);
            note(patch, FIRST_CELL_SLOT + i * CELL_SLOTS + 1, from[i].palette, to[i].palette);
        }
        at += span;
        span *= 2;
    }
}

bool patch_make(struct patch *patch, const struct scene *from, const struct scene *to)
{
    patch->count = 0;
    if (!scene_same_shape(from, to))
        return false;
    for (unsigned i = 0; i < to->layer_count; i++)
        if (memcmp(&from->layers[i], &to->layers[i], sizeof(struct layer)) != 0)
            compare_layer(patch, i * LAYER_SLOTS, from->layers[i], to->layers[i]);
    for (unsigned i = 0; i < to->sprite_count; i++)
        if (memcmp(&from->sprites[i], &to->sprites[i], sizeof(struct sprite)) != 0)
            compare_sprite(patch, FIRST_SPRITE_SLOT + i * SPRITE_SLOTS, &from->sprites[i],
                           &to->sprites[i]);
    compare_cells(patch, from->cells, to->cells, scene_cell_count(to));
    if (patch->count <= PATCH_MAX_CHANGES)
        return true;
    patch->count = 0;
    return false;
}

static void change_layer(struct layer *layer, unsigned field, uint16_t addend)
{
    if (field < LAYER_FIELD_RGB)
        *layer_field(layer, field) += addend;
    else if (field == LAYER_FIELD_RGB)
        layer->rgb = (layer->rgb & 0xFF0000) | ((layer->rgb + addend) & 0xFFFF);
    else
        layer->rgb = (layer->rgb + ((uint32_t)addend << 16)) & 0xFFFFFF;
}

static void change_sprite(struct sprite *sprite, unsigned field, uint16_t addend)
{
    uint16_t *const fields[SPRITE_SLOTS] = {(uint16_t *)&sprite->x, (uint16_t *)&sprite->y,
                                            &sprite->image, &sprite->palette, &sprite->flags};
    *fields[field] += addend;
    sprite->flags &= 7;
}

static void draw_blits(const struct change *c, const struct change *end, struct bitmap *bitmap)
{
    struct blit blits[PATCH_MAX_BLITS] = {0};
    for (; c < end; c++) {
        unsigned slot = c->slot - FIRST_BLIT_SLOT;
        *blit_field(&blits[slot / BLIT_SLOTS], slot % BLIT_SLOTS) = c->addend;
    }
    long budget = BLITS_MAX_PIXELS;
    for (const struct blit *blit = blits; blit < blits + PATCH_MAX_BLITS; blit++)
        if (blit_fits(blit, bitmap) && (budget -= blit_area(blit)) >= 0)
            blit_draw(blit, bitmap);
}

void patch_apply(const struct patch *patch, struct scene *scene)
{
    for (const struct change *c = patch->changes; c < patch->changes + patch->count; c++) {
        if (c->slot >= FIRST_BLIT_SLOT) {
            draw_blits(c, patch->changes + patch->count, &scene->bitmap);
            return;
        }
        if (c->slot >= FIRST_CELL_SLOT) {
            unsigned slot = c->slot - FIRST_CELL_SLOT, i = slot / CELL_SLOTS;
            if (i < scene_cell_count(scene))
                *(slot % CELL_SLOTS ? &scene->cells[i].palette : &scene->cells[i].image) +=
                    c->addend;
        } else if (c->slot >= FIRST_SPRITE_SLOT) {
            unsigned slot = c->slot - FIRST_SPRITE_SLOT;
            if (slot / SPRITE_SLOTS < scene->sprite_count)
                change_sprite(&scene->sprites[slot / SPRITE_SLOTS], slot % SPRITE_SLOTS, c->addend);
        } else if (c->slot / LAYER_SLOTS < scene->layer_count) {
            change_layer(&scene->layers[c->slot / LAYER_SLOTS], c->slot % LAYER_SLOTS, c->addend);
        }
    }
}
