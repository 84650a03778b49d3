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
void stand_in_arabian_graphics(uint8_t *rom);                 // 32 KiB: tile N at source 16 N
// 2 KiB. It copies the six rows of inputs to D7F0-D7F5, and flips the picture by bit 0 of D7F6.
void stand_in_arabian_mcu(uint8_t *program);
