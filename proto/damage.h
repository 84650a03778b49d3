// The parts of a picture that need drawing again.
#pragma once

#include "box.h"

enum { DAMAGE_MAX_BOXES = 24 };

// Starts zeroed. The boxes never overlap, so drawing them all costs at most one whole picture.
struct damage {
    unsigned count;
    struct box boxes[DAMAGE_MAX_BOXES];
};

// Covers `box` too, by merging it with others where they overlap or the list is full.
void damage_add(struct damage *damage, struct box box);
