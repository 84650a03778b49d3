// The audiences that follow a room, and what they say.
#pragma once

#include "room_private.h"

// Takes any letter to a room but a call.
void audiences_receive(struct room *room, const struct letter *letter);
// Drops those of other nodes that have fallen silent.
void audiences_review(struct room *room);
