// Bit strings, highest bit first, with Exp-Golomb numbers: small values take few bits.
#pragma once

#include "bytes.h"

struct bit_writer {
    struct bytes *out;
    uint64_t pending;
    unsigned count; // bits in `pending`, under 32 between calls
};

// Writes whole bytes until fewer than eight bits wait.
static inline void bits_drain(struct bit_writer *w)
{
    uint8_t *to = bytes_extend(w->out, w->count / 8);
    for (; w->count >= 8; w->count -= 8)
        if (to)
            *to++ = (uint8_t)(w->pending >> (w->count - 8));
}

// `value` must fit in `count` bits, at most 32.
static inline void bits_put(struct bit_writer *w, uint32_t value, unsigned count)
{
    w->pending = w->pending << count | value;
    w->count += count;
    if (w->count >= 32)
        bits_drain(w);
}

static inline void bits_put_unsigned(struct bit_writer *w, uint32_t value)
{
    unsigned length = 32 - (unsigned)__builtin_clz(value + 1);
    bits_put(w, 0, length - 1);
    bits_put(w, value + 1, length);
}

static inline void bits_put_signed(struct bit_writer *w, int32_t value)
{
    bits_put_unsigned(w, value > 0 ? 2 * (uint32_t)value - 1 : 2 * (uint32_t)-value);
}

// Pads the last byte with zeros.
static inline void bits_finish(struct bit_writer *w)
{
    w->pending <<= -w->count & 7;
    w->count += -w->count & 7;
    bits_drain(w);
}

// Reading past the end, or an overlong number, sets `failed` and gives zeros.
struct bit_reader {
    const uint8_t *data;
    size_t size, position; // in bytes; in bits
    bool failed;
};

enum { BITS_MAX_ZEROS = 26 };

static inline unsigned bits_get_one(struct bit_reader *r)
{
    if (r->position / 8 >= r->size) {
        r->failed = true;
        return 0;
    }
    unsigned bit = r->data[r->position / 8] >> (7 - r->position % 8) & 1;
    r->position++;
    return bit;
}

uint32_t bits_get(struct bit_reader *r, unsigned count);

// The same, faster for many: 1 to 32 bits.
static inline uint32_t bits_get_word(struct bit_reader *r, unsigned count)
{
    size_t at = r->position / 8;
    if (at + 5 > r->size)
        return bits_get(r, count);
    const uint8_t *b = r->data + at;
    uint64_t five = (uint64_t)b[0] << 32 | (uint32_t)b[1] << 24 | b[2] << 16 | b[3] << 8 | b[4];
    uint32_t value = (uint32_t)(five << (24 + r->position % 8) >> (64 - count));
    r->position += count;
    return value;
}

uint32_t bits_get_unsigned(struct bit_reader *r);

// An unsigned number that must lie between `low` and `high`; gives `low` if it does not.
static inline uint32_t bits_get_between(struct bit_reader *r, uint32_t low, uint32_t high)
{
    uint32_t value = bits_get_unsigned(r);
    if (value >= low && value <= high)
        return value;
    r->failed = true;
    return low;
}

static inline int32_t bits_get_signed(struct bit_reader *r)
{
    uint32_t value = bits_get_unsigned(r);
    return value & 1 ? (int32_t)(value / 2 + 1) : -(int32_t)(value / 2);
}

// Walks a list of changes to an array of `length` entries.
struct bit_walk {
    unsigned left, next, length;
};

static inline struct bit_walk bits_walk(struct bit_reader *r, unsigned length)
{
    return (struct bit_walk){.left = bits_get_between(r, 0, length), .length = length};
}

static inline bool bits_step(struct bit_walk *walk, struct bit_reader *r, unsigned *index)
{
    if (!walk->left || r->failed)
        return false;
    walk->left--;
    *index = walk->next + bits_get_unsigned(r);
    walk->next = *index + 1;
    if (*index >= walk->length)
        r->failed = true;
    return !r->failed;
}
