// The one function that the boards take from zlib, which cross compilers come without.
#pragma once

#include <stddef.h>
#include <stdint.h>

static inline unsigned long crc32_z(unsigned long before, const uint8_t *data, size_t size)
{
    uint32_t crc = ~(uint32_t)before;
    for (size_t i = 0; i < size; i++) {
        crc ^= data[i];
        for (int bit = 0; bit < 8; bit++)
            crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
    }
    return ~crc;
}
