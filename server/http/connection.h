// One connection, from its adoption by a worker to its end. It serves one HTTP request or one
// WebSocket. There is no keep-alive, because libwebsockets mistakes a pipelined request's headers
// for its body.
#pragma once

#include "arrival.h"

enum phase {
    PHASE_HANDSHAKE,
    PHASE_BODY,    // reading a request's body
    PHASE_WAITING, // for the answer to a call
    PHASE_STREAM,  // sending JPEG frames or Ogg pages
    PHASE_SOCKET,
    PHASE_CLOSING, // once everything is sent
    PHASE_DROPPED,
};

enum { CLOSING_MS = 2000 }; // for a peer to take its last message and hang up

// http_io.c's part.
struct http_io {
    struct bytes unsent;
    size_t sent; // of those
    bool taken_over, input_ended, flushed, done;
};

struct connection {
    struct http_worker *worker;
    struct lws *wsi;
    struct arrival arrival;
    enum phase phase;
    bool is_socket, adopting;
    bool key_unjudged;   // a key has gone to the room, and no verdict has come
    int64_t deadline_ms; // for the phase to end; 0 for none
    int64_t heard_ms, pinged_ms, blocked_ms;
    struct request *request; // until it becomes a socket
    struct viewer *viewer;
    uint32_t call;

    struct bytes incoming; // the pieces of a message so far
    size_t skipped;        // bytes of it beyond max-message-bytes
    int64_t message_bucket;
    uint16_t close_code;
    bool close_sent;
    struct blob *farewell; // a `bye` that waits for its turn
    TAILQ_ENTRY(connection) link;

    ev_io watcher; // ours, beside the library's: for HTTP, and for a blocked WebSocket
    struct http_io io;
    ev_io first_look; // tls_target.c's
};

// How long a peer may stay silent, or leave something unread.
static inline int64_t connection_patience_ms(const struct connection *connection)
{
    return connection->worker->net->settings->dead_peer_seconds * INT64_C(1000);
}

// Whether nothing may be written now. If it is, the viewer is served again when that changes.
bool connection_is_blocked(struct connection *connection);
// Starts bringing what a write needs into the cache.
void connection_prefetch(const struct connection *connection);
// Whether the kernel has sent all that it was given.
bool connection_is_idle(const struct connection *connection);
// Keeps the kernel from queueing much more than this.
void connection_limit_queue(struct connection *connection, int bytes);

// Neither of these frees anything before it returns.
// Closes at once, dropping what is not yet sent.
void connection_drop(struct connection *connection);
// Frees a connection that http_io has taken over, on the loop's next turn.
void connection_close_soon(struct connection *connection);
