// What the fuzzers of stored rooms and replays share.
#pragma once

#include "room.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

extern struct settings exercise_settings; // the defaults
extern const struct moment exercise_start;

// The built-in games, loaded on first use.
const struct titles *exercise_titles(void);
// Appends the game's state after its self-test as a block.
void exercise_put_state(const struct title *title, struct bytes *out);
// Uses a room as its viewers and host would, and frees it. Aborts if it sends text that is not
// JSON, or makes a checkpoint that cannot be restored.
void exercise_room(struct room *room);
