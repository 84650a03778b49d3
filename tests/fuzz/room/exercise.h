// What the fuzzers of stored rooms and replays share.
#pragma once

#include "registry.h"
#include "room.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

extern struct settings exercise_settings; // the defaults
extern const struct moment exercise_start;

// The built-in games, loaded on first use.
struct registry *exercise_games(void);
// Any number picks one of them.
const struct prepared_game *exercise_game(size_t number);
// Appends the game's state after its self-test as a block.
void exercise_put_state(const struct prepared_game *prepared, struct bytes *out);
// Uses a room as its viewers and host would, and frees it. Aborts if it sends text that is not
// JSON, or makes a checkpoint that cannot be restored.
void exercise_room(struct room *room);
