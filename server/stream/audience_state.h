// One thread's viewers of one room. It reads the room's feed once for all of them, and keeps its
// own copy of the scene, so that it can start or restart a viewer without asking the room.
//
// The latest frames stay in a short log, in which each viewer has just a position. So no frame is
// queued for a viewer: one that falls off the log's end gets a fresh scene.
#pragma once

#include "channel.h"
#include "scene.h"
#include "stream_worker.h"

enum { LOG_LENGTH = 32, CHAT_LOG_LENGTH = 32 };
enum { FEW_SPECTATORS = 8 }; // served at once instead of in slices

enum { CROWD_BATCH = 5 }; // spectators who get this many frames a message are a crowd

struct viewer;

struct log_entry {
    struct blob *records;
    size_t picture_size; // the sound's records follow
};

struct audience {
    struct stream_worker *worker;
    struct channel *channel;
    struct tap tap;
    bool ended;

    void *viewers; // by number
    uint32_t last_number, joined, readers;
    LIST_HEAD(, viewer) players;      // served first, with every frame
    TAILQ_HEAD(, viewer) spectators;  // served in rotation
    LIST_HEAD(, viewer) jpeg_viewers; // also in one of the two above
    int spectator_count;
    int owed, owed_fraction; // spectators still to be served in this round
    bool is_busy;
    int64_t report_ms, frame_ms;

    // The feed. A viewer that has seen a lower serial is owed the thing.
    bool in_step; // `scene` is the room's at `frame`
    uint64_t epoch;
    uint32_t frame, frame_ns;
    struct scene *scene;
    struct artwork *sheets; // `artwork`, decoded only for a bitmap's blits
    struct blob *artwork, *status, *votes;
    uint32_t artwork_serial, snapshot_serial, status_serial, votes_serial, picture_serial;
    struct log_entry log[LOG_LENGTH];
    uint32_t log_end;
    struct blob *chat[CHAT_LOG_LENGTH];
    uint32_t chat_end;

    struct bytes full_scene; // encoded at most once a picture
    uint32_t full_scene_serial;
    struct blob *jpeg;
    uint32_t jpeg_serial, jpeg_frame;
    uint32_t paint_call, paint_serial, paint_frame;
    void (*on_jpeg)(struct audience *audience); // called when `jpeg` is new

    LIST_ENTRY(audience) link;
    TAILQ_ENTRY(audience) busy_link;
};

// Applies a delta or a full scene. False if it is damaged.
bool audience_apply(struct audience *audience, struct reader delta);
// The artwork is about to change or go.
void audience_drop_sheets(struct audience *audience);
const struct bytes *audience_full_scene(struct audience *audience);
// How many frames a spectator gets in one message.
int audience_batch(const struct audience *audience);
