// The worker's libwebsockets context: adopts connections, passes on what the library reports of
// them, and frees them when it is done.
#pragma once

#include "arrival.h"
#include "worker.h"

// Make and destroy the context.
bool connections_start(struct worker *worker);
void connections_stop(struct worker *worker);

void connection_adopt(struct worker *worker, const struct arrival *arrival);
