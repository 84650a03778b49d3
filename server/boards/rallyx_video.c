// The picture of the Rally-X board: a playfield that scrolls and a panel that does not, six sprites
// that tiles can hide, and twelve dots over it all.
//
// Where a sprite lies on a dot, MAME shows the sprite in another colour. No layer can do that, so
// each such pixel is covered by a "speck", a sprite of one pixel.
#include <string.h>

#include "rallyx.h"

enum {
    TILE_SIDE = 8,
    TILE_SHAPES = 256,
    MIRRORINGS = 4,
    SPRITE_SIDE = 16,
    DOT_SIDE = 4,
    DOT_PIXELS = DOT_SIDE * DOT_SIDE,
    PENS = 4,
    CLEAR_DOT_PEN = 3,
    WIDTH = 288,
    HEIGHT = 224,
    FIRST_LINE = 16,
    FIELD_WIDTH = 224,
    FIELD_SIDE = 32, // in tiles; also the length of the panel's rows in RAM
    FIELD_CELLS = FIELD_SIDE * FIELD_SIDE,
    FIELD_SHIFT = 3, // to the right; a flip moves the dots as far to the left
    PANEL_COLUMNS = 8,
    PANEL_ROWS = HEIGHT / TILE_SIDE,
    PRIORITY = 0x20, // in a tile's colour set
    SPRITES = 6,
    DOTS = 12,
    FIRST_DOT = 4, // of the sixteen in the registers
    SPECKS = DOTS * DOT_PIXELS,
    COLOURS = 16, // of tiles and sprites; the dots' follow them in the PROM
};

// Offsets in the video RAM. Each has a second byte at ATTRIBUTES further on.
enum {
    SPRITE_REGISTERS = 0x014,
    DOT_REGISTERS = 0x030,
    PANEL_TILES = FIELD_SIDE * FIRST_LINE / TILE_SIDE,
    FIELD_TILES = 0x400,
    ATTRIBUTES = 0x800,
};

enum { SHEET_TILES, SHEET_SPRITES, SHEET_DOTS, SHEET_SPECKS };
enum { MAP_FIELD, MAP_PANEL };

// The tiles' palettes come first. The specks' hold every colour, and then every colour dimmed.
enum {
    SPRITE_PALETTES = RALLYX_COLOUR_SETS,
    DOT_PALETTE = SPRITE_PALETTES + RALLYX_COLOUR_SETS,
    SPECK_PALETTES,
    PALETTE_COUNT = SPECK_PALETTES + 2 * COLOURS / PENS,
};

// Blue lacks the weakest of the three resistors, and is not made up to full brightness.
static uint32_t decode_colour(uint8_t byte, bool dimmed)
{
    const unsigned channels[3] = {byte & 7, byte >> 3 & 7, byte >> 5 & 6};
    uint32_t rgb = 0;
    for (size_t i = 0; i < 3; i++)
        rgb = rgb << 8 | namco_levels[channels[i]] * (dimmed ? 6u : 10u) / 10;
    return rgb;
}

// The tiles are painted a second time, over the sprites, and then only those with priority show.
static void decode_palettes(struct rallyx_board *board, const uint8_t *colours,
                            const uint8_t *lookup)
{
    struct palette *palettes = board->namco.base.artwork.palettes;
    for (unsigned set = 0; set < RALLYX_COLOUR_SETS; set++) {
        struct palette *tile = &palettes[set], *sprite = &palettes[SPRITE_PALETTES + set];
        for (unsigned pen = 0; pen < PENS; pen++) {
            unsigned entry = board->lookup[set][pen] = lookup[PENS * set + pen] % COLOURS;
            tile->rgb[pen] = sprite->rgb[pen] = decode_colour(colours[entry], false);
            tile->transparent |= !(set & PRIORITY) << pen;
            sprite->transparent |= (entry == 0) << pen;
        }
    }
    for (unsigned pen = 0; pen < PENS; pen++)
        palettes[DOT_PALETTE].rgb[pen] = decode_colour(colours[COLOURS + pen], true);
    palettes[DOT_PALETTE].transparent = 1 << CLEAR_DOT_PEN;
    for (unsigned i = 0; i < 2 * COLOURS; i++)
        palettes[SPECK_PALETTES + i / PENS].rgb[i % PENS] =
            decode_colour(colours[i % COLOURS], i >= COLOURS);
}

// A cell cannot be mirrored, so the sheet has every tile four times, by its attribute's top bits.
static void decode_tiles(uint8_t *pens, const uint8_t *rom)
{
    enum { PIXELS = TILE_SIDE * TILE_SIDE };
    static const uint8_t mirror[MIRRORINGS] = {007, 000, 077, 070};
    for (size_t shape = 0; shape < TILE_SHAPES; shape++) {
        uint8_t plain[PIXELS];
        namco_decode_shape(plain, TILE_SIDE, rom + shape * PIXELS / 4);
        for (size_t way = 0; way < MIRRORINGS; way++)
            for (size_t i = 0; i < PIXELS; i++)
                pens[(way * TILE_SHAPES + shape) * PIXELS + i] = plain[i ^ mirror[way]];
    }
}

bool rallyx_decode_artwork(struct rallyx_board *board, const uint8_t *const roms[REGION_COUNT])
{
    enum { SPRITE_PIXELS = SPRITE_SIDE * SPRITE_SIDE };
    struct artwork *art = &board->namco.base.artwork;
    if (!artwork_init(art, 2, PALETTE_COUNT) ||
        !artwork_add_sheet(art, TILE_SIDE, TILE_SIDE, MIRRORINGS * TILE_SHAPES) ||
        !artwork_add_sheet(art, SPRITE_SIDE, SPRITE_SIDE, NAMCO_SPRITE_SHAPES) ||
        !artwork_add_sheet(art, DOT_SIDE, DOT_SIDE, RALLYX_DOT_SHAPES) ||
        !artwork_add_sheet(art, 1, 1, PENS))
        return false;
    decode_palettes(board, roms[REGION_PALETTE], roms[REGION_LOOKUP]);

    // Tiles and sprites are two views of the same bytes.
    decode_tiles(art->sheets[SHEET_TILES].pens, roms[REGION_GRAPHICS]);
    for (size_t i = 0; i < NAMCO_SPRITE_SHAPES; i++)
        board->namco.sprite_pens[i] =
            namco_decode_shape(art->sheets[SHEET_SPRITES].pens + i * SPRITE_PIXELS, SPRITE_SIDE,
                               roms[REGION_GRAPHICS] + i * SPRITE_PIXELS / 4);
    board->blank_dots = UINT8_MAX;
    for (unsigned i = 0; i < RALLYX_DOT_SHAPES * DOT_PIXELS; i++) {
        uint8_t pen = art->sheets[SHEET_DOTS].pens[i] = roms[REGION_DOTS][i] % PENS;
        if (pen != CLEAR_DOT_PEN)
            board->blank_dots &= ~(1u << i / DOT_PIXELS);
    }
    for (unsigned pen = 0; pen < PENS; pen++)
        art->sheets[SHEET_SPECKS].pens[pen] = (uint8_t)pen;
    return true;
}

// Returns all their attributes, ORed.
static inline uint8_t describe_cells(const uint8_t *restrict codes, struct cell *restrict cells,
                                     size_t count)
{
    uint8_t all = 0;
    for (size_t i = 0; i < count; i++) {
        uint8_t attribute = codes[ATTRIBUTES + i];
        cells[i].image = codes[i] + attribute / RALLYX_COLOUR_SETS * TILE_SHAPES;
        cells[i].palette = attribute % RALLYX_COLOUR_SETS;
        all |= attribute;
    }
    return all;
}

// A map's second layer is left empty if no tile has priority, and then costs nothing to scroll.
static struct layer in_front(struct layer layer, uint8_t attributes)
{
    layer.kind = LAYER_MASKED_TILES;
    return attributes & PRIORITY ? layer : (struct layer){0};
}

static struct layer sprite_layer(uint16_t sheet, uint16_t first, uint16_t count)
{
    return (struct layer){.kind = LAYER_SPRITES,
                          .width = WIDTH,
                          .height = HEIGHT,
                          .source = sheet,
                          .first = first,
                          .count = count};
}

// The board flips only its tiles. The scene turns as a whole, so all else is turned back.
static struct sprite placed(struct sprite sprite, int side, bool flipped)
{
    if (sprite.x <= -side || sprite.x >= WIDTH || sprite.y <= -side || sprite.y >= HEIGHT)
        return (struct sprite){0};
    if (flipped) {
        sprite.x = WIDTH - side - sprite.x;
        sprite.y = HEIGHT - side - sprite.y;
        sprite.flags ^= SPRITE_MIRROR_X | SPRITE_MIRROR_Y;
    }
    return sprite;
}

static struct sprite describe_sprite(const struct namco_machine *machine, size_t number)
{
    const struct namco_board *board = (const struct namco_board *)machine->base.board;
    const uint8_t *first = &machine->ram[SPRITE_REGISTERS + 2 * number];
    const uint8_t *second = first + ATTRIBUTES;
    struct sprite sprite = {
        .x = first[1] + (second[1] & 0x80 ? 256 : 0),
        .y = 225 - second[0],
        .image = first[0] >> 2,
        .palette = SPRITE_PALETTES + second[1] % RALLYX_COLOUR_SETS,
        .flags = SPRITE_VISIBLE | (first[0] & 1 ? SPRITE_MIRROR_X : 0) |
                 (first[0] & 2 ? SPRITE_MIRROR_Y : 0),
    };
    unsigned transparent = board->base.artwork.palettes[sprite.palette].transparent;
    if (!(board->sprite_pens[sprite.image] & ~transparent))
        return (struct sprite){0};
    return placed(sprite, SPRITE_SIDE, machine->latch & LATCH_FLIP);
}

static struct sprite describe_dot(const struct namco_machine *machine, size_t number)
{
    const struct rallyx_board *board = (const struct rallyx_board *)machine->base.board;
    const uint8_t *position = &machine->ram[DOT_REGISTERS + number];
    uint8_t attribute = machine->sprite_positions[number];
    bool flipped = machine->latch & LATCH_FLIP;
    struct sprite dot = {
        .x = position[0] + (attribute & 1 ? 0 : 256) - (flipped ? FIELD_SHIFT : 0),
        .y = 237 - position[ATTRIBUTES],
        .image = 7 - (attribute >> 1 & 7),
        .palette = DOT_PALETTE,
        .flags = SPRITE_VISIBLE,
    };
    return board->blank_dots >> dot.image & 1 ? (struct sprite){0} : placed(dot, DOT_SIDE, flipped);
}

// The pen that a sprite or dot puts at a pixel, or -1.
static int pen_at(const struct artwork *art, unsigned sheet, const struct sprite *sprite, int x,
                  int y)
{
    size_t side = art->sheets[sheet].width, u = (size_t)(x - sprite->x),
           v = (size_t)(y - sprite->y);
    if (!(sprite->flags & SPRITE_VISIBLE) || u >= side || v >= side)
        return -1;
    u = sprite->flags & SPRITE_MIRROR_X ? side - 1 - u : u;
    v = sprite->flags & SPRITE_MIRROR_Y ? side - 1 - v : v;
    int pen = art->sheets[sheet].pens[(sprite->image * side + v) * side + u];
    return art->palettes[sprite->palette].transparent >> pen & 1 ? -1 : pen;
}

static bool has_priority(const struct scene *scene, int x, int y)
{
    unsigned number = x < FIELD_WIDTH ? MAP_FIELD : MAP_PANEL;
    const struct layer *layer = &scene->layers[number];
    const struct tile_map *map = &scene->maps[number];
    unsigned column = (unsigned)(x + layer->scroll_x) / TILE_SIDE % map->columns;
    unsigned row = (unsigned)(y + layer->scroll_y) / TILE_SIDE % map->rows;
    return scene->cells[map->first + row * map->columns + column].palette & PRIORITY;
}

// For a pixel of a dot. A sprite there in one of the first eight colour sets takes the matching
// one of sets 4 to 7, and any other is dimmed.
static struct sprite speck_at(const struct rallyx_board *board, const struct scene *scene, int x,
                              int y)
{
    if (x < 0 || x >= WIDTH || y < 0 || y >= HEIGHT || has_priority(scene, x, y))
        return (struct sprite){0};
    for (size_t i = SPRITES; i-- > 0;) {
        int pen = pen_at(&board->namco.base.artwork, SHEET_SPRITES, &scene->sprites[i], x, y);
        if (pen < 0)
            continue;
        unsigned set = scene->sprites[i].palette - SPRITE_PALETTES;
        unsigned colour = set < 8 ? board->lookup[set | 4][pen] : COLOURS + board->lookup[set][pen];
        return (struct sprite){x, y, colour % PENS, SPECK_PALETTES + colour / PENS, SPRITE_VISIBLE};
    }
    return (struct sprite){0};
}

static bool touches_a_sprite(const struct scene *scene, const struct sprite *dot)
{
    for (const struct sprite *sprite = scene->sprites; sprite < scene->sprites + SPRITES; sprite++)
        if (sprite->flags && dot->x + DOT_SIDE > sprite->x && dot->x < sprite->x + SPRITE_SIDE &&
            dot->y + DOT_SIDE > sprite->y && dot->y < sprite->y + SPRITE_SIDE)
            return true;
    return false;
}

// Needs the rest of the scene. Each pixel of each dot has a speck of its own.
static void describe_specks(const struct rallyx_board *board, struct scene *scene)
{
    struct sprite *specks = &scene->sprites[SPRITES + DOTS];
    memset(specks, 0, SPECKS * sizeof *specks);
    for (size_t number = 0; number < DOTS; number++, specks += DOT_PIXELS) {
        const struct sprite *dot = &scene->sprites[SPRITES + number];
        if (!dot->flags || !touches_a_sprite(scene, dot))
            continue;
        for (int i = 0; i < DOT_PIXELS; i++) {
            int x = dot->x + i % DOT_SIDE, y = dot->y + i / DOT_SIDE;
            if (pen_at(&board->namco.base.artwork, SHEET_DOTS, dot, x, y) >= 0)
                specks[i] = speck_at(board, scene, x, y);
        }
    }
}

void rallyx_scene(const struct machine *base, struct scene *scene)
{
    const struct rallyx_machine *machine = (const struct rallyx_machine *)base;
    const uint8_t *ram = machine->namco.ram;

    scene->width = WIDTH;
    scene->height = HEIGHT;
    scene->turns = (base->board->turns + (namco_flipped(base) ? 2 : 0)) % 4;
    scene->map_count = 2;
    scene->maps[MAP_FIELD] = (struct tile_map){SHEET_TILES, FIELD_SIDE, FIELD_SIDE, 0};
    scene->maps[MAP_PANEL] = (struct tile_map){SHEET_TILES, PANEL_COLUMNS, PANEL_ROWS, FIELD_CELLS};
    uint8_t in_field = describe_cells(ram + FIELD_TILES, scene->cells, FIELD_CELLS), in_panel = 0;
    for (size_t row = 0; row < PANEL_ROWS; row++)
        in_panel |= describe_cells(ram + PANEL_TILES + FIELD_SIDE * row,
                                   scene->cells + FIELD_CELLS + PANEL_COLUMNS * row, PANEL_COLUMNS);

    struct layer field = {.kind = LAYER_TILES,
                          .width = FIELD_WIDTH,
                          .height = HEIGHT,
                          .source = MAP_FIELD,
                          .scroll_x = machine->namco.scroll - FIELD_SHIFT,
                          .scroll_y = machine->scroll_y + FIRST_LINE};
    // It starts where its map has wrapped to the fifth column.
    struct layer panel = {.kind = LAYER_TILES,
                          .x = FIELD_WIDTH,
                          .width = WIDTH - FIELD_WIDTH,
                          .height = HEIGHT,
                          .source = MAP_PANEL};
    const struct layer layers[] = {
        [MAP_FIELD] = field,
        [MAP_PANEL] = panel,
        sprite_layer(SHEET_SPRITES, 0, SPRITES),
        in_front(field, in_field),
        in_front(panel, in_panel),
        sprite_layer(SHEET_DOTS, SPRITES, DOTS),
        sprite_layer(SHEET_SPECKS, SPRITES + DOTS, SPECKS),
    };
    scene->layer_count = sizeof layers / sizeof *layers;
    memcpy(scene->layers, layers, sizeof layers);

    scene->sprite_count = SPRITES + DOTS + SPECKS;
    for (size_t i = 0; i < SPRITES; i++)
        scene->sprites[i] = describe_sprite(&machine->namco, i);
    for (size_t i = 0; i < DOTS; i++)
        scene->sprites[SPRITES + i] = describe_dot(&machine->namco, FIRST_DOT + i);
    describe_specks((const struct rallyx_board *)base->board, scene);
}
