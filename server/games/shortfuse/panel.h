// The panel beside the view: the points, the radar, the scores and the credits.
#pragma once

#include <stdint.h>

enum {
    PANEL_POINTS = 1, // and 2, for the right side
    PANEL_NAMES = 4,
    PANEL_SCORE = 8,
    PANEL_INVITATION = 0x10,
    PANEL_CREDITS = 0x20,
    PANEL_RADAR = 0x40,
    PANEL_ALL = 0x7F,
};

// Those parts are drawn again, one in each of the next frames.
void panel_refresh(uint8_t parts);
void panel_update(void);
// Moves the radar's dots.
void panel_track(void);
