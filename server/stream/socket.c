#include "socket.h"

#include "audience.h"
#include "dismissal.h"
#include "http.h"
#include "keys.h"
#include "metrics.h"
#include "routes.h"
#include "viewer_send.h"
#include "wire.h"

// A stalled link delivers its backlog at once, so this many seconds of messages may come together.
enum { BURST_SECONDS = 4 };
enum { CLOSE_BAD_TEXT = 1007 };

const char message_too_long[] = "That message is too long (max-message-bytes).";

void socket_open(struct connection *connection)
{
    const struct request *request = connection->request;
    connection->is_socket = true;
    connection->phase = PHASE_SOCKET;
    connection->heard_ms = clock_ms();
    if (request->refusal_status)
        connection_refuse(connection, request->refusal_status == 429 ? BYE_TOO_FAST : BYE_FULL,
                          request->refusal);
}

static void refuse_message(struct connection *connection, const char *sentence)
{
    metric_add(METRIC_REFUSED_MALFORMED, 1);
    connection_refuse(connection, BYE_BAD_MESSAGE, sentence);
}

static bool is_within_rate(struct connection *connection)
{
    int rate = connection->worker->net->settings->max_messages_per_second;
    if (bucket_take(&connection->message_bucket, connection->heard_ms * 1000, 1000000 / rate,
                    (int64_t)rate * BURST_SECONDS))
        return true;
    metric_add(METRIC_REFUSED_RATE, 1);
    connection_refuse(connection, BYE_TOO_FAST,
                      "You sent too many messages (max-messages-per-second).");
    return false;
}

static void enter(struct connection *connection, struct channel *channel, const struct hello *hello)
{
    struct letter_join join = hello->join;
    join.is_operator = digest_matches(&join.key, &connection->worker->net->admin_key);
    if (join.is_operator)
        connection_identify(connection, PARTY_OPERATOR);
    join.party = connection->arrival.party;
    struct viewer *viewer = audience_add(connection, channel, VIEWER_SOCKET);
    viewer->acks = hello->acks;
    viewer->reads_bitmaps = hello->reads_bitmaps;
    // Being refused tells that a key is not the admin's, so the room must judge it first.
    viewer->jpeg_refused = !viewer_wish(viewer, hello->wishes);
    if (viewer->jpeg_refused && !digest_is_set(&join.key)) {
        connection_refuse(connection, BYE_FULL, too_many_jpeg_viewers);
        return;
    }
    viewer_join(viewer, &join);
}

static void take_hello(struct connection *connection, const json_t *message)
{
    struct hello hello;
    struct wildcards path;
    const char *fault = hello_read(&hello, message);
    routes_socket_room(connection->request->path, &path);
    struct channel *channel = arcade_find(connection->worker->net->arcade, path.part[0]);
    if (fault)
        refuse_message(connection, fault);
    else if (!channel)
        connection_refuse(connection, BYE_NO_ROOM, no_such_room);
    else if (digest_is_set(&hello.join.key) && !key_may_try(connection))
        connection_refuse(connection, BYE_TOO_FAST, too_many_wrong_keys);
    else
        enter(connection, channel, &hello);
    channel_drop(channel);
    request_free(connection->request);
    connection->request = NULL;
}

static void send_error(struct viewer *viewer, const char *action, const char *sentence)
{
    viewer_tell_json(viewer, json_pack("{ss so ss}", "type", "error", "action",
                                       json_safe_string(action), "error", sentence));
    viewer_serve(viewer, viewer->connection->heard_ms);
}

bool socket_may_forgive(struct reader start)
{
    return start.size && start.data[0] == '{' && memchr(start.data, '"', start.size);
}

void socket_forgive(struct connection *connection, struct reader start, size_t extra)
{
    metric_add(METRIC_REFUSED_SIZE, 1);
    for (size_t i = 0; i <= extra; i++)
        if (!is_within_rate(connection))
            return;
    char *text = must(strndup((const char *)start.data, start.size)), type[24] = "";
    const char *field = strstr(text, "\"type\"");
    bool typed = field && sscanf(field, "\"type\" : \"%23[a-z_]", type) == 1;
    // A client that sorts its fields puts the type after the text.
    bool is_chat = typed ? strcmp(type, "chat") == 0 : strstr(text, "\"text\"") != NULL;
    send_error(connection->viewer, is_chat ? "chat" : type,
               is_chat ? "That is too long. A chat line has 1 to 280 characters."
                       : message_too_long);
    free(text);
}

static void take_wishes(struct viewer *viewer, const json_t *message)
{
    struct wishes wishes = viewer->wishes;
    const char *fault = wishes_read(&wishes, message);
    if (!fault && !viewer_wish(viewer, wishes))
        fault = too_many_jpeg_viewers;
    if (fault)
        send_error(viewer, "stream", fault);
    else
        viewer_serve(viewer, viewer->connection->heard_ms);
}

static bool is_utf8(struct reader text)
{
    json_t *string = json_stringn((const char *)text.data, text.size);
    bool valid = string != NULL;
    json_decref(string);
    return valid;
}

static void take_text(struct connection *connection, struct reader text)
{
    char error[SENTENCE_SIZE];
    int max_depth = connection->worker->net->settings->max_json_depth;
    json_t *message = json_parse_object(text.data, text.size, max_depth, error);
    bool flawed = !message;
    if (flawed)
        message = json_parse_leniently(text.data, text.size, max_depth);
    if (!message && !is_utf8(text)) {
        connection->close_code = CLOSE_BAD_TEXT;
        refuse_message(connection, "A text message must be UTF-8.");
    } else if (!message)
        refuse_message(connection, error);
    else if (!connection->viewer)
        take_hello(connection, message);
    else if (flawed)
        send_error(connection->viewer, json_get_string(message, "type", ""),
                   "That holds half of an emoji, a NUL or too large a number. Take it out, and "
                   "try again.");
    else if (strcmp(json_get_string(message, "type", ""), "stream") == 0)
        take_wishes(connection->viewer, message);
    else
        viewer_send_to_room(connection->viewer,
                            (struct letter){LETTER_SAY, .text = {blob_of_reader(text)}});
    json_decref(message);
}

static void take_ack(struct viewer *viewer, uint8_t number, int64_t now_ms)
{
    lag_answer(&viewer->lag, number, now_ms);
    if (viewer->lag.draining || viewer->wishes.video == VIDEO_JPEG)
        viewer_serve(viewer, now_ms);
}

static void take_record(struct viewer *viewer, struct client_record record)
{
    int64_t now_ms = viewer->connection->heard_ms;
    if (record.type == RECORD_CONTROLS) {
        viewer_send_to_room(viewer, (struct letter){LETTER_CONTROLS, .controls = record.controls});
    } else if (record.type == RECORD_SHOWN && viewer->is_player &&
               viewer->wishes.video == VIDEO_SCENE && !viewer_is_outdated(viewer)) {
        record.shown.strained = lag_is_strained(&viewer->lag, now_ms);
        viewer_send_to_room(viewer, (struct letter){LETTER_SHOWN, .shown = record.shown});
    } else if (record.type == RECORD_ACK) {
        take_ack(viewer, record.probe, now_ms);
    } else if (record.type == RECORD_WANT_SCENE) {
        viewer->wants_scene = true;
    } else if (record.type == RECORD_PING) {
        viewer->pong = record.ping;
        viewer->owes_pong = true;
        viewer_serve(viewer, now_ms);
    }
}

void socket_receive(struct connection *connection, bool binary, struct reader message)
{
    if (!is_within_rate(connection))
        return;
    if (!binary) {
        take_text(connection, message);
        return;
    }
    if (!connection->viewer) {
        refuse_message(connection, "The first message must be the text {\"type\": \"hello\"}.");
        return;
    }
    struct client_record record;
    for (bool first = true; client_record_next(&message, &record); first = false) {
        if (!first && !is_within_rate(connection))
            return;
        take_record(connection->viewer, record);
    }
    if (message.failed)
        refuse_message(connection, "A record in that message is cut short.");
}
