// The garden: 13 x 15 blocks of 16 pixels, each a piece of path or of a flower bed.
//
// Blocks in even columns and odd rows are the 6 x 7 plots, which are always bed. A block between
// plots is bed too if they belong to the same bed, and otherwise path. A block's number is
// 16 x row + column, with columns 1 to 13 and rows 0 to 14; all other numbers are wall. Something
// at garden pixel (16 x column, 16 x row) stands exactly on its block.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { PLOT_COLUMNS = 6, PLOT_ROWS = 7, LAST_COLUMN = 13, LAST_ROW = 14, ROW_STEP = 16 };
#define BLOCK(column, row) ((uint8_t)((row) << 4 | (column)))
#define BLOCK_X(block) ((uint8_t)((block) << 4))
#define BLOCK_Y(block) ((uint8_t)((block)&0xF0))

// Opposite directions differ in bit 0.
enum direction { RIGHT, LEFT, DOWN, UP, DIRECTIONS, NO_DIRECTION = DIRECTIONS };
#define REVERSE(direction) ((uint8_t)((direction) ^ 1))
#define IS_VERTICAL(direction) ((direction)&DOWN)
extern const int8_t block_steps[DIRECTIONS];
#define NEIGHBOUR(block, direction) ((uint8_t)((block) + block_steps[direction]))

// What a block is. With SOLID set, the low bits number its bed.
enum { SOLID = 0x80, BLOOMING = 0x40, BED_NUMBER = 0x1F, WALL = 0xFF };
enum { LIT = 0x20, DEW = 0x02, SECOND_PLAYER = 0x01 };
extern uint8_t blocks[256];
// How much longer a path block stays lit or a bed flashes, in ticks of 8 frames.
extern uint8_t glow_ticks[256];

// layouts.c
enum { LAYOUTS = 6 };
struct layout {
    const char *name;
    char plots[PLOT_ROWS][PLOT_COLUMNS + 1];
};
extern const struct layout layouts[LAYOUTS];

// garden.c
uint8_t block_at(uint8_t x, uint8_t y);
uint8_t block_distance(uint8_t from, uint8_t to);
// Makes every block wall, without drawing.
void garden_clear(void);
// Builds and draws the garden from the top down. Call it with each step from 0, in a fresh frame.
enum { GARDEN_PLANTING_STEPS = LAST_ROW + 3 };
void garden_plant(const struct layout *layout, uint8_t step);
// Runs on into the next frame.
void garden_draw_row(uint8_t row);
void garden_draw_block(uint8_t block);
// Draws four consecutive tiles on a block, in the screen's current pens.
void garden_stamp(uint8_t block, uint8_t tile);
// Set its glow_ticks as well. Returns whether this joined two trails, and so may have closed a
// ring.
bool garden_light(uint8_t block, uint8_t player);
void garden_darken(uint8_t block);
bool garden_is_dark_bed(uint8_t block);
// Makes the bed of this block flash and come into flower over the next few frames. Returns false
// if that has been done before.
bool garden_bloom(uint8_t block);
// Call these once a frame. They do what the frame has room for.
void garden_fade(void);
void garden_open_flowers(void);

// rings.c
void rings_reset(void);
// Notes a change of light on a path block.
void rings_note(uint8_t block);
// Looks for plots that light surrounds. Call rings_search once a frame until it returns true.
void rings_begin_search(void);
bool rings_search(void);
// Blooms the dark beds that the search found, and counts them and their plots.
struct ringed {
    uint8_t beds, plots;
};
extern struct ringed ringed;
void rings_bloom(void);
// Whether a block is on or in a ring that the latest search found.
bool rings_cover(uint8_t block);
