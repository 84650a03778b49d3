// Turns a scene into pixels. A sheet, image or palette that the artwork lacks draws nothing, so
// any decoded scene is safe with any decoded artwork.
#pragma once

#include "artwork.h"
#include "damage.h"
#include "scene.h"

// Paints the turned picture as 0x00RRGGBB, row by row without padding, into
// scene_picture_width() x scene_picture_height() pixels.
void compose_scene(const struct scene *scene, const struct artwork *art, uint32_t *pixels);
// Gives the same pixels where they hold `shown`, composed with the same artwork, by painting only
// what differs. Adds those parts of the turned picture to `damage`. `shown` may be zeroed.
void compose_changes(const struct scene *shown, const struct scene *scene,
                     const struct artwork *art, uint32_t *pixels, struct damage *damage);

// How many of these pixels differ from the one before: 0 for a blank screen.
size_t picture_detail(const uint32_t *pixels, size_t count);
