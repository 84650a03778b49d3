// The rider's gun.
#pragma once

#include "hardware.h"

void shots_reset(void);
void shots_update(void);
// Whether a shot's tip is within 11 pixels of the point. If so, that shot is spent.
bool shots_strike(uint8_t x, uint8_t y);
