// Bytes that never change and are counted, so that any number of threads can share them.
#pragma once

#include <stdatomic.h>

#include "json_text.h"

struct blob {
    atomic_uint holders;
    size_t size;
    uint8_t data[];
};

struct blob *blob_new(const void *data, size_t size);
// These two use up their argument.
struct blob *blob_of_bytes(struct bytes *bytes);
struct blob *blob_of_json(json_t *value);

// NULL is fine in all that follow, and reads as no bytes.
struct blob *blob_hold(struct blob *blob);
void blob_drop(struct blob *blob);
// Drops what `slot` holds, and holds `blob` there instead.
void blob_keep(struct blob **slot, struct blob *blob);
bool blob_equals(const struct blob *a, const struct blob *b);

static inline struct reader blob_reader(const struct blob *blob)
{
    return blob ? reader_of(blob->data, blob->size) : (struct reader){0};
}

static inline void blob_put(struct bytes *out, const struct blob *blob)
{
    if (blob)
        bytes_put(out, blob->data, blob->size);
}

static inline void blob_put_block(struct bytes *out, const struct blob *blob)
{
    bytes_put_block(out, blob_reader(blob).data, blob_reader(blob).size);
}

static inline struct blob *blob_of_reader(struct reader in)
{
    return blob_new(in.data, in.size);
}
