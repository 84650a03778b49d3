// Counts connections against the limits, from their acceptance to their end.
#pragma once

#include "http_worker.h"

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

// Sets `refusal` if it is past a limit. False if the connection is to be closed at once.
bool arrival_count(struct http_net *net, struct arrival *arrival);
// Takes a closed connection off the counts.
void arrival_uncount(struct http_net *net, const struct arrival *arrival);

extern const char too_many_from_address[];
