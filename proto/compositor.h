// Turns a scene into pixels. A sheet, image or palette that the artwork lacks draws nothing, so
// any decoded scene is safe with any decoded artwork.
#pragma once

#include "artwork.h"
#include "scene.h"

// Paints the turned picture as 0x00RRGGBB, row by row without padding, into
// scene_picture_width() x scene_picture_height() pixels.
void compose_scene(const struct scene *scene, const struct artwork *art, uint32_t *pixels);
