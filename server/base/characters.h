// What a Unicode character does to a line of text.
#pragma once

#include <stdint.h>

enum character_class {
    CHARACTER_VISIBLE,
    CHARACTER_CONTROL, // also the overrides of direction
    CHARACTER_SPACE,   // also letters that are drawn as nothing
    CHARACTER_MARK,    // is drawn on the character before it
    CHARACTER_JOINER,  // unseen, but shapes its neighbours, as in emoji and in Persian
    CHARACTER_UNSEEN,
};

enum character_class character_class(uint32_t code);
uint32_t character_lower(uint32_t code);
