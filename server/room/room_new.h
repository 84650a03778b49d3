// What making a room and restoring one have in common.
#pragma once

#include "room_private.h"

// A room with no machine yet. `stored` is a checkpoint's JSON, or NULL for a new room.
struct room *room_new(const struct settings *settings, const char *name, const char *game,
                      const json_t *stored, struct moment now);
// Gives it a machine, with these switches over the game's own. `switches` may be NULL.
bool room_fit(struct room *room, struct prepared_game *prepared, json_t *switches,
              char error[SENTENCE_SIZE]);
// Starts the feed afresh, from the machine's present state.
void room_show(struct room *room);
void room_explain_no_game(struct registry *games, const char *game, char error[SENTENCE_SIZE]);
// Frees the room, copies any `sentence` to `error`, and returns NULL.
struct room *room_abandon(struct room *room, char error[SENTENCE_SIZE], const char *sentence);
