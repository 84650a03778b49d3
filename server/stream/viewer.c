#include "viewer.h"

#include "keys.h"
#include "metrics.h"
#include "ogg_writer.h"

// What the kernel may hold for one viewer, counting its own overhead.
enum { SCENE_QUEUE_BYTES = 64 << 10, JPEG_QUEUE_BYTES = 256 << 10 };

const char too_many_jpeg_viewers[] = "The server has as many JPEG viewers as it may "
                                     "(max-jpeg-viewers). Use the normal picture, or try later.";

struct viewer *viewer_new(struct connection *connection, struct audience *audience,
                          enum viewer_kind kind)
{
    struct viewer *viewer = connection->viewer = allocate(sizeof *viewer);
    viewer->connection = connection;
    viewer->kind = kind;
    viewer->wishes.video = VIDEO_NONE;
    viewer->admitted = kind != VIEWER_SOCKET;
    viewer->audience = audience;
    viewer->log_at = audience->log_end;
    connection_limit_queue(connection, SCENE_QUEUE_BYTES);
    metric_add(METRIC_VIEWERS, 1);
    return viewer;
}

bool viewer_wish(struct viewer *viewer, struct wishes wishes)
{
    struct stream_net *net = viewer->audience->worker->net;
    int change = (wishes.video == VIDEO_JPEG) - (viewer->wishes.video == VIDEO_JPEG);
    if (change && atomic_fetch_add(&net->jpeg_viewers, change) >= net->settings->max_jpeg_viewers &&
        change > 0) {
        net->jpeg_viewers--;
        metric_add(METRIC_REFUSED_JPEG, 1);
        return false;
    }
    if (change > 0) {
        LIST_INSERT_HEAD(&viewer->audience->jpeg_viewers, viewer, jpeg_link);
        connection_limit_queue(viewer->connection, JPEG_QUEUE_BYTES);
        viewer->jpeg_serial = 0;
    } else if (change < 0) {
        LIST_REMOVE(viewer, jpeg_link);
    }
    metric_add(METRIC_JPEG_VIEWERS, change);
    // Asked for, not needed, so that switching back and forth is rate-limited too.
    viewer->wants_scene |= wishes.video == VIDEO_SCENE && viewer->wishes.video != VIDEO_SCENE;
    viewer->needs_scene |= wishes.video != VIDEO_SCENE;
    viewer->wishes = wishes;
    return true;
}

void viewer_send_to_room(struct viewer *viewer, struct letter letter)
{
    letter.who = (struct addressee){viewer->audience->tap.id, viewer->number};
    struct letter *sent = letter_new(letter);
    if (letter.kind == LETTER_JOIN)
        letter_keep(&viewer->join, sent);
    channel_send(viewer->audience->channel, sent);
}

void viewer_join(struct viewer *viewer, const struct letter_join *join)
{
    viewer_send_to_room(viewer, (struct letter){LETTER_JOIN, .join = *join});
    viewer->audience->joined++;
    viewer->needs_scene = true;
}

void viewer_admit(struct viewer *viewer)
{
    if (!viewer->admitted)
        viewer->log_at = viewer->audience->log_end;
    viewer->admitted = true;
    key_note_verdict(viewer->connection, true);
    viewer->chat_at = viewer->audience->chat_end; // the welcome holds the chat so far
    if (viewer->connection->phase == PHASE_SOCKET)
        viewer->connection->deadline_ms = 0;
}

void viewer_part(struct viewer *viewer)
{
    if (!viewer->join)
        return;
    viewer_send_to_room(viewer, (struct letter){.kind = LETTER_LEAVE});
    viewer->audience->joined--;
    letter_keep(&viewer->join, NULL);
}

void viewer_free(struct viewer *viewer)
{
    viewer_wish(viewer, (struct wishes){.video = VIDEO_NONE});
    for (size_t i = 0; i < OUTBOX_LENGTH; i++)
        blob_drop(viewer->outbox[i]);
    blob_drop(viewer->forecast);
    ogg_writer_free(viewer->ogg);
    metric_add(METRIC_VIEWERS, -1);
    free(viewer);
}

void viewer_tell(struct viewer *viewer, struct blob *message)
{
    if (viewer->outbox_count == OUTBOX_LENGTH)
        connection_drop(viewer->connection);
    else
        viewer->outbox[(viewer->outbox_start + viewer->outbox_count++) % OUTBOX_LENGTH] =
            blob_hold(message);
}

void viewer_tell_json(struct viewer *viewer, json_t *message)
{
    struct blob *text = blob_of_json(message);
    viewer_tell(viewer, text);
    blob_drop(text);
}

void viewer_skip(struct viewer *viewer)
{
    if (!viewer->needs_scene)
        metric_add(METRIC_SKIPS, 1);
    viewer->needs_scene = true;
    viewer->log_at = viewer->audience->log_end;
}

int64_t viewer_stuck_ms(const struct viewer *viewer, int64_t now_ms)
{
    // A Motion JPEG reader gets a frame at least every second unless the last is still unsent.
    if (viewer->kind == VIEWER_MJPEG)
        return viewer->written_ms ? now_ms - viewer->written_ms : 0;
    return lag_silence_ms(&viewer->lag, now_ms);
}
