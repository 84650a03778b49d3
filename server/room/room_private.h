// The room's inside, shared by the files that make it up:
//   room.c          audiences, the tick, and what is sent when
//   room_people.c   joining, leaving, roles, names and chat
//   room_play.c     seats, controls and recording; playing a replay
//   room_actions.c  what a host can do
//   room_json.c     the room as the API shows it
//   room_record.c   making, saving and restoring it
#pragma once

#include "basics.h"
#include "cabinet.h"
#include "panel.h"
#include "replay.h"
#include "room.h"
#include "seats.h"

enum {
    TITLE_LENGTH = 60,
    CHAT_LENGTH = 280,
    CHAT_HISTORY = 20,
    TOKEN_LENGTH = 64,
    SAVE_SLOTS = 4,
    MAX_INVITES = 64,
    MAX_BANS = 64,
    LISTED_REPLAYS = 5,
    MAX_TURN_SECONDS = 86400,
};

enum role { ROLE_WATCHER, ROLE_PLAYER, ROLE_HOST };

struct room_audience {
    uint64_t id;
    void *people; // by viewer number
    uint32_t joined, readers;
    unsigned miscounts; // reports in a row that disagreed with `joined`
    int64_t heard_ms;
    LIST_ENTRY(room_audience) link;
};

struct person {
    uint32_t viewer;                // its audience's number for it; first, as the key of that tree
    struct room_audience *audience; // NULL while away
    uint32_t id;
    enum role role;
    bool is_operator, voting;
    struct digest key, token;
    char token_text[TOKEN_LENGTH + 1];
    char name[TEXT_SIZE(PERSON_NAME_LENGTH)];
    int64_t chat_bucket, change_bucket;
    struct panel panel;
    uint8_t tag; // waiting for an APPLIED record
    TAILQ_ENTRY(person) link;
    LIST_ENTRY(person) voter_link;
};

struct save_slot {
    int64_t time;
    struct bytes state;
};

struct playback {
    struct replay replay;
    char id[SECRET_SIZE];
    uint32_t target;
    bool seeking;
};

struct room {
    const struct settings *settings;
    struct room_outlet outlet;
    uint32_t node;
    uint64_t epoch;
    struct moment now;

    char name[ROOM_NAME_SIZE], game[GAME_ID_SIZE], title[TEXT_SIZE(TITLE_LENGTH)];
    uint32_t checksum;
    bool listed, open, crowd, standing, paused, closed;
    int turn_seconds;
    int64_t used_at; // Unix seconds
    char *trouble;   // why it has no machine
    struct digest host_key, standing_play_key;
    json_t *invites;  // digest in hex: role's name
    json_t *bans;     // digests of tokens, in hex
    json_t *declared; // what the settings said of a standing room when it last ran
    json_t *chat, *replays;
    struct save_slot saves[SAVE_SLOTS];

    struct cabinet cabinet;
    struct ports idle;
    struct playback *playback;
    struct bytes picture, sound; // the frame being made

    LIST_HEAD(, room_audience) audiences;
    TAILQ_HEAD(, person) people;
    LIST_HEAD(, person) voters;
    void *people_by_token;
    uint32_t next_id, voter_count;
    int64_t chat_bucket;

    struct seats seats;
    struct recorder recorders[SEAT_COUNT];
    unsigned credits; // coins since the last start: a guess, for `go`
    unsigned crowd_controls;

    // What is owed to viewers, the lobby and the store.
    bool status_stale, count_stale, record_stale, ran_since_record;
    int64_t status_ms, record_ms, chores_ms;
};

struct outcome {
    int status;   // HTTP
    json_t *body; // the result's fields, or {"error"}
};

// room.c
void room_send(struct room *room, struct letter *letter);
void room_tell(struct room *room, const struct person *person, enum letter_kind kind,
               uint32_t number, json_t *message);
void room_changed(struct room *room);
void room_send_frame(struct room *room);
void room_redraw(struct room *room);
void room_hush(struct room *room);
void room_close(struct room *room, const char *reason);
uint32_t room_headcount(const struct room *room);

// room_people.c
const char *role_name(enum role role);
// False if the key is set but is none of this room's.
bool people_role(const struct room *room, const struct digest *key, bool is_operator,
                 enum role *role);
struct person *people_add(struct room *room, const struct digest *token);
struct person *people_find(const struct room_audience *audience, uint32_t viewer);
void people_join(struct room *room, struct room_audience *audience, const struct letter *letter);
void people_disconnect(struct room *room, struct person *person);
void people_expel(struct room *room, struct person *person, enum bye_code code, const char *reason);
void people_forget(struct room *room, struct person *person);
void people_review_roles(struct room *room);
void people_say(struct room *room, struct person *person, const struct letter *letter);

// room_play.c
void play_init(struct room *room);
// These return NULL, or a sentence that says why not.
const char *play_sit(struct room *room, struct person *person, int wish);
const char *play_go(struct room *room, struct person *person);
void play_leave(struct room *room, struct person *person);
void play_controls(struct room *room, struct person *person, unsigned held, uint8_t tag);
void play_tell_you(struct room *room, const struct person *person);
void play_tell_warning(struct room *room, const struct person *person);
void play_set_crowd(struct room *room, bool crowd);
void play_end_recordings(struct room *room);
void play_frame(struct room *room);

// room_actions.c
__attribute__((format(printf, 2, 3))) struct outcome refuse(int status, const char *format, ...);
bool action_exists(const char *name);
struct outcome action_run(struct room *room, enum role role, const char *name, json_t *fields);
// Applies `title`, `open`, `mode` and `turn_seconds`, wholly or not at all.
bool action_configure(struct room *room, const json_t *fields, char error[SENTENCE_SIZE]);
void action_answer_call(struct room *room, const struct letter *call);

// room_json.c
// When the room will count as abandoned, in Unix seconds; 0 for never, or while it is in use.
int64_t room_expiry(const struct room *room);

static inline struct digest read_digest(struct reader *in)
{
    struct digest digest = {0};
    const uint8_t *bytes = read_bytes(in, sizeof digest);
    if (bytes)
        memcpy(&digest, bytes, sizeof digest);
    return digest;
}
