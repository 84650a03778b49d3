// The picture of the Pac-Man board and its relatives: 36 x 28 opaque tiles under eight sprites, on
// a raster that most cabinets turn on its side. Jr. Pac-Man's playfield is longer, and scrolls.
#include "namco.h"

enum {
    TILE_SIDE = 8,
    TILE_SHAPES = 256, // in a bank
    SPRITE_SIDE = 16,
    COLUMNS = 36,
    ROWS = 28,
    WIDTH = COLUMNS * TILE_SIDE,
    HEIGHT = ROWS * TILE_SIDE,
    // Sprites never cover the two outer columns at either end, where the scores are.
    BORDER_COLUMNS = 2,
    FIELD_COLUMNS = COLUMNS - 2 * BORDER_COLUMNS,
    FIELD_LEFT = BORDER_COLUMNS * TILE_SIDE,
    FIELD_WIDTH = FIELD_COLUMNS * TILE_SIDE,
    SCROLLING_ROWS = 54,
    PENS = 4,
    COLOUR_GROUPS = 32, // in a bank
    BANKED_PALETTES = 4 * COLOUR_GROUPS,
};

enum { SHEET_TILES, SHEET_SPRITES };

// Each bit drives the monitor through a resistor: 1000, 470 and 220 ohms.
const uint8_t namco_levels[8] = {0, 33, 71, 104, 151, 184, 222, 255};

// Blue has only the last two.
static uint32_t decode_colour(uint8_t byte)
{
    static const uint32_t two_bits[4] = {0, 81, 174, 255};
    return namco_levels[byte & 7] << 16 | namco_levels[byte >> 3 & 7] << 8 | two_bits[byte >> 6];
}

// Palettes are numbered by colour group, then lookup bank, then palette bank. Any after those are
// the same again for tiles in front of the sprites, where it is pen 0 that is transparent.
static void decode_palettes(struct artwork *art, const struct namco_video *video,
                            const uint8_t *colours, const uint8_t *lookup)
{
    for (unsigned i = 0; i < art->palette_count; i++) {
        unsigned group = i % (2 * COLOUR_GROUPS), bank = i / (2 * COLOUR_GROUPS) % 2;
        for (unsigned pen = 0; pen < PENS; pen++) {
            unsigned entry = lookup[PENS * group + pen] & 0x0F;
            const uint8_t *colour = &colours[16 * bank + entry];
            art->palettes[i].rgb[pen] = decode_colour(
                video->split_palette ? colour[NAMCO_HIGH_DIGITS] << 4 | (*colour & 0x0F) : *colour);
            if (i < BANKED_PALETTES ? entry == 0 : pen == 0)
                art->palettes[i].transparent |= 1 << pen;
        }
    }
}

// A shape is stored in strips of 4 x 8 pixels, a byte a line. The strip that comes first is the
// rightmost.
uint8_t namco_decode_shape(uint8_t *pens, unsigned side, const uint8_t *rom)
{
    unsigned strips = side / 4;
    uint8_t used = 0;
    for (unsigned y = 0; y < side; y++) {
        for (unsigned x = 0; x < side; x++) {
            unsigned strip = (x / 4 + 1) % strips + y / 8 * strips;
            unsigned bits = rom[8 * strip + y % 8] << x % 4;
            *pens = (bits >> 6 & 2) | (bits >> 3 & 1);
            used |= 1 << *pens++;
        }
    }
    return used;
}

bool namco_decode_artwork(struct namco_board *board, const uint8_t *const roms[REGION_COUNT])
{
    struct artwork *art = &board->base.artwork;
    const struct namco_video *video = board->base.variant->video;
    unsigned banks = video->sprite_bank ? 2 : 1;
    unsigned palettes = video->sprite_bank ? BANKED_PALETTES : COLOUR_GROUPS;
    board->base.turns = video->turns;
    if (!artwork_init(art, 2, video->scrolls ? 2 * palettes : palettes) ||
        !artwork_add_sheet(art, TILE_SIDE, TILE_SIDE, banks * TILE_SHAPES) ||
        !artwork_add_sheet(art, SPRITE_SIDE, SPRITE_SIDE, banks * NAMCO_SPRITE_SHAPES))
        return false;
    decode_palettes(art, video, roms[REGION_PALETTE], roms[REGION_LOOKUP]);

    // Each bank is its tiles, then its sprites.
    uint8_t plain[2 * NAMCO_GRAPHICS_BANK_SIZE] = {0};
    const uint8_t *stored = roms[REGION_GRAPHICS], *rom = plain;
    for (unsigned i = 0; i < banks * NAMCO_GRAPHICS_BANK_SIZE; i++)
        plain[i] = video->graphics ? video->graphics(stored, i) : stored[i];
    uint8_t *tile = art->sheets[SHEET_TILES].pens, *sprite = art->sheets[SHEET_SPRITES].pens;
    uint8_t *used = board->sprite_pens;
    for (unsigned bank = 0; bank < banks; bank++) {
        for (unsigned i = 0; i < TILE_SHAPES; i++, rom += 16, tile += 64)
            namco_decode_shape(tile, TILE_SIDE, rom);
        for (unsigned i = 0; i < NAMCO_SPRITE_SHAPES; i++, rom += 64, sprite += 256)
            *used++ = namco_decode_shape(sprite, SPRITE_SIDE, rom);
    }
    return true;
}

// The first tile, sprite shape and palette of the banks in use.
struct banks {
    uint16_t tile, sprite, palette;
};

static struct banks selected_banks(const struct namco_machine *machine)
{
    uint8_t sprite_bank = machine->base.board->variant->video->sprite_bank;
    uint8_t latch = sprite_bank ? machine->latch : 0;
    return (struct banks){
        .tile = latch & LATCH_TILE_BANK ? TILE_SHAPES : 0,
        .sprite = latch & sprite_bank ? NAMCO_SPRITE_SHAPES : 0,
        .palette = (latch & LATCH_LOOKUP_BANK ? COLOUR_GROUPS : 0) +
                   (latch & LATCH_PALETTE_BANK ? 2 * COLOUR_GROUPS : 0),
    };
}

static inline struct cell cell_at(const uint8_t *ram, size_t offset, struct banks banks)
{
    return (struct cell){
        .image = ram[NAMCO_TILE_NUMBERS + offset] + banks.tile,
        .palette = ram[NAMCO_TILE_COLOURS + offset] % COLOUR_GROUPS + banks.palette,
    };
}

// The playfield runs along the raster in RAM, and the four border columns across it.
static void describe_tiles(const uint8_t *restrict ram, struct banks banks,
                           struct cell *restrict cells)
{
    for (size_t row = 0; row < ROWS; row++, cells += COLUMNS) {
        cells[0] = cell_at(ram, 0x3C2 + row, banks);
        cells[1] = cell_at(ram, 0x3E2 + row, banks);
        for (size_t i = 0; i < FIELD_COLUMNS; i++)
            cells[BORDER_COLUMNS + i] = cell_at(ram, 0x040 + FIELD_COLUMNS * row + i, banks);
        cells[COLUMNS - 2] = cell_at(ram, 0x002 + row, banks);
        cells[COLUMNS - 1] = cell_at(ram, 0x022 + row, banks);
    }
}

// Jr. Pac-Man has one colour for each column of its playfield, and the border's are 128 bytes
// after its tiles. The first map is the playfield and the second the border.
static void describe_scrolling_tiles(const uint8_t *restrict ram, struct banks banks,
                                     struct cell *restrict cells)
{
    static const uint16_t border[2 * BORDER_COLUMNS] = {0x742, 0x762, 0x702, 0x722};
    unsigned palette = BANKED_PALETTES + banks.palette;
    for (size_t row = 0; row < SCROLLING_ROWS; row++)
        for (size_t i = 0; i < FIELD_COLUMNS; i++)
            *cells++ = (struct cell){ram[0x040 + FIELD_COLUMNS * row + i] + banks.tile,
                                     ram[i] % COLOUR_GROUPS + palette};
    for (size_t row = 0; row < ROWS; row++)
        for (size_t i = 0; i < sizeof border / sizeof *border; i++)
            *cells++ = (struct cell){ram[border[i] + row] + banks.tile,
                                     ram[border[i] + row + 0x80] % COLOUR_GROUPS + palette};
}

// Writes the sprite, and the copy that the 8-bit position counter shows 256 pixels to the left.
static void describe_sprite(const struct namco_machine *machine, struct banks banks, size_t number,
                            struct sprite out[2])
{
    const struct namco_board *board = (const struct namco_board *)machine->base.board;
    const struct namco_video *video = board->base.variant->video;
    const uint8_t *attributes =
        &machine->ram[NAMCO_SPRITE_ATTRIBUTES - video->attributes_lower_by + 2 * number];
    const uint8_t *position = &machine->sprite_positions[2 * number];
    struct sprite sprite = {
        .x = 272 - position[1],
        .y = position[0] - 31 + (number < video->nudged_sprites),
        .image = (attributes[0] >> 2) + banks.sprite,
        .palette = attributes[1] % COLOUR_GROUPS + banks.palette,
        .flags = SPRITE_VISIBLE | (attributes[0] & 1 ? SPRITE_MIRROR_X : 0) |
                 (attributes[0] & 2 ? SPRITE_MIRROR_Y : 0),
    };
    if (video->sprites_turned) {
        sprite.x = position[1];
        sprite.y = 240 - position[0];
        sprite.flags ^= SPRITE_MIRROR_X | SPRITE_MIRROR_Y;
    }
    unsigned transparent = board->base.artwork.palettes[sprite.palette].transparent;
    out[0] = out[1] = (struct sprite){0};
    if (sprite.y <= -SPRITE_SIDE || sprite.y >= HEIGHT ||
        !(board->sprite_pens[sprite.image] & ~transparent))
        return;

    // The board flips only its tiles. The scene turns as a whole, so sprites are turned back.
    bool flipped = machine->latch & LATCH_FLIP;
    if (flipped) {
        sprite.y = HEIGHT - SPRITE_SIDE - sprite.y;
        sprite.flags ^= SPRITE_MIRROR_X | SPRITE_MIRROR_Y;
    }
    for (int copy = 0, x = sprite.x; copy < 2; copy++, x -= 256) {
        sprite.x = flipped ? WIDTH - SPRITE_SIDE - x : x;
        if (x > FIELD_LEFT - SPRITE_SIDE && x < FIELD_LEFT + FIELD_WIDTH)
            out[copy] = sprite;
    }
}

static const struct layer sprite_layer = {
    .kind = LAYER_SPRITES,
    .x = FIELD_LEFT,
    .width = FIELD_WIDTH,
    .height = HEIGHT,
    .source = SHEET_SPRITES,
    .count = 2 * NAMCO_SPRITES,
};

static void describe_fixed(const struct namco_machine *machine, struct banks banks,
                           struct scene *scene)
{
    scene->layer_count = 2;
    scene->map_count = 1;
    scene->maps[0] = (struct tile_map){.sheet = SHEET_TILES, .columns = COLUMNS, .rows = ROWS};
    scene->layers[0] = (struct layer){.kind = LAYER_TILES, .width = WIDTH, .height = HEIGHT};
    scene->layers[1] = sprite_layer;
    describe_tiles(machine->ram, banks, scene->cells);
}

// The layers keep their places whether the tiles are behind the sprites or in front.
static void describe_scrolling(const struct namco_machine *machine, struct banks banks,
                               struct scene *scene)
{
    bool in_front = machine->latch & LATCH_TILES_IN_FRONT;
    uint16_t kind = in_front ? LAYER_MASKED_TILES : LAYER_TILES;
    struct layer none = {0}, backdrop = {.kind = LAYER_FILL, .width = WIDTH, .height = HEIGHT};
    struct layer border = {.kind = kind, .width = FIELD_LEFT, .height = HEIGHT, .source = 1};
    backdrop.rgb = machine->base.board->artwork.palettes[0].rgb[0];

    scene->layer_count = 6;
    scene->map_count = 2;
    scene->maps[0] = (struct tile_map){SHEET_TILES, FIELD_COLUMNS, SCROLLING_ROWS, 0};
    scene->maps[1] =
        (struct tile_map){SHEET_TILES, 2 * BORDER_COLUMNS, ROWS, FIELD_COLUMNS * SCROLLING_ROWS};
    scene->layers[0] = in_front ? backdrop : none;
    scene->layers[1] = in_front ? sprite_layer : none;
    scene->layers[2] = (struct layer){.kind = kind,
                                      .x = FIELD_LEFT,
                                      .width = FIELD_WIDTH,
                                      .height = HEIGHT,
                                      .scroll_x = -FIELD_LEFT,
                                      .scroll_y = machine->scroll};
    scene->layers[3] = scene->layers[4] = border;
    scene->layers[4].x = FIELD_LEFT + FIELD_WIDTH; // where the map has wrapped to its right half
    scene->layers[5] = in_front ? none : sprite_layer;
    describe_scrolling_tiles(machine->ram, banks, scene->cells);
}

void namco_scene(const struct machine *base, struct scene *scene)
{
    const struct namco_machine *machine = (const struct namco_machine *)base;
    struct banks banks = selected_banks(machine);

    scene->width = WIDTH;
    scene->height = HEIGHT;
    scene->turns = (base->board->turns + (namco_flipped(base) ? 2 : 0)) % 4;
    scene->sprite_count = 2 * NAMCO_SPRITES;
    if (base->board->variant->video->scrolls)
        describe_scrolling(machine, banks, scene);
    else
        describe_fixed(machine, banks, scene);

    // Sprite 0 is painted last, on top.
    for (size_t i = 0; i < NAMCO_SPRITES; i++)
        describe_sprite(machine, banks, NAMCO_SPRITES - 1 - i, &scene->sprites[2 * i]);
}
