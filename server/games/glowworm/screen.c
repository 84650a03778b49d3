#include "screen.h"

#include <string.h>

enum { SPRITES = 8 };
// The position registers count backwards. These are their values for garden pixel (0, 0).
enum { SPRITE_ORIGIN_X = 247, SPRITE_ORIGIN_Y = 248 };

uint8_t screen_pens;
struct sprite sprite;

static uint8_t *cursor;
static int16_t cursor_step;

// The two rows at either end are stored right to left, and the field between them in columns.
void screen_move(uint8_t column, uint8_t row)
{
    uint8_t from_right = SCREEN_COLUMNS - 1 - column;
    uint8_t field_row = row - FIELD_TOP_ROW;
    if (field_row < FIELD_END_ROW - FIELD_TOP_ROW) {
        cursor = TILE_RAM + 0x40 + from_right * 32 + field_row;
        cursor_step = TO_RIGHT;
    } else {
        cursor = TILE_RAM + 2 + (field_row & 31) * 32 + from_right;
        cursor_step = -1;
    }
}

void screen_put(uint8_t tile)
{
    uint8_t *cell = cursor;
    *cell = tile;
    cell[TO_PENS] = screen_pens;
    cursor = cell + cursor_step;
}

void screen_repeat(uint8_t tile, uint8_t count)
{
    for (; count; count--)
        screen_put(tile);
}

void screen_print(const char *text)
{
    for (uint8_t letter; (letter = *text); text++) {
        if (letter >= 'A')
            screen_put(letter - 'A' + TILE_LETTERS);
        else if (letter >= '0')
            screen_put(letter - '0' + TILE_DIGITS);
        else
            screen_put(letter == '!' ? TILE_EXCLAMATION : TILE_BLANK);
    }
}

void screen_number(uint16_t number, uint8_t width)
{
    static const uint16_t powers[] = {1, 10, 100, 1000, 10000};
    bool begun = false;
    while (width--) {
        uint16_t power = powers[width];
        uint8_t digit = 0;
        for (; number >= power; number -= power)
            digit++;
        if (digit || !width)
            begun = true;
        screen_put(begun ? TILE_DIGITS + digit : TILE_BLANK);
    }
}

void screen_centre(const char *text, uint8_t row)
{
    screen_move((uint8_t)(SCREEN_COLUMNS - strlen(text)) / 2, row);
    screen_print(text);
}

void screen_clear_row(uint8_t row)
{
    screen_move(0, row);
    screen_repeat(TILE_BLANK, SCREEN_COLUMNS);
}

void screen_wall_row(uint8_t row, uint8_t inset, bool across)
{
    uint8_t end = across ? TILE_WALL_CORNER : TILE_WALL_DOWN;
    screen_pens = PENS_WALL;
    screen_move(inset, row);
    screen_put(end);
    screen_repeat(across ? TILE_WALL_ACROSS : TILE_BLANK, SCREEN_COLUMNS - 2 - 2 * inset);
    screen_put(end);
}

void sprite_show(uint8_t number)
{
    uint8_t x = SPRITE_ORIGIN_X - sprite.x;
#ifndef PENGO
    // This board draws the first three one pixel further left than the rest.
    if (number < 3)
        x--;
#endif
    number *= 2;
    volatile uint8_t *pair = SPRITE_PLACES + number;
    *pair++ = x;
    *pair = SPRITE_ORIGIN_Y - sprite.y;
    pair = SPRITE_LOOKS + number;
    *pair++ = sprite.look;
    *pair = sprite.pens;
}

void sprite_hide(uint8_t number)
{
    SPRITE_PLACES[(uint8_t)(number * 2)] = 0;
}

void sprites_hide_all(void)
{
    for (uint8_t number = 0; number < SPRITES; number++)
        sprite_hide(number);
}
