// Reading a server's JSON and text without believing any of it.
#pragma once

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

// Room for a person's name (24 characters) and for a chat line or a sentence (280).
enum { NAME_SIZE = 100, SENTENCE_SIZE = 1124 };

// Parses with bounded memory. NULL if the text is no JSON, or has too many values.
json_t *untrusted_json(const void *data, size_t size);
// Whether the field is that very string.
bool untrusted_is(const json_t *object, const char *field, const char *value);
// The field forced into a range; `low` if it is no number.
int64_t untrusted_number(const json_t *object, const char *field, int64_t low, int64_t high);
// The field as by untrusted_copy(); empty if it is no string.
void untrusted_text(char *out, size_t size, const json_t *object, const char *field);

// Copies whole characters as valid UTF-8, with spaces for any that could steer a terminal.
void untrusted_copy(char *out, size_t size, const char *text);
// Takes one character from text that has not ended. A broken one gives U+FFFD.
uint32_t utf8_take(const char **text);
