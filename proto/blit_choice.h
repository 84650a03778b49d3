// Finds, among the blits that a board has noted, those that explain a change to its bitmap.
#pragma once

#include "bitmap.h"

// Draws the ones that bring `known` nearer to `next`, and lists them in `chosen`, in order. Returns
// how many, at most `most`. The two differ only inside `changes`. Its work is bounded whatever the
// log holds.
unsigned blits_choose(struct bitmap *known, const struct bitmap *next, const struct damage *changes,
                      struct blit *chosen, unsigned most);
