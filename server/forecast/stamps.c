#include "stamps.h"

#include <string.h>

void stamps_add(struct stamps *stamps, struct stamp stamp, uint32_t first, uint32_t last)
{
    if (frames_after(stamp.frame, last) > 0)
        stamp.frame = last;
    if (stamps->count && frames_after(stamps->items[stamps->count - 1].frame, first) > 0)
        first = stamps->items[stamps->count - 1].frame;
    if (frames_after(stamp.frame, first) < 0 || frames_after(stamp.frame, last) > 0)
        stamp.frame = first;
    stamps->count += stamps->count < STAMPS_MAX;
    stamps->items[stamps->count - 1] = stamp;
}

bool stamps_take(struct stamps *stamps, uint32_t frame, struct stamp *stamp)
{
    if (!stamps->count || frames_after(stamps->items[0].frame, frame) > 0)
        return false;
    *stamp = stamps->items[0];
    memmove(stamps->items, stamps->items + 1, --stamps->count * sizeof *stamp);
    return true;
}
