// The network's side of one thread: its libwebsockets context, its connections, and its audiences.
#pragma once

#include <openssl/ssl.h>

#include "arcade.h"
#include "gate.h"

enum { HEADER_SPACE = 16 }; // libwebsockets writes a frame's header in front of its payload

enum { SLICE_VIEWERS = 32 }; // about a quarter of a millisecond

struct net {
    const struct settings *settings;
    struct arcade *arcade;
    struct gate *gate;
    struct doorway *doorway;
    struct worker *workers;
    size_t worker_count;
    bool on_loopback;
    struct digest admin_key;
    char *policy; // Content-Security-Policy
    int max_connections;
    atomic_int connections, refused_connections, jpeg_viewers;
    atomic_uint last_audience;
};

struct worker {
    struct net *net;
    struct loop *loop;
    struct lws_context *context;
    struct lws_vhost *vhost;
    SSL_CTX *credentials; // from the latest SIGHUP, if there was one

    TAILQ_HEAD(, connection) connections;
    atomic_int connection_count;
    void *audiences_by_channel;
    LIST_HEAD(, audience) audiences;
    int spectator_count;
    struct timer sweep_timer;

    // Audiences with spectators to serve. That is done a slice at a time, between which the loop
    // looks at its clock and its sockets, so a crowd never delays a tick or a player.
    TAILQ_HEAD(, audience) busy;
    ev_idle keep_awake;
    ev_check each_turn;

    struct bytes message; // being put together, after HEADER_SPACE bytes
};

void worker_init(struct worker *worker, struct net *net, struct loop *loop);
void worker_destroy(struct worker *worker);
// To be called when the worker gets a connection, and when an audience is put in `busy`.
void worker_watch_connections(struct worker *worker);
void worker_watch_busy(struct worker *worker);
// Empties `message` and returns it.
struct bytes *worker_begin_message(struct worker *worker);
