#include "phrases.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { TITLE_MAX_BYTES = 80, REPLACEMENT = 0xFFFD };

void *must(void *memory)
{
    if (!memory) {
        fputs("coinop-server: out of memory while looking for ROMs.\n", stderr);
        _Exit(1);
    }
    return memory;
}

void *must_grow(void *array, size_t count, size_t element_size)
{
    bool full = (count & (count - 1)) == 0; // the capacity is the next power of two
    return must(full ? reallocarray(array, count ? 2 * count : 1, element_size) : array);
}

static char *phrase_list(const char *format, va_list arguments)
{
    char *text;
    return must(vasprintf(&text, format, arguments) < 0 ? NULL : text);
}

char *phrase(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = phrase_list(format, arguments);
    va_end(arguments);
    return text;
}

void phrase_add(char **text, const char *separator, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *part = phrase_list(format, arguments);
    va_end(arguments);
    char *whole = *text ? phrase("%s%s%s", *text, separator, part) : phrase("%s", part);
    free(part);
    free(*text);
    *text = whole;
}

bool phrase_ends_with(const char *text, const char *ending)
{
    size_t size = strlen(text), ending_size = strlen(ending);
    return size > ending_size && strcasecmp(text + size - ending_size, ending) == 0;
}

char *phrase_label(const char *path)
{
    const char *slash = strrchr(path, '/');
    char *label = must(strdup(slash ? slash + 1 : path));
    // A loop, because hidden extensions lead people to "pacman.zip.zip".
    while (phrase_ends_with(label, ".zip") || phrase_ends_with(label, ".7z"))
        label[strlen(label) - (phrase_ends_with(label, ".zip") ? 4 : 3)] = '\0';
    return label;
}

// The next character and its size; REPLACEMENT and 1 for a byte that is not UTF-8.
static uint32_t next_character(const char *text, size_t *size)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const uint8_t *bytes = (const uint8_t *)text;
    *size = 1;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xC0 || bytes[0] > 0xF4)
        return REPLACEMENT;
    size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    uint32_t code = bytes[0] & 0x7F >> length;
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return REPLACEMENT;
        code = code << 6 | (bytes[i] & 0x3F);
    }
    if (code < least[length] || code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF))
        return REPLACEMENT;
    *size = length;
    return code;
}

char *phrase_title(const char *label)
{
    char *title = must(calloc(1, TITLE_MAX_BYTES + 5));
    for (size_t used = 0, size; *label && used < TITLE_MAX_BYTES; label += size) {
        uint32_t code = next_character(label, &size);
        if (code == REPLACEMENT || code < 0x20 || (code >= 0x7F && code < 0xA0)) {
            title[used++] = '?';
        } else {
            memcpy(title + used, label, size);
            used += size;
        }
    }
    return title;
}

// The lower-case form of an ASCII letter or digit, else 0.
static char plain(uint32_t code)
{
    if (code >= 'A' && code <= 'Z')
        return (char)(code - 'A' + 'a');
    return (code >= 'a' && code <= 'z') || (code >= '0' && code <= '9') ? (char)code : '\0';
}

void phrase_key(const char *name, char key[KEY_SIZE])
{
    size_t size = strlen(name), used = 0;
    if (phrase_ends_with(name, ".bin") || phrase_ends_with(name, ".rom"))
        size -= 4;
    for (size_t i = 0; i < size && used < KEY_SIZE; i++) {
        char letter = plain((uint8_t)name[i]);
        if (letter)
            key[used++] = letter;
    }
    key[used < KEY_SIZE ? used : 0] = '\0';
}

void phrase_id(const char *label, char *id, size_t id_size)
{
    // U+00C0 to U+00FF without their accents.
    static const char latin[] = "aaaaaaaceeeeiiiidnooooo-ouuuuyts"
                                "aaaaaaaceeeeiiiidnooooo-ouuuuyty";
    size_t used = 0;
    for (size_t size; *label && used + 1 < id_size; label += size) {
        uint32_t code = next_character(label, &size);
        if (code >= 0x300 && code < 0x370) // macOS stores an accent apart from its letter
            continue;
        char letter = plain(code >= 0xC0 && code <= 0xFF ? (uint32_t)latin[code - 0xC0] : code);
        if (letter)
            id[used++] = letter;
        else if (used && plain((uint8_t)id[used - 1]))
            id[used++] = code == '_' ? '_' : '-';
    }
    if (used && !plain((uint8_t)id[used - 1]))
        used--;
    id[used] = '\0';
}
