#include "ground.h"

#include "screen.h"

enum { FIRST_ROW = 24, CHASM = GROUND_Y - NO_GROUND };

uint8_t ground_colours, ground_tops[32], ground_surfaces[32];
uint16_t ground_distance;

// In the order of land_key in tools/courses.cmake.
static const struct piece {
    const uint8_t *above, *below;
    uint8_t colours, surface;
    int8_t heights[4];
} pieces[] = {
    {picture_bare, picture_sand, TILES_SCRUB, SOLID, {0, 0, 0, 0}},
    {picture_scrub, picture_sand, TILES_SCRUB, SOLID, {0, 0, 0, 0}},
    {picture_bones, picture_sand, TILES_SCRUB, SOLID, {0, 0, 0, 0}},
    {picture_flag, picture_sand, TILES_BLUE, SOLID, {0, 0, 0, 0}},
    {picture_palm, picture_sand, TILES_PALM, SOLID, {0, 0, 0, 0}},
    {picture_bare, picture_pool, TILES_SCRUB, SOLID, {0, 0, 0, 0}},
    {picture_cactus, picture_sand, TILES_PLANT, SHARP, {0, 12, 12, 0}},
    {picture_crystals, picture_sand, TILES_CRYSTAL, SHARP, {6, 9, 9, 6}},
    {picture_urn, picture_sand, TILES_CLAY, BRITTLE, {0, 14, 14, 0}},
    {picture_wall, picture_sand, TILES_STONE, SOLID, {16, 16, 16, 16}},
    {picture_temple, picture_sand, TILES_STONE, SOLID, {24, 24, 24, 24}},
    {picture_ramp, picture_sand, TILES_CLAY, RAMP, {3, 7, 11, 15}},
    {picture_bare, picture_pit, TILES_SCRUB, SOLID, {CHASM, CHASM, CHASM, CHASM}},
    {picture_bare, picture_chasm_start, TILES_SCRUB, SOLID, {CHASM, CHASM, CHASM, CHASM}},
    {picture_bare, picture_chasm, TILES_SCRUB, SOLID, {CHASM, CHASM, CHASM, CHASM}},
    {picture_bare, picture_chasm_end, TILES_SCRUB, SOLID, {CHASM, CHASM, CHASM, CHASM}},
};

static uint8_t column, strip_width;
static const uint8_t *strip;

// Pictures repeat along the map, and their widths are powers of two.
static void choose_strip(const uint8_t *picture)
{
    strip_width = *picture;
    strip = picture + 2 + (column & (uint8_t)(strip_width - 1));
}

static void lay_cells(uint8_t count, uint8_t colours)
{
    do {
        *cursor = *strip;
        cursor[TILE_COLOURS_OFFSET] = colours;
        cursor += 32;
        strip += strip_width;
    } while (--count);
}

void ground_lay(uint8_t which)
{
    const struct piece *piece = &pieces[which];
    column = GROUND_COLUMN(0);
    uint8_t height = piece->heights[column & 3];
    uint8_t surface = height ? piece->surface : SOLID;
    ground_tops[column] = GROUND_Y - height;
    ground_surfaces[column] = surface == RAMP && (column & 3) == 3 ? RAMP_LIP : surface;

    cursor = CELL(column, FIRST_ROW);
    choose_strip(piece->above);
    lay_cells(3, piece->colours);
    choose_strip(piece->below);
    lay_cells(2, which == PIECE_POOL ? ground_colours + 2 : ground_colours);
    lay_cells(3, ground_colours + 1);
}

uint8_t ground_top(uint8_t x)
{
    return ground_tops[GROUND_COLUMN(x)];
}

uint8_t ground_smash(uint8_t x)
{
    uint8_t first = GROUND_COLUMN(x) & ~3;
    for (column = first + 1; column != (uint8_t)(first + 3); column++) {
        ground_tops[column] = GROUND_Y;
        ground_surfaces[column] = SOLID;
        draw_picture(CELL(column, FIRST_ROW), picture_bare);
    }
    return (first + 1) * 8 - (uint8_t)ground_distance;
}
