// Codes a patch by how it differs from three others that both sides have, as docs/forecast.md lays
// out. A game repeats itself, so most slots take a small part of a bit.
#pragma once

#include "patch.h"
#include "range_coder.h"

enum { PATCH_GUESSES = 5, PATCH_PATTERNS = 32, SLOT_KINDS = 8 + BLIT_SLOTS };

// Starts zeroed.
struct patch_odds {
    odds as_before[4];
    odds guess[PATCH_PATTERNS][PATCH_GUESSES + 1][PATCH_GUESSES];
    odds same_addend[SLOT_KINDS];
    struct number_odds others, gap[2], addend[SLOT_KINDS], miss[SLOT_KINDS];
};

// Patches lie in rows, each of which follows on from the row before.
struct patch_neighbours {
    const struct patch *before; // in its own row
    const struct patch *above;  // at its place in the row before
    const struct patch *corner; // before that one
};

// Writes or reads `patch`, which is none of its neighbours. False if what is read is not a patch.
bool patch_code(struct range_coder *coder, struct patch_odds *chances, struct patch_neighbours near,
                struct patch *patch);
