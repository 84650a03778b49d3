#include "room_conduct.h"

#include "room_people.h"
#include "room_send.h"

enum {
    LISTED_PEOPLE = 200,
    MAX_ENTRIES = 192, // three each for 64 people
    // An address passes to other people, and may be a whole school's.
    ADDRESS_SECONDS = 3600,
};

const char conduct_removed[] = "The host has removed you from this room.";
const char conduct_muted[] = "The host has muted you in this room.";

// A visitor's keys in a list. Each is empty if it is not known.
struct marks {
    char token[DIGEST_HEX_SIZE], browser[DIGEST_HEX_SIZE], address[24];
};

static struct marks marks_of(const struct digest *token, const struct digest *browser,
                             uint32_t party)
{
    struct marks marks = {0};
    digest_to_hex(token, marks.token);
    if (digest_is_set(browser))
        digest_to_hex(browser, marks.browser);
    if (party & PARTY_ADDRESS)
        snprintf(marks.address, sizeof marks.address, "party-%u", party);
    return marks;
}

bool conduct_lists(const struct room *room, const json_t *list, const struct digest *token,
                   const struct digest *browser, uint32_t party)
{
    if (!json_object_size(list))
        return false;
    struct marks marks = marks_of(token, browser, party);
    json_int_t lapses_at = json_get_integer(list, marks.address, 0);
    return json_object_get(list, marks.token) || json_object_get(list, marks.browser) ||
           (lapses_at > room->now.unix_s && lapses_at <= room->now.unix_s + ADDRESS_SECONDS + 60);
}

static bool is_listed(const struct room *room, const json_t *list, const struct person *person)
{
    return person->role != ROLE_HOST &&
           conduct_lists(room, list, &person->token, &person->browser, person->party);
}

bool conduct_is_muted(const struct room *room, const struct person *person)
{
    return is_listed(room, room->mutes, person);
}

static void add_entry(json_t *list, const char *key, json_t *value)
{
    json_object_del(list, key);
    if (json_object_size(list) >= MAX_ENTRIES)
        json_object_del(list, json_object_iter_key(json_object_iter(list)));
    json_object_set_new(list, key, value);
}

static void add_person(struct room *room, json_t *list, const struct person *person, bool address)
{
    struct marks marks = marks_of(&person->token, &person->browser, person->party);
    add_entry(list, marks.token, json_true());
    if (*marks.browser)
        add_entry(list, marks.browser, json_true());
    if (address)
        add_entry(list, marks.address, json_integer(room->now.unix_s + ADDRESS_SECONDS));
    room->record_stale = true;
}

struct outcome do_people(struct room *room, json_t *fields)
{
    (void)fields;
    json_t *people = json_array(), *crowds = json_object();
    char key[12];
    const struct person *person;
    TAILQ_FOREACH (person, &room->people, link) {
        snprintf(key, sizeof key, "%u", person->party);
        if (person->role != ROLE_HOST && person->party & PARTY_ADDRESS)
            json_object_set_new(crowds, key, json_integer(json_get_integer(crowds, key, 0) + 1));
    }
    int count = 0;
    TAILQ_FOREACH (person, &room->people, link) {
        if (count++ >= LISTED_PEOPLE)
            continue;
        json_t *entry = json_pack("{sI ss ss}", "id", (json_int_t)person->id, "name", person->name,
                                  "role", role_name(person->role));
        snprintf(key, sizeof key, "%u", person->party);
        if (person->role != ROLE_HOST && json_object_get(crowds, key))
            json_object_set(entry, "at_address", json_object_get(crowds, key));
        if (conduct_is_muted(room, person))
            json_object_set_new(entry, "muted", json_true());
        json_array_append_new(people, entry);
    }
    json_decref(crowds);
    return (struct outcome){200, json_pack("{so si}", "people", people, "count", count)};
}

// Whom the action is about; or NULL, with `refusal` set.
static struct person *find_target(struct room *room, const json_t *fields, struct outcome *refusal)
{
    json_int_t id = json_get_integer(fields, "id", -1);
    const json_t *address = json_object_get(fields, "address");
    struct person *person;
    TAILQ_FOREACH (person, &room->people, link)
        if (person->id == id)
            break;
    if (!person)
        *refusal = REFUSE(404, "Nobody here has that \"id\". The action \"people\" lists them.");
    else if (address && !json_is_boolean(address))
        *refusal = REFUSE(400, "Give \"address\" as true or false.");
    else if (json_is_true(address) && !(person->party & PARTY_ADDRESS))
        *refusal = REFUSE(409, "The room does not know their address. Try it without that.");
    else
        return person;
    return NULL;
}

struct outcome do_mute(struct room *room, json_t *fields)
{
    struct outcome refusal;
    const struct person *person = find_target(room, fields, &refusal);
    const json_t *muted = json_object_get(fields, "muted");
    if (!person)
        return refusal;
    if (muted && !json_is_boolean(muted))
        return REFUSE(400, "Give \"muted\" as true or false.");
    if (person->role == ROLE_HOST)
        return REFUSE(409, "A host cannot be muted.");
    if (json_is_false(muted)) {
        struct marks marks = marks_of(&person->token, &person->browser, person->party);
        json_object_del(room->mutes, marks.token);
        json_object_del(room->mutes, marks.browser);
        json_object_del(room->mutes, marks.address);
        room->record_stale = true;
    } else {
        add_person(room, room->mutes, person, json_get_boolean(fields, "address", false));
    }
    room_tell(room, person,
              json_pack("{ss ss}", "type", "notice", "text",
                        json_is_false(muted) ? "You may chat again." : conduct_muted));
    return (struct outcome){200, json_object()};
}

struct outcome do_remove(struct room *room, json_t *fields)
{
    struct outcome refusal;
    struct person *target = find_target(room, fields, &refusal);
    if (!target)
        return refusal;
    add_person(room, room->bans, target, json_get_boolean(fields, "address", false));
    // Last to first, so that none of them moves up to a seat on the way out.
    for (int place = room->seats.waiting; place--;) {
        struct person *person = room->seats.queue[place].who;
        if (person != target && is_listed(room, room->bans, person))
            people_expel(room, person, BYE_REMOVED, conduct_removed);
    }
    for (struct person *person = TAILQ_FIRST(&room->people), *next; person; person = next) {
        next = TAILQ_NEXT(person, link);
        if (person == target || is_listed(room, room->bans, person))
            people_expel(room, person, BYE_REMOVED, conduct_removed);
    }
    return (struct outcome){200, json_object()};
}

struct outcome do_pardon(struct room *room, json_t *fields)
{
    (void)fields;
    json_object_clear(room->bans);
    json_object_clear(room->mutes);
    room->record_stale = true;
    return (struct outcome){200, json_object()};
}
