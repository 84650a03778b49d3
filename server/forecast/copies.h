// Silent copies of one machine, counted, and kept for reuse when nothing holds them.
#pragma once

#include "board.h"
#include "patch.h"

struct copy {
    struct machine *machine;
    unsigned holders;
    struct copy *next_spare;

    // For the lookahead. A new copy has these cleared.
    struct runner *waiting; // those on it that have yet to run the present frame
    bool has_patch;
    struct patch patch; // from the line's scene to its own
};

// Starts zeroed.
struct copies {
    struct copy *spare;
};

// Nothing holds it yet.
struct copy *copies_make(struct copies *copies, const struct board *board,
                         const struct machine *machine);
// Lets go of what `slot` holds, and holds `copy` there instead. Either may be NULL.
void copies_keep(struct copies *copies, struct copy **slot, struct copy *copy);
// Nothing may still be held.
void copies_destroy(struct copies *copies);
