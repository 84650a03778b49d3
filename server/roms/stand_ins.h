// Our own colour and sound PROMs, for sets that come without. Every pen but 0 gets a colour of its
// own that shows on black, so any program is legible, if not in the colours that it meant.
#pragma once

#include "catalogue.h"

// Writes rom->size bytes.
void stand_in_prom(const struct rom_set *set, const struct rom *rom, uint8_t *data);
