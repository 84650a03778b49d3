// Artwork: the images and palettes that a game's scenes refer to. It never changes while a game
// runs, so a viewer gets it once.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "bytes.h"

enum {
    ARTWORK_MAX_SHEETS = 8,
    ARTWORK_MAX_IMAGES = 4096, // in one sheet
    ARTWORK_MAX_SIDE = 512,    // of one image
    ARTWORK_MAX_PIXELS = 1 << 21,
    ARTWORK_MAX_PALETTES = 1024,
    ARTWORK_MAX_DEPTH = 4,
};

// `count` images of one size: a pen a byte, row by row, one image after another.
struct sheet {
    uint16_t width, height, count;
    uint8_t *pens;
};

struct palette {
    uint32_t rgb[1 << ARTWORK_MAX_DEPTH]; // 0xRRGGBB for each pen
    uint16_t transparent;                 // bit n set: sprites and masked tiles leave out pen n
};

struct artwork {
    uint8_t depth; // bits in a pen
    uint8_t sheet_count;
    uint16_t palette_count;
    struct sheet sheets[ARTWORK_MAX_SHEETS];
    struct palette *palettes;
};

// Starts artwork with no sheets and `palette_count` black palettes. False past a limit or without
// memory; artwork_destroy is safe either way.
bool artwork_init(struct artwork *art, unsigned depth, unsigned palette_count);
// Adds a sheet filled with pen 0. NULL past a limit or without memory.
struct sheet *artwork_add_sheet(struct artwork *art, unsigned width, unsigned height,
                                unsigned count);
void artwork_destroy(struct artwork *art);

void artwork_encode(const struct artwork *art, struct bytes *out);
// Initialises `art` from untrusted bytes. On failure it holds nothing.
bool artwork_decode(struct artwork *art, const uint8_t *data, size_t size);
