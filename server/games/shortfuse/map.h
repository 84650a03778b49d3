// The left half of the land. The right half is its mirror image.
#pragma once

#include <stdint.h>

enum { MAP_COLUMNS = 67, MAP_ROWS = 27 };
enum { FORT_COLUMNS = 8, FORT_ROW = 11, FORT_ROWS = 13, LAWN_ROW = 19 };

struct cell {
    uint8_t tile, pens;
};

// For each letter from the space on.
extern const struct cell map_legend[];
extern const char *const map_rows[MAP_ROWS];
// What is left of the fort.
extern const char *const ruin_rows[FORT_ROWS];
