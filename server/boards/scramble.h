// Undoes crossed address and data lines.
#pragma once

#include <stddef.h>
#include <stdint.h>

// Each of `lines` names the bit of `value` that goes into the result, from its highest bit down.
static inline unsigned uncross(unsigned value, const uint8_t *lines, size_t line_count)
{
    unsigned result = 0;
    for (size_t i = 0; i < line_count; i++)
        result = result << 1 | (value >> lines[i] & 1);
    return result;
}

#define UNCROSS(value, ...)                                                                        \
    uncross(value, (const uint8_t[]){__VA_ARGS__}, sizeof(const uint8_t[]){__VA_ARGS__})
