// Crush Roller's protection, which answers in place of the switches at 5080-50FF. It decodes whole
// addresses, so their mirrors read as on the plain board.
#pragma once

#include "state.h"

enum { CRUSH_CONTROL = 0x5004 };

// All zeros after a reset.
struct crush {
    uint8_t pulses; // since `place` last moved
    uint8_t place;  // in the sequence of answers
    bool idle;
};

// `plain` is what the board would give without the protection.
uint8_t crush_read(const struct crush *crush, uint16_t address, uint8_t plain);
// A write to CRUSH_CONTROL.
void crush_write(struct crush *crush, uint8_t value);
void crush_state(struct crush *crush, struct state *state);
