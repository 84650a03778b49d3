// The operator's list of every room. Nodes say little of their unlisted rooms, so each room is
// asked, wherever it runs.
#pragma once

#include "connection.h"

struct census;

// Answers the request once the rooms have, or have had their time.
void census_start(struct connection *connection);
// NULL is fine.
void census_cancel(struct census *census);
