// Turns a machine's samples into SOUND records of 10 ms of Opus. Silence is neither encoded nor
// sent: a QUIET record says that it has begun.
#pragma once

#include "bytes.h"

struct sound_encoder;

// NULL without memory.
struct sound_encoder *sound_encoder_new(void);
void sound_encoder_free(struct sound_encoder *encoder);

// Appends a record to `out` for each packet that these samples complete.
void sound_encoder_push(struct sound_encoder *encoder, const int16_t *samples, size_t count,
                        struct bytes *out);
// Ends the sound here, as for a pause, with a QUIET record if any was playing.
void sound_encoder_stop(struct sound_encoder *encoder, struct bytes *out);
