// Riding a stage, and a whole game.
#pragma once

#include "hardware.h"

// Paints the stage of `player` and puts the rider at its checkpoint.
void play_prepare(void);
// One frame of the world, under this frame's controls.
void play_step(void);
void play_start_music(void);
// Plays a game for 1 or 2, to the end.
void play_game(uint8_t count);
