// A match between game.players in game.land, from the introductions to the fall of a fort.
#pragma once

#include <stdint.h>

// Returns the winner's side.
uint8_t match_play(void);
// The winner jumps for joy under these words, or under their name if there are none.
void match_celebrate(uint8_t winner, const char *words);
// Replaces whatever is written in the sky. The pens are those of the first land.
void match_announce(const char *words, uint8_t pens);

// The parts that the attract mode uses.
void match_open(void);
// Serves to that side, and returns the side on which the bomb went off.
uint8_t match_rally(uint8_t side);
void match_settle_point(uint8_t loser);
// Draws the players, and ends the frame.
void match_frame(void);
