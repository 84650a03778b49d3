// The guardians of the oases: the sand wyrm and the raiders' airship, in turn.
#pragma once

#include "hardware.h"

extern struct boss {
    uint8_t x, y;
    uint8_t health, full_health;
    bool is_wyrm, lunging;
} boss;

// `level` counts the stages passed, over all laps.
void boss_enter(uint8_t level);
// Does nothing unless a boss is on the screen.
void boss_update(void);
bool boss_is_present(void);
void boss_reset(void);
