// Undoes crossed address and data lines, and encryption.
#pragma once

#include <stdbool.h>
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

// Pengo's 315-5010 CPU module replaces bits 7, 5 and 3 of each program byte. Which of seven keys it
// uses depends on address lines 12, 8, 4 and 0, and on whether an opcode is being fetched.
static inline uint8_t pengo_decrypt(uint8_t byte, unsigned address, bool opcode)
{
    static const uint8_t keys[7][8] = {
        {0xA0, 0x80, 0xA8, 0x88, 0x20, 0x00, 0x28, 0x08},
        {0x28, 0xA8, 0x08, 0x88, 0x20, 0xA0, 0x00, 0x80},
        {0xA0, 0x80, 0x20, 0x00, 0xA8, 0x88, 0x28, 0x08},
        {0x08, 0x28, 0x88, 0xA8, 0x00, 0x20, 0x80, 0xA0},
        {0x08, 0x00, 0x88, 0x80, 0x28, 0x20, 0xA8, 0xA0},
        {0x00, 0x08, 0x20, 0x28, 0x80, 0x88, 0xA0, 0xA8},
        {0x88, 0x80, 0x08, 0x00, 0xA8, 0xA0, 0x28, 0x20},
    };
    static const uint8_t opcode_keys[16] = {0, 1, 2, 3, 4, 2, 2, 2, 6, 6, 3, 0, 4, 5, 3, 4};
    static const uint8_t data_keys[16] = {1, 0, 2, 0, 1, 4, 2, 5, 2, 5, 3, 2, 6, 6, 3, 2};
    unsigned key = (opcode ? opcode_keys : data_keys)[UNCROSS(address, 12, 8, 4, 0)];
    return (byte & 0x57) | keys[key][UNCROSS(byte, 7, 5, 3)];
}

// Eyes crosses two data lines of its program.
static inline uint8_t eyes_decrypt(uint8_t byte)
{
    return UNCROSS(byte, 7, 6, 3, 4, 5, 2, 1, 0);
}
