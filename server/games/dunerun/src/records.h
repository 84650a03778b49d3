// The five best scores, with their riders' initials.
#pragma once

#include "hardware.h"

enum { RECORD_COUNT = 5, INITIALS = 3 };

extern struct record {
    uint16_t hundreds;
    char initials[INITIALS + 1];
} records[RECORD_COUNT];

void records_reset(void);
// Paints the page of records, over a few frames.
void records_show(void);
// If the score is good enough, enters it and lets the player sign it.
void records_offer(uint16_t hundreds);
