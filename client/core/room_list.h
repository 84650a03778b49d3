// A server's listed rooms, from GET /api/rooms.
#pragma once

#include "link.h"
#include "untrusted.h"

enum { ROOM_LIST_MAX = 10000 }; // any more are left out

struct listed_room {
    char name[LINK_NAME_SIZE], title[NAME_SIZE], game[NAME_SIZE];
    int players, spectators;
};

// Starts zeroed.
struct room_list {
    struct listed_room *rooms;
    int count;
};

// Replaces the list. False, with the list unchanged, if `answer` is no list of rooms.
bool room_list_read(struct room_list *list, const json_t *answer);
void room_list_destroy(struct room_list *list);
