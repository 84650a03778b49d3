#include "viewer.h"

#include "dismissal.h"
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

static void on_jpeg_ousted(void *target, void *unused)
{
    (void)unused;
    struct viewer *viewer = target;
    metric_add(METRIC_REFUSED_JPEG, 1);
    connection_refuse(viewer->connection, BYE_FULL,
                      "The server has as many JPEG viewers as it may (max-jpeg-viewers), and your "
                      "address had the most, so this one made way. Use the normal picture.");
    viewer_wish(viewer, (struct wishes){VIDEO_NONE, .fps = 1});
}

bool viewer_wish(struct viewer *viewer, struct wishes wishes)
{
    struct stream_worker *worker = viewer->audience->worker;
    int change = (wishes.video == VIDEO_JPEG) - (viewer->wishes.video == VIDEO_JPEG);
    if (change > 0 && worker->net->settings->max_jpeg_viewers)
        viewer->jpeg_share = pool_take(worker->net->jpeg_pool, viewer->connection->arrival.party);
    if (change > 0 && !viewer->jpeg_share) {
        metric_add(METRIC_REFUSED_JPEG, 1);
        return false;
    }
    if (change > 0) {
        share_watch(viewer->jpeg_share, worker->loop, on_jpeg_ousted, viewer);
        LIST_INSERT_HEAD(&viewer->audience->jpeg_viewers, viewer, jpeg_link);
        connection_limit_queue(viewer->connection, JPEG_QUEUE_BYTES);
        viewer->jpeg_serial = 0;
    } else if (change < 0) {
        LIST_REMOVE(viewer, jpeg_link);
        share_release(viewer->jpeg_share);
        viewer->jpeg_share = NULL;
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
    if (viewer->jpeg_refused)
        connection_refuse(viewer->connection, BYE_FULL, too_many_jpeg_viewers);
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

// Rooms of every release write a message's type first.
static bool is_of_type(const struct blob *message, const char *type)
{
    char start[32];
    size_t size = (size_t)snprintf(start, sizeof start, "{\"type\":\"%s\"", type);
    return message->size >= size && memcmp(message->data, start, size) == 0;
}

// Whether `newer` says all that `older` still would.
static bool outdates(const struct blob *newer, const struct blob *older)
{
    static const char *const states[] = {"welcome", "you", "warning", "link"};
    for (size_t i = 0; i < COUNT_OF(states); i++)
        if (is_of_type(newer, states[i]))
            return is_of_type(older, states[i]);
    return is_of_type(newer, "notice") && blob_equals(newer, older);
}

static struct blob **outbox_at(struct viewer *viewer, int place)
{
    return &viewer->outbox[(viewer->outbox_start + place) % OUTBOX_LENGTH];
}

void viewer_tell(struct viewer *viewer, struct blob *message)
{
    int place = 0;
    while (place < viewer->outbox_count && !outdates(message, *outbox_at(viewer, place)))
        place++;
    if (place == OUTBOX_LENGTH) {
        connection_drop(viewer->connection);
        return;
    }
    viewer->outbox_count += place == viewer->outbox_count;
    // The message goes last, but a welcome stays ahead of what followed it.
    for (; place + 1 < viewer->outbox_count && !is_of_type(message, "welcome"); place++)
        blob_keep(outbox_at(viewer, place), *outbox_at(viewer, place + 1));
    blob_keep(outbox_at(viewer, place), message);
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
