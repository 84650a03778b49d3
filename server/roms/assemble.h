// Checks a set's files and fits them to a board.
#pragma once

#include "match.h"

struct assembly {
    struct board *board; // NULL if the set cannot run
    char *remarks;       // why not, or else the warnings; sentences, or NULL
    bool original;       // program and graphics all have the catalogue's checksums
};

struct assembly assemble_match(const struct match *match);
// NULL if this build lacks the game.
struct board *assemble_built_in(const struct built_in_game *game);
// One file of a built-in game, or NULL.
const uint8_t *built_in_rom(const struct built_in_game *game, const struct rom *rom, size_t *size);
