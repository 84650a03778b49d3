// The computer's players. They use the same pad as a person, and run and jump no better.
#pragma once

#include <stdint.h>

// Before each rally.
void rivals_reset(void);
uint8_t rival_pad(uint8_t side);
