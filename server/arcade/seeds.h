// The rooms that exist at the start: from the store and the settings.
#pragma once

#include "arcade.h"
#include "registry.h"

// A room that should exist when the server starts.
struct seed {
    char name[ROOM_NAME_SIZE];
    struct room *room; // restored from the store, or new from the settings
    bool is_declared;
    struct standing_room declared; // its strings belong to the settings, or to a game
};

struct seeds {
    struct seed *items;
    size_t count;
    struct game_list games; // held, as their rooms are declared with their ids
};

// False, after logging why, if the store cannot be read or the settings declare an impossible room.
bool seeds_gather(struct seeds *seeds, struct arcade *arcade);
// Starts them all here, for a single machine.
void seeds_plant(struct seeds *seeds, struct arcade *arcade);
// Frees the rooms that nobody took.
void seeds_destroy(struct seeds *seeds);
