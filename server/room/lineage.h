// Where a copy of a room comes from, so that two copies can be compared without any clock. Each
// server that changes a room after restoring it begins a stretch with a random id. Two copies part
// in the last stretch that both list, and the counts say what each has had since.
#pragma once

#include "json_text.h"

enum {
    LINEAGE_STRETCHES = 16,
    // Work that must not be lost: one deed of the host, or this many checkpoints with a player.
    LINEAGE_WORTH = 20,
};

// The counts run from the room's creation to the stretch's end.
struct stretch {
    uint32_t id;
    int64_t changes, work;
};

struct lineage {
    struct stretch stretches[LINEAGE_STRETCHES]; // the latest, oldest first
    size_t count;
    bool begun; // the last stretch is this server's
    bool deed;  // since the last change, the host has saved, loaded or set something
};

// Counts one checkpoint.
void lineage_advance(struct lineage *lineage, bool played);
// Zeros if the room has never changed.
struct stretch lineage_end(const struct lineage *lineage);
// Where the two parted. False if they share no stretch.
bool lineage_fork(const struct lineage *a, const struct lineage *b, struct stretch *fork);
json_t *lineage_json(const struct lineage *lineage);
struct lineage lineage_from_json(const json_t *json);
