// A seeded frame-buffer board, which draws in every way that the bitmap's codec tells apart.
#pragma once

#include "scene.h"

// Gives the scene a bitmap of its own, and makes some of its layers show it. The scene points to
// `art` and `log` from then on.
void random_bitmap(struct scene *scene, const struct artwork *art, struct blit_log *log,
                   uint64_t *seed);
// Changes it as from one frame to the next. Some blits go unlogged, and some that are logged are
// lies.
void random_drawing(struct bitmap *bitmap, struct blit_log *log, uint64_t *seed);
struct blit random_blit(const struct bitmap *bitmap, uint64_t *seed);
// Draws pixel by pixel as docs/protocol.md says, without the product's code.
void draw_as_documented(struct bitmap *bitmap, struct blit blit);
