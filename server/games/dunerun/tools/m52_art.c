// Turns art files into the Irem M52's graphics ROMs and colour PROMs, with art.h and art.c for the
// program.   Usage: m52_art FILE...
//
// These lines start a picture, which the commands of canvas.c then draw:
//   tiles NAME W H     becomes picture_NAME: its width and height in tiles, then their codes
//   glyphs CHARACTERS  a row of tiles whose codes are those characters
//   sprites NAME W H   IMAGE_NAME is the first of its 16 x 16 images
//   background N       0 is the far one, 1 and 2 the near ones
//   draft NAME W H     only for `paste NAME X Y` and `under NAME`, which take any named picture
// And these stand between pictures:
//   bank N                         which 256 tiles the next tiles and tile colours use
//   tile-colours NAME C C C C      becomes the attribute TILES_NAME; the name - defines nothing
//   sprite-colours NAME C C C      becomes PAINT_NAME
//   background-colours N C C C
//   backdrop C
#include <stdlib.h>
#include <string.h>

#include "canvas.h"

enum {
    PLANE_BYTES = 0x1000,
    BANK_TILES = 256,
    TILE_SETS = 128,
    SPRITE_IMAGES = 128,
    SPRITE_SETS = 16,
    SPRITE_COLOURS = 32,
    BACKGROUNDS = 3,
};

enum use { NO_PICTURE, TILES, GLYPHS, SPRITES, BACKGROUND, DRAFT };

struct tile {
    uint8_t planes[2][8];
};

struct art {
    uint8_t tiles[2][PLANE_BYTES], sprites[2][PLANE_BYTES], backgrounds[BACKGROUNDS][PLANE_BYTES];
    uint8_t tile_palette[4 * TILE_SETS], background_palette[32];
    uint8_t sprite_palette[SPRITE_COLOURS], sprite_lookup[256];
    bool tile_taken[2][BANK_TILES];
    int bank, tile_sets, sprite_sets, sprite_colours, sprite_images;

    enum use use;
    char label[NAME_MAX_BYTES];
    struct canvas canvas;
    struct names names;
    struct canvas *named; // NAMES_MAX of them
    FILE *header, *source;
};

static int nearest(const uint8_t *levels, int count, int wanted)
{
    int best = 0;
    for (int i = 1; i < count; i++)
        if (abs(levels[i] - wanted) < abs(levels[best] - wanted))
            best = i;
    return best;
}

// Sprites are dimmer than the rest, and have red and blue exchanged.
static uint8_t colour_byte(const char *word, bool sprite)
{
    static const uint8_t three_bits[2][8] = {{0, 33, 71, 104, 151, 184, 222, 255},
                                             {0, 26, 55, 81, 118, 144, 174, 200}};
    static const uint8_t two_bits[2][4] = {{0, 81, 174, 255}, {0, 62, 132, 193}};
    if (strlen(word) != 6 || strspn(word, "0123456789abcdefABCDEF") != 6)
        tool_fail("expected a colour as RRGGBB, found \"%s\"", word);
    int rgb = (int)strtol(word, NULL, 16), red = rgb >> 16, blue = rgb & 255;
    return nearest(three_bits[sprite], 8, sprite ? blue : red) |
           nearest(three_bits[sprite], 8, rgb >> 8 & 255) << 3 |
           nearest(two_bits[sprite], 4, sprite ? red : blue) << 6;
}

// Entry 0 is the backdrop, and transparent in a sprite.
static uint8_t sprite_colour(struct art *art, const char *word)
{
    uint8_t colour = colour_byte(word, true);
    for (int i = 1; i <= art->sprite_colours; i++)
        if (art->sprite_palette[i] == colour)
            return i;
    if (++art->sprite_colours == SPRITE_COLOURS)
        tool_fail("sprites can have only %d colours in all", SPRITE_COLOURS - 1);
    art->sprite_palette[art->sprite_colours] = colour;
    return art->sprite_colours;
}

static bool read_colours(struct art *art, const struct line *line)
{
    const char *const *words = line->words;
    if (tool_line_is(line, "backdrop", 1)) {
        art->sprite_palette[0] = colour_byte(words[1], true);
    } else if (tool_line_is(line, "background-colours", 4)) {
        static const uint8_t entries[BACKGROUNDS][3] = {{4, 8, 12}, {1, 2, 3}, {17, 18, 19}};
        int which = tool_number(words[1], 0, BACKGROUNDS - 1);
        for (int i = 0; i < 3; i++)
            art->background_palette[entries[which][i]] = colour_byte(words[2 + i], false);
    } else if (tool_line_is(line, "sprite-colours", 4)) {
        if (art->sprite_sets == SPRITE_SETS)
            tool_fail("there can be only %d sets of sprite colours", SPRITE_SETS);
        for (int pen = 1; pen < 4; pen++)
            art->sprite_lookup[8 * art->sprite_sets + pen] = sprite_colour(art, words[1 + pen]);
        tool_define(art->header, "PAINT", words[1], art->sprite_sets++);
    } else if (tool_line_is(line, "tile-colours", 5)) {
        if (art->tile_sets == TILE_SETS)
            tool_fail("there can be only %d sets of tile colours", TILE_SETS);
        for (int pen = 0; pen < 4; pen++)
            art->tile_palette[4 * art->tile_sets + pen] = colour_byte(words[2 + pen], false);
        if (strcmp(words[1], "-") != 0)
            tool_define(art->header, "TILES", words[1], art->bank << 7 | art->tile_sets);
        art->tile_sets++;
    } else {
        return false;
    }
    return true;
}

static struct tile cut_tile(const struct canvas *canvas, int x, int y)
{
    struct tile tile = {0};
    for (int v = 0; v < 8; v++) {
        for (int u = 0; u < 8; u++) {
            tile.planes[0][v] |= (canvas->pens[y + v][x + u] >> 1) << (7 - u);
            tile.planes[1][v] |= (canvas->pens[y + v][x + u] & 1) << (7 - u);
        }
    }
    return tile;
}

static void put_tile(uint8_t planes[2][PLANE_BYTES], int index, struct tile tile)
{
    for (int plane = 0; plane < 2; plane++)
        memcpy(&planes[plane][8 * index], tile.planes[plane], 8);
}

static int take_code(struct art *art, int code, struct tile tile)
{
    art->tile_taken[art->bank][code] = true;
    put_tile(art->tiles, art->bank * BANK_TILES + code, tile);
    return code;
}

// Equal tiles share a code. Codes are given out from the top, away from the characters.
static int tile_code(struct art *art, struct tile tile)
{
    int unused = -1;
    for (int code = 0; code < BANK_TILES; code++) {
        int offset = 8 * (art->bank * BANK_TILES + code);
        if (!art->tile_taken[art->bank][code])
            unused = code;
        else if (!memcmp(&art->tiles[0][offset], tile.planes[0], 8) &&
                 !memcmp(&art->tiles[1][offset], tile.planes[1], 8))
            return code;
    }
    if (unused < 0)
        tool_fail("bank %d has no room for the tiles of \"%s\"", art->bank, art->label);
    return take_code(art, unused, tile);
}

static void store_tiles(struct art *art)
{
    const struct canvas *canvas = &art->canvas;
    fprintf(art->header, "extern const unsigned char picture_%s[];\n", art->label);
    fprintf(art->source, "const unsigned char picture_%s[] = {%d, %d", art->label,
            canvas->width / 8, canvas->height / 8);
    for (int y = 0; y < canvas->height; y += 8)
        for (int x = 0; x < canvas->width; x += 8)
            fprintf(art->source, ", %d", tile_code(art, cut_tile(canvas, x, y)));
    fputs("};\n", art->source);
}

static void store_glyphs(struct art *art)
{
    for (int i = 0; art->label[i]; i++) {
        uint8_t code = art->label[i];
        if (art->tile_taken[art->bank][code])
            tool_fail("the code of '%c' is taken; put glyphs before other tiles", code);
        take_code(art, code, cut_tile(&art->canvas, 8 * i, 0));
    }
}

static void store_sprites(struct art *art)
{
    tool_define(art->header, "IMAGE", art->label, art->sprite_images);
    for (int y = 0; y < art->canvas.height; y += 16) {
        for (int x = 0; x < art->canvas.width; x += 16, art->sprite_images++) {
            if (art->sprite_images == SPRITE_IMAGES)
                tool_fail("no room for the sprites of \"%s\"", art->label);
            for (int quarter = 0; quarter < 4; quarter++)
                put_tile(art->sprites, 4 * art->sprite_images + quarter,
                         cut_tile(&art->canvas, x + quarter / 2 * 8, y + quarter % 2 * 8));
        }
    }
}

static void store_background(struct art *art)
{
    uint8_t *bytes = art->backgrounds[tool_number(art->label, 0, BACKGROUNDS - 1)];
    for (int y = 0; y < art->canvas.height; y++) {
        for (int x = 0; x < art->canvas.width; x++) {
            uint8_t pen = art->canvas.pens[y][x];
            bytes[64 * y + x / 4] |= ((pen & 1) << 7 | (pen & 2) << 2) >> x % 4;
        }
    }
}

static void finish_picture(struct art *art)
{
    switch (art->use) {
    case TILES: store_tiles(art); break;
    case GLYPHS: store_glyphs(art); break;
    case SPRITES: store_sprites(art); break;
    case BACKGROUND: store_background(art); break;
    default: break;
    }
    if (art->use == TILES || art->use == SPRITES || art->use == DRAFT)
        art->named[names_add(&art->names, art->label, NAMES_MAX)] = art->canvas;
    art->use = NO_PICTURE;
}

static void start_picture(struct art *art, enum use use, const char *label, int width, int height)
{
    finish_picture(art);
    art->use = use;
    if (snprintf(art->label, sizeof art->label, "%s", label) >= NAME_MAX_BYTES)
        tool_fail("\"%s\" is longer than %d characters", label, NAME_MAX_BYTES - 1);
    canvas_init(&art->canvas, width, height);
    art->canvas.wraps = use == BACKGROUND;
}

static void start_sized(struct art *art, enum use use, const struct line *line)
{
    start_picture(art, use, line->words[1], tool_number(line->words[2], 1, CANVAS_MAX_WIDTH),
                  tool_number(line->words[3], 1, CANVAS_MAX_HEIGHT));
}

static void read_line(struct art *art, const struct line *line)
{
    const char *const *words = line->words;
    if (!line->count || read_colours(art, line))
        return;
    if (tool_line_is(line, "bank", 1)) {
        finish_picture(art);
        art->bank = tool_number(words[1], 0, 1);
    } else if (tool_line_is(line, "tiles", 3)) {
        start_sized(art, TILES, line);
    } else if (tool_line_is(line, "sprites", 3)) {
        start_sized(art, SPRITES, line);
    } else if (tool_line_is(line, "draft", 3)) {
        start_sized(art, DRAFT, line);
    } else if (tool_line_is(line, "glyphs", 1)) {
        start_picture(art, GLYPHS, words[1], 8 * (int)strlen(words[1]), 8);
    } else if (tool_line_is(line, "background", 1)) {
        start_picture(art, BACKGROUND, words[1], CANVAS_MAX_WIDTH, CANVAS_MAX_HEIGHT);
    } else if (art->use == NO_PICTURE) {
        tool_fail("\"%s\" stands outside any picture", words[0]);
    } else if (tool_line_is(line, "paste", 3)) {
        canvas_paste(&art->canvas, &art->named[names_find(&art->names, words[1])],
                     tool_number(words[2], -CANVAS_MAX_WIDTH, CANVAS_MAX_WIDTH),
                     tool_number(words[3], -CANVAS_MAX_HEIGHT, CANVAS_MAX_HEIGHT));
    } else if (tool_line_is(line, "under", 1)) {
        canvas_underlay(&art->canvas, &art->named[names_find(&art->names, words[1])]);
    } else if (!canvas_draw(&art->canvas, line)) {
        tool_fail("unknown command \"%s\"", words[0]);
    }
}

int main(int argc, char **argv)
{
    static struct canvas named[NAMES_MAX];
    static struct art art = {.named = named, .tile_taken[0][' '] = true};

    art.header = tool_create("art.h");
    art.source = tool_create("art.c");
    for (int i = 1; i < argc; i++) {
        tool_open_text(argv[i]);
        for (struct line line; tool_read_line(&line);)
            read_line(&art, &line);
        finish_picture(&art);
    }
    tool_close(art.header);
    tool_close(art.source);
    tool_write_file("tiles.bin", art.tiles, sizeof art.tiles);
    tool_write_file("sprites.bin", art.sprites, sizeof art.sprites);
    tool_write_file("backgrounds.bin", art.backgrounds, sizeof art.backgrounds);
    tool_write_file("tiles.palette", art.tile_palette, sizeof art.tile_palette);
    tool_write_file("backgrounds.palette", art.background_palette, sizeof art.background_palette);
    tool_write_file("sprites.palette", art.sprite_palette, sizeof art.sprite_palette);
    tool_write_file("sprites.lookup", art.sprite_lookup, sizeof art.sprite_lookup);
    return 0;
}
