// A room's picture, for the painter.
#pragma once

#include "room_private.h"

// An encoded still. A thumbnail shows the game's poster where the screen has nothing to see.
struct blob *room_still(const struct room *room, bool thumbnail);
