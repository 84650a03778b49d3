// A room's live picture and sound over plain HTTP.
#pragma once

#include "viewer.h"

// viewer_serve's work for each kind. The first call sends the response's head.
void stream_serve_mjpeg(struct viewer *viewer, int64_t now_ms);
void stream_serve_ogg(struct viewer *viewer, int64_t now_ms);
