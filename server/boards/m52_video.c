#include "m52_video.h"

enum { WIDTH = 240, HEIGHT = 252, PEN_BITS = 2, PENS = 4 };
enum { TILE_SIDE = 8, TILE_IMAGES = 512, MAP_SIDE = 32, SPRITE_SIDE = 16, SPRITES = 64 };
enum { BACKGROUND_WIDTH = 256, BACKGROUND_HEIGHT = 64 };

// The picture starts this far into the 256 x 256 space that the layers are placed in.
enum { LEFT_MARGIN = 8, TOP_MARGIN = 6, BACKGROUND_MARGIN = 12 };

enum { SHEET_TILES, SHEET_SPRITES, SHEET_BACKGROUNDS };
enum { TILE_PALETTES = 128, SPRITE_PALETTES = 16 };
enum {
    FIRST_SPRITE_PALETTE = TILE_PALETTES,
    FIRST_BACKGROUND_PALETTE = FIRST_SPRITE_PALETTE + SPRITE_PALETTES,
    PALETTES = FIRST_BACKGROUND_PALETTE + M52_BACKGROUNDS,
};

enum background { MOUNTAINS, HILLS, CITY, NO_BACKGROUND };
enum { HIDE_HILLS = 0x02, HIDE_CITY = 0x04, HIDE_MOUNTAINS = 0x10, HIDE_ALL = 0x20 };

// A background wraps, so it takes two sprites.
enum { FAR_SPRITES = 0, NEAR_SPRITES = 2, FIRST_SPRITE = 4 };

// Levels come from resistors of 1000, 470 and 220 ohms; the sprites' also have 470 to ground.
static uint32_t tile_rgb(uint8_t colour)
{
    static const uint8_t three_bits[] = {0, 33, 71, 104, 151, 184, 222, 255};
    static const uint8_t two_bits[] = {0, 81, 174, 255};
    return three_bits[colour & 7] << 16 | three_bits[colour >> 3 & 7] << 8 | two_bits[colour >> 6];
}

static uint32_t sprite_rgb(const uint8_t *palette, uint8_t entry)
{
    static const uint8_t three_bits[] = {0, 26, 55, 81, 118, 144, 174, 200};
    static const uint8_t two_bits[] = {0, 62, 132, 193};
    uint8_t colour = palette[entry % M52_PALETTE_SIZE];
    return two_bits[colour >> 6] << 16 | three_bits[colour >> 3 & 7] << 8 | three_bits[colour & 7];
}

static void decode_palettes(struct palette *palettes, const uint8_t *const roms[REGION_COUNT])
{
    static const uint8_t background_entries[M52_BACKGROUNDS][PENS] = {
        [MOUNTAINS] = {0, 4, 8, 12}, [HILLS] = {0, 1, 2, 3}, [CITY] = {16, 17, 18, 19}};
    for (unsigned pen = 0; pen < PENS; pen++) {
        for (unsigned set = 0; set < TILE_PALETTES; set++) {
            palettes[set].rgb[pen] = tile_rgb(roms[REGION_PALETTE][PENS * set + pen]);
            palettes[set].transparent = 1;
        }
        for (unsigned set = 0; set < SPRITE_PALETTES; set++) {
            struct palette *palette = &palettes[FIRST_SPRITE_PALETTE + set];
            uint8_t entry = roms[REGION_LOOKUP][8 * set + pen];
            palette->rgb[pen] = sprite_rgb(roms[REGION_SPRITE_PALETTE], entry);
            palette->transparent |= (entry == 0) << pen;
        }
        for (unsigned image = 0; image < M52_BACKGROUNDS; image++) {
            struct palette *palette = &palettes[FIRST_BACKGROUND_PALETTE + image];
            palette->rgb[pen] = tile_rgb(roms[REGION_BACK_PALETTE][background_entries[image][pen]]);
            palette->transparent = 1;
        }
    }
}

// An image is stored as columns eight pixels wide, a byte a row, with the high plane first.
static bool add_planar_sheet(struct artwork *art, const uint8_t *rom, unsigned side, unsigned count)
{
    struct sheet *sheet = artwork_add_sheet(art, side, side, count);
    if (!sheet)
        return false;
    for (unsigned i = 0; i < side * side * count; i++) {
        unsigned u = i % side, v = i / side % side, image = i / (side * side);
        const uint8_t *byte = rom + (image * (side / 8) + u / 8) * side + v;
        unsigned bit = 7 - u % 8;
        sheet->pens[i] = (byte[0] >> bit & 1) << 1 | (byte[M52_PLANE_SIZE] >> bit & 1);
    }
    return true;
}

// A byte holds four pixels: their low bits in its high half, and their high bits in its low half.
static bool add_backgrounds(struct artwork *art, const uint8_t *rom)
{
    struct sheet *sheet =
        artwork_add_sheet(art, BACKGROUND_WIDTH, BACKGROUND_HEIGHT, M52_BACKGROUNDS);
    if (!sheet)
        return false;
    for (unsigned i = 0; i < BACKGROUND_WIDTH * BACKGROUND_HEIGHT * M52_BACKGROUNDS; i++) {
        unsigned bits = rom[i / 4] >> (3 - i % 4);
        sheet->pens[i] = (bits & 1) << 1 | (bits >> 4 & 1);
    }
    return true;
}

bool m52_video_fit(struct m52_graphics *graphics, struct artwork *art,
                   const uint8_t *const roms[REGION_COUNT])
{
    if (!artwork_init(art, PEN_BITS, PALETTES) ||
        !add_planar_sheet(art, roms[REGION_GRAPHICS], TILE_SIDE, TILE_IMAGES) ||
        !add_planar_sheet(art, roms[REGION_SPRITES], SPRITE_SIDE, M52_SPRITE_IMAGES) ||
        !add_backgrounds(art, roms[REGION_BACKGROUNDS]))
        return false;
    decode_palettes(art->palettes, roms);
    *graphics = (struct m52_graphics){.backdrop_rgb = art->palettes[FIRST_SPRITE_PALETTE].rgb[0]};
    enum { SPRITE_PIXELS = SPRITE_SIDE * SPRITE_SIDE };
    for (unsigned i = 0; i < M52_SPRITE_IMAGES * SPRITE_PIXELS; i++)
        graphics->sprite_pens[i / SPRITE_PIXELS] |= 1 << art->sheets[SHEET_SPRITES].pens[i];
    return true;
}

// Appends a layer that is clipped to the lines from `top` up to `bottom`.
static struct layer *add_layer(struct scene *scene, enum layer_kind kind, int top, int bottom)
{
    struct layer *layer = &scene->layers[scene->layer_count++];
    *layer = (struct layer){.kind = kind, .y = top, .width = WIDTH, .height = bottom - top};
    return layer;
}

static void add_sprite_layer(struct scene *scene, unsigned sheet, unsigned first, unsigned count)
{
    struct layer *layer = add_layer(scene, LAYER_SPRITES, 0, HEIGHT);
    layer->source = sheet;
    layer->first = first;
    layer->count = count;
}

// Below its image a background goes on in pen 3, until its line counter has reached 256.
static void add_background(struct scene *scene, const struct artwork *art, unsigned first_sprite,
                           enum background image, struct m52_position position)
{
    bool shown = image != NO_BACKGROUND;
    int left = (uint8_t)(position.x - BACKGROUND_MARGIN), top = position.y - TOP_MARGIN;
    unsigned palette = FIRST_BACKGROUND_PALETTE + image;
    for (unsigned i = 0; i < 2; i++, left -= BACKGROUND_WIDTH) {
        bool seen = shown && left < WIDTH && left > -BACKGROUND_WIDTH;
        scene->sprites[first_sprite + i] =
            seen ? (struct sprite){left, top, image, palette, SPRITE_VISIBLE} : (struct sprite){0};
    }
    add_sprite_layer(scene, SHEET_BACKGROUNDS, first_sprite, 2);

    int fill_top = top + BACKGROUND_HEIGHT, fill_bottom = top + 256 < HEIGHT ? top + 256 : HEIGHT;
    if (shown && fill_top < HEIGHT)
        add_layer(scene, LAYER_FILL, fill_top, fill_bottom)->rgb = art->palettes[palette].rgb[3];
    else
        add_layer(scene, LAYER_FILL, 0, 0);
}

static void add_backgrounds_to_scene(struct scene *scene, const struct artwork *art,
                                     const struct m52_video *video)
{
    uint8_t control = video->background_control & HIDE_ALL ? 0xFF : video->background_control;
    enum background far = control & HIDE_MOUNTAINS ? NO_BACKGROUND : MOUNTAINS;
    enum background near = control & HIDE_CITY ? NO_BACKGROUND : CITY;
    add_background(scene, art, FAR_SPRITES, far, video->far);
    add_background(scene, art, NEAR_SPRITES, control & HIDE_HILLS ? near : HILLS, video->near);
}

static void fill_cells(struct cell *restrict cells, const uint8_t *restrict tile_ram)
{
    for (unsigned i = 0; i < M52_CELLS; i++) {
        uint8_t attribute = tile_ram[M52_CELLS + i];
        cells[i] = (struct cell){tile_ram[i] | (attribute & 0x80) << 1, attribute & 0x7F};
    }
}

static void add_text(struct scene *scene, const struct m52_video *video)
{
    // Tile rows 0 to 6 are opaque, and rows 24 to 31 scroll. Row 0 comes round again at the bottom.
    static const struct {
        uint8_t kind, top, bottom;
        bool scrolls;
    } bands[] = {
        {LAYER_TILES, 0, 50, false},
        {LAYER_MASKED_TILES, 50, 186, false},
        {LAYER_MASKED_TILES, 186, 250, true},
        {LAYER_TILES, 250, HEIGHT, false},
    };
    // Until the first write to the scroll port, MAME shows the whole layer a pixel to the left.
    int margin = LEFT_MARGIN + !video->scroll_written;
    for (unsigned i = 0; i < sizeof bands / sizeof bands[0]; i++) {
        struct layer *layer = add_layer(scene, bands[i].kind, bands[i].top, bands[i].bottom);
        layer->scroll_x = (uint8_t)(margin - (bands[i].scrolls ? video->scroll : 0));
        layer->scroll_y = TOP_MARGIN;
    }
    scene->map_count = 1;
    scene->maps[0] = (struct tile_map){.sheet = SHEET_TILES, .columns = MAP_SIDE, .rows = MAP_SIDE};
    fill_cells(scene->cells, video->tile_ram);
}

static void add_sprites(struct scene *scene, const struct m52_video *video,
                        const struct m52_graphics *graphics, const struct artwork *art)
{
    int64_t last_hidden = -1; // a program parks most of its sprites with the same four bytes
    for (unsigned i = 0; i < SPRITES; i++) {
        // Each group of sixteen is painted backwards.
        const uint8_t *bytes = &video->sprite_ram[4 * (i ^ 15)];
        uint32_t all_four;
        memcpy(&all_four, bytes, sizeof all_four);
        scene->sprites[FIRST_SPRITE + i] = (struct sprite){0};
        if (all_four == last_hidden)
            continue;
        struct sprite sprite = {
            .x = bytes[3] - 7,
            .y = (video->flipped ? 233 : 235) - bytes[0],
            .image = bytes[2] % M52_SPRITE_IMAGES,
            .palette = FIRST_SPRITE_PALETTE + bytes[1] % SPRITE_PALETTES,
            .flags = SPRITE_VISIBLE | (bytes[1] & 0x40 ? SPRITE_MIRROR_X : 0) |
                     (bytes[1] & 0x80 ? SPRITE_MIRROR_Y : 0),
        };
        bool opaque =
            graphics->sprite_pens[sprite.image] & ~art->palettes[sprite.palette].transparent;
        if (opaque && sprite.x < WIDTH && sprite.y > -SPRITE_SIDE)
            scene->sprites[FIRST_SPRITE + i] = sprite;
        else
            last_hidden = all_four;
    }
    add_sprite_layer(scene, SHEET_SPRITES, FIRST_SPRITE, SPRITES);
}

bool m52_video_same(const struct m52_video *a, const struct m52_video *b)
{
    return a->near.x == b->near.x && a->near.y == b->near.y && a->far.x == b->far.x &&
           a->far.y == b->far.y && a->background_control == b->background_control &&
           a->scroll == b->scroll && a->scroll_written == b->scroll_written &&
           a->flipped == b->flipped &&
           memcmp(a->sprite_ram, b->sprite_ram, M52_SPRITE_RAM_DRAWN) == 0 &&
           memcmp(a->tile_ram, b->tile_ram, sizeof a->tile_ram) == 0;
}

void m52_video_scene(const struct m52_video *video, const struct m52_graphics *graphics,
                     const struct artwork *art, struct scene *scene)
{
    scene->width = WIDTH;
    scene->height = HEIGHT;
    scene->turns = video->flipped ? 2 : 0;
    scene->layer_count = 0;
    scene->sprite_count = FIRST_SPRITE + SPRITES;
    add_layer(scene, LAYER_FILL, 0, HEIGHT)->rgb = graphics->backdrop_rgb;
    add_backgrounds_to_scene(scene, art, video);
    add_text(scene, video);
    add_sprites(scene, video, graphics, art);
}
