#include "bytes.h"

#include <stdlib.h>
#include <string.h>

uint8_t *bytes_extend(struct bytes *out, size_t size)
{
    if (out->failed)
        return NULL;
    if (!out->data || size > out->capacity - out->size) {
        size_t capacity = out->size + size + out->size / 2 + 64;
        uint8_t *data = realloc(out->data, capacity);
        if (!data) {
            out->failed = true;
            return NULL;
        }
        out->data = data;
        out->capacity = capacity;
    }
    out->size += size;
    return out->data + out->size - size;
}

void bytes_put(struct bytes *out, const void *data, size_t size)
{
    uint8_t *to = bytes_extend(out, size);
    if (to && size)
        memcpy(to, data, size);
}

static void put_number(struct bytes *out, uint64_t value, unsigned size)
{
    uint8_t *to = bytes_extend(out, size);
    for (unsigned i = 0; to && i < size; i++)
        to[i] = (uint8_t)(value >> 8 * i);
}

void bytes_put_u8(struct bytes *out, uint8_t value)
{
    put_number(out, value, 1);
}

void bytes_put_u16(struct bytes *out, uint16_t value)
{
    put_number(out, value, 2);
}

void bytes_put_u32(struct bytes *out, uint32_t value)
{
    put_number(out, value, 4);
}

void bytes_put_u64(struct bytes *out, uint64_t value)
{
    put_number(out, value, 8);
}

void bytes_put_varint(struct bytes *out, uint32_t value)
{
    for (; value >= 0x80; value >>= 7)
        bytes_put_u8(out, (uint8_t)(value | 0x80));
    bytes_put_u8(out, (uint8_t)value);
}

void bytes_put_block(struct bytes *out, const void *data, size_t size)
{
    bytes_put_varint(out, (uint32_t)size);
    bytes_put(out, data, size);
}

void bytes_destroy(struct bytes *out)
{
    free(out->data);
    *out = (struct bytes){0};
}

const uint8_t *read_bytes(struct reader *in, size_t size)
{
    if (in->failed || size > in->size) {
        in->failed = true;
        in->size = 0;
        return NULL;
    }
    const uint8_t *start = in->data;
    if (size) {
        in->data += size;
        in->size -= size;
    }
    return start;
}

static uint64_t read_number(struct reader *in, unsigned size)
{
    const uint8_t *from = read_bytes(in, size);
    uint64_t value = 0;
    for (unsigned i = 0; from && i < size; i++)
        value |= (uint64_t)from[i] << 8 * i;
    return value;
}

uint8_t read_u8(struct reader *in)
{
    return (uint8_t)read_number(in, 1);
}

uint16_t read_u16(struct reader *in)
{
    return (uint16_t)read_number(in, 2);
}

uint32_t read_u32(struct reader *in)
{
    return (uint32_t)read_number(in, 4);
}

uint64_t read_u64(struct reader *in)
{
    return read_number(in, 8);
}

uint32_t read_varint(struct reader *in)
{
    uint32_t value = 0;
    for (unsigned shift = 0; shift < 35; shift += 7) {
        uint8_t byte = read_u8(in);
        value |= (uint32_t)(byte & 0x7F) << shift;
        if (!(byte & 0x80))
            return value;
    }
    in->failed = true;
    return 0;
}

struct reader read_block(struct reader *in)
{
    size_t size = read_varint(in);
    const uint8_t *data = read_bytes(in, size);
    return in->failed ? (struct reader){.failed = true} : reader_of(data, size);
}
