// How a room ends: closed by its host, or abandoned.
#pragma once

#include "room_private.h"

// When it will expire if the server runs on, in Unix seconds; 0 for never, or while in use.
int64_t room_expiry_date(const struct room *room);
// Only the time that a server has run counts towards expiry, so no change of the date brings it
// nearer. A record therefore says how long its room has been idle, and is renewed as that grows.
int64_t room_idle_seconds(const struct room *room);
// Takes what a restored room's record says.
void room_resume_idling(struct room *room, int64_t idle_s);
// Whether a new record would bring its expiry nearer.
bool room_owes_idle_time(const struct room *room);
// When room_expire has something to do, on the monotonic clock; 0 for never, or while in use.
int64_t room_review_ms(const struct room *room);
void room_close(struct room *room, const char *reason);
