// A blit draws a rectangle of the artwork, or of one value, into a bitmap. Sending the blit is far
// shorter than sending the pixels that it changed.
#pragma once

#include "artwork.h"

enum {
    BLIT_LOG_LENGTH = 128,
    // What one delta or one patch may ask of its reader.
    BLITS_MAX_COUNT = 256,
    BLITS_MAX_PIXELS = 1 << 18,
};

struct blit {
    uint16_t x, y, width, height; // no larger than the bitmap; it wraps at the edges
    uint16_t source;              // a sheet's index plus 1, or 0 to fill
    // The sheet's images are taken as one stack of rows. From this row on, `height` of them make a
    // strip as wide as the sheet, and further strips follow to its right. A fill has its pen here.
    uint16_t row;
    uint16_t mask;        // the bits of a pixel that change; each half of a pixel gets the pen
    uint16_t transparent; // bit n set: pen n is left out
};

// A board's latest blits. They are only hints: the encoder sends those that fit the pixels, and the
// rest of a change some other way. So a log need not be complete, saved or even true.
struct blit_log {
    uint32_t count; // ever noted
    struct blit blits[BLIT_LOG_LENGTH];
};

static inline void blit_log_add(struct blit_log *log, struct blit blit)
{
    log->blits[log->count++ % BLIT_LOG_LENGTH] = blit;
}

static inline long blit_area(const struct blit *blit)
{
    return (long)blit->width * blit->height;
}

struct bitmap;

// Whether it can be drawn into this bitmap, from its artwork. The rest take that for granted.
bool blit_fits(const struct blit *blit, const struct bitmap *bitmap);

// What one line of a blit writes: each pixel takes its value's bits where its mask has them.
struct blit_line {
    size_t start; // of the bitmap's row
    uint16_t x[ARTWORK_MAX_SIDE];
    uint8_t value[ARTWORK_MAX_SIDE], mask[ARTWORK_MAX_SIDE];
};

// Lines must be taken in order from 0, into the same struct.
void blit_take_line(const struct blit *blit, const struct bitmap *bitmap, unsigned number,
                    struct blit_line *line);
void blit_draw(const struct blit *blit, struct bitmap *bitmap);
