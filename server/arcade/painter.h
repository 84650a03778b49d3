// Turns scenes into PNG and JPEG files on a low-priority thread, so that no picture ever makes a
// tick late. It remembers its latest files, so a frame is encoded once however many ask.
#pragma once

#include "calls.h"
#include "still.h"

enum picture_format { PICTURE_PNG, PICTURE_JPEG };

// How many requests for a single picture may wait at once. Streams have room beside them.
enum { PAINTER_REQUESTS = 512 };

extern const char painter_busy[];

struct painter;

struct painter *painter_new(struct calls *calls, int jpeg_quality);
void painter_free(struct painter *painter);

// The call is answered with 200 and the file, or with 503 if too many pictures wait. Takes the
// still's blobs.
void painter_paint(struct painter *painter, struct still still, enum picture_format format,
                   uint32_t call);
