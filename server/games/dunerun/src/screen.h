// Text, tile pictures and sprites.
#pragma once

#include "art.h"
#include "hardware.h"

// Columns 1 to 30 and rows 1 to 31 are in view.
#define CELL(column, row) (TILE_CODES + (row)*32 + (column))

// Everything keeps its own hardware sprite, so a moving thing is one small change to a viewer.
// Within sixteen, lower numbers are in front; a higher sixteen is in front of a lower.
enum {
    SLOT_BOSS = 0,
    SLOT_NECK = 6,
    SLOT_ACTORS = 16,
    SLOT_SHOTS = 32,
    SLOT_RIDER = 48,
    SLOT_COUNT = 64,
};

// What sprite_draw shows.
extern struct sprite {
    uint8_t x, y, image, paint;
} sprite;

// Where the next character goes, and its colours.
extern uint8_t *cursor;
extern uint8_t ink;

void sprite_draw(uint8_t slot);
void sprite_hide(uint8_t slot);
void sprites_hide_all(void);

void print_character(char character);
void print(const char *text);
void print_centred(uint8_t row, const char *text);
// The last `digits` (up to four) of the number, with leading zeros left blank.
void print_number(uint8_t digits, uint16_t number);
// Scores count in hundreds.
void print_score(uint16_t hundreds);
void fill_row(uint8_t row, uint8_t code);
void clear_rows(uint8_t first, uint8_t last);
// Changes only the cells' codes.
void draw_picture(uint8_t *cell, const uint8_t *picture);
