// The player's hover bike.
#pragma once

#include "hardware.h"

enum { RIDER_HOME_X = 56, RIDER_MAX_X = 176 };

extern struct rider {
    uint8_t x, max_x;    // of the bike's tail; it is 32 long
    union position foot; // the line under the bike
    int16_t fall;        // 256ths of a pixel a frame
    uint8_t jumps_left;
    uint8_t jump_wish;    // frames for which a press still counts
    uint8_t safe_frames;  // after the shield has broken
    uint8_t stomps;       // since the bike left the ground
    uint8_t wreck_frames; // since the crash, or 0
    bool grounded, soaring, shielded, spread;
} rider;

#define RIDER_MIDDLE_X ((uint8_t)(rider.x + 16))
#define RIDER_MIDDLE_Y ((uint8_t)(rider.foot.pixel - 12))

void rider_reset(void);
void rider_move(void);
void rider_draw(void);
// Breaks the shield, or else the bike.
void rider_hurt(void);
void rider_bounce(void);
