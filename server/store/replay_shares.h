// Whose the stored replays are, and so which one makes way next.
#pragma once

#include <sqlite3.h>
#include <stdbool.h>
#include <stdint.h>

#include "bytes.h"

// From now on, the counts follow every change to the table of replays, and its rollbacks too.
bool replay_shares_open(sqlite3 *sql);
// To be called before the replay is inserted.
bool replay_shares_assign(sqlite3 *sql, const char *id, uint32_t party);
// Deletes the oldest replay of the party that has the most bytes, and appends its id and a NUL to
// `gone`. Gives its size; 0 if there is none, and -1 on failure.
int64_t replay_shares_evict(sqlite3 *sql, struct bytes *gone);
