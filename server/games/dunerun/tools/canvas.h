// A picture of four pens, and the drawing commands of the art files that act on it.
#pragma once

#include <stdbool.h>
#include <stdint.h>

#include "rom_tool.h"

enum { CANVAS_MAX_WIDTH = 256, CANVAS_MAX_HEIGHT = 64 };

struct canvas {
    int width, height;
    bool wraps;       // from side to side
    int row_x, row_y; // where the next row of pixels goes
    uint8_t pens[CANVAS_MAX_HEIGHT][CANVAS_MAX_WIDTH];
};

void canvas_init(struct canvas *canvas, int width, int height);
void canvas_paste(struct canvas *canvas, const struct canvas *source, int x, int y);
// Repeats the source in every transparent pixel.
void canvas_underlay(struct canvas *canvas, const struct canvas *source);
// Returns false if the line is not a drawing command.
bool canvas_draw(struct canvas *canvas, const struct line *line);
