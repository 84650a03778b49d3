// A sound synthesised from layers, and its MSM5205 encoding. The arithmetic is plain IEEE with no
// library functions, so every host makes the same bytes.
#pragma once

#include <stdint.h>

enum { SAMPLE_RATE_HZ = 4000, SAMPLE_MAX_MS = 1000, SAMPLE_MAX = SAMPLE_RATE_HZ };

struct sample {
    double signal[SAMPLE_MAX];
    int length;
};

// A layer glides from one frequency to another while it fades from its level to nothing.
struct layer {
    enum { LAYER_TONE, LAYER_BUZZ, LAYER_NOISE } wave;
    int duration_ms, from_hz, to_hz, level;
};

void sample_add_layer(struct sample *sample, const struct layer *layer);
// Two codes a byte, the earlier in the high half. Returns the number of bytes.
int sample_encode(const struct sample *sample, uint8_t bytes[SAMPLE_MAX / 2]);
