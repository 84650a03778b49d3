#include "land.h"

#include "cabinet.h"
#include "game.h"
#include "map.h"
#include "screen.h"

#include <string.h>

enum { FIRST_CAMERA = 36, SCROLL_OFFSET = 3, OPEN_DEPTH = 112, FORT_DEPTH = 86 };

uint16_t camera;
uint8_t land_ruin, land_first_row, land_end_row;

uint8_t court_depth(uint8_t side)
{
    return game.court == (side ? COURTS - 1 : 0) ? FORT_DEPTH : OPEN_DEPTH;
}

uint8_t fence_height(void)
{
    return game.court & 1 ? 44 : 52;
}

// Its variables are static because SDCC reaches those much faster.
void land_draw(uint8_t column)
{
    static uint8_t *cell;
    static uint8_t row, at, side, pens, mirror;
    static bool is_ruin;
    FRAME_SPEND(12);
    at = view_column + column;
    cell = FIELD_CELLS + (uint8_t)(land_first_row + 2) * 32 + (uint8_t)(at & 31);
    side = at >= MAP_COLUMNS;
    mirror = MIRROR_X;
    if (side) {
        at = 2 * (MAP_COLUMNS - 1) - at;
        mirror = 0;
    }
    if (at >= MAP_COLUMNS)
        return;
    is_ruin = side == land_ruin && at < FORT_COLUMNS;
    for (row = land_first_row; row != land_end_row; row++) {
        uint8_t letter = map_rows[row][at];
        if (is_ruin && (uint8_t)(row - FORT_ROW) < FORT_ROWS)
            letter = ruin_rows[(uint8_t)(row - FORT_ROW)][at];
        if (letter == '*' && game.land < LAND_WINTER)
            letter = ' ';
        const uint8_t *key = (const uint8_t *)map_legend + (uint8_t)(2 * (letter - ' '));
        *cell = *key++;
        pens = *key;
        if ((uint8_t)(pens & ~MIRROR_X) == PENS_LEFT)
            pens += side;
        if (!(pens & PENS_FENCE))
            pens += land_pens;
        // A plain cell is never mirrored, which saves sending it again.
        cell[TO_PENS] =
            pens ^ (letter == ' ' || letter == '.' || letter == ':' ? MIRROR_X : mirror);
        cell += 32;
    }
}

// But for the plain sky.
static void draw_whole(uint8_t column)
{
    land_first_row = 0;
    land_end_row = SKY_ROW;
    land_draw(column);
    land_first_row = SKY_ROW + SKY_ROWS;
    land_end_row = MAP_ROWS;
    land_draw(column);
}

void land_shake(uint8_t pixels)
{
    SCROLL_X = (uint8_t)camera + SCROLL_OFFSET;
    SCROLL_Y = -pixels;
}

void land_clear_sky(uint8_t row, uint8_t count)
{
    uint8_t *cells = FIELD_CELLS + (uint8_t)(row + 2) * 32;
    FRAME_SPEND(2 * count);
    for (; count; count--, cells += 32) {
        memset(cells, TILE_BLANK, 32);
        memset(cells + TO_PENS, MIRROR_X + PENS_SKY + land_pens, 32);
    }
}

void land_open(void)
{
    screen_hide_all();
    land_ruin = NO_RUIN;
    land_pens = game.land * PENS_A_LAND;
    game.court = MIDDLE_COURT;
    camera = FIRST_CAMERA + MIDDLE_COURT * COURT_STEP;
    view_column = camera / 8;
    land_shake(0);
    next_frame();
    land_clear_sky((uint8_t)-1, SKY_ROW + SKY_ROWS + 1); // a shake shows the row above the first
    for (uint8_t column = 0; column <= MIDDLE_COLUMN; column++) {
        next_frame();
        draw_whole(MIDDLE_COLUMN - column);
        draw_whole(MIDDLE_COLUMN + column);
    }
    next_frame();
}

void land_scroll(int8_t pixels)
{
    uint8_t before = view_column;
    camera += pixels;
    view_column = camera / 8;
    land_shake(0);
    if (view_column != before)
        draw_whole(pixels < 0 ? 0 : VIEW_COLUMNS - 1);
}
