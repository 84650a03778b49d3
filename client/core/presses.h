// The player's changes of controls that the forecast's line does not have yet, and the branch that
// shows them.
#pragma once

#include "forecast_codec.h"

enum { PRESSES_KEPT = 16 };

struct press {
    uint32_t frame; // its stamp
    uint8_t serial;
    uint16_t held;
    uint8_t directions[4]; // CONTROL_* bits, the latest pressed first
    unsigned spent;        // moves that were undone before they showed, a bit each
};

// Starts zeroed.
struct presses {
    struct press heard; // the latest that is no longer waited for
    struct press waiting[PRESSES_KEPT];
    unsigned count;
    struct patch combined; // of several branches
};

// Returns the serial to send with it. A repeat keeps the serial before.
uint8_t presses_add(struct presses *presses, unsigned held, uint32_t frame);
// Stops waiting for those up to this serial, or with none of them, for those that are too old.
void presses_hear(struct presses *presses, unsigned serial, uint32_t line_frame);
void presses_forget(struct presses *presses);
// What to put on the line, which is of this frame; NULL for nothing.
const struct patch *presses_branch(struct presses *presses, const struct forecast *forecast,
                                   uint32_t line_frame);
