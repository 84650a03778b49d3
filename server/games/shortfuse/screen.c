#include "screen.h"

#include "cabinet.h"

#include <string.h>

enum { HIDDEN_ROWS = 2, ROW_CELLS = 32, PANEL_FIRST_CELL = 4 };

uint8_t screen_pens, land_pens, view_column;
struct sprite sprite;

static uint8_t *cursor;
static uint8_t cursor_wrap; // the bits of the address that count columns

void screen_init(void)
{
    memset(PANEL_CELLS, TILE_BLANK, TO_PENS);
    memset(PANEL_CELLS + TO_PENS, PENS_WHITE_TEXT, TO_PENS);
    screen_hide_all();
}

void screen_move(uint8_t column, uint8_t row)
{
    cursor_wrap = ROW_CELLS - 1;
    cursor = FIELD_CELLS + (uint8_t)(row + HIDDEN_ROWS) * ROW_CELLS +
             (uint8_t)((column + view_column) & (ROW_CELLS - 1));
}

void screen_move_in_panel(uint8_t column, uint8_t row)
{
    cursor_wrap = 7;
    cursor = PANEL_CELLS + (uint8_t)(row + HIDDEN_ROWS) * ROW_CELLS +
             (uint8_t)(column ^ PANEL_FIRST_CELL);
}

// In assembly, since nearly all drawing goes through it. The board mirrors a tile unless told not
// to.
void screen_put(uint8_t tile) __naked
{
    (void)tile;
    __asm__("ld hl, (_cursor)\n"
            "ld (hl), a\n"
            "set 3, h\n"
            "ld a, (_screen_pens)\n"
            "xor #0x40\n"
            "ld (hl), a\n"
            "ld a, l\n"
            "inc a\n"
            "xor l\n"
            "ld c, l\n"
            "ld hl, #_cursor_wrap\n"
            "and (hl)\n"
            "xor c\n"
            "ld (_cursor), a\n"
            "ret");
}

void screen_repeat(uint8_t tile, uint8_t count)
{
    FRAME_SPEND(count / 4);
    while (count--)
        screen_put(tile);
}

void screen_print(const char *text)
{
    for (uint8_t letter; (letter = *text++);)
        screen_put(letter >= 'A'   ? letter + (TILE_LETTERS - 'A')
                   : letter >= '0' ? letter + (TILE_DIGITS - '0')
                   : letter == '!' ? TILE_EXCLAMATION
                                   : TILE_BLANK);
}

void screen_centre(const char *text, uint8_t row)
{
    FRAME_SPEND(6);
    screen_move(MIDDLE_COLUMN - (uint8_t)strlen(text) / 2, row);
    screen_print(text);
}

void screen_number(uint16_t number)
{
    static const uint16_t powers[] = {10000, 1000, 100, 10, 1};
    uint8_t zero = TILE_BLANK;
    for (const uint16_t *power = powers; power != powers + 5; power++) {
        uint8_t digit = 0;
        for (; number >= *power; number -= *power)
            digit++;
        if (digit)
            zero = TILE_DIGITS;
        screen_put(zero + digit);
    }
}

// Each cell of a big letter is one of the tubes, or a blank.
// clang-format off
enum {
    __ = 0x3F, HH = 0, VV = 1, NW = 2, NE = 2 | MIRROR_X, SW = 2 | MIRROR_Y, SE = NE | MIRROR_Y,
    FE = 3, FW = 3 | MIRROR_X, FS = 4, FN = 4 | MIRROR_Y, // forks, by their side arm
    EW = 5, EE = 5 | MIRROR_X, EN = 6, ES = 6 | MIRROR_Y, // ends
};
static const uint8_t big_letters[][15] = {
    {NW,HH,NE, VV,__,VV, VV,__,VV, VV,__,VV, SW,HH,SE},
    {EW,NE,__, __,VV,__, __,VV,__, __,VV,__, EW,FN,EE},
    {EW,HH,NE, __,__,VV, NW,HH,SE, VV,__,__, SW,HH,EE},
    {EW,HH,NE, __,__,VV, __,EW,FW, __,__,VV, EW,HH,SE},
    {EN,__,EN, VV,__,VV, SW,HH,FW, __,__,VV, __,__,ES},
    {NW,HH,EE, VV,__,__, SW,HH,NE, __,__,VV, EW,HH,SE},
    {NW,HH,EE, VV,__,__, FE,HH,NE, VV,__,VV, SW,HH,SE},
    {EW,HH,NE, __,__,VV, __,__,VV, __,__,VV, __,__,ES},
    {NW,HH,NE, VV,__,VV, FE,HH,FW, VV,__,VV, SW,HH,SE},
    {NW,HH,NE, VV,__,VV, SW,HH,FW, __,__,VV, EW,HH,SE},
    {NW,HH,EE, VV,__,__, SW,HH,NE, __,__,VV, EW,HH,SE},
    {EN,__,EN, VV,__,VV, FE,HH,FW, VV,__,VV, ES,__,ES},
    {NW,HH,NE, VV,__,VV, FE,FS,SE, VV,SW,NE, ES,__,ES},
    {EW,FS,EE, __,VV,__, __,VV,__, __,VV,__, __,ES,__},
    {NW,HH,EE, VV,__,__, FE,EE,__, VV,__,__, ES,__,__},
    {EN,__,EN, VV,__,VV, VV,__,VV, VV,__,VV, SW,HH,SE},
    {NW,HH,EE, VV,__,__, FE,EE,__, VV,__,__, SW,HH,EE},
};
// clang-format on

void screen_big(uint8_t letter)
{
    static const uint8_t *cell;
    static uint8_t pens;
    uint8_t *row = cursor + 4 * ROW_CELLS;
    FRAME_SPEND(10);
    pens = screen_pens;
    for (uint8_t at = 12; at < 15; at -= 3, row -= ROW_CELLS) {
        cursor = row;
        cell = big_letters[letter] + at;
        for (uint8_t left = 3; left; left--) {
            uint8_t tube = *cell++;
            screen_pens = pens | tube & (MIRROR_X | MIRROR_Y);
            screen_put(tube == __ ? TILE_BLANK : TILE_TUBE + (tube & 7));
        }
    }
    screen_pens = pens;
}

uint8_t screen_x(uint8_t side, uint8_t distance)
{
    return side ? MIDDLE_X + distance : MIDDLE_X - distance;
}

// In assembly too. The registers are the look and the left edge, then 225 less the top, and the
// pens.
void sprite_show(uint8_t slot) __naked
{
    (void)slot;
    __asm__("add a\n"
            "add #0x14\n"
            "ld l, a\n"
            "ld h, #0x80\n"
            "ld bc, (_sprite)\n"
            "ld de, (_sprite + 2)\n"
            "ld (hl), e\n"
            "inc l\n"
            "ld a, c\n"
            "sub #8\n"
            "ld (hl), a\n"
            "set 3, h\n"
            "ld (hl), d\n"
            "dec l\n"
            "ld a, b\n"
            "add #225 + 16 - 196\n" // GROUND_Y
            "ld (hl), a\n"
            "ret");
}

void sprite_hide(uint8_t slot)
{
    SPRITES[TO_PENS + (uint8_t)(2 * slot)] = 0;
}

void dot_show(uint8_t slot)
{
    DOT_LOOKS[slot] = sprite.look;
    uint8_t *place = DOT_PLACES + slot;
    *place = sprite.x;
    place[TO_PENS] = 237 - sprite.y;
}

void dot_hide(uint8_t slot)
{
    DOT_PLACES[TO_PENS + slot] = 0;
}

void screen_hide_all(void)
{
    memset(SPRITES + TO_PENS, 0, 2 * SLOTS);
    memset(DOT_PLACES + TO_PENS, 0, DOT_SLOTS);
}
