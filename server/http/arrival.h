// Counts connections against the limits, from their acceptance to their end.
#pragma once

#include "http_worker.h"

// Connections past a limit that are kept open just to be told so. Any more are only closed.
enum { MAX_REFUSED_CONNECTIONS = 64 };
// Connections that have had to give way, and are being told so.
enum { MAX_OUSTED_CONNECTIONS = 64 };

// A connection and what it has been counted as.
struct arrival {
    int fd;
    struct address address;
    uint32_t party; // behind a proxy, unknown until the request is read
    bool counted_by_address;
    struct share *share; // of max-connections; NULL if it is past a limit
    char *mended_line;   // if the request's first line was taken off the socket; to be freed
    const char *refusal; // if it is past a limit
    int64_t deadline_ms; // for the handshake
};

// Sets `refusal` if it is past a limit. False if the connection is to be closed at once.
bool arrival_count(struct http_net *net, struct arrival *arrival);
// Says who the visitor is. If the server was full, they get the place that their party is due.
void arrival_identify(struct http_net *net, struct arrival *arrival, uint32_t party);
// Takes a closed connection off the counts.
void arrival_uncount(struct http_net *net, const struct arrival *arrival);

extern const char too_many_from_address[], connection_ousted[];
