// The scene of a board that shows nothing but a bitmap. Beneath the bitmap lies a sentence in
// sprites, which is all that a client or a node from before bitmaps can see.
#pragma once

#include "scene.h"

// Starts a board's artwork at depth 4, with the sentence's letters as sheet 0. The board adds any
// sheets that its blits draw from. False without memory.
bool bitmap_artwork_init(struct artwork *art);

// Writes a scene that shows the part `window` of the bitmap, whose colours must all be opaque.
// `turns` are those of the upright picture; a board that is flipped adds 2 to the scene's
// afterwards.
void bitmap_scene(struct scene *scene, struct bitmap bitmap, struct box window, unsigned turns);
