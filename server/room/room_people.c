#include "room_private.h"

enum {
    CHAT_BURST = 5,
    CHAT_PERIOD_MS = 2000,
    // Each line goes to everyone, so the room as a whole has a limit too.
    ROOM_CHAT_BURST = 20,
    ROOM_CHAT_PERIOD_MS = 200,
    // Renaming, sitting and leaving.
    CHANGE_BURST = 10,
    CHANGE_PERIOD_MS = 1000,
};

const char *role_name(enum role role)
{
    return role == ROLE_HOST ? "host" : role == ROLE_PLAYER ? "player" : "watcher";
}

bool people_role(const struct room *room, const struct digest *key, bool is_operator,
                 enum role *role)
{
    *role = room->open ? ROLE_PLAYER : ROLE_WATCHER;
    if (is_operator || digest_matches(key, &room->host_key)) {
        *role = ROLE_HOST;
    } else if (digest_matches(key, &room->standing_play_key)) {
        *role = ROLE_PLAYER;
    } else if (digest_is_set(key)) {
        char hex[DIGEST_HEX_SIZE];
        digest_to_hex(key, hex);
        const char *invited = json_get_string(room->invites, hex, NULL);
        *role = invited && strcmp(invited, "player") == 0 ? ROLE_PLAYER : ROLE_WATCHER;
        return invited != NULL;
    }
    return true;
}

static int order_digests(const void *a, const void *b)
{
    return memcmp(a, b, sizeof(struct digest));
}

struct person *people_find(const struct room_audience *audience, uint32_t viewer)
{
    return tree_find(&audience->people, &viewer, order_u32);
}

static struct person *find_by_token(const struct room *room, const struct digest *token)
{
    struct digest *found = tree_find(&room->people_by_token, token, order_digests);
    return found ? OWNER_OF(found, struct person, token) : NULL;
}

struct person *people_add(struct room *room, const struct digest *token)
{
    if (find_by_token(room, token))
        return NULL;
    struct person *person = allocate(sizeof *person);
    person->id = ++room->next_id;
    person->token = *token;
    snprintf(person->name, sizeof person->name, "Guest %u", person->id);
    TAILQ_INSERT_TAIL(&room->people, person, link);
    tree_add(&room->people_by_token, &person->token, order_digests);
    return person;
}

void people_forget(struct room *room, struct person *person)
{
    tdelete(&person->token, &room->people_by_token, order_digests);
    TAILQ_REMOVE(&room->people, person, link);
    free(person);
}

static void unlink_connection(struct room *room, struct person *person)
{
    tdelete(&person->viewer, &person->audience->people, order_u32);
    person->audience->joined--;
    person->audience = NULL;
    person->panel = (struct panel){0};
    room->count_stale = true;
}

void people_disconnect(struct room *room, struct person *person)
{
    // Unlinked first: a client that is told of leaving the crowd would not join it again.
    unlink_connection(room, person);
    if (person->voting)
        play_leave(room, person);
    if (seats_set_away(&room->seats, person, true))
        room->status_stale = true;
    else
        people_forget(room, person);
}

void people_expel(struct room *room, struct person *person, enum bye_code code, const char *reason)
{
    // Giving up its claim is what ends someone who is away.
    bool present = person->audience != NULL;
    play_leave(room, person);
    if (present) {
        room_tell(room, person, LETTER_BYE, code, bye_message(code, reason));
        people_disconnect(room, person);
    }
}

static void welcome(struct room *room, const struct person *person)
{
    room_tell(room, person, LETTER_WELCOME, 0,
              json_pack("{ss sI ss ss ss sO}", "type", "welcome", "id", (json_int_t)person->id,
                        "token", person->token_text, "name", person->name, "role",
                        role_name(person->role), "chat", room->chat));
    play_tell_you(room, person);
}

static bool is_banned(const struct room *room, const struct digest *token)
{
    char hex[DIGEST_HEX_SIZE];
    digest_to_hex(token, hex);
    return json_object_get(room->bans, hex) != NULL;
}

static void turn_away(struct room *room, struct letter_head join, enum bye_code code,
                      const char *reason)
{
    struct letter_head head = {
        .kind = LETTER_BYE, .audience = join.audience, .viewer = join.viewer, .number = code};
    room_send(room, letter_of_json(head, bye_message(code, reason)));
}

static const char bad_key[] = "This link's key is not valid here. Ask the host for a new link.";

void people_join(struct room *room, struct room_audience *audience, const struct letter *letter)
{
    struct reader in = reader_of(letter->data, letter->size);
    char token_text[TOKEN_LENGTH + 1], given[TEXT_SIZE(PERSON_NAME_LENGTH)], name[sizeof given];
    struct digest key = read_digest(&in);
    read_string(&in, token_text, sizeof token_text);
    read_string(&in, given, sizeof given);
    if (in.failed || !text_is_slug(token_text, TOKEN_LENGTH))
        return;
    struct digest token = digest_of(token_text);
    enum role role;
    if (!people_role(room, &key, letter->head.number, &role)) {
        turn_away(room, letter->head, BYE_BAD_KEY, bad_key);
        return;
    }
    if (role != ROLE_HOST && is_banned(room, &token)) {
        turn_away(room, letter->head, BYE_REMOVED, "The host has removed you from this room.");
        return;
    }

    struct person *person = find_by_token(room, &token);
    if (!person) {
        person = must(people_add(room, &token));
    } else if (person->audience) {
        room_tell(room, person, LETTER_BYE, BYE_REPLACED,
                  bye_message(BYE_REPLACED, "You have opened this room somewhere else."));
        unlink_connection(room, person);
    }
    person->audience = audience;
    person->viewer = letter->head.viewer;
    person->key = key;
    person->role = role;
    person->is_operator = letter->head.number;
    memcpy(person->token_text, token_text, sizeof token_text);
    text_tidy(name, given, PERSON_NAME_LENGTH);
    if (*name)
        memcpy(person->name, name, sizeof name);
    tree_add(&audience->people, &person->viewer, order_u32);
    audience->joined++;
    room->count_stale = true;

    welcome(room, person);
    play_tell_warning(room, person);
    if (role == ROLE_WATCHER)
        play_leave(room, person);
    else if (seats_set_away(&room->seats, person, false))
        room->status_stale = true;
}

void people_review_roles(struct room *room)
{
    for (struct person *person = TAILQ_FIRST(&room->people), *next; person; person = next) {
        next = TAILQ_NEXT(person, link);
        enum role role;
        if (!person->audience) // checked when they come back
            continue;
        if (!people_role(room, &person->key, person->is_operator, &role)) {
            people_expel(room, person, BYE_BAD_KEY, bad_key);
        } else if (role != person->role) {
            person->role = role;
            if (role == ROLE_WATCHER)
                play_leave(room, person);
            welcome(room, person);
        }
    }
}

static const char *rename_person(struct room *room, struct person *person, const json_t *message)
{
    char name[sizeof person->name];
    if (!text_tidy(name, json_get_string(message, "name", ""), PERSON_NAME_LENGTH) || !*name)
        return "A name has 1 to 24 characters.";
    memcpy(person->name, name, sizeof name);
    if (seats_seat_of(&room->seats, person) >= 0 || seats_place_of(&room->seats, person) >= 0)
        room_changed(room);
    play_tell_you(room, person);
    return NULL;
}

static const char *chat(struct room *room, struct person *person, const json_t *message)
{
    char text[TEXT_SIZE(CHAT_LENGTH)];
    if (!text_tidy(text, json_get_string(message, "text", ""), CHAT_LENGTH) || !*text)
        return "A chat line has 1 to 280 characters.";
    if (!bucket_take(&person->chat_bucket, room->now.ms, CHAT_PERIOD_MS, CHAT_BURST))
        return "You are chatting too fast. Wait a moment.";
    if (!bucket_take(&room->chat_bucket, room->now.ms, ROOM_CHAT_PERIOD_MS, ROOM_CHAT_BURST))
        return "The chat is very busy. Try again in a moment.";
    json_t *line =
        json_pack("{ss sI ss ss sI}", "type", "chat", "id", (json_int_t)person->id, "name",
                  person->name, "text", text, "time", (json_int_t)room->now.unix_s);
    if (json_array_size(room->chat) >= CHAT_HISTORY)
        json_array_remove(room->chat, 0);
    json_array_append(room->chat, line);
    room->ran_since_record = true;
    room_send(room, letter_of_json((struct letter_head){.kind = LETTER_CHAT}, line));
    return NULL;
}

// What anyone may say. Returns NULL, or a sentence that says why not.
static const char *obey(struct room *room, struct person *person, const char *type,
                        const json_t *message)
{
    if (strcmp(type, "chat") == 0)
        return chat(room, person, message);
    if (strcmp(type, "leave") == 0) {
        play_leave(room, person);
        return NULL;
    }
    bool renames = strcmp(type, "name") == 0, sits = strcmp(type, "sit") == 0;
    if (!renames && !sits && strcmp(type, "go") != 0)
        return NULL;
    if (!bucket_take(&person->change_bucket, room->now.ms, CHANGE_PERIOD_MS, CHANGE_BURST))
        return "That was too many changes at once. Wait a moment.";
    if (renames)
        return rename_person(room, person, message);
    json_int_t wish = json_get_integer(message, "seat", -1);
    return sits ? play_sit(room, person, wish == 0 || wish == 1 ? (int)wish : -1)
                : play_go(room, person);
}

void people_say(struct room *room, struct person *person, const struct letter *letter)
{
    char error[SENTENCE_SIZE];
    json_t *message =
        json_parse_object(letter->data, letter->size, room->settings->max_json_depth, error);
    const char *type = json_get_string(message, "type", "");
    struct outcome outcome = {0};
    if (action_exists(type)) {
        outcome = action_run(room, person->role, type, message);
    } else {
        const char *refusal = obey(room, person, type, message);
        if (refusal)
            outcome = refuse(400, "%s", refusal);
    }
    if (outcome.body) {
        // The action may have removed its own sender, so `person` is not used again.
        json_object_set_new(outcome.body, "type",
                            json_string(outcome.status < 400 ? "done" : "error"));
        json_object_set_new(outcome.body, "action", json_string(type));
        struct letter_head head = {
            .kind = LETTER_TEXT, .audience = letter->head.audience, .viewer = letter->head.viewer};
        room_send(room, letter_of_json(head, outcome.body));
    }
    json_decref(message);
}
