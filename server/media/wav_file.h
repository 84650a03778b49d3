#pragma once

#include "bytes.h"

// Appends the header of a 48 kHz mono 16-bit WAV file that holds `sample_count` samples.
void wav_file_header(struct bytes *out, uint64_t sample_count);
void wav_file_samples(struct bytes *out, const int16_t *samples, size_t count);
