// One player's controls, as on the wire and in input scripts.
#pragma once

#include <stdint.h>
#include <string.h>

enum {
    CONTROL_UP = 1 << 0,
    CONTROL_DOWN = 1 << 1,
    CONTROL_LEFT = 1 << 2,
    CONTROL_RIGHT = 1 << 3,
    CONTROL_BUTTON1 = 1 << 4,
    CONTROL_BUTTON2 = 1 << 5,
    CONTROL_COIN = 1 << 6,
    CONTROL_START1 = 1 << 7,
    CONTROL_START2 = 1 << 8,
    CONTROL_COUNT = 9,
    CONTROL_STICK = CONTROL_UP | CONTROL_DOWN | CONTROL_LEFT | CONTROL_RIGHT,
    CONTROL_ALL = (1 << CONTROL_COUNT) - 1,
};

enum { SEAT_COUNT = 2 }; // each with its own controls

// `order` has the stick's CONTROL_* bits, the latest pressed first, and starts zeroed. A client's
// choice of branch must follow the room's rule, so both use these.
static inline void directions_press(uint8_t order[4], unsigned direction)
{
    size_t place = 0;
    while (place < 3 && order[place] != direction)
        place++;
    memmove(order + 1, order, place);
    order[0] = (uint8_t)direction;
}

// The one of these that was pressed last, or 0.
static inline unsigned directions_latest(const uint8_t order[4], unsigned directions)
{
    for (size_t i = 0; i < 4; i++)
        if (order[i] & directions)
            return order[i];
    return 0;
}
