// The scrolling rows of the tile map, and what the rider meets in each of their 32 columns.
#pragma once

#include "hardware.h"

enum { GROUND_Y = 210, NO_GROUND = 255 };
enum { PIECE_SAND, PIECE_SCRUB, PIECE_BONES, PIECE_FLAG, PIECE_PALM, PIECE_POOL };
enum { SOLID, RAMP, RAMP_LIP, SHARP, BRITTLE };

extern uint8_t ground_colours;
extern uint16_t ground_distance; // pixels scrolled
extern uint8_t ground_tops[32], ground_surfaces[32];

#define GROUND_COLUMN(x) ((uint8_t)((x) + (uint8_t)ground_distance) >> 3)

// Lays one of a piece's four columns at x = 0, which is out of sight and next to come into it.
void ground_lay(uint8_t piece);
uint8_t ground_top(uint8_t x);
// Removes the urn that has a part at x, and returns its own x.
uint8_t ground_smash(uint8_t x);
