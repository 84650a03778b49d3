// The sky and the two backgrounds.
#pragma once

#include "hardware.h"

enum { STAGE_COUNT = 5, SCENERY_TITLE = STAGE_COUNT };

// The rows between the sky and the ground, which are free for messages.
enum { FIRST_MESSAGE_ROW = 16, LAST_MESSAGE_ROW = 23 };

// Paints a stage's scenery, or the title's, over a few frames.
void scenery_paint(uint8_t which);
// Replaces everything below the scores with an empty page, over a few frames.
void scenery_paint_page(void);
void scenery_scroll(uint16_t distance);
