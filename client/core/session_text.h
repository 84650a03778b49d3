// Between the session's two halves: records in session.c, JSON from the server in session_text.c.
#pragma once

#include "session.h"

void session_take_text(struct session *session, const void *data, size_t size, int64_t now_us);
void session_end(struct session *session, bool may_retry, const char *reason);
void session_send_controls(struct session *session, int64_t now_us);
