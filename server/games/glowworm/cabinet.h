// The frame clock, the controls, the coin slots and the operator's switches.
#pragma once

#include "hardware.h"

struct switches {
    uint8_t lives;
    uint8_t pace;             // added to the bugs' pace
    uint16_t bonus_life_tens; // 0 for none
    bool free_play, demo_sounds;
};
extern struct switches switches;

// The boards have no timer, so slow jobs count what they cost, in thousands of CPU cycles. Those
// that can wait ask first whether the frame has room for them.
extern uint8_t frame_kilocycles;
enum { SPARE_KILOCYCLES = 16 };
#define FRAME_SPEND(kilocycles) (frame_kilocycles += (kilocycles))
#define FRAME_HAS_ROOM(kilocycles) (frame_kilocycles <= SPARE_KILOCYCLES - (kilocycles))

extern uint8_t frame_count;
extern uint8_t sticks[2]; // STICK_ bits, set while pushed
// IN1_START_ bits. They stay set for a moment, so that a tap outlasts the drawing of a screen.
extern uint8_t start_buttons;

void cabinet_init(void);
// Ends this frame's work, sleeps until VBLANK and reads the controls. Whatever is drawn before the
// next call is in the next picture.
void next_frame(void);
bool cabinet_has_credit(void);
bool cabinet_take_credit(void);

// Selects Pengo's colour and graphics banks. The Pac-Man board has only summer.
enum season { WINTER, SUMMER, FROST, DUSK, SEASONS };
void cabinet_set_season(uint8_t season);

void random_seed(uint8_t seed);
uint8_t random_byte(void);
