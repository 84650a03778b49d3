// How a room ends: closed by its host, or abandoned.
#pragma once

#include "room_private.h"

// When the room will count as abandoned, in Unix seconds; 0 for never, or while it is in use.
int64_t room_expiry(const struct room *room);
// When a restored room counts as last used, if its record says `stored`.
int64_t room_used_at_on_return(const struct room *room, int64_t stored);
void room_close(struct room *room, const char *reason);
