#include "still.h"

struct blob *still_encode(const struct still *still)
{
    struct bytes out = {0};
    bytes_put_u32(&out, still->frame);
    blob_put_block(&out, still->artwork);
    blob_put_block(&out, still->scene);
    blob_put_block(&out, still->poster);
    return blob_of_bytes(&out);
}

struct still still_decode(struct reader in)
{
    struct still still = {.frame = read_u32(&in)};
    still.artwork = blob_of_reader(read_block(&in));
    still.scene = blob_of_reader(read_block(&in));
    still.poster = blob_of_reader(read_block(&in));
    return still;
}

void still_destroy(struct still *still)
{
    blob_drop(still->artwork);
    blob_drop(still->scene);
    blob_drop(still->poster);
    *still = (struct still){0};
}
