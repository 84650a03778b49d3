// Writes a bitmap's changed pixels as boxes of runs: each run is spelled out, or copied from
// elsewhere in the bitmap or from where it was before.
#pragma once

#include "bitmap.h"
#include "bits.h"

// Brings the pixels of `known` up to date.
void bitmap_put_boxes(struct bitmap *known, const struct bitmap *next, struct bit_writer *w);
