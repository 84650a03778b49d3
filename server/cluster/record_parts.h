// A room's record can be longer than a NATS message, above all with the saves of a board that has a
// bitmap. It is then stored in parts, and its checkpoint holds a list of them in its place.
//
// Parts are written first and under new keys, so the checkpoint's one conditional write still
// decides whose record counts. Parts of earlier records are erased after it.
#pragma once

#include "jetstream.h"

// The revisions of a record's parts; both 0 for a record that is whole.
struct record_parts {
    uint64_t first, last;
};

// `key` is always the checkpoint's.
// Appends the record to `value`, or, once its parts are written, the list. False if they were not.
bool record_parts_write(struct jetstream *jetstream, const char *key, struct reader record,
                        struct bytes *value, struct record_parts *parts);
// The last revision in what that appended.
uint64_t record_parts_last(struct reader value);
// Appends the record that it stands for. JETSTREAM_ABSENT if a part is gone.
enum jetstream_verdict record_parts_read(struct jetstream *jetstream, const char *key,
                                         struct reader value, struct bytes *record);
// Erases all parts up to that revision.
void record_parts_erase(struct jetstream *jetstream, const char *key, uint64_t last);
