// Answers the HTTP requests that reach a room. A call's verb is an action, or one of the routes
// that are none: ":room", ":picture", ":thumbnail", ":get-state" and ":put-state". Those that
// the server itself sends are in room_tenure.c.
#pragma once

#include "room_private.h"

void room_answer_call(struct room *room, const struct letter_call *call);
