#include "blit.h"

#include "bitmap.h"

bool blit_fits(const struct blit *blit, const struct bitmap *bitmap)
{
    return blit->width && blit->width <= bitmap->width && blit->height &&
           blit->height <= bitmap->height && blit->mask < bitmap_colour_count(bitmap) &&
           (!blit->source || (bitmap->art && blit->source <= bitmap->art->sheet_count));
}

static void take_pens(const struct blit *blit, const struct sheet *sheet, unsigned number,
                      uint8_t *pens)
{
    unsigned rows = (unsigned)sheet->height * sheet->count, row = blit->row + number;
    for (unsigned u = 0; u < blit->width; row += blit->height) {
        if (row >= rows)
            row %= rows;
        const uint8_t *from = sheet->pens + (size_t)row * sheet->width;
        for (unsigned i = 0; i < sheet->width && u < blit->width; i++)
            pens[u++] = from[i];
    }
}

void blit_take_line(const struct blit *blit, const struct bitmap *bitmap, unsigned number,
                    struct blit_line *line)
{
    unsigned width = blit->width, mask = blit->mask, transparent = blit->transparent;
    line->start = (size_t)((blit->y + number) % bitmap->height) * bitmap->width;
    if (!number)
        for (unsigned u = 0, x = blit->x % bitmap->width; u < width; u++) {
            line->x[u] = (uint16_t)x;
            x = x + 1 == bitmap->width ? 0 : x + 1;
        }
    if (blit->source)
        take_pens(blit, &bitmap->art->sheets[blit->source - 1], number, line->value);
    else
        memset(line->value, blit->row & 15, width);
    for (unsigned u = 0; u < width; u++) {
        unsigned pen = line->value[u];
        line->mask[u] = (uint8_t)(mask & ((transparent >> pen & 1) - 1));
        line->value[u] = (uint8_t)(pen * 0x11);
    }
}

void blit_draw(const struct blit *blit, struct bitmap *bitmap)
{
    struct blit_line line;
    unsigned width = blit->width;
    for (unsigned v = 0; v < blit->height; v++) {
        blit_take_line(blit, bitmap, v, &line);
        uint8_t *row = bitmap_canvas(bitmap) + line.start;
        for (unsigned u = 0; u < width; u++)
            row[line.x[u]] ^= (row[line.x[u]] ^ line.value[u]) & line.mask[u];
    }
}
