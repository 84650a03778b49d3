// A party is everyone behind one address. Whatever can run out is shared between parties by one
// rule: a party may use what is free, and when nothing is, the one that holds the most gives way.
//
// A party is known by a number, a short keyed hash of its address. Only that reaches rooms, other
// nodes and the disk.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum {
    PARTY_UNKNOWN = 0,       // through a node that does not tell, or stored by one
    PARTY_OPERATOR = 1,      // has the admin key: is never refused, and never gives way
    PARTY_HOST = 2,          // a room's host, in its chat
    PARTY_ADDRESS = 1 << 24, // with 24 bits of hash below it
};

// Whether a party that holds `held` gives one up to a party that holds `wanted_by`. It never ends
// up with less than the other, so two parties cannot push each other out in turn.
static inline bool party_gives_way(int64_t held, int64_t wanted_by)
{
    return held > wanted_by + 1;
}
