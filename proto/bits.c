// These loops are used in too many places to be in line in a small client.
#include "bits.h"

uint32_t bits_get(struct bit_reader *r, unsigned count)
{
    uint32_t value = 0;
    while (count--)
        value = value << 1 | bits_get_one(r);
    return value;
}

uint32_t bits_get_unsigned(struct bit_reader *r)
{
    unsigned zeros = 0;
    while (!bits_get_one(r)) {
        if (r->failed || ++zeros > BITS_MAX_ZEROS) {
            r->failed = true;
            return 0;
        }
    }
    return (1u << zeros) - 1 + bits_get(r, zeros);
}
