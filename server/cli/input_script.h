// The --input script of docs/commands.md: lines of a frame number and the controls held from then.
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "message.h"

struct input_change {
    uint32_t frame;   // frames that have run since power-on when it takes effect
    uint16_t held[2]; // CONTROL_* bits on each control panel
};

// Starts zeroed. Frames rise strictly.
struct input_script {
    struct input_change *changes;
    size_t count;
    size_t passed; // changes that have taken effect
};

// Cuts up `text`. `name` is for the problem. Destroy the script whether or not this succeeds.
bool input_script_parse(struct input_script *script, char *text, const char *name,
                        struct problem *problem);
void input_script_destroy(struct input_script *script);
// What is held once `frame` frames have run. Calls must not go back in time.
struct input_change input_script_at(struct input_script *script, uint32_t frame);
