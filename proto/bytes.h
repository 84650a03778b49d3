// A growing byte buffer and a bounds-checked reader. Numbers are little-endian. Both remember a
// failure, so a caller checks once at the end.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

// Starts zeroed. Setting `size` to 0 reuses the memory.
struct bytes {
    uint8_t *data;
    size_t size, capacity;
    bool failed; // out of memory
};

// Appends `size` uninitialised bytes and returns them, or NULL without memory.
uint8_t *bytes_extend(struct bytes *out, size_t size);
void bytes_put(struct bytes *out, const void *data, size_t size);
void bytes_put_u8(struct bytes *out, uint8_t value);
void bytes_put_u16(struct bytes *out, uint16_t value);
void bytes_put_u32(struct bytes *out, uint32_t value);
void bytes_put_u64(struct bytes *out, uint64_t value);
// Seven bits a byte, lowest first; bit 7 says that more follow.
void bytes_put_varint(struct bytes *out, uint32_t value);
// A varint size, then the data.
void bytes_put_block(struct bytes *out, const void *data, size_t size);
void bytes_destroy(struct bytes *out);

// Reading past the end sets `failed` and gives zeros.
struct reader {
    const uint8_t *data;
    size_t size; // left to read
    bool failed;
};

static inline struct reader reader_of(const void *data, size_t size)
{
    return (struct reader){.data = data, .size = size};
}

// Whether the same bytes are left to read.
static inline bool reader_equals(struct reader a, struct reader b)
{
    return a.size == b.size && (!a.size || memcmp(a.data, b.data, a.size) == 0);
}

// The next `size` bytes, or NULL.
const uint8_t *read_bytes(struct reader *in, size_t size);
uint8_t read_u8(struct reader *in);
uint16_t read_u16(struct reader *in);
uint32_t read_u32(struct reader *in);
uint64_t read_u64(struct reader *in);
uint32_t read_varint(struct reader *in);
struct reader read_block(struct reader *in);
