#pragma once

#include "bytes.h"

// Appends a baseline JPEG of 0x00RRGGBB pixels, with full colour resolution: halving it would
// smear lines that are one pixel wide.
bool jpeg_file_encode(const uint32_t *pixels, unsigned width, unsigned height, int quality,
                      struct bytes *out);
