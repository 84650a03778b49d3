// The games that this process can run: the built-in ones, then those found among a user's files.
#pragma once

#include "game.h"

struct library;

// Receives one finished sentence at a time: progress of a long scan, notes, and what is wrong
// with a set. It may hold users' file names as they are.
typedef void library_report(void *user, const char *sentence);

// Each path is a folder or an archive. A bad set is reported and left out. Returns NULL, after
// reporting why, if a path cannot be read at all.
struct library *library_open(const char *const *paths, size_t path_count, library_report *report,
                             void *user);
void library_close(struct library *library);

size_t library_count(const struct library *library);
const struct game *library_game(const struct library *library, size_t index);
// NULL if there is no such game.
const struct game *library_find(const struct library *library, const char *id);
