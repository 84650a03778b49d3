// What the build's ROM tools share: reading text word by word, writing files and giving up.
// Every failure ends the program with a message that names the file and the line being read.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

enum { LINE_MAX_BYTES = 512, LINE_MAX_WORDS = 128, NAME_MAX_BYTES = 32, NAMES_MAX = 128 };
enum { ROM_MAX_BYTES = 1 << 20 };

struct line {
    char text[LINE_MAX_BYTES];
    const char *words[LINE_MAX_WORDS];
    int count;
};

// Names, numbered in the order of their definition.
struct names {
    char list[NAMES_MAX][NAME_MAX_BYTES];
    int count;
};

_Noreturn void tool_fail(const char *format, ...) __attribute__((format(printf, 1, 2)));

// One text is open at a time. A word that starts with # starts a comment.
void tool_open_text(const char *path);
// Blank lines are delivered, with no words. Closes the text and returns false at its end.
bool tool_read_line(struct line *line);
// Whether the line starts with the keyword. Fails unless it then has that many more words.
bool tool_line_is(const struct line *line, const char *keyword, int arguments);
int tool_number(const char *word, int min, int max);

int names_add(struct names *names, const char *name, int limit);
int names_find(const struct names *names, const char *name);
// Writes "#define PREFIX_NAME value".
void tool_define(FILE *header, const char *prefix, const char *name, int value);

FILE *tool_create(const char *path);
void tool_close(FILE *file);
void tool_write_file(const char *path, const void *data, size_t size);
