// Strings for the ROM finder: building sentences, and making names out of file names. The finder
// runs once at the start, so it treats a lack of memory as fatal.
#pragma once

#include <stdbool.h>
#include <stddef.h>

enum { KEY_SIZE = 24 };

// Returns `memory`, or ends the process with a message if it is NULL.
void *or_exit(void *memory) __attribute__((returns_nonnull));
// Makes room for one more element in an array that has `count`, and returns the array.
void *grow_or_exit(void *array, size_t count, size_t element_size) __attribute__((returns_nonnull));

// The caller frees what these return.
char *phrase(const char *format, ...) __attribute__((format(printf, 1, 2), returns_nonnull));
// Appends to `*text`, which may be NULL; `separator` goes in only between two parts.
void phrase_add(char **text, const char *separator, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
// The last part of a path, without an archive's extension.
char *phrase_label(const char *path);

// What is left of a file name for comparing: its letters and digits in lower case, without ".bin"
// or ".rom". Empty if that does not fit.
void phrase_key(const char *name, char key[KEY_SIZE]);
bool phrase_ends_with(const char *text, const char *ending); // in any letter case
