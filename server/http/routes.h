// Which path does what.
#pragma once

#include "connection.h"

// The parts of a path that a route's wildcards matched.
struct wildcards {
    char part[2][ROOM_NAME_SIZE];
};

typedef void route_handler(struct connection *connection, const struct wildcards *path);

void routes_dispatch(struct connection *connection);
// Whether this is the path of a room's WebSocket. `path_parts` may be NULL.
bool routes_socket_room(const char *path, struct wildcards *path_parts);

// api.c
route_handler api_games, api_rooms, api_create_room, api_room, api_close_room, api_action,
    api_get_state, api_put_state, api_replay, api_replay_file, api_play_replay;
// stills.c
route_handler get_png, get_jpeg, get_thumbnail;
// streams.c
route_handler get_mjpeg, get_ogg;
