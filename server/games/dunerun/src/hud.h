// The players' scores, lives and water, and the three rows that show them.
#pragma once

#include "hardware.h"

struct player {
    uint16_t hundreds; // the score
    uint8_t lives;     // with the one in play
    uint8_t level;     // stages passed
    uint8_t drops;     // in this stage
    uint8_t bonus_lives;
    const uint8_t *checkpoint;
};

// `player` is the working copy of players[turn].
extern struct player player, players[2];
extern uint8_t turn, player_count;
extern uint8_t gauge_colours;
extern bool scoring; // false in the attract mode

void hud_draw_scores(void);
void hud_draw_status(void);
void hud_draw_credits(void);
// Redraws one of the things that have changed, which is all that a busy frame has time for.
void hud_update(void);
// Shows how far the rider has come, or the health of a boss.
void gauge_set(uint8_t part, uint8_t whole);
void score_add(uint8_t hundreds);
void drops_add(void);
