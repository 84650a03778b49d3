// Keys and game controllers, which may come and go, as controls held and commands given.
#pragma once

#include <SDL.h>
#include <stdbool.h>

enum command {
    COMMAND_NONE,
    COMMAND_GO,
    COMMAND_MENU,
    COMMAND_SEAT, // take one, or leave it
    COMMAND_LEAVE,
    COMMAND_PEOPLE,
    COMMAND_HELP,
    COMMAND_STATISTICS,
    COMMAND_MUTE,
    COMMAND_FORECAST,
    COMMAND_LOUDER,
    COMMAND_SOFTER,
    COMMAND_FULL_SCREEN,
    COMMAND_TURN,
    COMMAND_PAUSE,
    COMMAND_ROOMS,
    COMMAND_QUIT,
};

enum { INPUT_MAX_PADS = 8 };

// `controller` is NULL for a stick whose layout SDL does not know, as with many arcade kits.
struct pad {
    SDL_Joystick *joystick;
    SDL_GameController *controller;
    uint32_t buttons; // bit n: SDL_CONTROLLER_BUTTON n
    int axes[2];
    uint16_t stick, hat;
};

// Starts zeroed.
struct input {
    uint32_t keys; // bit n: the nth key of the table is down
    struct pad pads[INPUT_MAX_PADS];
    bool pad_used_last;
};

enum command input_take(struct input *input, const SDL_Event *event);
uint16_t input_controls(const struct input *input);
void input_destroy(struct input *input);
