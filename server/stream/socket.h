// What a WebSocket client may say, as docs/protocol.md describes it.
#pragma once

#include "connection.h"

void socket_open(struct connection *connection);
// Takes one whole message.
void socket_receive(struct connection *connection, bool binary, struct reader message);

extern const char message_too_long[];

// Whether a text past max-message-bytes starts like a message, so that an `error` will do for it.
bool socket_may_forgive(struct reader start);
// Answers such a text once it has ended. It counts against the rate as `extra` messages more.
void socket_forgive(struct connection *connection, struct reader start, size_t extra);
