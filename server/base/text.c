#include "text.h"

#include <stdint.h>
#include <string.h>

#include "characters.h"

// On one character. Burmese needs five marks, and the flag of Wales six joiners.
enum { MAX_MARKS = 5, MAX_JOINERS = 6 };

// The length of the character at `text`; a malformed byte counts as one NUL.
static size_t decode(const char *text, uint32_t *code)
{
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *byte = (const unsigned char *)text;
    *code = byte[0] < 0x80 ? byte[0] : 0;
    if (byte[0] < 0xC0 || byte[0] > 0xF4)
        return 1;
    size_t length = byte[0] < 0xE0 ? 2 : byte[0] < 0xF0 ? 3 : 4;
    uint32_t value = byte[0] & (0x7Fu >> length);
    for (size_t i = 1; i < length; i++) {
        if ((byte[i] & 0xC0) != 0x80)
            return 1;
        value = value << 6 | (byte[i] & 0x3F);
    }
    if (value < smallest[length] || value > 0x10FFFF || (value >= 0xD800 && value < 0xE000))
        return 1;
    *code = value;
    return length;
}

void text_neutralise(char *text)
{
    while (*text) {
        uint32_t code;
        size_t length = decode(text, &code);
        if (character_class(code) == CHARACTER_CONTROL)
            memset(text, '?', length);
        text += length;
    }
}

bool text_tidy(char *to, const char *from, size_t max_characters)
{
    size_t characters = 0;
    int marks_left = 0, joiners_left = 0;
    bool gap = false;
    while (*from) {
        uint32_t code;
        size_t length = decode(from, &code);
        enum character_class class = character_class(code);
        bool kept = class == CHARACTER_VISIBLE;
        if (kept) {
            marks_left = MAX_MARKS;
            joiners_left = MAX_JOINERS;
        } else if (class == CHARACTER_MARK) {
            kept = marks_left-- > 0;
        } else if (class == CHARACTER_JOINER) {
            kept = joiners_left-- > 0;
        } else if (class != CHARACTER_UNSEEN) {
            gap = characters > 0;
            marks_left = joiners_left = 0;
        }
        if (kept) {
            characters += 1 + gap;
            if (characters > max_characters)
                break;
            if (gap)
                *to++ = ' ';
            gap = false;
            memcpy(to, from, length);
            to += length;
        }
        from += length;
    }
    *to = '\0';
    return !*from;
}

static bool starts_with(const char *text, const char *start)
{
    while (*start && *text) {
        uint32_t a, b;
        text += decode(text, &a);
        start += decode(start, &b);
        if (character_lower(a) != character_lower(b))
            return false;
    }
    return !*start;
}

bool text_contains(const char *text, const char *part)
{
    for (uint32_t code; !starts_with(text, part); text += decode(text, &code))
        if (!*text)
            return false;
    return true;
}

void text_copy(char *to, const char *from, size_t size)
{
    size_t length = strnlen(from, size - 1);
    while (length && (from[length] & 0xC0) == 0x80)
        length--;
    memcpy(to, from, length);
    to[length] = '\0';
}

static const char slug_characters[] = "abcdefghijklmnopqrstuvwxyz0123456789-_";

bool text_is_slug(const char *text, size_t max_length)
{
    size_t length = strspn(text, slug_characters);
    return length && length <= max_length && !text[length];
}

// The two kinds must stay apart, as people's links and settings hold names of each.
static void make_slug(char *to, const char *from, size_t size, bool of_label)
{
    // U+00C0 to U+00FF without their accents.
    static const char latin[] = "aaaaaaaceeeeiiiidnooooo-ouuuuyts"
                                "aaaaaaaceeeeiiiidnooooo-ouuuuyty";
    const char *gaps = of_label ? "-_" : "-";
    size_t length = 0;
    for (const uint8_t *at = (const uint8_t *)from; *at && length + 1 < size; at++) {
        char c = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
        bool folds = of_label && (at[1] & 0xC0) == 0x80;
        if (folds && *at == 0xCC) { // macOS stores an accent apart from its letter
            at++;
            continue;
        }
        if (folds && *at == 0xC3)
            c = latin[*++at & 0x3F];
        if (strchr(slug_characters, c) && !(of_label && strchr(gaps, c)))
            to[length++] = c;
        else if (length && !strchr(gaps, to[length - 1]))
            to[length++] = c == '_' ? '_' : '-';
    }
    while (length && strchr(gaps, to[length - 1]))
        length--;
    to[length] = '\0';
}

void text_slug(char *to, const char *from, size_t size)
{
    make_slug(to, from, size, false);
}

void text_slug_of_label(char *to, const char *from, size_t size)
{
    make_slug(to, from, size, true);
}

void read_string(struct reader *in, char *to, size_t size)
{
    struct reader text = read_block(in);
    size_t length = text.size < size ? text.size : size - 1;
    if (length)
        memcpy(to, text.data, length);
    to[length] = '\0';
}
