// One connection's place in a room's feed.
#pragma once

#include "audience_state.h"
#include "client_message.h"
#include "connection.h"
#include "lag.h"

enum viewer_kind { VIEWER_SOCKET, VIEWER_MJPEG, VIEWER_OGG };

// A viewer who lets more messages for itself alone pile up is dropped. Only the answers to what it
// has said can: of those that others can cause, a newer one replaces the older.
enum { OUTBOX_LENGTH = 32 };

struct viewer {
    uint32_t number; // first, as the key of the audience's tree
    enum viewer_kind kind;
    struct connection *connection;
    struct audience *audience;
    struct wishes wishes;
    bool admitted, is_player, acks, reads_bitmaps;
    bool needs_scene, wants_scene, owes_pong, sounding, told_poor, told_muted;

    // How far it has got in each of the audience's serials and logs.
    uint32_t log_at, chat_at, artwork_serial, snapshot_serial, status_serial, votes_serial,
        jpeg_serial;
    uint32_t jpeg_wanted; // the picture that it is waiting for; 0 for none
    uint8_t outbox_start, outbox_count;
    uint32_t pong;
    int64_t scene_ms, news_ms, jpeg_due_us, written_ms;
    TAILQ_ENTRY(viewer) spectator_link;
    struct lag lag;

    struct letter *join; // sent again if the room moves
    struct blob *outbox[OUTBOX_LENGTH];
    struct blob *forecast;   // the payload that waits to be sent
    uint32_t forecast_frame; // the settled frame that the latest follows; 0 for none
    struct share *jpeg_share;
    bool jpeg_refused; // in its hello, so it is sent away once its key has been judged
    struct ogg_writer *ogg;
    int64_t ogg_ms; // the time up to which it has had sound or silence
    LIST_ENTRY(viewer) player_link, jpeg_link;
};

extern const char too_many_jpeg_viewers[];

// These two are for audience_add and audience_remove. A viewer gets nothing before viewer_wish.
struct viewer *viewer_new(struct connection *connection, struct audience *audience,
                          enum viewer_kind kind);
void viewer_free(struct viewer *viewer);
// False, with nothing changed, if it asks for JPEG and its party is due no place.
bool viewer_wish(struct viewer *viewer, struct wishes wishes);

// Asks the room to let it in. The room's answer leads to one of the next two.
void viewer_join(struct viewer *viewer, const struct letter_join *join);
void viewer_admit(struct viewer *viewer);
void viewer_part(struct viewer *viewer);
// Fills in who it is from, and takes its blobs.
void viewer_send_to_room(struct viewer *viewer, struct letter letter);

// Whether the room's scenes have a bitmap that its client cannot show.
static inline bool viewer_is_outdated(const struct viewer *viewer)
{
    return !viewer->reads_bitmaps && viewer->audience->scene->bitmap.width;
}

// Queues a text message.
void viewer_tell(struct viewer *viewer, struct blob *message);
void viewer_tell_json(struct viewer *viewer, json_t *message);
// Gives up what it has not been sent, in favour of a fresh scene.
void viewer_skip(struct viewer *viewer);
// How long it has left something unread.
int64_t viewer_stuck_ms(const struct viewer *viewer, int64_t now_ms);
