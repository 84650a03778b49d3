// Writing to a connection, whether HTTP or WebSocket.
//
// Messages are written when they are ready, not from the library's "writable" callback, which
// would cost two epoll changes and a wake-up for each. That is safe while nothing is left over from
// the write before: see connection_is_blocked.
#pragma once

#include "connection.h"

enum write_kind { WRITE_HTTP, WRITE_TEXT, WRITE_BINARY, WRITE_PING };

// Empties the worker's message and returns it.
struct bytes *connection_begin_message(const struct connection *connection);
// Writes the worker's message.
void connection_write(struct connection *connection, enum write_kind kind);
void connection_write_text(struct connection *connection, const void *text, size_t size);
// Closes once everything written is sent. Frees nothing before it returns.
void connection_finish(struct connection *connection);
