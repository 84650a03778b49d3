// The font's shapes: rows from the top of a capital, parted by spaces, with # for ink. Capitals
// have seven rows, small letters start on the third, and tails take two more.
#pragma once

// The rest are at their ASCII codes.
enum { GLYPH_UNKNOWN = 1, GLYPH_ELLIPSIS, GLYPH_DOT, GLYPH_DOTLESS_I, GLYPH_COUNT = 127 };

enum {
    ACCENT_NONE,
    ACCENT_GRAVE,
    ACCENT_ACUTE,
    ACCENT_CIRCUMFLEX,
    ACCENT_TILDE,
    ACCENT_DIAERESIS,
    ACCENT_RING,
    ACCENT_CARON,
    ACCENT_MACRON,
    ACCENT_DOT,
    ACCENT_CEDILLA,
    ACCENT_COUNT,
};

extern const char *const GLYPHS[GLYPH_COUNT];
extern const char *const ACCENTS[ACCENT_COUNT];
