// The inside of a library, and how scanned files become its games and findings.
#pragma once

#include "catalogue.h"
#include "library.h"
#include "scan.h"

struct library {
    struct game **games;
    size_t game_count;
    struct finding *findings;
    size_t finding_count;
};

// Does nothing if this build lacks the game.
void library_add_built_in(struct library *library, const struct built_in_game *built_in);
// Names the scan's games, adds them, and adds a finding for everything that the scan met.
void library_add_scan(struct library *library, struct scan *scan);
void library_free_game(struct game *game);
