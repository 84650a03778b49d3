// The upright screen: 28 x 36 cells, written through a cursor, and eight sprites.
#pragma once

#include "art.h"
#include "hardware.h"

enum { SCREEN_COLUMNS = 28, FIELD_TOP_ROW = 2, FIELD_END_ROW = 34 };

// A look is a sprite's shape and its mirroring, as the hardware takes them.
#define LOOK(shape) ((uint8_t)((shape) << 2))
enum { MIRROR_UP_DOWN = 1, MIRROR_LEFT_RIGHT = 2 };

// The pens for what is written next.
extern uint8_t screen_pens;

void screen_move(uint8_t column, uint8_t row);
void screen_put(uint8_t tile);
void screen_repeat(uint8_t tile, uint8_t count);
// Capitals, digits, spaces and "!".
void screen_print(const char *text);
// With no leading zeros, and padded on the left to the width.
void screen_number(uint16_t number, uint8_t width);
void screen_centre(const char *text, uint8_t row);
void screen_clear_row(uint8_t row);
// One row of a stone wall that is `inset` cells from both sides: its top or foot, or else its sides
// with nothing between them.
void screen_wall_row(uint8_t row, uint8_t inset, bool across);

// Positions are in garden pixels, as in garden.h.
struct sprite {
    uint8_t x, y, look, pens;
};
// Set this, then show it. SDCC passes more than two arguments slowly.
extern struct sprite sprite;
void sprite_show(uint8_t number);
void sprite_hide(uint8_t number);
void sprites_hide_all(void);
