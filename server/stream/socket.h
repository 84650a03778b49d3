// What a WebSocket client may say, as docs/protocol.md describes it.
#pragma once

#include "connection.h"

void socket_open(struct connection *connection);
// Takes one whole message.
void socket_receive(struct connection *connection, bool binary, struct reader message);
