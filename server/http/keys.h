// Limits how fast an address can guess keys. Whoever judges a key asks first, and reports after.
#pragma once

#include "connection.h"

extern const char too_many_wrong_keys[];

// Whether this connection's address may try a key now.
bool key_may_try(struct connection *connection);
// Does nothing unless a try is waiting for its verdict.
void key_note_verdict(struct connection *connection, bool good);
