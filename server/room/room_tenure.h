// Whose a room is and how much it is used, and what the server asks of it on that account.
#pragma once

#include "room_actions.h"

// Someone has come in, or the host has called.
void room_note_visit(struct room *room);
// Whether it is a visitor's room that nobody has used yet, and so expires early.
bool room_is_on_trial(const struct room *room);
// How long it is kept when empty, in seconds; 0 for ever.
int room_keeping_seconds(const struct room *room);
struct room_tenure room_tenure(const struct room *room);
// Answers the verbs that only the server itself uses. Has no body if this is none of them.
struct outcome tenure_answer(struct room *room, const char *verb, struct reader body);
