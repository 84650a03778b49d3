#include "room_new.h"

#include "game_json.h"
#include "room_follow.h"
#include "room_play.h"

// A copy of the field if it is of the same type as `empty`, else `empty`.
static json_t *take(const json_t *object, const char *name, json_t *empty)
{
    json_t *value = json_object_get(object, name);
    if (!value || json_typeof(value) != json_typeof(empty))
        return empty;
    json_decref(empty);
    return json_deep_copy(value);
}

struct room *room_new(const struct settings *settings, const char *name, const char *game,
                      const json_t *stored, struct moment now)
{
    struct room *room = allocate(sizeof *room);
    room->settings = settings;
    room->now = now;
    text_copy(room->name, name, sizeof room->name);
    text_copy(room->game, game, sizeof room->game);
    room->turn_seconds = settings->turn_seconds;
    room_note_use(room);
    room->invites = take(stored, "invites", json_object());
    room->bans = take(stored, "bans", json_object());
    room->mutes = take(stored, "mutes", json_object());
    room->revoked_play_key = json_get_digest(stored, "revoked_play_key");
    room->created_at = stored ? json_get_integer(stored, "created_at", 0) : now.unix_s;
    room->party = (uint32_t)json_get_integer(stored, "party", PARTY_UNKNOWN);
    room->visited = json_get_boolean(stored, "visited", stored != NULL);
    room->declared = take(stored, "declared", json_object());
    room->builds = take(stored, "builds", json_object());
    room->chat = take(stored, "chat", json_array());
    room->replays = take(stored, "replays", json_array());
    room->tonight = take(stored, "tonight", json_array());
    TAILQ_INIT(&room->people);
    play_init(room);
    return room;
}

struct room *room_abandon(struct room *room, char error[SENTENCE_SIZE], const char *sentence)
{
    if (sentence)
        text_copy(error, sentence, SENTENCE_SIZE);
    room_free(room);
    return NULL;
}

bool room_fit(struct room *room, struct prepared_game *prepared, json_t *switches,
              char error[SENTENCE_SIZE])
{
    struct ports idle = prepared->idle;
    if (switches && !game_switches_from_json(prepared->game, &idle, switches, error, SENTENCE_SIZE))
        return false;
    timeline_init(&room->timeline, prepared, idle);
    return true;
}

void room_show(struct room *room)
{
    struct scene scene;
    timeline_scene(&room->timeline, room->timeline.machine, &scene);
    feed_show(&room->feed, &scene);
}

static void keep_key(void *key)
{
    (void)key;
}

void room_free(struct room *room)
{
    if (!room)
        return;
    tdestroy(room->people_by_token, keep_key);
    for (struct person *person = TAILQ_FIRST(&room->people), *next; person; person = next) {
        next = TAILQ_NEXT(person, link);
        person_release_controls(person);
        free(person);
    }
    for (struct room_audience *a = LIST_FIRST(&room->audiences), *next; a; a = next) {
        next = LIST_NEXT(a, link);
        tdestroy(a->people, keep_key);
        free(a);
    }
    for (size_t i = 0; i < SAVE_SLOTS; i++)
        bytes_destroy(&room->saves[i].state);
    shelf_destroy(&room->shelf);
    json_decref(room->invites);
    json_decref(room->bans);
    json_decref(room->mutes);
    json_decref(room->declared);
    json_decref(room->builds);
    json_decref(room->wanted);
    json_decref(room->chat);
    json_decref(room->replays);
    json_decref(room->tonight);
    json_decref(room->tonight_told);
    follow_restart(room);
    feed_destroy(&room->feed);
    timeline_destroy(&room->timeline);
    free(room->trouble);
    free(room);
}
