// An audience has one JPEG for all its viewers, made only when one of them is ready for a picture
// that it does not have yet.
#pragma once

#include "viewer.h"

// Whether the viewer is to be sent its audience's JPEG now. If a newer one must be made first, the
// viewer is served again when it is there. With `repeat`, an unchanged picture is due too.
bool jpeg_is_due(struct viewer *viewer, bool repeat, int64_t now_ms);
