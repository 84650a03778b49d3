// What a host can do, over the WebSocket or the API.
#pragma once

#include "person.h"
#include "room_private.h"

struct outcome {
    int status;   // HTTP
    json_t *body; // the result's fields, or {"error"}
};

#define REFUSE(status, ...) ((struct outcome){status, refusal_json(__VA_ARGS__)})

bool action_exists(const char *name);
struct outcome action_run(struct room *room, enum role role, const char *name, json_t *fields);
struct outcome action_put_state(struct room *room, enum role role, struct reader state);
// Has no body if this role may handle the room's machine.
struct outcome action_check(const struct room *room, enum role role);
// Applies `title`, `open`, `listed`, `mode` and `turn_seconds`, wholly or not at all.
bool action_configure(struct room *room, const json_t *fields, char error[SENTENCE_SIZE]);
