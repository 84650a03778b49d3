#include "scene_codec.h"

#include "bitmap_codec.h"
#include "scene_fields.h"

// The indexes at which two arrays differ, ascending.
struct changes {
    unsigned count;
    uint16_t *index;
};

static inline void find_changes(struct changes *found, const void *old, const void *new,
                                unsigned start, unsigned end, size_t size)
{
    for (unsigned i = start; i < end; i++)
        if (memcmp((const char *)old + i * size, (const char *)new + i *size, size) != 0)
            found->index[found->count++] = (uint16_t)i;
}

// Nearly all cells stay as they were, so they are first compared a block at a time.
static void find_changed_cells(struct changes *found, const struct cell *old,
                               const struct cell *new, unsigned count)
{
    enum { BLOCK = 64 };
    for (unsigned i = 0; i < count; i += BLOCK) {
        unsigned end = i + BLOCK < count ? i + BLOCK : count;
        if (memcmp(old + i, new + i, (end - i) * sizeof *old) != 0)
            find_changes(found, old, new, i, end, sizeof *old);
    }
}

// Writes how many entries are passed over before the nth change, and returns that change's index.
static unsigned put_gap(struct bit_writer *w, const struct changes *changes, unsigned n)
{
    bits_put_unsigned(w, changes->index[n] - (n ? changes->index[n - 1] + 1u : 0));
    return changes->index[n];
}

static void put_difference(struct bit_writer *w, int old, int new)
{
    bits_put_signed(w, (int16_t)(new - old));
}

static void put_layer(struct bit_writer *w, struct layer old, struct layer new)
{
    uint16_t index[LAYER_FIELDS];
    struct changes fields = {.index = index};
    for (unsigned i = 0; i < LAYER_FIELDS; i++)
        if (i == LAYER_FIELD_RGB ? old.rgb != new.rgb
                                 : *layer_field(&old, i) != *layer_field(&new, i))
            index[fields.count++] = (uint16_t)i;
    bits_put_unsigned(w, fields.count);
    for (unsigned n = 0; n < fields.count; n++) {
        unsigned i = put_gap(w, &fields, n);
        if (i == LAYER_FIELD_RGB)
            bits_put(w, new.rgb & 0xFFFFFF, 24);
        else
            put_difference(w, *layer_field(&old, i), *layer_field(&new, i));
    }
}

static void put_sprite(struct bit_writer *w, struct sprite old, struct sprite new)
{
    put_difference(w, old.x, new.x);
    put_difference(w, old.y, new.y);
    bool restyled = old.palette != new.palette || old.flags != new.flags;
    bool redrawn = restyled || old.image != new.image;
    bits_put(w, redrawn, 1);
    if (!redrawn)
        return;
    put_difference(w, old.image, new.image);
    bits_put(w, restyled, 1);
    if (restyled) {
        put_difference(w, old.palette, new.palette);
        bits_put(w, new.flags & 7, 3);
    }
}

static void put_cell(struct bit_writer *w, struct recent_cells *recent, struct cell old,
                     struct cell new)
{
    unsigned index = 0;
    while (index < recent->count && memcmp(&recent->cells[index], &new, sizeof new) != 0)
        index++;
    if (recent->count)
        bits_put(w, index < recent->count, 1);
    if (index < recent->count) {
        bits_put_unsigned(w, index);
    } else {
        put_difference(w, old.image, new.image);
        put_difference(w, old.palette, new.palette);
    }
    recent_cells_promote(recent, index, new);
}

static void put_shape(struct bit_writer *w, const struct scene *scene)
{
    bits_put_unsigned(w, scene->width);
    bits_put_unsigned(w, scene->height);
    bits_put(w, scene->turns & 3, 2);
    bits_put_unsigned(w, scene->layer_count);
    bits_put_unsigned(w, scene->sprite_count);
    bits_put_unsigned(w, scene->map_count);
    for (unsigned i = 0; i < scene->map_count; i++) {
        bits_put_unsigned(w, scene->maps[i].sheet);
        bits_put_unsigned(w, scene->maps[i].columns);
        bits_put_unsigned(w, scene->maps[i].rows);
    }
}

// Encodes `new` against `known`, and updates it; with no `known`, against a cleared scene.
static void encode(struct scene *known, const struct scene *new, struct bytes *out)
{
    static struct scene cleared; // never written; not const, to keep it out of the program file
    const struct scene *old = known ? known : &cleared;
    uint16_t layer_index[SCENE_MAX_LAYERS], sprite_index[SCENE_MAX_SPRITES];
    uint16_t cell_index[SCENE_MAX_CELLS];
    struct changes layers = {.index = layer_index}, sprites = {.index = sprite_index};
    struct changes cells = {.index = cell_index};
    find_changes(&layers, old->layers, new->layers, 0, new->layer_count, sizeof(struct layer));
    find_changes(&sprites, old->sprites, new->sprites, 0, new->sprite_count, sizeof(struct sprite));
    find_changed_cells(&cells, old->cells, new->cells, scene_cell_count(new));
    if (known && !layers.count && !sprites.count && !cells.count &&
        bitmap_equals(&known->bitmap, &new->bitmap))
        return;

    struct bit_writer w = {.out = out};
    bits_put(&w, !known, 1);
    if (!known)
        put_shape(&w, new);
    bits_put_unsigned(&w, layers.count);
    for (unsigned n = 0; n < layers.count; n++) {
        unsigned i = put_gap(&w, &layers, n);
        put_layer(&w, old->layers[i], new->layers[i]);
        if (known)
            known->layers[i] = new->layers[i];
    }
    bits_put_unsigned(&w, sprites.count);
    for (unsigned n = 0; n < sprites.count; n++) {
        unsigned i = put_gap(&w, &sprites, n);
        put_sprite(&w, old->sprites[i], new->sprites[i]);
        if (known)
            known->sprites[i] = new->sprites[i];
    }
    struct recent_cells recent = {0};
    bits_put_unsigned(&w, cells.count);
    for (unsigned n = 0; n < cells.count; n++) {
        unsigned i = put_gap(&w, &cells, n);
        put_cell(&w, &recent, old->cells[i], new->cells[i]);
        if (known)
            known->cells[i] = new->cells[i];
    }
    if (new->bitmap.width && known)
        bitmap_encode_changes(&known->bitmap, &new->bitmap, &w);
    else if (new->bitmap.width)
        bitmap_encode_full(&new->bitmap, &w);
    bits_finish(&w);
}

void scene_encode_full(const struct scene *scene, struct bytes *out)
{
    encode(NULL, scene, out);
}

void scene_encode_delta(struct scene *known, const struct scene *next, struct bytes *out)
{
    if (scene_same_shape(known, next)) {
        encode(known, next, out);
    } else {
        encode(NULL, next, out);
        scene_copy(known, next);
        out->failed |= known->width != next->width;
    }
}
