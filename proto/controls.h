// One player's controls, as on the wire and in input scripts.
#pragma once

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
