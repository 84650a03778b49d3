// What the cluster keeps in JetStream: a bucket of leases, a bucket of checkpoints, and a stream of
// replays. Every call blocks for up to a second, so only the steward's thread makes them.
//
// Reads go to the stream's leader and writes name the revision that they replace. The library's
// own key-value calls would not do: they can read a lagging replica, delete unconditionally, and
// report a lost race just like any other failure.
#pragma once

#include <nats/nats.h>

#include "json_text.h"
#include "settings.h"

enum { LEASE_MS = 6000, LEDGER_KEY_SIZE = 96 };

enum bucket { BUCKET_LEASES, BUCKET_ROOMS, BUCKET_COUNT };

enum ledger_verdict {
    LEDGER_DONE,
    LEDGER_ABSENT,   // of a read: the key was never written, or has expired
    LEDGER_DELETED,  // of a read; the mark has a revision
    LEDGER_CONFLICT, // of a write: the revision named is not the latest
    LEDGER_UNKNOWN,  // no answer came; a write may or may not have happened
};

struct ledger;

// Makes the buckets if need be. On failure, returns NULL and explains in `error`.
struct ledger *ledger_open(natsConnection *connection, const struct settings *settings,
                           char error[SENTENCE_SIZE]);
// Makes them again if NATS has lost them.
void ledger_repair(struct ledger *ledger);
// NULL is fine.
void ledger_close(struct ledger *ledger);

// Appends the value. `revision` is 0 for an absent key.
enum ledger_verdict ledger_read(struct ledger *ledger, enum bucket bucket, const char *key,
                                uint64_t *revision, struct bytes *value);
// Replaces `revision`, or with 0 creates the key, and updates `revision`. No value marks the key as
// deleted.
enum ledger_verdict ledger_write(struct ledger *ledger, enum bucket bucket, const char *key,
                                 uint64_t *revision, struct reader value);
// Erases the key without trace, unless it was written after `revision`.
void ledger_erase(struct ledger *ledger, enum bucket bucket, const char *key, uint64_t revision);
bool ledger_each_room(struct ledger *ledger, void (*visit)(void *user, const char *key),
                      void *user);

bool ledger_put_replay(struct ledger *ledger, const char *id, struct reader file);
bool ledger_get_replay(struct ledger *ledger, const char *id, struct bytes *file);
