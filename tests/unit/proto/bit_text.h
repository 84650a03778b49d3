// Bit strings as text, for those that are written out from docs/protocol.md.
#pragma once

#include "scene_codec.h"
#include "unit.h"

struct packed {
    uint8_t data[96];
    size_t size;
};

// Packs the ones and zeros of `text`, highest bit first.
static inline struct packed pack(const char *text)
{
    struct packed out = {0};
    size_t bits = 0;
    for (; *text; text++) {
        if (*text == ' ')
            continue;
        out.data[bits / 8] |= (uint8_t)((*text - '0') << (7 - bits % 8));
        bits++;
    }
    out.size = (bits + 7) / 8;
    return out;
}

static inline bool apply(struct scene *scene, const char *bits)
{
    struct packed packed = pack(bits);
    return scene_apply(scene, packed.data, packed.size);
}

static inline void expect_bits(struct bytes *out, const char *bits)
{
    struct packed wanted = pack(bits);
    assert_int_equal(out->size, wanted.size);
    assert_memory_equal(out->data, wanted.data, wanted.size);
    bytes_destroy(out);
}
