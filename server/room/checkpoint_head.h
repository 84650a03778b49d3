// The frame around a record's JSON: "CNRM", a u16 version, and the JSON as a block.
#pragma once

#include "json_text.h"

// Uses up the JSON.
void checkpoint_put_head(struct bytes *out, json_t *json);
// Leaves `in` at the machine's state. On failure, returns NULL and explains in `error`.
json_t *checkpoint_read_head(struct reader *in, char error[SENTENCE_SIZE]);
