// One far player's forecast, from their reports and stamped controls to a record for each frame.
// docs/forecast.md explains the whole.
#pragma once

#include "lead.h"
#include "lookahead.h"

// A stretch of the thread's spare time.
struct spare_time {
    int64_t until_ns;
    int64_t (*clock_ns)(void);
};

struct forecaster {
    struct lead lead;
    struct stamps stamps;
    uint8_t heard; // the serial of the latest controls
    bool owed;     // the record for the latest settled frame

    bool aimed, moved, late, jumped;
    uint8_t planned_heard;
    // Only while there is a lead, and the room runs.
    struct plan *plan;
    struct lookahead *lookahead;
    struct forecast *sent;
};

// The lead will be at most `most_ms`. NULL if that is under a frame.
struct forecaster *forecaster_new(const struct timeline *timeline, int most_ms, uint8_t heard);
// NULL is fine.
void forecaster_free(struct forecaster *forecaster);

// The client had begun to show this frame. If it is `lost`, the next record will be a fresh one.
void forecaster_report(struct forecaster *forecaster, uint32_t shown, bool lost, bool strained);
// Queues controls for their frame, or as near to it as they may be. `panel` is the player's.
void forecaster_hear(struct forecaster *forecaster, struct panel *panel, struct stamp stamp,
                     uint8_t serial, int64_t now_ms);
// The timeline has made a frame; one that `jumped` did not follow from the frame before.
void forecaster_tick(struct forecaster *forecaster, bool jumped);
// Frees the copies of the machine. The lead is kept.
void forecaster_rest(struct forecaster *forecaster);

// Works on the record that is owed. True once it is appended to `out`.
bool forecaster_work(struct forecaster *forecaster, const struct timeline *timeline,
                     const struct scene *settled, const struct seat_outlook seats[SEAT_COUNT],
                     int seat, int64_t now_ms, struct spare_time time, struct bytes *out);
