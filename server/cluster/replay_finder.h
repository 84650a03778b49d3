// Looks replays up in JetStream, on a thread of its own, so that no visitor can delay a lease.
#pragma once

#include "arcade.h"
#include "bus.h"

struct replay_finder;

struct replay_finder *replay_finder_new(struct arcade *arcade, struct bus *bus);
// Whatever is asked from now on is dropped.
void replay_finder_stop(struct replay_finder *finder);
void replay_finder_free(struct replay_finder *finder);
// To be called once the bus has a new connection, on the thread that made it.
void replay_finder_reconnect(struct replay_finder *finder);

// From any thread. Answers the call with the file, from JetStream or else this node's own store.
void replay_finder_get(struct replay_finder *finder, const char *id, uint32_t call);
// Gives the cluster a replay from this node's own store, unless it has it.
void replay_finder_share(struct replay_finder *finder, const char *id);
