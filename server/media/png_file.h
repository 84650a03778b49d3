#pragma once

#include "bytes.h"

// Appends an 8-bit RGB PNG of 0x00RRGGBB pixels.
bool png_file_encode(const uint32_t *pixels, unsigned width, unsigned height, struct bytes *out);
