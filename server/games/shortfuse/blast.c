#include "blast.h"

#include "cabinet.h"
#include "land.h"
#include "map.h"
#include "screen.h"
#include "sound.h"

enum { SMALL = 2, LARGE = 4, LOWEST_ROW = 24, ROAR_FRAMES = 10, WIPE_FRAME = 22, CRUMBS = 8 };
enum { WALL_ROW = 16 };

bool blast_is_in_fort;

static uint8_t middle_x, middle_y, middle_column, middle_row, age;
static uint8_t radius, first_tile;

void blast_begin(uint8_t x, uint8_t y)
{
    middle_x = x;
    middle_y = GROUND_Y - 6 - y;
    middle_column = (uint8_t)(x + ((uint8_t)camera & 7) + 4) / 8;
    middle_row = (uint8_t)(middle_y + 4) / 8;
    age = 0;
    cabinet_explode(true);
    sound_effect(TUNE_BLAST);
}

// One row of the upper left quarter, and its mirror image.
static void draw_row(uint8_t row, uint8_t mirror)
{
    if (row >= LOWEST_ROW)
        return;
    static uint8_t tile, cells;
    tile = first_tile;
    cells = radius;
    if (tile == TILE_LARGE_BLAST) { // its corner is empty
        tile++;
        cells--;
    }
    screen_move(middle_column - cells, row);
    screen_pens = (row < LAWN_ROW ? PENS_FIRE : PENS_FLASH) + land_pens;
    if (blast_is_in_fort && row >= WALL_ROW)
        screen_pens = PENS_SPARK;
    screen_pens |= mirror;
    for (uint8_t left = cells; left; left--)
        screen_put(tile++);
    screen_pens |= MIRROR_X;
    for (uint8_t left = cells; left; left--)
        screen_put(--tile);
}

static void draw_burst(uint8_t tile, uint8_t cells)
{
    FRAME_SPEND(4 * cells);
    radius = cells;
    for (first_tile = tile; cells; cells--, first_tile += radius) {
        draw_row(middle_row - cells, 0);
        draw_row(middle_row + cells - 1, MIRROR_Y);
    }
}

// From the outside in.
static void wipe(uint8_t cells)
{
    land_first_row = middle_row < LARGE ? 0 : middle_row - LARGE;
    land_end_row = middle_row > LOWEST_ROW - LARGE ? LOWEST_ROW : middle_row + LARGE;
    land_draw(middle_column - cells);
    land_draw(middle_column + cells - 1);
}

// Speeds are in quarters of a pixel a frame.
static void throw_crumbs(void)
{
    static const int8_t across[CRUMBS] = {-11, -7, -4, -1, 2, 5, 8, 12};
    static const uint8_t up[CRUMBS] = {12, 20, 15, 24, 18, 22, 14, 17};
    static uint16_t xs[CRUMBS], ys[CRUMBS], x, y;
    static uint8_t crumb;
    for (crumb = 0; crumb != CRUMBS; crumb++) {
        x = (age ? xs[crumb] : 4 * middle_x) + across[crumb];
        y = (age ? ys[crumb] : 4 * middle_y) + (int8_t)(age + age / 2 - up[crumb]);
        xs[crumb] = x;
        ys[crumb] = y;
        sprite.x = x / 4;
        sprite.y = y / 4;
        sprite.look = crumb & 1 ? DOT_IN_VIEW(DOT_PLAYER) : DOT_IN_VIEW(DOT_CRUMB);
        if (x < 4 * 220 && y < 4 * GROUND_Y && age != BLAST_FRAMES - 1)
            dot_show(crumb);
        else
            dot_hide(crumb);
    }
}

void blast_update(void)
{
    if (age == 0)
        draw_burst(TILE_SMALL_BLAST, SMALL);
    else if (age == 4)
        draw_burst(TILE_LARGE_BLAST, LARGE);
    else if (age == ROAR_FRAMES)
        cabinet_explode(false);
    else if ((uint8_t)(age - WIPE_FRAME) < LARGE)
        wipe(WIPE_FRAME + LARGE - age);
    land_shake(age & 2 && age < WIPE_FRAME ? 3 - age / 8 : 0);
    throw_crumbs();
    age++;
}
