// Requests that are answered from another thread, or another node. A call is opened and cancelled
// on one loop, and its answer is handed over there, so a late answer meets no freed memory.
#pragma once

#include "blob.h"
#include "loop.h"

struct calls;

struct reply {
    int status; // HTTP
    struct blob *body;
};

// The body is lent for the duration.
typedef void call_handler(void *user, struct reply reply);

struct calls *calls_new(void);
void calls_free(struct calls *calls);
// Returns the call's id, which is never 0.
uint32_t calls_open(struct calls *calls, struct loop *loop, call_handler *handler, void *user);
// An id that is 0 or was answered is fine.
void calls_cancel(struct calls *calls, uint32_t id);
// From any thread. Takes the body.
void calls_answer(struct calls *calls, uint32_t id, struct reply reply);
void calls_refuse(struct calls *calls, uint32_t id, int status, const char *sentence);
