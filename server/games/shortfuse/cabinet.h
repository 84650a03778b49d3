// The frame clock, the controls, the coin slots and the operator's switches.
#pragma once

#include "hardware.h"

struct switches {
    uint8_t points; // that win a match
    bool free_play, demo_sounds, hard;
};
extern struct switches switches;

// A slow job says what it costs, in thousands of cycles. Those that can wait are done only in a
// frame that has had none.
extern uint8_t frame_kilocycles;
#define FRAME_SPEND(kilocycles) (frame_kilocycles += (kilocycles))

extern uint8_t frame_count;
extern uint8_t controls[2]; // IN_ bits, set while pressed

void cabinet_init(void);
// Sleeps until VBLANK and reads the controls. What is drawn next is in the next picture.
void cabinet_wait(void);
// Takes that many, if they are there.
bool cabinet_take_credits(uint8_t count);
// Of the tunes and the explosion both.
void cabinet_mute(bool mute);
// The explosion roars while it is held, and then dies away.
void cabinet_explode(bool held);
uint8_t random_byte(void);
// From -spread up to +spread, which must be under 128.
int8_t random_around(uint8_t spread);
