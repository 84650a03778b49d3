// The two players: running, jumping, and how they look.
#pragma once

#include "game.h"

enum { START_X = 58, NEAREST_X = 12, PLAYER_HEIGHT = 29 };

// Puts both on their marks.
void players_reset(void);
// Reads each person's controls, or asks the computer for its own, and moves both.
void players_move(void);
// Moves one player by the pad that they have.
void player_move(struct player *player);
void players_draw(void);
const char *player_name(uint8_t side);
