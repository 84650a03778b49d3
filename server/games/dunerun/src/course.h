// Feeds the pieces of courses.txt to the ground and the actors as the world scrolls.
#pragma once

#include "hardware.h"

// Every stage's pieces, and where each stage starts among them.
extern const uint8_t course_pieces[];
extern const uint16_t course_starts[];

extern const uint8_t *course_next, *course_end;
extern const uint8_t *course_checkpoint; // the last flag that the rider passed
extern uint8_t course_speed;             // in half pixels a frame
extern uint8_t course_moved;             // pixels in this frame

// Fills the screen with empty desert, over a few frames. The desert also follows course_end.
void course_clear(void);
void course_advance(void);
