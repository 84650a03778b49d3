// The ROM files of the built-in games, from server/games/images.
#pragma once

#include <stddef.h>
#include <stdint.h>

struct built_in_file {
    const char *game; // "glowworm"
    const char *name; // as MAME names it in the game's set: "pacman.6e"
    const uint8_t *data;
    size_t size;
};

// Ends with a NULL game.
extern const struct built_in_file built_in_files[];
