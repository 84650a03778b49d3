// Users' text, which may be in any script and may not be UTF-8 at all.
#pragma once

#include "bytes.h"

// Bytes that hold any text of so many characters.
#define TEXT_SIZE(characters) (4 * (characters) + 1)

// Overwrites control characters, direction overrides and bytes that are not UTF-8 with '?'.
void text_neutralise(char *text);
// Copies `from` as one tidy line: what text_neutralise would replace, and runs of white space,
// become one space, and none is left at either end. Unseen characters are left out, and so are
// marks and joiners that stand on nothing or pile up, so a text with nothing to see comes out
// empty. `to` has TEXT_SIZE(max_characters) bytes. False if the text had to be cut.
bool text_tidy(char *to, const char *from, size_t max_characters);
// Whether `part` is in it, in any letter case.
bool text_contains(const char *text, const char *part);
// Copies as much as fits in `size` bytes with a terminator.
void text_copy(char *to, const char *from, size_t size);
// Whether this is 1 to `max_length` of a-z, 0-9, '-' and '_'.
bool text_is_slug(const char *text, size_t max_length);
// The nearest such name to an ASCII text, perhaps empty: "Friday Night!" gives "friday-night".
void text_slug(char *to, const char *from, size_t size);
// The same for a file's label, as a game's id. Latin letters lose their accents, and '-' and '_'
// stand only singly between words: "_Café (2)" gives "cafe-2".
void text_slug_of_label(char *to, const char *from, size_t size);
// Reads a block as a string, cut to fit in `size` bytes.
void read_string(struct reader *in, char *to, size_t size);
