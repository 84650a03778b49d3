// The bomb. Every shot is worked out to clear the fence and land on the court.
#pragma once

#include <stdbool.h>
#include <stdint.h>

// Puts it on the fence, from where it will hop to that side.
void bomb_serve(uint8_t side);
// Returns false once it has hit the ground.
bool bomb_move(void);
void bomb_draw(void);
// Draws a star in its place.
void bomb_flash(void);
