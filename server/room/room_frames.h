// One frame of a room: from its players' panels, or its replay, through the timeline to the feed.
#pragma once

#include "room_private.h"

void room_run_frame(struct room *room);
