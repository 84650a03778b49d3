#include "viewer_send.h"

#include "connection_output.h"
#include "jpeg.h"
#include "streams.h"
#include "wire.h"

enum {
    PROBE_MS = 200, // for each frame in a message: an answer costs the server more than a send
    SCENE_REQUEST_MS = 1000,
    STILL_JPEG_PROBE_MS = 1000,
    MOST_BACKLOG_BYTES = 192 << 10, // about three bitmaps of noise
    BUNCH_MS = 60,                  // four frames
    // In a crowd, each spectator gets the news at its own time in a period.
    CROWD_NEWS_MS = 2000,
    CROWD_NEWS_STRIDE_MS = 763,
    CROWD_PROBE_MS = 1800,
};

static const char update_needed[] = "This game needs a newer client: update Coinop, reload the "
                                    "page, or ask for JPEG (coinop --video jpeg).";

static struct bytes *begin(const struct viewer *viewer)
{
    return connection_begin_message(viewer->connection);
}

static void put_probe(struct viewer *viewer, struct bytes *message, int64_t now_ms)
{
    if (!viewer->acks || !lag_can_probe(&viewer->lag))
        return;
    uint8_t number = lag_probe(&viewer->lag, now_ms);
    wire_put(message, RECORD_PROBE, &number, 1);
}

// False if the connection can take no more for now.
static bool send_binary(struct viewer *viewer)
{
    if (viewer->connection->worker->message.size > HEADER_SPACE)
        connection_write(viewer->connection, WRITE_BINARY);
    return !connection_is_blocked(viewer->connection);
}

static bool send_probe(struct viewer *viewer, int64_t now_ms)
{
    put_probe(viewer, begin(viewer), now_ms);
    return send_binary(viewer);
}

static bool send_text(struct viewer *viewer, const struct blob *text)
{
    connection_write_text(viewer->connection, text->data, text->size);
    return !connection_is_blocked(viewer->connection);
}

// Sends at most `most` of the viewer's own messages.
static bool send_outbox(struct viewer *viewer, int most)
{
    bool open = true;
    while (open && viewer->outbox_count && most-- > 0) {
        struct blob **slot = &viewer->outbox[viewer->outbox_start++ % OUTBOX_LENGTH];
        viewer->outbox_count--;
        open = send_text(viewer, *slot);
        blob_keep(slot, NULL);
    }
    return open;
}

static bool send_news(struct viewer *viewer)
{
    const struct audience *audience = viewer->audience;
    if (viewer->status_serial != audience->status_serial) {
        viewer->status_serial = audience->status_serial;
        if (!send_text(viewer, audience->status))
            return false;
    }
    if (viewer->votes_serial != audience->votes_serial) {
        viewer->votes_serial = audience->votes_serial;
        if (!send_text(viewer, audience->votes))
            return false;
    }
    if (audience->chat_end - viewer->chat_at > CHAT_LOG_LENGTH)
        viewer->chat_at = audience->chat_end - CHAT_LOG_LENGTH;
    while (viewer->chat_at != audience->chat_end)
        if (!send_text(viewer, audience->chat[viewer->chat_at++ % CHAT_LOG_LENGTH]))
            return false;
    return true;
}

// False while the viewer must be sent nothing.
static bool review_link(struct viewer *viewer, int64_t now_ms)
{
    struct lag *lag = &viewer->lag;
    enum lag_verdict verdict = lag_judge(lag, now_ms);
    if (verdict == LAG_STALLED) {
        viewer_skip(viewer);
        send_probe(viewer, now_ms);
    }
    if (verdict == LAG_STALLED || verdict == LAG_DRAINING)
        return false;
    if (verdict == LAG_DRAINED)
        viewer->log_at = viewer->audience->log_end;
    bool poor = lag_is_poor(lag, now_ms);
    if (poor != viewer->told_poor || lag->muted != viewer->told_muted) {
        viewer->told_poor = poor;
        viewer->told_muted = lag->muted;
        viewer_tell_json(
            viewer, json_pack("{ss sb sb}", "type", "link", "poor", poor, "sound", !lag->muted));
    }
    // This probe goes ahead of anything large, and so measures the empty link.
    return (verdict != LAG_DRAINED && lag->last_probe_ms) || send_probe(viewer, now_ms);
}

static void put_scene(struct viewer *viewer, struct bytes *message, int64_t now_ms)
{
    struct audience *audience = viewer->audience;
    if (viewer->artwork_serial != audience->artwork_serial) {
        wire_put(message, RECORD_ARTWORK, audience->artwork->data, audience->artwork->size);
        lag_excuse(&viewer->lag, audience->artwork->size, now_ms);
        if (viewer_is_outdated(viewer))
            viewer_tell_json(viewer, json_pack("{ss ss}", "type", "notice", "text", update_needed));
    }
    const struct bytes *scene = audience_full_scene(audience);
    wire_put_frame(message, RECORD_SCENE, audience->frame, scene->data, scene->size);
    lag_allow(&viewer->lag, scene->size, now_ms);
    viewer->artwork_serial = audience->artwork_serial;
    viewer->snapshot_serial = audience->snapshot_serial;
    if (viewer->wants_scene)
        viewer->scene_ms = now_ms;
    viewer->needs_scene = viewer->wants_scene = false;
}

// A bitmap's deltas can each be as large as a full scene, and a whole log of them larger than a
// message.
static bool backlog_is_heavy(const struct viewer *viewer)
{
    const struct audience *audience = viewer->audience;
    size_t size = 0;
    for (uint32_t at = viewer->log_at; audience->scene->bitmap.width && at != audience->log_end;
         at++)
        size += audience->log[at % LOG_LENGTH].picture_size;
    return size > MOST_BACKLOG_BYTES;
}

static void put_feed(struct viewer *viewer, struct bytes *message, int64_t now_ms)
{
    const struct audience *audience = viewer->audience;
    if (audience->log_end - viewer->log_at > LOG_LENGTH)
        viewer_skip(viewer);
    bool may_ask = !viewer->scene_ms || now_ms - viewer->scene_ms >= SCENE_REQUEST_MS;
    viewer->needs_scene |=
        viewer->snapshot_serial != audience->snapshot_serial || (viewer->wants_scene && may_ask);
    bool pictures = viewer->wishes.video == VIDEO_SCENE;
    viewer->needs_scene |= pictures && backlog_is_heavy(viewer);
    bool sound = viewer->wishes.sound && lag_admits_sound(&viewer->lag, now_ms);
    if (viewer->sounding && !sound)
        wire_put(message, RECORD_QUIET, NULL, 0);
    viewer->sounding = sound;

    for (; viewer->log_at != audience->log_end; viewer->log_at++) {
        const struct log_entry *entry = &audience->log[viewer->log_at % LOG_LENGTH];
        size_t from = pictures && !viewer->needs_scene ? 0 : entry->picture_size;
        size_t to = sound ? entry->records->size : entry->picture_size;
        bytes_put(message, entry->records->data + from, to - from);
    }
    if (pictures && viewer->needs_scene && audience->in_step && (!viewer->wants_scene || may_ask))
        put_scene(viewer, message, now_ms);
}

// One that could not go with its frame is dropped, and the client asks for a fresh one.
static void put_forecast(struct viewer *viewer, struct bytes *message, int64_t now_ms)
{
    if (!viewer->needs_scene && viewer->forecast_frame == viewer->audience->frame &&
        lag_admit_forecast(&viewer->lag, now_ms))
        wire_put(message, RECORD_FORECAST, viewer->forecast->data, viewer->forecast->size);
    blob_keep(&viewer->forecast, NULL);
}

static int probe_period_ms(const struct viewer *viewer, int batch, int64_t now_ms)
{
    bool calm = batch >= CROWD_BATCH && !lag_is_poor(&viewer->lag, now_ms);
    return calm ? CROWD_PROBE_MS : PROBE_MS * batch;
}

static void serve_socket(struct viewer *viewer, int64_t now_ms)
{
    struct audience *audience = viewer->audience;
    // A newcomer's messages come in the order welcome, room, you.
    if (!viewer->status_serial && !send_outbox(viewer, 1))
        return;
    if (!review_link(viewer, now_ms))
        return;
    int batch = viewer->is_player ? 1 : audience_batch(audience);
    bool probes = now_ms - viewer->lag.last_probe_ms >= probe_period_ms(viewer, batch, now_ms);
    // News for a whole crowd at once would double a round's sends, and make its frames late.
    bool news =
        batch < CROWD_BATCH || !viewer->status_serial || viewer->outbox_count ||
        now_ms - viewer->news_ms >= CROWD_NEWS_MS ||
        (viewer->wishes.video == VIDEO_SCENE && viewer->artwork_serial != audience->artwork_serial);
    if (news)
        viewer->news_ms = now_ms - (now_ms + viewer->number * CROWD_NEWS_STRIDE_MS) % CROWD_NEWS_MS;
    if ((news && !send_news(viewer)) || !send_outbox(viewer, OUTBOX_LENGTH))
        return;
    if (viewer->lag.bunched && now_ms - viewer->written_ms < BUNCH_MS)
        return;
    viewer->written_ms = now_ms;
    struct bytes *message = begin(viewer);
    if (viewer->owes_pong)
        wire_put_frame(message, RECORD_PONG, viewer->pong, NULL, 0);
    viewer->owes_pong = false;
    put_feed(viewer, message, now_ms);
    if (viewer->is_player && viewer->forecast)
        put_forecast(viewer, message, now_ms);

    if (viewer->wishes.video == VIDEO_JPEG) {
        // Probes count the frames under way, so they go with nothing else unless all is still.
        probes = now_ms - viewer->lag.last_probe_ms >= STILL_JPEG_PROBE_MS && !viewer->lag.waiting;
        if (jpeg_is_due(viewer, false, now_ms)) {
            wire_put_frame(message, RECORD_JPEG, audience->jpeg_frame, audience->jpeg->data,
                           audience->jpeg->size);
            viewer->lag.grace_ms = 0;
            lag_allow(&viewer->lag, audience->jpeg->size, now_ms);
            probes = true;
        }
    }
    if (probes)
        put_probe(viewer, message, now_ms);
    send_binary(viewer);
}

void viewer_serve(struct viewer *viewer, int64_t now_ms)
{
    if (!viewer->admitted || !viewer->audience->status || connection_is_blocked(viewer->connection))
        return;
    if (viewer->kind == VIEWER_SOCKET)
        serve_socket(viewer, now_ms);
    else if (viewer->kind == VIEWER_MJPEG)
        stream_serve_mjpeg(viewer, now_ms);
    else
        stream_serve_ogg(viewer, now_ms);
}
