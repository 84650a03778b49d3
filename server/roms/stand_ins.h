// Our own colour and sound PROMs, for sets that come without. Every pen but 0 gets a colour of its
// own that shows on black, so any program is legible, if not in the colours that it meant.
#pragma once

#include "catalogue.h"

// Writes rom->size bytes.
void stand_in_prom(const struct rom_set *set, const struct rom *rom, uint8_t *data);

// For a program that comes alone. The tiles are ASCII, and each sprite shows its number.
void stand_in_namco_graphics(uint8_t *bank);                  // 8 KiB: tiles, then sprites
void stand_in_rallyx_graphics(uint8_t *rom);                  // 4 KiB: tiles 00-7F, sprites 20-3F
void stand_in_m52_graphics(uint8_t *tiles, uint8_t *sprites); // 8 KiB each
void stand_in_m52_sound(uint8_t *program);                    // 4 KiB, which stays silent
