// One picture, as yet unpainted. A room answers a call for its picture with one, encoded, so the
// painting is done on the caller's node.
#pragma once

#include "blob.h"

struct still {
    uint32_t frame;
    struct blob *artwork, *scene;
    struct blob *poster; // stands in for a nearly blank scene; may be empty or NULL
};

struct blob *still_encode(const struct still *still);
// What is cut off comes out empty.
struct still still_decode(struct reader in);
void still_destroy(struct still *still);
