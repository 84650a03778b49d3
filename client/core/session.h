// One visit to a room, as docs/protocol.md describes it, over any number of connections. It touches
// no socket and no clock: messages and the time come in, and messages, pixels, sound and facts for
// the screen come out. Nothing that the server sends is believed.
#pragma once

#include "link.h"
#include "picture.h"
#include "untrusted.h"

enum { SEAT_NONE = -1, SEAT_CROWD = 2, ROOM_SEATS = 2, QUEUE_KEPT = 6, CHAT_KEPT = 24 };

enum next_step { NEXT_NOTHING, NEXT_SIT, NEXT_COIN, NEXT_START };

struct person {
    bool present, away;
    char name[NAME_SIZE];
};

struct room_facts {
    char title[2 * NAME_SIZE];
    char buttons[2][NAME_SIZE];
    struct person seats[ROOM_SEATS], queue[QUEUE_KEPT];
    int players, spectators, queued;
    int place; // ours in the queue, from 1; else 0
    bool crowd, paused;
    // A replay stood at `replay_position` at `frame`, and moves on with it unless it is seeking.
    int64_t replay_frames, replay_position, frame;
    bool seeking;
};

struct chat_line {
    char name[NAME_SIZE], text[SENTENCE_SIZE];
    int64_t heard_us; // 0 if it was said before we came
};

// Any of the functions may be NULL.
struct session_listener {
    void (*sound)(void *user, const int16_t *samples, size_t count);
    void (*quiet)(void *user);
    // A chat line, or a notice, which has no name.
    void (*text)(void *user, const char *name, const char *text);
    void (*replay)(void *user, const char *id);
    void *user;
};

struct session_options {
    const char *name; // may be NULL; outlives the session
    bool jpeg, silent, no_forecast;
    int fps; // for JPEG
    struct session_listener listener;
};

struct session {
    // Facts for the screen. `revision` goes up when the server changes any.
    unsigned revision;
    bool welcomed; // on this connection
    bool may_play, is_host, queued;
    int seat;
    enum next_step next;
    struct room_facts room;
    struct chat_line chat[CHAT_KEPT]; // line n is at n % CHAT_KEPT
    unsigned chat_count;
    char notice[SENTENCE_SIZE];
    int64_t notice_us;
    int64_t seat_ends_us; // 0 without a warning
    bool warned_idle;
    bool server_says_poor, sound_held_back;
    int64_t round_trip_us, bits_per_second;
    struct picture picture;

    // The connection should end, for this reason.
    bool ended, may_retry;
    char end_reason[SENTENCE_SIZE];

    struct session_options options;
    char key[LINK_KEY_SIZE], token[LINK_KEY_SIZE];
    int64_t id;
    bool connected, hidden, sounding;
    bool was_voting; // when last welcomed, until the `you` that follows
    struct OpusDecoder *opus;
    uint16_t controls;
    bool far;                // enough to ask for a forecast
    uint32_t reported_frame; // in the latest SHOWN
    int64_t heard_us, controls_us, ping_us, want_scene_us, counted_bytes;
    // Messages for the server, which the connection drains. If it fills, the connection ends.
    struct bytes outbox;
    size_t outbox_start;
};

// session_destroy is safe either way.
bool session_init(struct session *session, const struct session_options *options, const char *key);
void session_destroy(struct session *session);

// For the connection.
void session_connect(struct session *session, int64_t now_us);
void session_disconnect(struct session *session);
void session_receive(struct session *session, bool binary, const void *data, size_t size,
                     int64_t now_us);
// Repeats controls, pings, and notices a dead link. Call it at least ten times a second.
void session_tick(struct session *session, int64_t now_us);
// Takes the next message for the server. It lasts until the session is next used.
bool session_next_message(struct session *session, bool *binary, struct reader *message);

// For the user.
void session_set_controls(struct session *session, uint16_t controls, int64_t now_us);
// To be called when the picture has been brought up to date.
void session_note_shown(struct session *session);
// How much of the round trip the forecast hides.
int64_t session_hidden_us(const struct session *session);
// A hidden session gets no picture or sound.
void session_set_hidden(struct session *session, bool hidden);
// Sends a message that has nothing but its type, such as "go" or "leave".
void session_ask(struct session *session, const char *type);
void session_pause(struct session *session, bool paused);
void session_seek(struct session *session, int seconds_ahead);
int64_t session_replay_position(const struct session *session);
bool session_is_poor(const struct session *session, int64_t now_us);
