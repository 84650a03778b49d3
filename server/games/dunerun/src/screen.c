#include "screen.h"

#include <string.h>

#include "cabinet.h"

enum { LOWEST_SPRITE_Y = 233, ABOVE_THE_SCREEN = 255 };

struct sprite sprite;
uint8_t *cursor;
uint8_t ink;

void sprite_draw(uint8_t slot)
{
    static uint8_t height;
    // Flipped, the board draws sprites two lines higher.
    if (sprite.y > LOWEST_SPRITE_Y)
        height = ABOVE_THE_SCREEN;
    else if (screen_flipped)
        height = LOWEST_SPRITE_Y - sprite.y;
    else
        height = LOWEST_SPRITE_Y + 2 - sprite.y;
    uint8_t *ram = SPRITE_RAM + (uint8_t)(slot << 2);
    *ram++ = height;
    *ram++ = sprite.paint;
    *ram++ = sprite.image;
    *ram = sprite.x;
}

void sprite_hide(uint8_t slot)
{
    SPRITE_RAM[(uint8_t)(slot << 2)] = ABOVE_THE_SCREEN;
}

void sprites_hide_all(void)
{
    for (uint8_t slot = 0; slot < SLOT_COUNT; slot++)
        sprite_hide(slot);
}

void print_character(char character)
{
    uint8_t *cell = cursor;
    *cell = character;
    cell += TILE_COLOURS_OFFSET;
    *cell = ink;
    cursor++;
}

void print(const char *text)
{
    while (*text)
        print_character(*text++);
}

void print_centred(uint8_t row, const char *text)
{
    cursor = CELL(16, row) - (strlen(text) + 1) / 2;
    print(text);
}

void print_number(uint8_t digits, uint16_t number)
{
    static const uint16_t powers[] = {1, 10, 100, 1000};
    char nothing = ' ';
    while (digits--) {
        uint16_t power = powers[digits];
        char digit = '0';
        for (; number >= power; number -= power)
            digit++;
        if (digit != '0' || !digits)
            nothing = '0';
        print_character(digit == '0' ? nothing : digit);
    }
}

void print_score(uint16_t hundreds)
{
    if (hundreds)
        print_number(4, hundreds);
    else
        print("    ");
    print("00");
}

void fill_row(uint8_t row, uint8_t code)
{
    uint8_t *cell = CELL(0, row);
    memset(cell, code, 32);
    memset(cell + TILE_COLOURS_OFFSET, ink, 32);
}

void clear_rows(uint8_t first, uint8_t last)
{
    ink = TILES_WHITE;
    for (; first <= last; first++)
        fill_row(first, ' ');
}

void draw_picture(uint8_t *cell, const uint8_t *picture)
{
    uint8_t width = *picture++;
    for (uint8_t rows = *picture++; rows; rows--) {
        memcpy(cell, picture, width);
        picture += width;
        cell += 32;
    }
}
