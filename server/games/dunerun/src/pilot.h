// The attract mode's player.
#pragma once

#include "hardware.h"

// The controls that it holds in this frame.
uint8_t pilot_controls(void);
