// Opening the data folder safely: one server at a time, and nothing written to a file that is not
// a sound Coinop database of a version we know.
#pragma once

#include <sqlite3.h>

#include "json_text.h"

struct database {
    sqlite3 *sql;
    char *path;
    int lock_fd;
};

// Makes the folder and the tables if need be. On failure, explains in `error`.
bool database_open(struct database *database, const char *folder, char error[SENTENCE_SIZE]);
// Safe after a failed open.
void database_close(struct database *database);
