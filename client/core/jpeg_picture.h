// Decodes a JPEG frame from the server.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Fills `pixels`, which has room for SCENE_MAX_SIDE squared, with 0x??RRGGBB. False for a file that
// is damaged, larger, or in several scans, which could take any time; `pixels` may have changed.
bool jpeg_picture_decode(const uint8_t *data, size_t size, uint32_t *pixels, int *width,
                         int *height);
