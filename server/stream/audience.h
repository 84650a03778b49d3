// Runs an audience: keeps its list of viewers, takes the room's letters, and says who is served
// when.
#pragma once

#include "viewer.h"

// Makes the connection a viewer in its worker's audience of the room, which is made if need be.
struct viewer *audience_add(struct connection *connection, struct channel *channel,
                            enum viewer_kind kind);
// Frees the viewer. The last to go takes the audience along.
void audience_remove(struct viewer *viewer);

// Serves up to `budget` of the spectators who are owed it, and returns how many, at least 1.
int audience_serve_spectators(struct audience *audience, int budget);
void audience_sweep(struct audience *audience, int64_t now_ms);
