// Reads an HTTP request out of libwebsockets, and applies the checks that every route shares.
#pragma once

#include "connection.h"

// These return what the library's callback does.
int request_on_upgrade(struct connection *connection, char *protocol);
int request_on_headers(struct connection *connection);
void request_on_body(struct connection *connection, struct reader data);
