// Wraps a room's Opus packets in an endless Ogg stream (RFC 7845), without encoding anything.
#pragma once

#include "bytes.h"

struct ogg_writer;

// Appends the stream's two header pages to `out`. NULL without memory.
struct ogg_writer *ogg_writer_new(struct bytes *out);
void ogg_writer_free(struct ogg_writer *writer);

// Adds one packet of 10 ms, and appends a page to `out` when enough of them wait.
void ogg_writer_packet(struct ogg_writer *writer, const uint8_t *data, size_t size,
                       struct bytes *out);
// The same for 10 ms of silence.
void ogg_writer_silence(struct ogg_writer *writer, struct bytes *out);
