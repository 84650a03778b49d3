// An explosion: a burst of tiles, flying earth, a shaken view and the board's own noise.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { BLAST_FRAMES = 36 };

// Set while it is a hole in a fort, and so has darkness round it.
extern bool blast_is_in_fort;

// At an x of the view, and a height above the ground.
void blast_begin(uint8_t x, uint8_t y);
// Call in each of the next BLAST_FRAMES. The view must not scroll until then.
void blast_update(void);
