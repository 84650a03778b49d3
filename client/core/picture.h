// Turns the picture records into pixels, at the right time. Records only change the scene or
// replace the JPEG file; pixels are made on request, so a backlog costs one picture.
#pragma once

#include "compositor.h"
#include "forecast_pacer.h"
#include "pacer.h"
#include "view.h"
#include "wire.h"

enum { PICTURE_MAX_QUEUED = 64 };

struct picture {
    // The result: 0x??RRGGBB, row by row. The size is 0 until there is one.
    uint32_t *pixels;
    int width, height;
    uint32_t frame; // the settled one; `view.frame` is the one in the pixels
    bool lost;      // deltas are useless until a full scene comes

    struct artwork art;
    struct scene scene, shown;
    struct bytes jpeg;
    bool changed, advanced; // there is a new scene or file; a new frame
    struct view view;
    bool paused; // the room is, so a DELTA is a loaded state and is shown without waiting
    bool cut;

    // The records of a spectator, or of a player with a forecast, wait here for their time. When
    // there are too many, or the wait gets too long, all are applied at once.
    bool paced;
    struct pacer pacer;
    struct forecast_pacer forecast_pacer;
    unsigned forecast_credit; // ticks for which the forecast still counts as running
    struct bytes queue;
    size_t queue_start;
    int64_t due_us[PICTURE_MAX_QUEUED];
    unsigned first, queued;
};

// picture_destroy is safe either way.
bool picture_init(struct picture *picture);
void picture_destroy(struct picture *picture);
void picture_set_paced(struct picture *picture, bool paced);
// Takes an ARTWORK, SCENE, DELTA, FORECAST or JPEG. False for artwork that does not decode.
bool picture_take(struct picture *picture, struct record record, int64_t now_us);
// How long the newest record has yet to wait.
int64_t picture_wait_us(const struct picture *picture, int64_t now_us);
// When picture_update() next has something to do, or INT64_MAX.
int64_t picture_next_due_us(const struct picture *picture);
// Applies what is due, and returns the scene that picture_update() would draw; NULL if none is new.
const struct scene *picture_advance(struct picture *picture, int64_t now_us);
// Brings the pixels up to date, and adds what changed in them to `damage`.
void picture_update(struct picture *picture, int64_t now_us, struct damage *damage);
