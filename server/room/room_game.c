#include "room_game.h"

#include "forecaster.h"
#include "game_json.h"
#include "registry.h"
#include "room_follow.h"
#include "room_new.h"
#include "room_play.h"
#include "room_recording.h"
#include "room_send.h"

void game_wake(struct room *room)
{
    struct timeline *timeline = &room->timeline;
    struct prepared_game *prepared = timeline->prepared;
    board_make_plans(prepared->game->board);
    if (timeline->frame || timeline->playback || !prepared->booted ||
        memcmp(&timeline->idle, &prepared->idle, sizeof prepared->idle) != 0)
        return;
    machine_copy(timeline->machine, prepared->booted);
    timeline->frame = machine_frame(timeline->machine);
    room_show(room);
    follow_pick_up(room, BLEMISH_NONE);
}

void game_end(struct room *room)
{
    recordings_end(room);
    room_hush(room);
    // A forecast holds copies of the old machine. Its player's next report starts a new one.
    struct person *person;
    TAILQ_FOREACH (person, &room->people, link) {
        if (person->forecaster)
            person->serial = person->forecaster->heard;
        person_release_controls(person);
    }
}

void game_shelve(struct room *room)
{
    struct bytes states = {0}, machine = {0};
    json_t *times = json_array();
    machine_save(room->timeline.machine, &machine);
    bytes_put_block(&states, machine.data, machine.size);
    bytes_destroy(&machine);
    for (int i = 0; i < SAVE_SLOTS; i++) {
        bytes_put_block(&states, room->saves[i].state.data, room->saves[i].state.size);
        json_array_append_new(times, json_integer(room->saves[i].time));
    }
    shelf_add(&room->shelf,
              json_pack("{ss ss sI so so sb}", "game", room->game, "game_title",
                        game_of(room)->title, "checksum", (json_int_t)room->checksum, "switches",
                        game_switches_json(game_of(room), room->timeline.idle), "save_times", times,
                        "tainted", room->follow.taint != BLEMISH_NONE),
              blob_of_bytes(&states));
}

// The same ROMs may have other switches by now, under another id or coinop.ini.
static struct ports kept_switches(const struct prepared_game *prepared,
                                  const struct shelved_game *kept)
{
    struct ports idle = prepared->idle;
    char ignored[SENTENCE_SIZE];
    const char *name;
    json_t *value, *switches = kept ? json_object_get(kept->json, "switches") : NULL;
    json_object_foreach (switches, name, value)
        if (json_is_string(value))
            game_set_switch(prepared->game, &idle, name, json_string_value(value), ignored,
                            sizeof ignored);
    return idle;
}

static void take_from_shelf(struct room *room, const struct shelved_game *kept, bool resume)
{
    struct reader in = blob_reader(kept ? kept->states : NULL), state = read_block(&in);
    const json_t *times = kept ? json_object_get(kept->json, "save_times") : NULL;
    if (resume) // if it is refused, the game starts afresh
        machine_load(room->timeline.machine, state.data, state.size);
    for (size_t i = 0; i < SAVE_SLOTS; i++) {
        struct reader saved = read_block(&in);
        bytes_destroy(&room->saves[i].state);
        room->saves[i] = (struct save_slot){.time = json_integer_value(json_array_get(times, i))};
        if (saved.size)
            bytes_put(&room->saves[i].state, saved.data, saved.size);
    }
}

// A title that the host has not chosen follows the game.
static void follow_title(struct room *room, const struct game *game)
{
    char old[sizeof room->title];
    if (!room->timeline.prepared)
        return;
    text_tidy(old, game_of(room)->title, TITLE_LENGTH);
    if (strcmp(old, room->title) == 0)
        text_tidy(room->title, game->title, TITLE_LENGTH);
}

void game_fit(struct room *room, struct prepared_game *prepared, json_t *switches)
{
    struct shelved_game *kept = shelf_find(&room->shelf, prepared->checksum);
    struct ports before = kept_switches(prepared, kept), idle = before;
    char ignored[SENTENCE_SIZE];
    if (switches)
        game_switches_from_json(prepared->game, &idle, switches, ignored, sizeof ignored);
    follow_title(room, prepared->game);
    follow_restart(room);
    // The frame is one that no viewer has, so a relay that misses the snapshot asks for it.
    uint32_t frame = room->timeline.frame + 1;
    timeline_destroy(&room->timeline);
    timeline_init(&room->timeline, prepared, idle);
    room->timeline.frame = frame;
    // Many games read their switches only as they start.
    bool resume = kept && memcmp(&idle, &before, sizeof idle) == 0;
    bool tainted = resume && json_get_boolean(kept->json, "tainted", true);
    take_from_shelf(room, kept, resume);
    if (kept)
        shelf_remove(&room->shelf, kept);
    shelf_trim(&room->shelf);
    text_copy(room->game, prepared->game->id, sizeof room->game);
    room->checksum = prepared->checksum;
    room->crowd_controls = 0;
    follow_pick_up(room, tainted ? BLEMISH_LOADED : BLEMISH_NONE);
    room_show(room);
    room_changed(room);
}

void game_announce(struct room *room, const char *notice)
{
    if (!LIST_EMPTY(&room->audiences)) {
        board_make_plans(game_of(room)->board);
        room_send_status(room, 0); // a client learns of the game before its artwork
        room_send_snapshot(room, 0, false);
    }
    struct person *person;
    TAILQ_FOREACH (person, &room->people, link) {
        play_tell_you(room, person);
        if (notice)
            room_tell(room, person, json_pack("{ss ss}", "type", "notice", "text", notice));
    }
    room->outlet.changed(room->outlet.user);
}

// The lobby and every link to that game lead here.
static bool is_a_games_own(const struct room *room)
{
    return room->standing && strcmp(json_get_string(room->declared, "game", ""), room->name) == 0;
}

bool game_has_saves(const struct room *room)
{
    for (int i = 0; i < SAVE_SLOTS; i++)
        if (room->saves[i].state.size)
            return true;
    return false;
}

// Whether the change would leave more games with saves than a shelf holds.
static bool overflows(const struct room *room, uint32_t checksum,
                      const struct shelved_game *forgotten)
{
    const struct shelved_game *wanted = shelf_find(&room->shelf, checksum);
    bool frees = (wanted && shelved_saves(wanted)) || (forgotten && shelved_saves(forgotten));
    return checksum != room->checksum && game_has_saves(room) && !frees &&
           shelf_games_with_saves(&room->shelf) >= SHELF_GAMES;
}

// For a change to these ROMs. Has no body if the present game can be shelved.
static struct outcome make_place(struct room *room, uint32_t checksum, const json_t *fields)
{
    struct shelved_game *forgotten =
        shelf_find_id(&room->shelf, json_get_string(fields, "forget", ""));
    if (json_object_get(fields, "forget") && !forgotten)
        return REFUSE(400, "Give \"forget\" as the id of one of the room's other_games.");
    if (overflows(room, checksum, forgotten))
        return REFUSE(409,
                      "This room keeps saves of %d other games, and has no place for those of "
                      "this one. Give up one game's with \"forget\", or make another room.",
                      SHELF_GAMES);
    if (forgotten) {
        shelf_remove(&room->shelf, forgotten);
        room_changed(room);
    }
    return (struct outcome){0};
}

static struct outcome change(struct room *room, struct prepared_game *prepared, json_t *fields)
{
    char sentence[2 * SENTENCE_SIZE];
    json_t *switches = json_object_get(fields, "switches");
    bool same = prepared == room->timeline.prepared;
    struct ports idle = same ? room->timeline.idle : prepared->idle;
    if (switches &&
        !game_switches_from_json(prepared->game, &idle, switches, sentence, sizeof sentence))
        return REFUSE(400, "%s", sentence);
    struct outcome refusal = make_place(room, prepared->checksum, fields);
    if (refusal.body)
        return refusal;
    if (!same || memcmp(&idle, &room->timeline.idle, sizeof idle) != 0) {
        game_end(room);
        game_shelve(room);
        game_fit(room, prepared, switches);
        snprintf(sentence, sizeof sentence, "The host has changed the game to %s.",
                 prepared->game->title);
        game_announce(room, same ? NULL : sentence);
    }
    return (struct outcome){200, json_pack("{ss}", "game", room->game)};
}

void room_set_game_finder(struct room *room, room_game_finder *finder)
{
    room->find_game = finder;
}

const char *room_wanted_game(const struct room *room)
{
    return json_get_string(room->wanted, "game", NULL);
}

// Uses up the GAME.
static struct outcome want(struct room *room, json_t *game, uint32_t checksum, json_t *fields)
{
    json_t *switches = json_object_get(fields, "switches");
    struct outcome outcome =
        switches && !game_json_offers(game, switches)
            ? REFUSE(400, "Give \"switches\" with the names and values in GET /api/games.")
            : make_place(room, checksum, fields);
    json_decref(game);
    if (outcome.body)
        return outcome;
    const char *id = json_get_string(fields, "game", "");
    room->wanted = json_pack("{ss sO*}", "game", id, "switches", switches);
    room_changed(room);
    return (struct outcome){200, json_pack("{ss}", "game", id)};
}

bool game_take_wanted(struct room *room, json_t *wanted)
{
    const char *id = json_get_string(wanted, "game", NULL);
    struct prepared_game *prepared = id ? registry_find(room->games, id) : NULL;
    if (!prepared)
        return false;
    prepared_game_boot(prepared);
    game_shelve(room);
    game_fit(room, prepared, json_object_get(wanted, "switches"));
    prepared_game_drop(prepared);
    return true;
}

struct outcome do_game(struct room *room, json_t *fields)
{
    const char *id = json_get_string(fields, "game", "");
    // One that runs a former game may still move on to the present one.
    if (is_a_games_own(room) && !(game_of(room)->former && strcmp(id, room->name) == 0))
        return REFUSE(409, "This is its game's own room, which the lobby leads to, so it keeps "
                           "that game. Make a room of your own, and change the game there.");
    struct prepared_game *prepared = registry_find(room->games, id);
    uint32_t checksum;
    json_t *elsewhere = !prepared && room->find_game
                            ? room->find_game(room->outlet.user, id, room->checksum, &checksum)
                            : NULL;
    if (elsewhere)
        return want(room, elsewhere, checksum, fields);
    if (!prepared) {
        char error[SENTENCE_SIZE];
        room_explain_no_game(room->games, id, error);
        return REFUSE(400, "%s", error);
    }
    struct outcome outcome = change(room, prepared, fields);
    prepared_game_drop(prepared);
    return outcome;
}
