// The two rows above the garden and the two below: scores, lives, glow, credits and hints.
#pragma once

#include <stdint.h>

// Shift PANEL_SCORE and PANEL_LIVES left by the player's number.
enum { PANEL_SCORE = 0x01, PANEL_LIVES = 0x04, PANEL_HIGH_SCORE = 0x10, PANEL_STATUS = 0x20 };
enum { PANEL_ALL = 0x3F };

// Draws the headings. Takes most of a frame.
void panel_init(void);
// Marks parts as out of date. PANEL_STATUS also ends a line that is being shown.
void panel_refresh(uint8_t parts);
// Shows a line, of at most 28 characters, in place of the credits for a few seconds.
void panel_say(const char *text);
// Redraws one part that is out of date, if the frame has room.
void panel_update(void);
