// Who plays: seats, the crowd, and what their controls mean for the room.
#pragma once

#include "person.h"
#include "room_private.h"

void play_init(struct room *room);
// These return NULL, or a sentence that says why not.
const char *play_sit(struct room *room, struct person *person, int wish);
const char *play_go(struct room *room, struct person *person);
// Frees someone who is away.
void play_leave(struct room *room, struct person *person);
void play_controls(struct room *room, struct person *person, struct letter_controls controls);
// Gives the panels the stamped controls that are for the next frame.
void play_take_stamps(struct room *room);
void play_tell_you(struct room *room, const struct person *person);
void play_tell_warning(struct room *room, const struct person *person);
void play_set_crowd(struct room *room, bool crowd);
