#include "damage.h"

#include <limits.h>

static long area(struct box box)
{
    return (long)box_width(box) * box_height(box);
}

// The box to merge with, or `count` for none: any that overlaps or lines up exactly, and in a
// full list the one that wastes least.
static unsigned find_partner(const struct damage *damage, struct box box)
{
    unsigned best = 0;
    long least_waste = LONG_MAX;
    for (unsigned i = 0; i < damage->count; i++) {
        struct box other = damage->boxes[i];
        long waste = area(box_around(box, other)) - area(box) - area(other);
        if (waste <= 0 || !box_is_empty(box_intersect(box, other)))
            return i;
        if (waste < least_waste) {
            least_waste = waste;
            best = i;
        }
    }
    return damage->count == DAMAGE_MAX_BOXES ? best : damage->count;
}

void damage_add(struct damage *damage, struct box box)
{
    if (box_is_empty(box))
        return;
    for (unsigned i; (i = find_partner(damage, box)) < damage->count;) {
        box = box_around(box, damage->boxes[i]);
        damage->boxes[i] = damage->boxes[--damage->count];
    }
    damage->boxes[damage->count++] = box;
}
