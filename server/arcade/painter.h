// Turns scenes into PNG and JPEG files on a low-priority thread, so that no picture ever makes a
// tick late. It remembers its latest files, so a frame is encoded once however many ask.
#pragma once

#include "calls.h"

enum picture_format { PICTURE_PNG, PICTURE_JPEG };

struct painter;

struct painter *painter_new(struct calls *calls, int jpeg_quality);
void painter_free(struct painter *painter);

// `picture` holds a u32 frame number and, as blocks, the artwork, a full scene, and a poster that
// stands in for a nearly blank scene, or nothing. The call is answered with 200 and the file, or
// with 503 if too many pictures wait. Takes the letter.
void painter_paint(struct painter *painter, struct letter *picture, enum picture_format format,
                   uint32_t call);
