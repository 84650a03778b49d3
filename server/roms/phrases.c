#include "phrases.h"

#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

void *or_exit(void *memory)
{
    if (!memory) {
        fputs("coinop-server: out of memory while looking for ROMs.\n", stderr);
        _Exit(1);
    }
    return memory;
}

void *grow_or_exit(void *array, size_t count, size_t element_size)
{
    bool full = (count & (count - 1)) == 0; // the capacity is the next power of two
    return or_exit(full ? reallocarray(array, count ? 2 * count : 1, element_size) : array);
}

static char *phrase_list(const char *format, va_list arguments)
{
    char *text;
    return or_exit(vasprintf(&text, format, arguments) < 0 ? NULL : text);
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
    char *label = or_exit(strdup(slash ? slash + 1 : path));
    // A loop, because hidden extensions lead people to "pacman.zip.zip".
    while (phrase_ends_with(label, ".zip") || phrase_ends_with(label, ".7z"))
        label[strlen(label) - (phrase_ends_with(label, ".zip") ? 4 : 3)] = '\0';
    return label;
}

// The lower-case form of an ASCII letter or digit, else 0.
static char plain(uint8_t code)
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
