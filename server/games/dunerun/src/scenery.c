#include "scenery.h"

#include "cabinet.h"
#include "ground.h"
#include "screen.h"

enum { FIRST_SKY_ROW = 4, BANDS = 4, BAND_ROWS = 3, LOGO_ROW = 5, LOGO_ROWS = 5, ORNAMENTS = 6 };
enum { MESAS_Y = 128, DUNES_Y = 158, CITY_Y = 148 };

// An ornament's top row must be the first of a band: 4, 7 or 10.
struct ornament {
    const uint8_t *picture;
    uint8_t column, row;
};

static const struct scenery {
    uint8_t sky, land, backgrounds;
    struct ornament ornaments[ORNAMENTS];
} sceneries[] = {
    {TILES_SKY_NOON,
     TILES_LAND_NOON,
     SHOW_DUNES,
     {{picture_cloud, 3, 4}, {picture_wisp, 12, 7}, {picture_cloud, 22, 7}, {picture_wisp, 5, 10}}},
    {TILES_SKY_SUNSET,
     TILES_LAND_SUNSET,
     SHOW_DUNES,
     {{picture_sun, 21, 7}, {picture_wisp, 3, 4}, {picture_wisp, 11, 10}}},
    {TILES_SKY_NIGHT,
     TILES_LAND_NIGHT,
     SHOW_CITY,
     {{picture_moon, 24, 7},
      {picture_stars, 2, 4},
      {picture_stars, 9, 7},
      {picture_stars, 16, 4},
      {picture_stars, 25, 4},
      {picture_stars, 3, 10}}},
    {TILES_SKY_DAWN,
     TILES_LAND_DAWN,
     SHOW_DUNES,
     {{picture_moon, 4, 4},
      {picture_stars, 11, 4},
      {picture_wisp, 9, 10},
      {picture_cloud, 21, 10}}},
    {TILES_SKY_STORM,
     TILES_LAND_STORM,
     SHOW_CITY,
     {{picture_sun, 13, 7},
      {picture_cloud, 2, 4},
      {picture_cloud, 22, 4},
      {picture_wisp, 5, 10},
      {picture_wisp, 21, 10}}},
    {TILES_SKY_NIGHT,
     TILES_LAND_SUNSET,
     SHOW_DUNES,
     {{picture_logo, 1, LOGO_ROW},
      {picture_stars, 2, 10},
      {picture_stars, 13, 10},
      {picture_stars, 23, 10}}},
};

static void paint_sky(uint8_t colours)
{
    uint8_t row = FIRST_SKY_ROW;
    for (uint8_t band = 0; band < BANDS; band++) {
        const uint8_t *codes = (band == BANDS - 1 ? picture_horizon : picture_band) + 2;
        ink = colours + band;
        for (uint8_t i = 0; i < BAND_ROWS; i++)
            fill_row(row++, *codes++);
    }
}

static void paint_logo_rows(void)
{
    for (uint8_t i = 0; i < LOGO_ROWS; i++) {
        ink = TILES_LOGO + i;
        fill_row(LOGO_ROW + i, picture_band[2]);
    }
}

void scenery_paint(uint8_t which)
{
    const struct scenery *scenery = &sceneries[which];
    cabinet_wait();
    sprites_hide_all();
    clear_rows(FIRST_MESSAGE_ROW, LAST_MESSAGE_ROW);
    ground_colours = scenery->land;
    cabinet_wait();
    BACKGROUNDS = scenery->backgrounds;
    FAR_Y = MESAS_Y;
    NEAR_Y = scenery->backgrounds == SHOW_CITY ? CITY_Y : DUNES_Y;
    paint_sky(scenery->sky);
    if (which == SCENERY_TITLE)
        paint_logo_rows();
    const struct ornament *ornament = scenery->ornaments;
    for (uint8_t i = 0; i < ORNAMENTS && ornament->picture; i++, ornament++)
        draw_picture(CELL(ornament->column, ornament->row), ornament->picture);
}

// With the dunes raised behind the opaque rows, the solid colour under them fills the page.
void scenery_paint_page(void)
{
    cabinet_wait();
    sprites_hide_all();
    BACKGROUNDS = SHOW_DUNES | HIDE_MESAS;
    NEAR_Y = 2;
    clear_rows(FIRST_SKY_ROW, FIRST_MESSAGE_ROW - 1);
    cabinet_wait();
    clear_rows(FIRST_MESSAGE_ROW, LAST_MESSAGE_ROW);
}

void scenery_scroll(uint16_t distance)
{
    NEAR_X = -(uint8_t)(distance >> 1);
    FAR_X = -(uint8_t)(distance >> 3);
}
