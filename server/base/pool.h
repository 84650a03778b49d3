// A number of places, shared between parties by the rule in party.h. Any thread may call these.
#pragma once

#include "loop.h"
#include "party.h"

struct pool;
struct share; // one place

// Ousted shares live until their holders let go. While `max_leaving` do, nobody more is ousted.
struct pool *pool_new(int places, int max_leaving);
// Every share must have been released, and the loops that watched them drained. NULL is fine.
void pool_free(struct pool *pool);

// A free place, or else the newest of the party that gives way, or else NULL. The operator gets one
// even then. PARTY_UNKNOWN neither ousts nor is ousted.
struct share *pool_take(struct pool *pool, uint32_t party);

// NULL is fine as a share in all that follow.
void share_move(struct share *share, uint32_t party);
// Has `task(target, NULL)` run on `loop` once the share is ousted. It replaces any earlier watch;
// a NULL loop only ends that. While there is a watch, only its loop may change or release it.
void share_watch(struct share *share, struct loop *loop, loop_task *task, void *target);
void share_release(struct share *share);
