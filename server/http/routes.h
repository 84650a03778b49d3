// Finds a request's handler in the table of routes.
#pragma once

#include "request.h"

// The parts of a path that a route's wildcards matched.
struct wildcards {
    char part[2][ROOM_NAME_SIZE];
};

typedef void route_handler(struct connection *connection, const struct wildcards *path);

struct route {
    enum method method;
    const char *pattern; // each * is a wildcard
    route_handler *handler;
};

void routes_dispatch(struct connection *connection);
void routes_not_found(struct connection *connection);
// Whether this is the path of a room's WebSocket. `path_parts` may be NULL.
bool routes_socket_room(const char *path, struct wildcards *path_parts);
