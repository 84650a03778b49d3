// The scene codec, as laid out in docs/protocol.md. A delta depends on nothing but the scene
// before it and, for a bitmap, the artwork. A full scene is a delta that starts by clearing
// everything, and needs neither.
#pragma once

#include "bytes.h"
#include "scene.h"

void scene_encode_full(const struct scene *scene, struct bytes *out);
// Appends what turns `known` into `next`, nothing if they are equal, and brings `known` up to date.
// `known` may start zeroed.
void scene_encode_delta(struct scene *known, const struct scene *next, struct bytes *out);

// Applies an untrusted delta or full scene; `scene` may start zeroed. On failure the scene is left
// empty, with width 0, and only a full scene will apply.
bool scene_apply(struct scene *scene, const uint8_t *data, size_t size);
