// Judges a request's key where only the admin key means anything. Any other counts as a wrong one.
#pragma once

#include "connection.h"

// If so, the connection is the operator's from now on. False too while its address may try no key.
bool operator_is_asking(struct connection *connection);
// The same, but answers the request unless it is true.
bool operator_required(struct connection *connection);
