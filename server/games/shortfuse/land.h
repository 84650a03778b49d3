// The land, of which the view shows one court: five fences in a row between two forts.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { COURT_STEP = 192, NO_RUIN = 2 };
// These rows are plain sky everywhere, and take the messages.
enum { SKY_ROW = 2, SKY_ROWS = 9 };

// The land's x of the view's left edge.
extern uint16_t camera;
// The side whose fort has fallen.
extern uint8_t land_ruin;

// Draws game.land at the middle court, over several frames.
void land_open(void);
// By at most 8 pixels.
void land_scroll(int8_t pixels);
// Shifts the view from where it belongs, by at most 3 pixels.
void land_shake(uint8_t pixels);
// Draws the land again in a part of one column of the view.
extern uint8_t land_first_row, land_end_row;
void land_draw(uint8_t column);
void land_clear_sky(uint8_t row, uint8_t count);

// Of the present court, in pixels.
uint8_t court_depth(uint8_t side);
uint8_t fence_height(void);
