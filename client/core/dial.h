// Finds an address at which a server answers, on a thread of its own. libwebsockets would block the
// window while it looks a name up, wait out an address that swallows packets, and not say why it
// failed. So the addresses are raced here first, at the price of one round trip.
#pragma once

#include <stdbool.h>

struct dial_result {
    char address[80];  // numeric; empty on failure
    char problem[512]; // a sentence
};

// NULL without memory or threads.
struct dial *dial_start(const char *host, int port);
// NULL until it is done.
const struct dial_result *dial_result(const struct dial *dial);
// Never waits: an unfinished thread cleans up after itself. Takes NULL too.
void dial_release(struct dial *dial);
