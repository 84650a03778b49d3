#pragma once

#include <stdbool.h>
#include <sys/socket.h>

// Logs the link to a server that listens on this address. If that is every interface, it also logs
// the links that others on the network can open.
void links_announce(const struct sockaddr *listening, bool tls);
