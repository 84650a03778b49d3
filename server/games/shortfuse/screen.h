// The view of the land and the panel, written through a cursor, and the sprites and dots.
#pragma once

#include "art.h"
#include "hardware.h"

// The view shows half of its first and its last column, so that a fence stands in the middle.
enum { VIEW_COLUMNS = 29, MIDDLE_COLUMN = 14, MIDDLE_X = 112, GROUND_Y = 196 };
// These go with pens. A land's own pens are those of the first land, plus land_pens.
enum { MIRROR_X = 0x40, MIRROR_Y = 0x80, PENS_A_LAND = 8 };
// The big letters are the digits and these.
enum { BIG_O = 0, BIG_S = 10, BIG_H, BIG_R, BIG_T, BIG_F, BIG_U, BIG_E };

extern uint8_t screen_pens, land_pens;
// The column of the land that is the view's first.
extern uint8_t view_column;

void screen_init(void);
void screen_move(uint8_t column, uint8_t row);
void screen_move_in_panel(uint8_t column, uint8_t row);
void screen_put(uint8_t tile);
void screen_repeat(uint8_t tile, uint8_t count);
// Capitals, digits, spaces and "!".
void screen_print(const char *text);
void screen_centre(const char *text, uint8_t row);
// Five digits, with blanks for the leading zeros.
void screen_number(uint16_t number);
// Three cells wide and five high. Leaves the cursor at its upper right.
void screen_big(uint8_t letter);

#define LOOK(shape) ((uint8_t)((shape) << 2))
enum { LOOK_MIRROR_X = 1, LOOK_MIRROR_Y = 2 };
// From the back to the front. A player has two.
enum { SLOT_MARK, SLOT_PLAYERS, SLOT_BOMB = 5, SLOTS };
enum { DOT_SLOT_RADAR = 9, DOT_SLOTS = 12 };

// Set this, then show it. `x` is its middle, and `y` its foot above the ground.
struct sprite {
    uint8_t x, y, look, pens;
};
extern struct sprite sprite;
void sprite_show(uint8_t slot);
void sprite_hide(uint8_t slot);
// The x of a place on the court.
uint8_t screen_x(uint8_t side, uint8_t distance);

// Takes sprite.x and sprite.y as the corner on the screen, and one of these as sprite.look.
#define DOT_IN_VIEW(shape) ((7 - (shape)) << 1 | 1)
#define DOT_PAST_256(shape) ((7 - (shape)) << 1)
void dot_show(uint8_t slot);
void dot_hide(uint8_t slot);
// Both sprites and dots.
void screen_hide_all(void);
