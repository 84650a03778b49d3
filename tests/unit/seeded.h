// A seeded generator for property tests.
#pragma once

#include <stdint.h>

// SplitMix64: the same sequence for a seed on every host.
static inline uint32_t unit_random(uint64_t *seed)
{
    uint64_t z = *seed += 0x9E3779B97F4A7C15u;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9u;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBu;
    return (uint32_t)((z ^ (z >> 31)) >> 32);
}
