// The players' scores, lives and water, and the three rows that show them.
#pragma once

#include "hardware.h"

enum { GAUGE_FULL = 64 };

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
extern bool scoring; // false in the attract mode

void hud_draw_scores(void);
void hud_draw_status(void);
void hud_draw_credits(void);
// Redraws what has changed since the last frame.
void hud_update(void);
void gauge_show(uint8_t colours, uint8_t level);
void score_add(uint8_t hundreds);
void drops_add(void);
