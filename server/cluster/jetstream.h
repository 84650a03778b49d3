// What the cluster keeps in JetStream: buckets of leases, checkpoints and their parts, closed rooms
// and scores, and a stream of replays. Every call blocks for up to a second, and each thread needs
// its own handle.
//
// Reads go to the stream's leader and writes name the revision that they replace. The library's
// own key-value calls would not do: they can read a lagging replica, delete unconditionally, and
// report a lost race just like any other failure.
#pragma once

#include <nats/nats.h>

#include "json_text.h"
#include "settings.h"

enum { LEASE_MS = 6000, JETSTREAM_KEY_SIZE = 96 };

enum bucket {
    BUCKET_LEASES,
    BUCKET_ROOMS,
    BUCKET_CLOSED,
    BUCKET_SCORES,
    BUCKET_PARTS,
    BUCKET_COUNT
};

enum jetstream_verdict {
    JETSTREAM_DONE,
    JETSTREAM_ABSENT,   // of a read: the key was never written, or has expired
    JETSTREAM_DELETED,  // of a read; the mark has a revision
    JETSTREAM_CONFLICT, // of a write: the revision named is not the latest
    JETSTREAM_UNKNOWN,  // no answer came; a write may or may not have happened
};

struct jetstream;

// Makes the buckets if need be. On failure, returns NULL and explains in `error`.
struct jetstream *jetstream_open(natsConnection *connection, const struct settings *settings,
                                 char error[SENTENCE_SIZE]);
// A handle that asks NATS nothing yet. It cannot list rooms until it has been repaired.
struct jetstream *jetstream_attach(natsConnection *connection, const struct settings *settings);
// Makes them again if NATS has lost them.
void jetstream_repair(struct jetstream *jetstream);
// NULL is fine.
void jetstream_close(struct jetstream *jetstream);

// What fits in one of this NATS's messages, with room to spare for a few bytes more.
size_t jetstream_longest_value(const struct jetstream *jetstream);
// Appends the value. `revision` is 0 for an absent key.
enum jetstream_verdict jetstream_read(struct jetstream *jetstream, enum bucket bucket,
                                      const char *key, uint64_t *revision, struct bytes *value);
// Replaces `revision`, or with 0 creates the key, and updates `revision`. No value marks the key as
// deleted.
enum jetstream_verdict jetstream_write(struct jetstream *jetstream, enum bucket bucket,
                                       const char *key, uint64_t *revision, struct reader value);
// Erases the key without trace, unless it was written after `revision`.
void jetstream_erase(struct jetstream *jetstream, enum bucket bucket, const char *key,
                     uint64_t revision);

struct bucket_state {
    int64_t created;   // changes if NATS has lost the bucket
    uint64_t revision; // of its latest write
};

bool jetstream_look(struct jetstream *jetstream, enum bucket bucket, struct bucket_state *state);
// Appends the first value written after `revision`, under any key, and moves `revision` to it. A
// lagging replica may answer this one, and say too soon that there is none.
enum jetstream_verdict jetstream_read_next(struct jetstream *jetstream, enum bucket bucket,
                                           uint64_t *revision, struct bytes *value);
bool jetstream_each_room(struct jetstream *jetstream, void (*visit)(void *user, const char *key),
                         void *user);

bool jetstream_put_replay(struct jetstream *jetstream, const char *id, struct reader file);
bool jetstream_get_replay(struct jetstream *jetstream, const char *id, struct bytes *file);
// True also if there was none.
bool jetstream_delete_replay(struct jetstream *jetstream, const char *id);
