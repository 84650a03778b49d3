// The socket of an HTTP connection, once its request has been read.
//
// libwebsockets cannot be left in charge of it. It takes the end of input for a reason to close,
// and further input for another request; and told to stop reading, it spins instead of writing. So
// it is told to stop, never asked to write, and woken only to free the connection.
#pragma once

#include "connection.h"

// From now on, input is read only to be thrown away. May be repeated.
void http_io_take_over(struct connection *connection);
// Keeps what the kernel does not take. Streams bound that by asking connection_is_blocked first.
void http_io_write(struct connection *connection, const uint8_t *data, size_t size);
// Once its input has ended, only a write or this tells that the peer has gone.
bool http_io_is_broken(const struct connection *connection);
// Sends the rest, then waits a moment for the peer to hang up: closing with unread input would
// reset the connection, which can lose the answer.
void http_io_finish(struct connection *connection);
