#include "blob.h"

#include "basics.h"

struct blob *blob_new(const void *data, size_t size)
{
    struct blob *blob = must(malloc(sizeof *blob + size));
    atomic_init(&blob->holders, 1);
    blob->size = size;
    if (size)
        memcpy(blob->data, data, size);
    return blob;
}

struct blob *blob_of_bytes(struct bytes *bytes)
{
    must(bytes->failed ? NULL : bytes);
    struct blob *blob = blob_new(bytes->data, bytes->size);
    bytes_destroy(bytes);
    return blob;
}

struct blob *blob_of_json(json_t *value)
{
    struct bytes text = {0};
    json_append(&text, value);
    return blob_of_bytes(&text);
}

struct blob *blob_hold(struct blob *blob)
{
    if (blob)
        atomic_fetch_add_explicit(&blob->holders, 1, memory_order_relaxed);
    return blob;
}

void blob_drop(struct blob *blob)
{
    if (blob && atomic_fetch_sub_explicit(&blob->holders, 1, memory_order_acq_rel) == 1)
        free(blob);
}

void blob_keep(struct blob **slot, struct blob *blob)
{
    struct blob *old = *slot;
    *slot = blob_hold(blob);
    blob_drop(old);
}

bool blob_equals(const struct blob *a, const struct blob *b)
{
    return a == b || reader_equals(blob_reader(a), blob_reader(b));
}
