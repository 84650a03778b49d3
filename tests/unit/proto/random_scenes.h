// Seeded artwork and scenes, with every feature and some references to things that do not exist.
#pragma once

#include "artwork.h"
#include "scene.h"

void random_artwork(struct artwork *art, uint64_t *seed);
void random_scene(struct scene *scene, uint64_t *seed);
// Changes a few layers, sprites and cells, as from one frame to the next.
void random_step(struct scene *scene, uint64_t *seed);
