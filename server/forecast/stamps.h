// A far player's changes of controls, each waiting for the frame at which it was made.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { STAMPS_MAX = 32 };

struct stamp {
    uint32_t frame;
    uint16_t held;
    uint8_t tag;
};

// Starts zeroed. Oldest first.
struct stamps {
    unsigned count;
    struct stamp items[STAMPS_MAX];
};

// Frame numbers wrap.
static inline int32_t frames_after(uint32_t frame, uint32_t other)
{
    return (int32_t)(frame - other);
}

// Queues it for its frame, brought between `first` and `last` and behind those that wait. With the
// queue full, it takes the newest's place.
void stamps_add(struct stamps *stamps, struct stamp stamp, uint32_t first, uint32_t last);
// Takes the oldest, if it is for this frame or an earlier one.
bool stamps_take(struct stamps *stamps, uint32_t frame, struct stamp *stamp);
