// A rectangle of pixels. `right` and `bottom` lie just outside it.
#pragma once

#include <stdbool.h>

struct box {
    int left, top, right, bottom;
};

static inline struct box box_at(int x, int y, int width, int height)
{
    return (struct box){x, y, x + width, y + height};
}

static inline int box_width(struct box box)
{
    return box.right - box.left;
}

static inline int box_height(struct box box)
{
    return box.bottom - box.top;
}

static inline bool box_is_empty(struct box box)
{
    return box.left >= box.right || box.top >= box.bottom;
}

static inline struct box box_intersect(struct box a, struct box b)
{
    return (struct box){a.left > b.left ? a.left : b.left, a.top > b.top ? a.top : b.top,
                        a.right < b.right ? a.right : b.right,
                        a.bottom < b.bottom ? a.bottom : b.bottom};
}

static inline struct box box_around(struct box a, struct box b)
{
    return (struct box){a.left < b.left ? a.left : b.left, a.top < b.top ? a.top : b.top,
                        a.right > b.right ? a.right : b.right,
                        a.bottom > b.bottom ? a.bottom : b.bottom};
}

// Where `box` ends up when the `width` x `height` area that holds it is turned clockwise.
static inline struct box box_turn(struct box box, int width, int height, unsigned turns)
{
    switch (turns & 3) {
    case 1: return (struct box){height - box.bottom, box.left, height - box.top, box.right};
    case 2:
        return (struct box){width - box.right, height - box.bottom, width - box.left,
                            height - box.top};
    case 3: return (struct box){box.top, width - box.right, box.bottom, width - box.left};
    default: return box;
    }
}
