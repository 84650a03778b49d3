// A checkpoint is "CNRM", a u16 version, and then as blocks: the room as JSON, the machine's state
// and each save slot's. docs/formats.md lists the JSON's fields.
#include "room_private.h"

enum { RECORD_VERSION = 1, RECORD_JSON_DEPTH = 8, RETURN_GRACE_SECONDS = 12 * 3600 };

static const char magic[4] = {'C', 'N', 'R', 'M'};

static json_t *digest_json(const struct digest *digest)
{
    char hex[DIGEST_HEX_SIZE];
    digest_to_hex(digest, hex);
    return json_string(hex);
}

static struct digest get_digest(const json_t *object, const char *name)
{
    return digest_from_hex(json_get_string(object, name, NULL));
}

// A copy of the field if it is of the same type as `empty`, else `empty`.
static json_t *take(const json_t *object, const char *name, json_t *empty)
{
    json_t *value = json_object_get(object, name);
    if (!value || json_typeof(value) != json_typeof(empty))
        return empty;
    json_decref(empty);
    return json_deep_copy(value);
}

// `stored` is a checkpoint's JSON, or NULL for a new room.
static struct room *room_new(const struct settings *settings, const char *name, const char *game,
                             const json_t *stored, struct moment now)
{
    struct room *room = allocate(sizeof *room);
    room->settings = settings;
    room->now = now;
    text_copy(room->name, name, sizeof room->name);
    text_copy(room->game, game, sizeof room->game);
    room->turn_seconds = settings->turn_seconds;
    room->used_at = now.unix_s;
    room->invites = take(stored, "invites", json_object());
    room->bans = take(stored, "bans", json_object());
    room->declared = take(stored, "declared", json_object());
    room->chat = take(stored, "chat", json_array());
    room->replays = take(stored, "replays", json_array());
    TAILQ_INIT(&room->people);
    play_init(room);
    return room;
}

static struct room *fail(struct room *room, char error[SENTENCE_SIZE], const char *sentence)
{
    if (sentence)
        text_copy(error, sentence, SENTENCE_SIZE);
    room_free(room);
    return NULL;
}

static void explain_no_game(const struct titles *titles, const char *game,
                            char error[SENTENCE_SIZE])
{
    size_t length = (size_t)snprintf(error, SENTENCE_SIZE,
                                     *game ? "There is no game \"%.60s\" here. Choose from:"
                                           : "Give a \"game\"%s. Choose from:",
                                     game);
    for (size_t i = 0; i < titles->count && length + GAME_ID_SIZE + 8 < SENTENCE_SIZE; i++)
        length += (size_t)sprintf(error + length, " %s%s", titles->items[i].game->id,
                                  i + 1 < titles->count ? "," : ".");
}

static bool start_playback(struct room *room, const json_t *description, struct reader file,
                           char error[SENTENCE_SIZE])
{
    struct playback *playback = room->playback = allocate(sizeof *playback);
    const char *fault = replay_open(&playback->replay, file.data, file.size);
    if (!fault && playback->replay.info.checksum != room->checksum)
        fault = "The replay was played with other ROMs than this server now has for its game.";
    if (!fault)
        fault = replay_rewind(&playback->replay, room->cabinet.machine);
    if (fault) {
        text_copy(error, fault, SENTENCE_SIZE);
        return false;
    }
    text_copy(playback->id, json_get_string(description, "replay", ""), sizeof playback->id);
    room->cabinet.upright = playback->replay.info.upright;
    cabinet_redraw(&room->cabinet, &room->picture);
    room->picture.size = 0;
    return true;
}

struct room *room_create(const struct settings *settings, const struct titles *titles,
                         json_t *description, struct reader replay, struct moment now,
                         char error[SENTENCE_SIZE])
{
    const char *game = json_get_string(description, "game", "");
    const struct title *title = titles_find(titles, game);
    if (!title) {
        explain_no_game(titles, game, error);
        return NULL;
    }
    struct room *room =
        room_new(settings, json_get_string(description, "name", ""), game, NULL, now);
    text_tidy(room->title, title->game->title, TITLE_LENGTH);
    room->checksum = board_checksum(title->game->board);
    room->open = room->listed = json_get_boolean(description, "listed", true);
    room->host_key = get_digest(description, "host_key");
    const char *const keys[][2] = {{"play_key", "player"}, {"watch_key", "watcher"}};
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (json_get_string(description, keys[i][0], NULL))
            json_object_set_new(room->invites, json_get_string(description, keys[i][0], NULL),
                                json_string(keys[i][1]));
    room->idle = title->idle;
    json_t *switches = json_object_get(description, "switches");
    if ((switches && !title_set_switches(title, &room->idle, switches, error, SENTENCE_SIZE)) ||
        !action_configure(room, description, error))
        return fail(room, error, NULL);
    cabinet_init(&room->cabinet, title, room->idle);
    if (replay.size && !start_playback(room, description, replay, error))
        return fail(room, error, NULL);
    return room;
}

static json_t *declaration(const struct settings *settings, const struct standing_room *standing)
{
    json_t *switches = json_object();
    for (size_t i = 0; i < standing->switches.count; i++) {
        char *pair = must(strdup(standing->switches.items[i])), *value = pair;
        text_neutralise(pair);
        const char *name = strsep(&value, "=");
        json_object_set_new(switches, name, json_string(value ? value : ""));
        free(pair);
    }
    json_t *json =
        json_pack("{ss ss sb sb ss si so}", "name", standing->name, "game", standing_game(standing),
                  "listed", standing->listed, "open", standing->open, "mode",
                  standing->crowd ? "crowd" : "turns", "turn_seconds",
                  standing->turn_seconds < 0 ? settings->turn_seconds : standing->turn_seconds,
                  "switches", switches);
    if (standing->title)
        json_object_set_new(json, "title", json_safe_string(standing->title));
    return json;
}

// What a host changed while the room ran lasts until its settings themselves change.
bool room_declare(struct room *room, const struct standing_room *standing,
                  char error[SENTENCE_SIZE])
{
    room->standing = true;
    room->listed = standing->listed;
    room->host_key = digest_of(standing->host_key);
    room->standing_play_key = digest_of(standing->play_key);
    json_t *declared = declaration(room->settings, standing);
    bool changed = !json_equal(declared, room->declared);
    json_decref(room->declared);
    room->declared = declared;
    if (!changed)
        return true;
    const struct title *title = room->cabinet.title;
    room->idle = title->idle;
    text_tidy(room->title, title->game->title, TITLE_LENGTH);
    return title_set_switches(title, &room->idle, json_object_get(declared, "switches"), error,
                              SENTENCE_SIZE) &&
           action_configure(room, declared, error);
}

struct room *room_create_standing(const struct settings *settings, const struct titles *titles,
                                  const struct standing_room *standing, struct moment now,
                                  char error[SENTENCE_SIZE])
{
    json_t *description = declaration(settings, standing);
    struct room *room = room_create(settings, titles, description, (struct reader){0}, now, error);
    json_decref(description);
    return room && !room_declare(room, standing, error) ? fail(room, error, NULL) : room;
}

static json_t *claim_record(const struct claim *claim, int seat, int64_t turn_ms)
{
    const struct person *person = claim->who;
    return json_pack("{sI ss so si sI}", "id", (json_int_t)person->id, "name", person->name,
                     "token", digest_json(&person->token), "seat", seat, "turn_ms",
                     (json_int_t)turn_ms);
}

struct letter *room_record(const struct room *room)
{
    const struct seats *seats = &room->seats;
    json_t *claims = json_array(), *save_times = json_array();
    for (int i = 0; i < SEAT_COUNT; i++)
        if (seats->seat[i].claim.who)
            json_array_append_new(claims, claim_record(&seats->seat[i].claim, i,
                                                       seats->now_ms - seats->seat[i].since_ms));
    for (int i = 0; i < seats->waiting; i++)
        json_array_append_new(claims, claim_record(&seats->queue[i], -1, 0));
    for (int i = 0; i < SAVE_SLOTS; i++)
        json_array_append_new(save_times, json_integer(room->saves[i].time));
    json_t *json = json_pack(
        "{ss ss sI ss sb sb ss sb sb si sI sI sI so so so sO sO sO sO sO so so}", "name",
        room->name, "game", room->game, "checksum", (json_int_t)room->checksum, "title",
        room->title, "listed", room->listed, "open", room->open, "mode",
        room->crowd ? "crowd" : "turns", "standing", room->standing, "paused", room->paused,
        "turn_seconds", room->turn_seconds, "used_at", (json_int_t)room->used_at, "frame",
        (json_int_t)room->cabinet.frame, "next_id", (json_int_t)room->next_id, "switches",
        title_switches_json(room->cabinet.title, room->idle), "host_key",
        digest_json(&room->host_key), "play_key", digest_json(&room->standing_play_key), "invites",
        room->invites, "bans", room->bans, "declared", room->declared, "chat", room->chat,
        "replays", room->replays, "save_times", save_times, "claims", claims);
    json_object_set_new(json, "credits", json_integer(room->credits));
    json_object_set_new(json, "alternating", json_boolean(seats->alternating));

    struct bytes out = {0}, part = {0};
    bytes_put(&out, magic, sizeof magic);
    bytes_put_u16(&out, RECORD_VERSION);
    json_append(&part, json);
    bytes_put_block(&out, part.data, part.size);
    part.size = 0;
    machine_save(room->cabinet.machine, &part);
    bytes_put_block(&out, part.data, part.size);
    bytes_destroy(&part);
    for (int i = 0; i < SAVE_SLOTS; i++)
        bytes_put_block(&out, room->saves[i].state.data, room->saves[i].state.size);
    return letter_of_bytes((struct letter_head){.number = room->checksum}, &out);
}

// Everyone starts as away, with the usual time to come back.
static void restore_claims(struct room *room, const json_t *claims)
{
    for (size_t i = 0; i < json_array_size(claims) && i < SEAT_COUNT + QUEUE_LIMIT; i++) {
        const json_t *claim = json_array_get(claims, i);
        struct digest token = get_digest(claim, "token");
        json_int_t seat = json_get_integer(claim, "seat", -1);
        bool sits = (seat == 0 || seat == 1) && !room->seats.seat[seat].claim.who;
        struct person *person =
            sits || room->seats.waiting < QUEUE_LIMIT ? people_add(room, &token) : NULL;
        if (!person)
            continue;
        person->id = (uint32_t)json_get_integer(claim, "id", person->id);
        text_tidy(person->name, json_get_string(claim, "name", "Guest"), PERSON_NAME_LENGTH);
        if (sits) {
            seats_request(&room->seats, person, (int)seat);
            room->seats.seat[seat].since_ms -= (uint32_t)json_get_integer(claim, "turn_ms", 0);
        } else {
            seats_enqueue(&room->seats, person);
        }
        seats_set_away(&room->seats, person, true);
    }
}

static bool restore_machine(struct room *room, const struct title *title, json_t *json,
                            struct reader *in, char error[SENTENCE_SIZE])
{
    room->idle = title->idle;
    if (!title_set_switches(title, &room->idle, json_object_get(json, "switches"), error,
                            SENTENCE_SIZE))
        return false;
    cabinet_init(&room->cabinet, title, room->idle);
    struct reader state = read_block(in);
    for (int i = 0; i < SAVE_SLOTS; i++) {
        struct reader saved = read_block(in);
        if (saved.size)
            bytes_put(&room->saves[i].state, saved.data, saved.size);
        room->saves[i].time =
            json_integer_value(json_array_get(json_object_get(json, "save_times"), (size_t)i));
    }
    const char *fault = in->failed ? "Its record is cut short."
                                   : machine_load(room->cabinet.machine, state.data, state.size);
    if (fault) {
        text_copy(error, fault, SENTENCE_SIZE);
        return false;
    }
    cabinet_redraw(&room->cabinet, &room->picture);
    room->picture.size = 0;
    room->cabinet.frame = (uint32_t)json_get_integer(json, "frame", 0);
    room->seats.alternating = json_get_boolean(json, "alternating", false);
    room->credits = json_get_integer(json, "credits", 0) & 3;
    if (!room->crowd)
        restore_claims(room, json_object_get(json, "claims"));
    room->next_id = (uint32_t)json_get_integer(json, "next_id", 0);
    return true;
}

static void note_missing_roms(struct room *room, bool different)
{
    char sentence[SENTENCE_SIZE];
    snprintf(sentence, sizeof sentence,
             "The ROMs of \"%s\" %s. The room is kept as it was, and will run again when the "
             "operator gives them back with --roms.",
             room->game,
             different ? "on this server are not those that the room was played with"
                       : "are no longer on this server");
    room->trouble = must(strdup(sentence));
}

// Nobody could visit while the server was down or the ROMs were gone, so a room that comes back is
// given some time before it can expire.
static int64_t restore_used_at(const struct room *room, const json_t *json)
{
    int expiry_s = room->settings->room_expiry_seconds;
    int64_t now = room->now.unix_s, used_at = json_get_integer(json, "used_at", now);
    int64_t earliest =
        now - (expiry_s > RETURN_GRACE_SECONDS ? expiry_s - RETURN_GRACE_SECONDS : 0);
    return used_at < earliest ? earliest : used_at > now ? now : used_at;
}

struct room *room_restore(const struct settings *settings, const struct titles *titles,
                          struct reader record, struct moment now, char error[SENTENCE_SIZE])
{
    const uint8_t *mark = read_bytes(&record, sizeof magic);
    if (!mark || memcmp(mark, magic, sizeof magic) != 0)
        return fail(NULL, error, "Its record is damaged.");
    if (read_u16(&record) > RECORD_VERSION)
        return fail(NULL, error, "Its record is from a newer Coinop. Upgrade to open it.");
    struct reader text = read_block(&record);
    json_t *json = json_parse_object(text.data, text.size, RECORD_JSON_DEPTH, error);
    const char *name = json_get_string(json, "name", ""), *game = json_get_string(json, "game", "");
    if (!text_is_slug(name, ROOM_NAME_LENGTH) || !text_is_slug(game, GAME_ID_SIZE - 1)) {
        json_decref(json);
        return fail(NULL, error, "Its record is damaged.");
    }
    struct room *room = room_new(settings, name, game, json, now);
    text_copy(room->title, game, sizeof room->title); // unless the record has one
    room->checksum = (uint32_t)json_get_integer(json, "checksum", 0);
    room->listed = json_get_boolean(json, "listed", false);
    room->standing = json_get_boolean(json, "standing", false);
    room->paused = json_get_boolean(json, "paused", false);
    room->used_at = restore_used_at(room, json);
    room->host_key = get_digest(json, "host_key");
    room->standing_play_key = get_digest(json, "play_key");

    const struct title *title = titles_find(titles, game);
    bool restored = action_configure(room, json, error);
    if (restored && title && board_checksum(title->game->board) == room->checksum)
        restored = restore_machine(room, title, json, &record, error);
    else
        note_missing_roms(room, title != NULL);
    json_decref(json);
    room->record_stale = false;
    return restored ? room : fail(room, error, NULL);
}
