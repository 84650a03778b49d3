// How rooms come to be: at the start from the store and the settings, and later on request.
#pragma once

#include "arcade.h"

// A room that should exist when the server starts.
struct seed {
    char name[ROOM_NAME_SIZE];
    struct room *room; // restored from the store, or new from the settings
    bool is_declared;
    struct standing_room declared; // its strings belong to the settings
};

struct seeds {
    struct seed *items;
    size_t count;
};

// False, after logging why, if the store cannot be read or the settings declare an impossible room.
bool seeds_gather(struct seeds *seeds, struct arcade *arcade);
// Starts them all here, for a single machine.
void seeds_plant(struct seeds *seeds, struct arcade *arcade);
// Frees the rooms that nobody took.
void seeds_destroy(struct seeds *seeds);

// Takes a LETTER_CREATE, and answers its call with 201 and the room, or with a refusal.
void founding_request(struct arcade *arcade, struct letter *request);
// The steps of that, for a cluster to put its own between. The first answers the call and returns
// NULL if the room cannot be made here; the others take the room. The last also takes the
// hold on the channel, and returns the answer.
struct room *founding_build(struct arcade *arcade, const struct letter *request);
void founding_refuse_name(struct arcade *arcade, const struct letter *request, struct room *room);
struct letter *founding_open(struct channel *channel, const struct letter *request,
                             struct room *room, uint64_t epoch);
