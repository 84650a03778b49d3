#include "font.h"

#include <string.h>

#include "glyphs.h"
#include "untrusted.h"

// U+00C0 to U+017F as a letter and an accent, written with these signs in the order of the enum.
static const char ACCENT_SIGNS[] = " `'^~:ov-.,";
static const char LATIN_LETTERS[] =
    "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYPsaaaaaaaceeeeiiiidnooooo/ouuuuypy"
    "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiJjJjKkkLlLlLlL"
    "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";
static const char LATIN_ACCENTS[] =
    "`'^~:o ,`'^:`'^: ~`'^~:  `'^:'  `'^~:o ,`'^:`'^: ~`'^~:  `'^:' :"
    "--vv,,''^^..vvvv  --vv..,,vv^^vv..,,^^  ~~--vv,,.   ^^,, '',,vv "
    "   '',,vv   --vv::  '',,vv''^^,,vv,,vv  ~~--vvoo::,,^^^^:''..vv ";

// The small letters from U+03B1 and from U+0430, as they sound.
static const char GREEK[][5] = {"a", "v", "g",  "d",  "e", "z", "i", "th", "i", "k",
                                "l", "m", "n",  "x",  "o", "p", "r", "s",  "s", "t",
                                "y", "f", "ch", "ps", "o", "i", "y", "o",  "y", "o"};
static const char CYRILLIC[][5] = {
    "a", "b",  "v",  "g", "d",  "e",  "zh", "z",  "i",  "y",    "k",  "l", "m", "n", "o",  "p",
    "r", "s",  "t",  "u", "f",  "kh", "ts", "ch", "sh", "shch", "'",  "y", "'", "e", "yu", "ya",
    "e", "yo", "dj", "g", "ye", "dz", "i",  "yi", "j",  "lj",   "nj", "c", "k", "i", "u",  "dz"};

static const struct {
    uint32_t code;
    char spelling[4];
} SPELLINGS[] = {
    {0xA0, " "},
    {0xA1, "!"},
    {0xAB, "\""},
    {0xB7, {GLYPH_DOT}},
    {0xBB, "\""},
    {0xBF, "?"},
    {0xC6, "AE"},
    {0xDE, "Th"},
    {0xDF, "ss"},
    {0xE6, "ae"},
    {0xFE, "th"},
    {0x131, {GLYPH_DOTLESS_I}},
    {0x152, "OE"},
    {0x153, "oe"},
    {0x218, "S"},
    {0x219, "s"},
    {0x21A, "T"},
    {0x21B, "t"},
    {0x3AC, "a"},
    {0x3AD, "e"},
    {0x3AE, "i"},
    {0x3AF, "i"},
    {0x2013, "-"},
    {0x2014, "-"},
    {0x2018, "'"},
    {0x2019, "'"},
    {0x201C, "\""},
    {0x201D, "\""},
    {0x201E, "\""},
    {0x2022, {GLYPH_DOT}},
    {0x2026, {GLYPH_ELLIPSIS}},
    {0x20AC, "EUR"},
    {0x2764, "<3"},
    {0x3000, " "},
    {0x3001, ","},
    {0x3002, "."},
    {0x1F44D, "+1"},
};

// Combining marks, joiners, variation selectors and skin tones add nothing that we could show.
static bool is_invisible(uint32_t code)
{
    return (code >= 0x300 && code < 0x370) || (code >= 0x200B && code <= 0x200F) ||
           (code >= 0xFE00 && code <= 0xFE0F) || (code >= 0x1F3FB && code <= 0x1F3FF) ||
           code == 0xFEFF || code == 0xAD;
}

// NULL if there is no way to spell it.
static const char *spell(uint32_t code, bool *capital)
{
    for (size_t i = 0; i < sizeof SPELLINGS / sizeof *SPELLINGS; i++)
        if (SPELLINGS[i].code == code)
            return SPELLINGS[i].spelling;
    *capital = (code >= 0x391 && code <= 0x3A9) || (code >= 0x400 && code < 0x430);
    if (*capital)
        code += code >= 0x400 && code < 0x410 ? 0x50 : 0x20;
    if (code >= 0x3B1 && code - 0x3B1 < sizeof GREEK / sizeof *GREEK)
        return GREEK[code - 0x3B1];
    if (code >= 0x430 && code - 0x430 < sizeof CYRILLIC / sizeof *CYRILLIC)
        return CYRILLIC[code - 0x430];
    if (code >= 0x1F600 && code <= 0x1F60E) // the smiling faces
        return ":)";
    return is_invisible(code) ? "" : NULL;
}

static struct letter single_letter(uint32_t code)
{
    if (code >= 0xFF01 && code <= 0xFF5E) // full-width ASCII
        code -= 0xFF01 - '!';
    if (code >= ' ' && code <= '~')
        return (struct letter){(uint8_t)code, ACCENT_NONE};
    if (code < 0xC0 || code >= 0x180)
        return (struct letter){GLYPH_UNKNOWN, ACCENT_NONE};
    struct letter letter = {
        (uint8_t)LATIN_LETTERS[code - 0xC0],
        (uint8_t)(strchr(ACCENT_SIGNS, LATIN_ACCENTS[code - 0xC0]) - ACCENT_SIGNS)};
    if (letter.glyph == 'i' && letter.accent != ACCENT_CEDILLA)
        letter.glyph = GLYPH_DOTLESS_I;
    return letter;
}

int font_spell(const char *text, struct letter *out, int room)
{
    int count = 0;
    while (*text && count < room) {
        uint32_t code = utf8_take(&text);
        bool capital = false;
        const char *spelling = code < 0x80 ? NULL : spell(code, &capital);
        if (!spelling)
            out[count++] = single_letter(code);
        for (; spelling && *spelling && count < room; spelling++, capital = false) {
            int glyph = capital && *spelling >= 'a' ? *spelling - 'a' + 'A' : *spelling;
            out[count++] = (struct letter){(uint8_t)glyph, ACCENT_NONE};
        }
    }
    return count;
}

int font_advance(struct letter letter)
{
    return (int)strcspn(GLYPHS[letter.glyph], " ") + 1;
}

static void trace_rows(const char *rows, int left, int y, font_pen *pen, void *user)
{
    for (int x = left; *rows; rows++) {
        if (*rows == '#')
            pen(user, x, y);
        y += *rows == ' ';
        x = *rows == ' ' ? left : x + 1;
    }
}

void font_trace(struct letter letter, font_pen *pen, void *user)
{
    enum { ACCENT_WIDTH = 5, BASE_LINE = FONT_TOP + 7 };
    const char *rows = GLYPHS[letter.glyph];
    trace_rows(rows, 0, FONT_TOP, pen, user);
    if (!letter.accent)
        return;
    bool tall = strcspn(rows, "#") < strcspn(rows, " ");
    int y = letter.accent == ACCENT_CEDILLA ? BASE_LINE : tall ? 0 : FONT_TOP - 1;
    trace_rows(ACCENTS[letter.accent], (font_advance(letter) - 1 - ACCENT_WIDTH) / 2, y, pen, user);
}
