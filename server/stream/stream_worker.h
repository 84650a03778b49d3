// The streaming side's state: what all threads share, and what each has to itself.
#pragma once

#include "arcade.h"
#include "pool.h"

enum { SLICE_VIEWERS = 32 }; // about a quarter of a millisecond

struct stream_net {
    const struct settings *settings;
    struct arcade *arcade;
    struct pool *jpeg_pool;
    atomic_uint last_audience;
};

struct stream_worker {
    struct stream_net *net;
    struct loop *loop;
    void *audiences_by_channel;
    LIST_HEAD(, audience) audiences;
    int spectator_count;

    // Audiences with spectators to serve. That is done a slice at a time, between which the loop
    // looks at its clock and its sockets, so a crowd never delays a tick or a player.
    TAILQ_HEAD(, audience) busy;
    ev_idle keep_awake;
    ev_check each_turn;
};
