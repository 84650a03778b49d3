// Turns the picture records into pixels, at the right time. Records only change the scene or
// replace the JPEG file; pixels are made on request, so a backlog costs one picture.
#pragma once

#include "compositor.h"
#include "pacer.h"
#include "wire.h"

enum { PICTURE_MAX_QUEUED = 64 };

struct picture {
    // The result: 0x??RRGGBB, row by row. The size is 0 until there is one.
    uint32_t *pixels;
    int width, height;
    uint32_t frame;
    bool lost; // deltas are useless until a full scene comes

    struct artwork art;
    struct scene scene, shown;
    struct bytes jpeg;
    bool changed;

    // A spectator's deltas wait here, as blocks, for their time. When there are too many, or the
    // wait gets too long, all are applied at once.
    bool paced;
    struct pacer pacer;
    struct bytes queue;
    size_t queue_start;
    int64_t due_us[PICTURE_MAX_QUEUED];
    unsigned first, queued;
};

// picture_destroy is safe either way.
bool picture_init(struct picture *picture);
void picture_destroy(struct picture *picture);
void picture_set_paced(struct picture *picture, bool paced);
// Takes an ARTWORK, SCENE, DELTA or JPEG. False for artwork that does not decode.
bool picture_take(struct picture *picture, struct record record, int64_t now_us);
// When picture_update() next has something to do, or INT64_MAX.
int64_t picture_next_due_us(const struct picture *picture);
// Brings the pixels up to date, and adds what changed in them to `damage`.
void picture_update(struct picture *picture, int64_t now_us, struct damage *damage);
