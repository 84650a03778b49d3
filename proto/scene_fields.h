// What the scene encoder and decoder must agree on.
#pragma once

#include <string.h>

#include "scene.h"

// A layer's 16-bit fields in wire order, those that change most often first. The colour follows
// them as one more field.
enum { LAYER_FIELDS = 11, LAYER_FIELD_RGB = 10 };

static inline uint16_t *layer_field(struct layer *layer, unsigned index)
{
    switch (index) {
    case 0: return (uint16_t *)&layer->scroll_x;
    case 1: return (uint16_t *)&layer->scroll_y;
    case 2: return &layer->x;
    case 3: return &layer->y;
    case 4: return &layer->width;
    case 5: return &layer->height;
    case 6: return &layer->kind;
    case 7: return &layer->source;
    case 8: return &layer->first;
    default: return &layer->count;
    }
}

// The cells written so far in one delta, latest first. Mazes and text repeat a few of them.
enum { RECENT_CELLS = 32 };

struct recent_cells {
    struct cell cells[RECENT_CELLS];
    unsigned count;
};

// Puts `cell` first. `index` is where it was, or `count` if it is new.
static inline void recent_cells_promote(struct recent_cells *recent, unsigned index,
                                        struct cell cell)
{
    if (index == RECENT_CELLS)
        index--;
    else if (index == recent->count)
        recent->count++;
    memmove(recent->cells + 1, recent->cells, index * sizeof cell);
    recent->cells[0] = cell;
}
