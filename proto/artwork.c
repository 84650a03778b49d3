#include "artwork.h"

#include <stdlib.h>
#include <string.h>

#include "bits.h"

// Rows are coded in runs of this many pens, each either new or the same as the run above it.
enum { RUN = 8 };

bool artwork_init(struct artwork *art, unsigned depth, unsigned palette_count)
{
    *art = (struct artwork){0};
    if (depth < 1 || depth > ARTWORK_MAX_DEPTH || palette_count < 1 ||
        palette_count > ARTWORK_MAX_PALETTES)
        return false;
    art->palettes = calloc(palette_count, sizeof *art->palettes);
    if (!art->palettes)
        return false;
    art->depth = (uint8_t)depth;
    art->palette_count = (uint16_t)palette_count;
    return true;
}

static size_t sheet_pixels(const struct sheet *sheet)
{
    return (size_t)sheet->width * sheet->height * sheet->count;
}

struct sheet *artwork_add_sheet(struct artwork *art, unsigned width, unsigned height,
                                unsigned count)
{
    if (art->sheet_count == ARTWORK_MAX_SHEETS || !width || !height || !count ||
        width > ARTWORK_MAX_SIDE || height > ARTWORK_MAX_SIDE || count > ARTWORK_MAX_IMAGES)
        return NULL;
    struct sheet sheet = {(uint16_t)width, (uint16_t)height, (uint16_t)count, NULL};
    size_t total = sheet_pixels(&sheet);
    for (unsigned i = 0; i < art->sheet_count; i++)
        total += sheet_pixels(&art->sheets[i]);
    if (total > ARTWORK_MAX_PIXELS)
        return NULL;
    sheet.pens = calloc(sheet_pixels(&sheet), 1);
    if (!sheet.pens)
        return NULL;
    art->sheets[art->sheet_count] = sheet;
    return &art->sheets[art->sheet_count++];
}

void artwork_destroy(struct artwork *art)
{
    for (unsigned i = 0; i < art->sheet_count; i++)
        free(art->sheets[i].pens);
    free(art->palettes);
    *art = (struct artwork){0};
}

static void encode_sheet(struct bit_writer *w, const struct sheet *sheet, unsigned depth)
{
    static const uint8_t blank[RUN];
    bits_put_unsigned(w, sheet->width);
    bits_put_unsigned(w, sheet->height);
    bits_put_unsigned(w, sheet->count);
    for (size_t row = 0; row < (size_t)sheet->height * sheet->count; row++) {
        for (unsigned x = 0; x < sheet->width; x += RUN) {
            const uint8_t *run = sheet->pens + row * sheet->width + x;
            unsigned length = sheet->width - x < RUN ? sheet->width - x : RUN;
            bool differs = memcmp(run, row ? run - sheet->width : blank, length) != 0;
            bits_put(w, differs, 1);
            for (unsigned i = 0; differs && i < length; i++)
                bits_put(w, run[i], depth);
        }
    }
}

void artwork_encode(const struct artwork *art, struct bytes *out)
{
    struct bit_writer w = {.out = out};
    unsigned pens = 1u << art->depth;
    bits_put_unsigned(&w, art->depth);
    bits_put_unsigned(&w, art->palette_count);
    for (unsigned i = 0; i < art->palette_count; i++) {
        const struct palette *palette = &art->palettes[i];
        bits_put(&w, palette->transparent & ((1u << pens) - 1), pens);
        for (unsigned pen = 0; pen < pens; pen++) {
            bool differs = palette->rgb[pen] != (i ? palette[-1].rgb[pen] : 0);
            bits_put(&w, differs, 1);
            if (differs)
                bits_put(&w, palette->rgb[pen] & 0xFFFFFF, 24);
        }
    }
    bits_put_unsigned(&w, art->sheet_count);
    for (unsigned i = 0; i < art->sheet_count; i++)
        encode_sheet(&w, &art->sheets[i], art->depth);
    bits_finish(&w);
}

static bool decode_sheet(struct bit_reader *r, struct artwork *art)
{
    unsigned width = bits_get_unsigned(r);
    unsigned height = bits_get_unsigned(r);
    struct sheet *sheet = artwork_add_sheet(art, width, height, bits_get_unsigned(r));
    if (!sheet)
        return false;
    for (size_t row = 0; row < (size_t)height * sheet->count && !r->failed; row++) {
        for (unsigned x = 0; x < width; x += RUN) {
            uint8_t *run = sheet->pens + row * width + x;
            unsigned length = width - x < RUN ? width - x : RUN;
            if (bits_get_one(r))
                for (unsigned i = 0; i < length; i++)
                    run[i] = (uint8_t)bits_get(r, art->depth);
            else if (row)
                memcpy(run, run - width, length);
        }
    }
    return true;
}

bool artwork_decode(struct artwork *art, const uint8_t *data, size_t size)
{
    struct bit_reader r = {.data = data, .size = size};
    unsigned depth = bits_get_unsigned(&r);
    if (!artwork_init(art, depth, bits_get_unsigned(&r)))
        return false;
    for (unsigned i = 0; i < art->palette_count; i++) {
        struct palette *palette = &art->palettes[i];
        palette->transparent = (uint16_t)bits_get(&r, 1u << depth);
        for (unsigned pen = 0; pen < 1u << depth; pen++) {
            if (bits_get_one(&r))
                palette->rgb[pen] = bits_get(&r, 24);
            else if (i)
                palette->rgb[pen] = palette[-1].rgb[pen];
        }
    }
    unsigned sheets = bits_get_between(&r, 0, ARTWORK_MAX_SHEETS);
    for (unsigned i = 0; i < sheets && !r.failed; i++)
        if (!decode_sheet(&r, art))
            r.failed = true;
    if (r.failed)
        artwork_destroy(art);
    return !r.failed;
}
