// Goes round one thread's audiences: to serve their spectators in slices, and to sweep them.
#pragma once

#include "stream_worker.h"

// `worker` starts zeroed.
void rounds_init(struct stream_worker *worker, struct stream_net *net, struct loop *loop);
void rounds_stop(struct stream_worker *worker);
// To be called several times a second while the thread has viewers.
void rounds_sweep(struct stream_worker *worker, int64_t now_ms);
