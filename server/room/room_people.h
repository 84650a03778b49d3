// Joining and leaving a room, and the role that a key gives.
#pragma once

#include "person.h"
#include "room_private.h"

// False if the key is set but is none of this room's.
bool people_role(const struct room *room, const struct digest *key, bool is_operator,
                 enum role *role);
// Takes a LETTER_JOIN.
void people_join(struct room *room, struct room_audience *audience, const struct letter *letter);
// These two may free the person.
void people_disconnect(struct room *room, struct person *person);
void people_expel(struct room *room, struct person *person, enum bye_code code, const char *reason);
// After the keys have changed, or whether the room is open.
void people_review_roles(struct room *room);
