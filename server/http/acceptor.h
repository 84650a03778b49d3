// Accepts connections on a thread of its own, counts them against the limits, and hands each to a
// worker. Debian's libwebsockets cannot share a port between threads, so listening is ours.
//
// A plain connection waits here until its request's headers have arrived, which are only peeked at.
// That lets a slow or oversized request be told why it is refused, and lets a viewer go to the
// thread that its room runs on. A TLS connection waits only for its first byte.
#pragma once

#include "arrival.h"

// Called on the acceptor's thread, to pass a connection to the arcade's thread of this index.
typedef void arrival_handler(void *user, size_t thread, const struct arrival *arrival);

// Binds the port. On failure, returns NULL and explains in `error`.
struct acceptor *acceptor_new(struct http_net *net, char error[SENTENCE_SIZE]);
void acceptor_open(struct acceptor *acceptor, arrival_handler *handler, void *user);
// NULL is fine.
void acceptor_free(struct acceptor *acceptor);
const struct sockaddr *acceptor_address(const struct acceptor *acceptor);
