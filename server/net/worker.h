// One thread's share of the port: its libwebsockets context, its connections, and both sides'
// state.
#pragma once

#include <openssl/ssl.h>

#include "http_worker.h"
#include "stream_worker.h"

struct worker {
    struct http_worker http;
    struct stream_worker stream;
    struct lws_context *context;
    struct lws_vhost *vhost;
    SSL_CTX *credentials; // from the latest SIGHUP, if there was one

    TAILQ_HEAD(, connection) connections;
    struct connection *adopting; // while the library takes it up
    atomic_int connection_count;
    struct timer sweep_timer;
};

void worker_init(struct worker *worker, struct http_net *http, struct stream_net *stream,
                 struct loop *loop);
void worker_destroy(struct worker *worker);
// To be called when the worker gets a connection.
void worker_watch_connections(struct worker *worker);
