// Accepts connections on a thread of its own, counts them against the limits, and hands each to a
// worker. Debian's libwebsockets cannot share a port between threads, so listening is ours.
//
// A plain connection waits here until its request's headers have arrived, which are only peeked at.
// That lets a slow or oversized request be told why it is refused, and lets a viewer go to the
// thread that its room runs on. A TLS connection waits only for its first byte.
#pragma once

#include "worker.h"

// Connections past a limit that are kept open just to be told so. Any more are only closed.
enum { MAX_REFUSED_CONNECTIONS = 64 };

// A connection and what it has been counted as.
struct arrival {
    int fd;
    struct address address;
    bool counted_by_address;
    const char *refusal; // if it is past a limit
    int64_t deadline_ms; // for the handshake
};

// Binds the port. On failure, returns NULL and explains in `error`.
struct doorway *doorway_new(struct net *net, char error[SENTENCE_SIZE]);
void doorway_open(struct doorway *doorway);
// NULL is fine.
void doorway_free(struct doorway *doorway);
const struct sockaddr *doorway_address(const struct doorway *doorway);

// Takes a closed connection off the counts.
void arrival_uncount(struct net *net, const struct arrival *arrival);

extern const char too_many_from_address[];
