#include "session.h"

#include <opus.h>
#include <stdlib.h>
#include <string.h>

#include "bitmap_codec.h"
#include "clocks.h"
#include "controls.h"
#include "session_text.h"

enum {
    REPEAT_CONTROLS_US = 400000,
    PING_US = 1000000,
    WANT_SCENE_US = 1100000, // the server serves one a second
    SLOW_ROUND_TRIP_US = 300000,
    STALLED_US = 1500000, // a ping is half a second overdue
    DEAD_US = 6000000,
    MAX_OUTBOX_BYTES = 1 << 15,
    // A message has room for far more of these than could be decoded in good time.
    MAX_PACKETS_A_MESSAGE = 100,
    MAX_ARTWORKS_A_MESSAGE = 2,
    MAX_FORECASTS_A_MESSAGE = 8,
    // Round trips from which a forecast is asked for, and down to which it is kept.
    FAR_US = 20000,
    NEAR_US = 12000,
    REPORT_FRAMES = 4,
};

bool session_init(struct session *s, const struct session_options *options, const char *key)
{
    memset(s, 0, sizeof *s);
    s->options = *options;
    s->seat = s->room.turn = SEAT_NONE;
    untrusted_copy(s->key, sizeof s->key, key);
    s->opus = opus_decoder_create(WIRE_SAMPLE_RATE, 1, NULL);
    return picture_init(&s->picture) && s->opus;
}

void session_destroy(struct session *s)
{
    if (s->opus)
        opus_decoder_destroy(s->opus);
    s->opus = NULL;
    picture_destroy(&s->picture);
    bytes_destroy(&s->outbox);
}

void session_end(struct session *s, bool may_retry, const char *reason)
{
    if (s->ended)
        return;
    s->ended = true;
    s->may_retry = may_retry;
    untrusted_copy(s->end_reason, sizeof s->end_reason, reason);
}

static void post(struct session *s, bool binary, const void *data, size_t size)
{
    if (!s->connected)
        return;
    if (s->outbox.size + size > MAX_OUTBOX_BYTES || s->outbox.failed) {
        session_end(s, true, "The server has stopped listening.");
        return;
    }
    bytes_put_u8(&s->outbox, binary);
    bytes_put_block(&s->outbox, data, size);
}

static void send_record(struct session *s, enum record_type type, uint32_t value, uint8_t size)
{
    const uint8_t record[] = {type,       size, value & 255, value >> 8 & 255, value >> 16 & 255,
                              value >> 24};
    post(s, true, record, 2u + size);
}

static void send_bytes(struct session *s, struct bytes *record)
{
    if (!record->failed)
        post(s, true, record->data, record->size);
    bytes_destroy(record);
}

static void send_json(struct session *s, json_t *message)
{
    char *text = json_dumps(message, JSON_COMPACT);
    if (text)
        post(s, false, text, strlen(text));
    free(text);
    json_decref(message);
}

bool session_next_message(struct session *s, bool *binary, struct reader *message)
{
    if (s->outbox_start == s->outbox.size) {
        s->outbox_start = s->outbox.size = 0;
        return false;
    }
    struct reader rest =
        reader_of(s->outbox.data + s->outbox_start, s->outbox.size - s->outbox_start);
    *binary = read_u8(&rest);
    *message = read_block(&rest);
    s->outbox_start = s->outbox.size - rest.size;
    return !rest.failed;
}

static json_t *stream_message(const struct session *s, const char *type)
{
    const char *video = s->hidden ? "none" : s->options.jpeg ? "jpeg" : "scene";
    json_t *message = json_pack("{ss ss sb}", "type", type, "video", video, "sound",
                                !s->hidden && !s->options.silent);
    if (s->options.jpeg && s->options.fps)
        json_object_set_new(message, "fps", json_integer(s->options.fps));
    return message;
}

static void add_text(json_t *message, const char *field, const char *text)
{
    char clean[LINK_KEY_SIZE];
    untrusted_copy(clean, sizeof clean, text ? text : "");
    if (*clean)
        json_object_set_new(message, field, json_string(clean));
}

void session_connect(struct session *s, int64_t now_us)
{
    s->connected = true;
    s->ended = false;
    s->heard_us = s->ping_us = now_us;
    json_t *hello = stream_message(s, "hello");
    json_object_set_new(hello, "acks", json_true());
    json_object_set_new(hello, "bitmaps", json_integer(BITMAP_VERSION));
    add_text(hello, "name", s->options.name);
    add_text(hello, "key", s->key);
    add_text(hello, "token", s->token);
    send_json(s, hello);
}

static void go_quiet(struct session *s)
{
    if (!s->sounding)
        return;
    s->sounding = false;
    opus_decoder_ctl(s->opus, OPUS_RESET_STATE);
    if (s->options.listener.quiet)
        s->options.listener.quiet(s->options.listener.user);
}

void session_disconnect(struct session *s)
{
    go_quiet(s);
    s->connected = s->welcomed = s->far = s->server_says_poor = s->sound_held_back = false;
    s->seeking_place = false;
    s->outbox.size = s->outbox_start = 0;
    s->seat_ends_us = s->round_trip_us = s->bits_per_second = s->counted_bytes = 0;
    s->revision++;
}

static void take_sound(struct session *s, struct reader packet)
{
    int16_t samples[WIRE_PACKET_SAMPLES];
    if (!s->options.listener.sound || !packet.size || s->hidden)
        return;
    int count =
        opus_decode(s->opus, packet.data, (opus_int32)packet.size, samples, WIRE_PACKET_SAMPLES, 0);
    if (count <= 0)
        return;
    s->sounding = true;
    s->options.listener.sound(s->options.listener.user, samples, (size_t)count);
}

static void take_pong(struct session *s, struct reader payload, int64_t now_us)
{
    int64_t trip_us = (uint32_t)now_us - read_u32(&payload);
    if (!payload.failed && trip_us < 10 * (int64_t)DEAD_US)
        s->round_trip_us = s->round_trip_us ? (s->round_trip_us + trip_us) / 2 : trip_us;
    s->far = s->round_trip_us >= (s->far ? NEAR_US : FAR_US);
}

static void take_records(struct session *s, struct reader message, int64_t now_us)
{
    unsigned packets = 0, artworks = 0, forecasts = 0;
    struct record record;
    while (!s->ended && wire_next(&message, &record)) {
        switch (record.type) {
        case RECORD_ARTWORK:
        case RECORD_SCENE:
        case RECORD_DELTA:
        case RECORD_JPEG:
            artworks += record.type == RECORD_ARTWORK;
            if (artworks > MAX_ARTWORKS_A_MESSAGE || !picture_take(&s->picture, record, now_us))
                session_end(s, false,
                            "The server sent artwork that this client cannot read. Try "
                            "--video jpeg, or a newer client.");
            break;
        case RECORD_FORECAST:
            if (forecasts++ < MAX_FORECASTS_A_MESSAGE)
                picture_take(&s->picture, record, now_us);
            break;
        case RECORD_SOUND:
            if (packets++ < MAX_PACKETS_A_MESSAGE)
                take_sound(s, record.payload);
            break;
        case RECORD_QUIET: go_quiet(s); break;
        case RECORD_PROBE: send_record(s, RECORD_ACK, read_u8(&record.payload), 1); break;
        case RECORD_PONG: take_pong(s, record.payload, now_us); break;
        default: break;
        }
    }
    if (message.failed)
        session_end(s, true, "The server sent a message that was cut short.");
}

void session_receive(struct session *s, bool binary, const void *data, size_t size, int64_t now_us)
{
    if (s->ended)
        return;
    s->heard_us = now_us;
    s->counted_bytes += (int64_t)size;
    if (binary)
        take_records(s, reader_of(data, size), now_us);
    else
        session_take_text(s, data, size, now_us);
}

void session_send_controls(struct session *s, int64_t now_us)
{
    if (!s->welcomed || s->seat == SEAT_NONE)
        return;
    s->controls_us = now_us;
    uint32_t stamp = s->picture.view.frame + 1;
    uint8_t serial = presses_add(&s->picture.view.presses, s->controls, stamp);
    // Without a picture there is no frame to stamp them with.
    if (s->hidden || (!s->far && !s->picture.view.ahead)) {
        presses_forget(&s->picture.view.presses);
        send_record(s, RECORD_CONTROLS, s->controls, 2);
        return;
    }
    struct bytes record = {0};
    bytes_put(&record, (uint8_t[]){RECORD_CONTROLS, 8}, 2);
    bytes_put_u16(&record, s->controls);
    bytes_put_u8(&record, 0); // no tag
    bytes_put_u8(&record, serial);
    bytes_put_u32(&record, stamp);
    send_bytes(s, &record);
}

void session_note_shown(struct session *s)
{
    struct view *view = &s->picture.view;
    bool sits = s->welcomed && s->seat != SEAT_NONE && s->seat != SEAT_CROWD;
    // A client that is lost may have no new frame to show, so it goes by the settled ones.
    uint32_t frame = view->lost ? s->picture.frame : view->frame;
    if (!sits || !s->far || s->options.no_forecast || s->options.jpeg ||
        frame - s->reported_frame < REPORT_FRAMES)
        return;
    s->reported_frame = frame;
    struct bytes record = {0};
    bytes_put(&record, (uint8_t[]){RECORD_SHOWN, 6, FORECAST_VERSION}, 3);
    bytes_put_u32(&record, view->frame);
    bytes_put_u8(&record, view->lost);
    send_bytes(s, &record);
    view->lost = false;
}

int64_t session_hidden_us(const struct session *s)
{
    int64_t lead_us = view_lead(&s->picture.view) * s->picture.pacer.period_us;
    return lead_us < s->round_trip_us ? lead_us : s->round_trip_us;
}

void session_tick(struct session *s, int64_t now_us)
{
    if (!s->connected)
        return;
    if (now_us - s->heard_us >= DEAD_US)
        session_end(s, true, "The server has stopped answering.");
    if (!s->welcomed)
        return;
    if (s->controls && now_us - s->controls_us >= REPEAT_CONTROLS_US)
        session_send_controls(s, now_us);
    if (s->picture.lost && !s->hidden && now_us >= s->want_scene_us) {
        s->want_scene_us = now_us + WANT_SCENE_US;
        send_record(s, RECORD_WANT_SCENE, 0, 0);
    }
    if (now_us - s->ping_us >= PING_US) {
        s->bits_per_second = s->counted_bytes * 8 * SECOND_US / (now_us - s->ping_us);
        s->counted_bytes = 0;
        s->ping_us = now_us;
        send_record(s, RECORD_PING, (uint32_t)now_us, 4);
    }
}

void session_set_controls(struct session *s, uint16_t controls, int64_t now_us)
{
    controls &= CONTROL_ALL;
    if (controls == s->controls)
        return;
    s->controls = controls;
    session_send_controls(s, now_us);
}

void session_set_hidden(struct session *s, bool hidden)
{
    if (hidden == s->hidden)
        return;
    s->hidden = hidden;
    go_quiet(s);
    send_json(s, stream_message(s, "stream"));
}

void session_share_screen(struct session *s, bool with_player)
{
    s->shares_screen = with_player;
    picture_set_paced(&s->picture, s->seat == SEAT_NONE && !with_player);
}

void session_ask(struct session *s, const char *type)
{
    send_json(s, json_pack("{ss}", "type", type));
}

void session_go(struct session *s, bool carry_on)
{
    s->seeking_place = s->welcomed && s->offer && !session_has_place(s);
    send_json(s, json_pack("{ss sb}", "type", "go", carry_on ? "carry_on" : "all", true));
}

void session_write(struct session *s, const char *type, const char *field, const char *text)
{
    send_json(s, json_pack("{ss ss}", "type", type, field, text));
}

bool session_has_place(const struct session *s)
{
    return s->seat != SEAT_NONE || s->queued;
}

void session_pause(struct session *s, bool paused)
{
    send_json(s, json_pack("{ss sb}", "type", "pause", "paused", paused));
}

static int64_t within_replay(const struct session *s, int64_t position)
{
    return position < 0 ? 0 : position > s->room.replay_frames ? s->room.replay_frames : position;
}

int64_t session_replay_position(const struct session *s)
{
    int64_t since = s->room.seeking ? 0 : s->picture.frame - s->room.frame;
    return within_replay(s, s->room.replay_position + since);
}

void session_seek(struct session *s, int seconds_ahead)
{
    int64_t frames = seconds_ahead * SECOND_US / s->picture.pacer.period_us;
    json_int_t position = within_replay(s, session_replay_position(s) + frames);
    send_json(s, json_pack("{ss sI}", "type", "seek", "position", position));
}

bool session_is_poor(const struct session *s, int64_t now_us)
{
    return s->welcomed && (s->server_says_poor || s->round_trip_us > SLOW_ROUND_TRIP_US ||
                           now_us - s->heard_us > STALLED_US);
}
