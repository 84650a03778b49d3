// Runs a room's game again offline, and compares it with what a viewer received.
#pragma once

#include "game.h"

// What a room's only player did. Starts zeroed, apart from `known_until`.
struct history {
    struct bytes presses; // for each CONTROLS: u32 the first frame run with it, u16 the controls
    uint32_t known_until; // the last frame of which all presses are known
};

struct comparison {
    uint64_t frames, mismatches;
};

// `recording` holds the viewer's SCENE and DELTA records. Adds to `result`.
void reference_compare(const struct game *game, const struct history *history,
                       const struct bytes *recording, struct comparison *result);
