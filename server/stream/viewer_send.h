// Deciding what a viewer gets next, and putting its messages together.
#pragma once

#include "viewer.h"

// Sends whatever the viewer is owed and its link can take. It is always safe to call, and cheap
// when there is nothing to send.
void viewer_serve(struct viewer *viewer, int64_t now_ms);
