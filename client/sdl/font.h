// A small proportional bitmap font. Latin letters keep their accents, Greek and Cyrillic are spelt
// as they sound, and any other character is an empty box.
#pragma once

#include <stdint.h>

// In dots. A line has room for accents above its capitals, which start at FONT_TOP.
enum { FONT_LINE = 12, FONT_TOP = 3 };

struct letter {
    uint8_t glyph, accent;
};

// Turns any bytes into at most `room` letters, and returns how many.
int font_spell(const char *text, struct letter *out, int room);
// A letter's width with the gap after it.
int font_advance(struct letter letter);

typedef void font_pen(void *user, int x, int y);
// Calls `pen` for each dot, counted from the letter's left edge and the top of the line.
void font_trace(struct letter letter, font_pen *pen, void *user);
