// Joins servers into one arcade through NATS. docs/cluster.md explains the design.
#pragma once

#include "seeds.h"

struct cluster;

// Connects, becomes the arcade's peers, and takes the seeds' rooms. The arcade's threads must be
// running. On failure, returns NULL and explains in `error`.
struct cluster *cluster_join(struct arcade *arcade, struct seeds *seeds, char error[SENTENCE_SIZE]);
// Suspends the arcade's rooms, and hands them to other nodes.
void cluster_hand_over(struct cluster *cluster);
// Stops talking to NATS. The arcade may still call its peers, to no effect, so it is freed first.
void cluster_disconnect(struct cluster *cluster);
void cluster_free(struct cluster *cluster);
