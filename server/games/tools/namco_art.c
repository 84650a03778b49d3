// Turns artwork written as text into the graphics and colour ROMs of the Pac-Man board and Pengo,
// or of Rally-X. docs/glowworm.md describes the text.
//
//     namco_art FILE... [--bank FILE...]
//     namco_art --rallyx FILE...
//
// Writes art.h and, for each board, BOARD.graphics, BOARD.palette and BOARD.lookup. Pengo's second
// banks start as copies of the first, and the files after --bank redefine things in them by name.
// Rally-X also gets rallyx.dots.
#include "rom_tool.h"

#include <stdint.h>
#include <string.h>

enum { BANKS = 2, COLOURS = 16, PEN_SETS = 32, SHEET_BYTES = 0x1000, BAND_MAX_ROWS = 64 };
enum { RALLYX_PEN_SETS = 64, DOT_COLOURS = 3, DOT_BYTES = 128 };

// The tiles, the sprites or the dots.
struct sheet {
    const char *keyword;
    int side, rom_offset, shape_bytes;
    int rom_bytes, *used_bytes;
    struct names names;
    int first[NAMES_MAX], end[NAMES_MAX]; // the shapes of each name
};

static int tile_bytes, sprite_bytes, dot_bytes;
static struct sheet tiles = {"tiles", 8, 0, 16, SHEET_BYTES, .used_bytes = &tile_bytes};
static struct sheet sprites = {"sprites", 16,          SHEET_BYTES,
                               64,        SHEET_BYTES, .used_bytes = &sprite_bytes};
static struct sheet dots = {"dots", 4, SHEET_BYTES, 16, DOT_BYTES, .used_bytes = &dot_bytes};
static struct names colour_names, pen_names;
static uint8_t graphics[BANKS][2 * SHEET_BYTES], palette[BANKS * COLOURS],
    lookup[BANKS * PEN_SETS][4];
static int bank;
static bool rallyx;

// The definition being read: where its next shape goes, and the rows not yet cut into shapes.
static struct sheet *sheet;
static int name_index, next_shape;
static struct line band[BAND_MAX_ROWS];
static int band_rows;

static int define(struct names *names, const char *name, int limit)
{
    return bank ? names_find(names, name) : names_add(names, name, limit);
}

// But for Rally-X's, the monitor is on its side, so upright (x, y) is raster (y, side - 1 - x).
static void put_pixel(uint8_t *shape, int x, int y, int pen)
{
    static const int tile_strips[] = {8, 0}, sprite_strips[] = {8, 16, 24, 0};
    if (sheet == &dots) {
        shape[4 * y + x] = (pen + 3) % 4; // 3 is transparent
        return;
    }
    int raster_x = rallyx ? x : y, raster_y = rallyx ? y : sheet->side - 1 - x;
    const int *strips = sheet == &tiles ? tile_strips : sprite_strips;
    shape[strips[raster_x / 4 % (sheet == &tiles ? 2 : 4)] + 32 * (raster_y / 8) + raster_y % 8] |=
        ((pen >> 1) << 7 | (pen & 1) << 3) >> raster_x % 4;
}

static void cut_shape(int drawing, int left, int top)
{
    static const char pens[] = ".-o@";
    int limit = bank ? sheet->end[name_index] : sheet->rom_bytes / sheet->shape_bytes;
    if (next_shape >= limit)
        tool_fail("too many %s: \"%s\" must end before number %d", sheet->keyword,
                  sheet->names.list[name_index], limit);
    uint8_t *shape = &graphics[bank][sheet->rom_offset + next_shape++ * sheet->shape_bytes];
    memset(shape, 0, sheet->shape_bytes);
    for (int y = 0; y < sheet->side; y++)
        for (int x = 0; x < sheet->side; x++) {
            char pixel = band[top + y].words[drawing][left + x];
            const char *pen = strchr(pens, pixel);
            if (!pen)
                tool_fail("the drawing above has a '%c'; the pens are %s", pixel, pens);
            put_pixel(shape, x, y, (int)(pen - pens));
        }
    if (!bank) {
        sheet->end[name_index] = next_shape;
        *sheet->used_bytes = next_shape * sheet->shape_bytes;
    }
}

// A band is drawings side by side. Each is cut into shapes in reading order.
static void finish_band(void)
{
    for (int drawing = 0; band_rows && drawing < band[0].count; drawing++) {
        int width = (int)strlen(band[0].words[drawing]);
        if (width % sheet->side || band_rows % sheet->side)
            tool_fail("a drawing above is %d x %d; %s need multiples of %d", width, band_rows,
                      sheet->keyword, sheet->side);
        for (int top = 0; top < band_rows; top += sheet->side)
            for (int left = 0; left < width; left += sheet->side)
                cut_shape(drawing, left, top);
    }
    band_rows = 0;
}

static void add_row(const struct line *line)
{
    if (!sheet)
        tool_fail("expected colour, pens, tiles or sprites, found \"%s\"", line->words[0]);
    if (band_rows == BAND_MAX_ROWS)
        tool_fail("a drawing may be at most %d rows high", BAND_MAX_ROWS);
    struct line *row = &band[band_rows++];
    *row = *line;
    for (int i = 0; i < line->count; i++) {
        row->words[i] = row->text + (line->words[i] - line->text);
        if (row->count != band[0].count || strlen(row->words[i]) != strlen(band[0].words[i]))
            tool_fail("this row is not as wide as the one above it");
    }
}

static void begin_shapes(struct sheet *kind, const char *name)
{
    finish_band();
    sheet = kind;
    name_index = define(&sheet->names, name, NAMES_MAX);
    if (!bank)
        sheet->first[name_index] = sheet->end[name_index] =
            (*sheet->used_bytes + sheet->shape_bytes - 1) / sheet->shape_bytes;
    next_shape = sheet->first[name_index];
}

static void read_art(const char *path)
{
    struct line line;
    tool_open_text(path);
    while (tool_read_line(&line)) {
        const char **words = line.words;
        if (!line.count) {
            finish_band();
        } else if (tool_line_is(&line, "colour", 4)) {
            int limit = rallyx ? COLOURS + DOT_COLOURS : COLOURS;
            palette[bank * COLOURS + define(&colour_names, words[1], limit)] =
                tool_number(words[2], 0, 7) | tool_number(words[3], 0, 7) << 3 |
                tool_number(words[4], 0, 3) << 6;
        } else if (tool_line_is(&line, "pens", 5)) {
            int limit = rallyx ? RALLYX_PEN_SETS : PEN_SETS;
            uint8_t *pens = lookup[bank * PEN_SETS + define(&pen_names, words[1], limit)];
            for (int i = 0; i < 4; i++)
                if ((pens[i] = names_find(&colour_names, words[2 + i])) >= COLOURS)
                    tool_fail("\"%s\" is for dots; pens take the first %d colours", words[2 + i],
                              COLOURS);
        } else if (tool_line_is(&line, tiles.keyword, 1)) {
            begin_shapes(&tiles, words[1]);
        } else if (tool_line_is(&line, sprites.keyword, 1)) {
            begin_shapes(&sprites, words[1]);
        } else if (rallyx && tool_line_is(&line, dots.keyword, 1)) {
            begin_shapes(&dots, words[1]);
        } else {
            add_row(&line);
        }
    }
    finish_band();
    sheet = NULL;
}

static void write_header(void)
{
    FILE *header = tool_create("art.h");
    fputs("// Made by namco_art.\n#pragma once\n", header);
    for (int i = 0; i < pen_names.count; i++)
        tool_define(header, "PENS", pen_names.list[i], i);
    for (int i = 0; i < tiles.names.count; i++)
        tool_define(header, "TILE", tiles.names.list[i], tiles.first[i]);
    for (int i = 0; i < sprites.names.count; i++)
        tool_define(header, "SPRITE", sprites.names.list[i], sprites.first[i]);
    for (int i = 0; i < dots.names.count; i++)
        tool_define(header, "DOT", dots.names.list[i], dots.first[i]);
    tool_close(header);
}

// Its tiles and sprites are two views of one ROM, which they fill in the order of their definition.
static void make_rallyx(char **paths)
{
    rallyx = true;
    sprites.rom_offset = 0;
    sprites.used_bytes = tiles.used_bytes;
    while (*paths)
        read_art(*paths++);
    write_header();
    tool_write_file("rallyx.graphics", graphics, SHEET_BYTES);
    tool_write_file("rallyx.dots", &graphics[0][dots.rom_offset], DOT_BYTES);
    tool_write_file("rallyx.palette", palette, sizeof palette);
    tool_write_file("rallyx.lookup", lookup, sizeof lookup);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        tool_fail("usage: namco_art FILE... [--bank FILE...], or namco_art --rallyx FILE...");
    if (strcmp(argv[1], "--rallyx") == 0) {
        make_rallyx(argv + 2);
        return 0;
    }
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--bank") != 0) {
            read_art(argv[i]);
            continue;
        }
        bank = 1;
        memcpy(graphics[1], graphics[0], sizeof graphics[0]);
        memcpy(palette + COLOURS, palette, sizeof palette / BANKS);
        memcpy(lookup + PEN_SETS, lookup, sizeof lookup / BANKS);
    }
    write_header();
    tool_write_file("pacman.graphics", graphics, sizeof graphics[0]);
    tool_write_file("pacman.palette", palette, sizeof palette / BANKS);
    tool_write_file("pacman.lookup", lookup, sizeof lookup / BANKS);
    tool_write_file("pengo.graphics", graphics, sizeof graphics);
    tool_write_file("pengo.palette", palette, sizeof palette);
    tool_write_file("pengo.lookup", lookup, sizeof lookup);
    return 0;
}
