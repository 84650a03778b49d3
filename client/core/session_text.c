#include "session_text.h"

#include <string.h>

#include "clocks.h"

#define MAX_EXACT (INT64_C(1) << 53)

enum { MAX_PEOPLE = 99999999, MIN_FRAME_NS = 5000000, MAX_FRAME_NS = 100000000 };

static bool flag(const json_t *object, const char *field)
{
    return json_is_true(json_object_get(object, field));
}

static const struct chat_line *add_chat(struct session *s, const json_t *message, int64_t heard_us)
{
    struct chat_line *line = &s->chat[s->chat_count++ % CHAT_KEPT];
    untrusted_text(line->name, sizeof line->name, message, "name");
    untrusted_text(line->text, sizeof line->text, message, "text");
    line->heard_us = heard_us;
    return line;
}

static void tell(const struct session *s, const char *name, const char *text)
{
    if (s->options.listener.text)
        s->options.listener.text(s->options.listener.user, name, text);
}

static void take_welcome(struct session *s, const json_t *message)
{
    s->welcomed = true;
    s->was_voting = s->seat == SEAT_CROWD;
    s->id = untrusted_number(message, "id", -1, MAX_EXACT);
    untrusted_text(s->token, sizeof s->token, message, "token");
    s->is_host = untrusted_is(message, "role", "host");
    s->may_play = s->is_host || untrusted_is(message, "role", "player");
    const json_t *chat = json_object_get(message, "chat");
    size_t count = json_array_size(chat);
    s->chat_count = 0;
    for (size_t i = count > CHAT_KEPT ? count - CHAT_KEPT : 0; i < count; i++)
        add_chat(s, json_array_get(chat, i), 0);
}

static void read_people(struct person *people, size_t count, const json_t *list)
{
    for (size_t i = 0; i < count; i++) {
        const json_t *entry = json_array_get(list, i);
        people[i].present = json_is_object(entry);
        people[i].away = flag(entry, "away");
        untrusted_text(people[i].name, sizeof people[i].name, entry, "name");
    }
}

static void take_room(struct session *s, const json_t *from)
{
    struct room_facts *room = &s->room;
    if (!json_is_object(from))
        return;
    untrusted_text(room->title, sizeof room->title, from, "title");
    for (size_t i = 0; i < 2; i++) {
        const char *label = json_string_value(json_array_get(json_object_get(from, "buttons"), i));
        untrusted_copy(room->buttons[i], sizeof room->buttons[i], label ? label : "");
    }
    const json_t *queue = json_object_get(from, "queue");
    read_people(room->seats, ROOM_SEATS, json_object_get(from, "seats"));
    read_people(room->queue, QUEUE_KEPT, queue);
    room->place = 0;
    for (size_t i = 0; i < json_array_size(queue) && !room->place; i++)
        if (untrusted_number(json_array_get(queue, i), "id", -2, MAX_EXACT) == s->id)
            room->place = (int)i + 1;
    room->players = (int)untrusted_number(from, "players", 0, MAX_PEOPLE);
    room->spectators = (int)untrusted_number(from, "spectators", 0, MAX_PEOPLE);
    room->queued = (int)untrusted_number(from, "queued", 0, MAX_PEOPLE);
    room->crowd = untrusted_is(from, "mode", "crowd");
    room->paused = flag(from, "paused");
    s->picture.paused = room->paused;
    const json_t *playback = json_object_get(from, "playback");
    room->replay_frames = untrusted_number(playback, "frames", 0, UINT32_MAX);
    room->replay_position = untrusted_number(playback, "position", 0, UINT32_MAX);
    room->seeking = flag(playback, "seeking");
    room->frame = (uint32_t)untrusted_number(from, "frame", 0, MAX_EXACT);
    if (json_object_get(from, "frame_ns"))
        s->picture.pacer.period_us =
            untrusted_number(from, "frame_ns", MIN_FRAME_NS, MAX_FRAME_NS) / 1000;
}

static void take_you(struct session *s, const json_t *message, int64_t now_us)
{
    int before = s->seat;
    s->seat = untrusted_is(message, "seat", "crowd")
                  ? SEAT_CROWD
                  : (int)untrusted_number(message, "seat", SEAT_NONE, ROOM_SEATS - 1);
    s->queued = flag(message, "queued");
    s->next = untrusted_is(message, "next", "sit")     ? NEXT_SIT
              : untrusted_is(message, "next", "coin")  ? NEXT_COIN
              : untrusted_is(message, "next", "start") ? NEXT_START
                                                       : NEXT_NOTHING;
    // The server holds seats through a break, but not places in a crowd.
    if (s->was_voting && s->room.crowd && s->next == NEXT_SIT)
        session_ask(s, "sit");
    s->was_voting = false;
    if (s->seat == SEAT_NONE)
        s->seat_ends_us = 0;
    picture_set_paced(&s->picture, s->seat == SEAT_NONE);
    if (s->seat != before && s->controls)
        session_send_controls(s, now_us);
}

static void take_warning(struct session *s, const json_t *message, int64_t now_us)
{
    s->warned_idle = untrusted_is(message, "reason", "idle");
    s->seat_ends_us = 0;
    if (json_is_string(json_object_get(message, "reason")))
        s->seat_ends_us = now_us + untrusted_number(message, "seconds", 0, 86400) * SECOND_US;
}

static void take_notice(struct session *s, const json_t *message, const char *field, int64_t now_us)
{
    untrusted_text(s->notice, sizeof s->notice, message, field);
    s->notice_us = now_us;
    tell(s, NULL, s->notice);
}

static void take_replay(const struct session *s, const json_t *message)
{
    const char *id = json_string_value(json_object_get(message, "id"));
    if (id && link_is_plain_name(id) && s->options.listener.replay)
        s->options.listener.replay(s->options.listener.user, id);
}

static void take_bye(struct session *s, const json_t *message)
{
    const char *reason = json_string_value(json_object_get(message, "reason"));
    session_end(s, flag(message, "retry"),
                reason && *reason ? reason : "The server closed the connection.");
}

void session_take_text(struct session *s, const void *data, size_t size, int64_t now_us)
{
    json_t *message = untrusted_json(data, size);
    if (untrusted_is(message, "type", "welcome")) {
        take_welcome(s, message);
    } else if (untrusted_is(message, "type", "room")) {
        take_room(s, json_object_get(message, "room"));
    } else if (untrusted_is(message, "type", "you")) {
        take_you(s, message, now_us);
    } else if (untrusted_is(message, "type", "warning")) {
        take_warning(s, message, now_us);
    } else if (untrusted_is(message, "type", "chat")) {
        const struct chat_line *line = add_chat(s, message, now_us);
        tell(s, line->name, line->text);
    } else if (untrusted_is(message, "type", "notice")) {
        take_notice(s, message, "text", now_us);
    } else if (untrusted_is(message, "type", "error")) {
        take_notice(s, message, "error", now_us);
    } else if (untrusted_is(message, "type", "replay")) {
        take_replay(s, message);
    } else if (untrusted_is(message, "type", "link")) {
        s->server_says_poor = flag(message, "poor");
        s->sound_held_back = json_is_false(json_object_get(message, "sound"));
    } else if (untrusted_is(message, "type", "bye")) {
        take_bye(s, message);
    }
    s->revision++;
    json_decref(message);
}
