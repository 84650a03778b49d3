// Who gets a room when max-rooms or max-replay-rooms is reached. One thread makes all rooms, and
// only it calls these.
#pragma once

#include "arcade.h"

// Whether there is space for this party's room, or another's would give way.
bool room_space_exists(struct arcade *arcade, uint32_t party, bool playback);
// Closes the room that gives way, if one must.
void room_space_make(struct arcade *arcade, uint32_t party, bool playback);
