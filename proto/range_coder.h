// Binary arithmetic coding with odds that adapt, so that what is expected costs almost nothing.
// Each call writes its value or reads one, as the coder was started, and returns it. So one piece
// of code describes a format for both sides.
#pragma once

#include "bytes.h"

// How far the chance of a 1 is from even, in 4096ths. Starts at 0.
typedef int16_t odds;

enum { NUMBER_MAX_BITS = 17 };

// The odds for an Exp-Golomb number: of each bit of its length, and of its highest bit.
struct number_odds {
    odds longer[NUMBER_MAX_BITS], first[NUMBER_MAX_BITS];
};

struct range_coder {
    struct bytes *out; // NULL when reading
    struct reader in;  // zeros follow its end
    uint32_t low, high, code;
};

static inline struct range_coder range_writer(struct bytes *out)
{
    return (struct range_coder){.out = out, .high = UINT32_MAX};
}

static inline struct range_coder range_reader(struct reader in)
{
    struct range_coder coder = {.in = in, .high = UINT32_MAX};
    for (int i = 0; i < 4; i++)
        coder.code = coder.code << 8 | read_u8(&coder.in);
    return coder;
}

static inline bool range_bit(struct range_coder *c, odds *chance, bool bit)
{
    unsigned one = (unsigned)(2048 + *chance);
    uint32_t middle = c->low + (uint32_t)((uint64_t)(c->high - c->low) * one >> 12);
    if (!c->out)
        bit = c->code <= middle;
    if (bit)
        c->high = middle;
    else
        c->low = middle + 1;
    *chance = (odds)((int)(bit ? one + ((4096 - one) >> 4) : one - (one >> 4)) - 2048);
    while (c->low >> 24 == c->high >> 24) {
        if (c->out)
            bytes_put_u8(c->out, (uint8_t)(c->low >> 24));
        else
            c->code = c->code << 8 | read_u8(&c->in);
        c->low <<= 8;
        c->high = c->high << 8 | 255;
    }
    return bit;
}

// A number below 2^17 - 1.
static inline unsigned range_number(struct range_coder *c, struct number_odds *chances,
                                    unsigned value)
{
    unsigned length = 0, result = 1;
    value++;
    while (length < NUMBER_MAX_BITS - 1 &&
           range_bit(c, &chances->longer[length], value >> length > 1))
        length++;
    for (unsigned i = length; i--;) {
        odds even = 0;
        result = result << 1 |
                 range_bit(c, i + 1 == length ? &chances->first[length] : &even, value >> i & 1);
    }
    return result - 1;
}

// Ends what was written.
static inline void range_finish(struct range_coder *c)
{
    if (c->low)
        bytes_put_u8(c->out, (uint8_t)((c->low >> 24) + 1));
}
