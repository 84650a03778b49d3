// Turns the recording of a turn into a replay.
#pragma once

#include "person.h"

// Keeps the recording of a seat, or of the crowd if `player` is NULL, if anything happened in it.
void recording_end(struct room *room, int seat, const struct person *player);
void recordings_end(struct room *room);
