// The frame clock, controls, coins, switches and the link to the sound board.
#pragma once

#include "cues.h"
#include "hardware.h"

extern uint8_t frames;
extern uint8_t controls;         // RIGHT, LEFT, JUMP, FIRE
extern uint8_t controls_pressed; // those that were not held in the frame before
extern uint8_t credits;
extern bool free_play;
// 1 or 2 from when a start button is pressed with enough credits until the game clears it.
extern uint8_t players_starting;
extern bool screen_flipped;

// Sleeps until the next frame, then reads the controls and the coin slots.
void cabinet_wait(void);
// Turns the screen and the controls to player 0 or 1, if this is a cocktail cabinet.
void cabinet_face(uint8_t player);
// Replaces this frame's controls.
void cabinet_steer(uint8_t held);
// Cues leave one a frame. When eight are waiting, the new one is dropped.
void sound_play(uint8_t cue);
