// Making a room on request.
#pragma once

#include "arcade.h"

// Takes a LETTER_CREATE, and answers its call with 201 and the room, or with a refusal.
void room_creation_request(struct arcade *arcade, struct letter *request);
// The steps of that, for a cluster to put its own between. The first answers the call and returns
// NULL if the room cannot be made here; the others take the room. The last also takes the
// hold on the channel, and returns the answer.
struct room *room_creation_build(struct arcade *arcade, const struct letter_create *request);
void room_creation_refuse_name(struct arcade *arcade, const struct letter_create *request,
                               struct room *room);
struct letter *room_creation_open(struct channel *channel, const struct letter_create *request,
                                  struct room *room, uint64_t epoch);
