// Getting rooms to run here: new ones, and those that no node runs.
#include "channel.h"
#include "log.h"
#include "metrics.h"
#include "steward.h"
#include "text.h"

enum {
    MISSING_MS = 2500, // unheard of for this long, a room's heir starts trying for its lease
    ANYONE_MS = LEASE_MS + 2500, // and after this, every node that can run it
    UNLIST_MS = 15000,
};

static struct seed *find_seed(const struct steward *steward, const char *name)
{
    for (size_t i = 0; i < steward->seeds.count; i++) {
        struct seed *seed = &steward->seeds.items[i];
        if ((seed->is_declared || seed->room) && strcmp(seed->name, name) == 0)
            return seed;
    }
    return NULL;
}

static bool has_roms(const struct arcade *arcade, uint32_t checksum)
{
    for (size_t i = 0; i < arcade->titles.count; i++)
        if (board_checksum(arcade->titles.items[i].game->board) == checksum)
            return true;
    return false;
}

// Its channel exists from now on, so that visitors are told to wait, not that there is no room.
static void expect(struct steward *steward, const char *name, uint32_t checksum)
{
    if (steward_holding(steward, name))
        return;
    roster_expect(steward->roster, name, checksum);
    if (has_roms(steward->arcade, checksum))
        channel_drop(arcade_obtain(steward->arcade, name, false, NULL));
}

static void expect_key(void *steward, const char *key)
{
    char name[LEDGER_KEY_SIZE], *checksum = name;
    text_copy(name, key, sizeof name);
    strsep(&checksum, ".");
    if (checksum && text_is_slug(name, ROOM_NAME_LENGTH))
        expect(steward, name, (uint32_t)strtoul(checksum, NULL, 16));
}

void takeover_scan(struct steward *steward)
{
    for (size_t i = 0; i < steward->seeds.count; i++) {
        const struct seed *seed = &steward->seeds.items[i];
        const struct title *title = seed->is_declared ? titles_find(&steward->arcade->titles,
                                                                    standing_game(&seed->declared))
                                                      : NULL;
        if (title)
            expect(steward, seed->name, board_checksum(title->game->board));
        else if (seed->room)
            expect(steward, seed->name, room_checksum(seed->room));
    }
    if (ledger_each_room(steward->ledger, expect_key, steward))
        steward->scanned_ms = clock_ms();
}

static void end_room(struct steward *steward, const char *name)
{
    roster_forget(steward->roster, name);
    struct channel *channel = arcade_find(steward->arcade, name);
    if (channel)
        channel_end(channel);
    channel_drop(channel);
}

// The ledger's checkpoint comes first, then this node's own store, then its settings.
static struct room *make_room(struct steward *steward, const struct sighting *sighting,
                              enum ledger_verdict stored, struct bytes record)
{
    struct arcade *arcade = steward->arcade;
    struct seed *seed = find_seed(steward, sighting->name);
    struct room *room = NULL;
    char error[SENTENCE_SIZE] = "";
    if (stored == LEDGER_DONE) {
        room = room_restore(arcade->settings, &arcade->titles, reader_of(record.data, record.size),
                            moment_now(), error);
    } else if (stored == LEDGER_ABSENT && seed && seed->room &&
               room_checksum(seed->room) == sighting->checksum) {
        // A copy, so that the seed is still there if this attempt fails.
        struct letter *own = room_record(seed->room);
        room = room_restore(arcade->settings, &arcade->titles, reader_of(own->data, own->size),
                            moment_now(), error);
        letter_drop(own);
    } else if (seed && seed->is_declared) {
        room = room_create_standing(arcade->settings, &arcade->titles, &seed->declared,
                                    moment_now(), error);
    }
    bool declared = seed && seed->is_declared;
    if (room && !room_trouble(room) && declared &&
        strcmp(room_game(room), standing_game(&seed->declared)) == 0 &&
        !room_declare(room, &seed->declared, error)) {
        room_free(room);
        room = NULL;
    }
    // A standing room that no running node has declared stays stored, as on a single machine.
    if (room && (room_trouble(room) || room_checksum(room) != sighting->checksum ||
                 (room_is_standing(room) && !declared && !sighting->node))) {
        room_free(room);
        return NULL;
    }
    if (!room && *error)
        log_warning("A room in the cluster's store cannot be opened on this node. %s", error);
    return room;
}

static void drop_seed_room(struct steward *steward, const char *name)
{
    struct seed *seed = find_seed(steward, name);
    if (seed) {
        room_free(seed->room);
        seed->room = NULL;
    }
}

void takeover_adopt(struct steward *steward, const struct sighting *sighting)
{
    enum ledger_verdict stored;
    struct bytes record = {0};
    struct holding *holding =
        steward_claim(steward, sighting->name, sighting->checksum, &stored, &record);
    struct room *room = holding ? make_room(steward, sighting, stored, record) : NULL;
    bytes_destroy(&record);
    if (room && steward_confirm(steward, holding, room)) {
        roster_forget(steward->roster, sighting->name);
        drop_seed_room(steward, sighting->name);
        metric_add(METRIC_TAKEOVERS, stored == LEDGER_DONE);
        struct channel *channel = arcade_obtain(steward->arcade, sighting->name, false, NULL);
        channel_host(channel, room, holding->epoch);
        roster_announce_room(steward->roster, channel);
        channel_drop(channel);
    } else if (room) {
        room_free(room);
    } else if (holding) {
        steward_release(steward, holding);
        if (stored == LEDGER_DELETED)
            store_delete_room(steward->arcade->store, sighting->name, sighting->checksum);
        drop_seed_room(steward, sighting->name);
        // A room that exists but cannot run here is left to the other nodes.
        if (stored == LEDGER_DONE && sighting->node)
            roster_forget(steward->roster, sighting->name);
        else
            end_room(steward, sighting->name);
    }
}

static void unlist(struct steward *steward, const struct sighting *sighting)
{
    struct channel *channel = arcade_find(steward->arcade, sighting->name);
    if (channel)
        channel_locate(channel, sighting->node, (struct listing){.epoch = sighting->epoch});
    channel_drop(channel);
}

void takeover_round(struct steward *steward, bool starting)
{
    int64_t now_ms = clock_ms();
    struct sighting *missing;
    size_t count = roster_missing(steward->roster, now_ms - MISSING_MS, &missing);
    for (size_t i = 0; i < count; i++) {
        const struct sighting *room = &missing[i];
        if (steward_holding(steward, room->name)) {
            roster_forget(steward->roster, room->name);
            continue;
        }
        if (room->node && now_ms - room->seen_ms > UNLIST_MS)
            unlist(steward, room);
        // Silence counts only while this node was there to hear.
        int64_t silence_ms =
            now_ms - (room->seen_ms > steward->calm_ms ? room->seen_ms : steward->calm_ms);
        if (!starting && silence_ms < MISSING_MS)
            continue;
        if (room->temporary) {
            if (silence_ms > ANYONE_MS)
                end_room(steward, room->name);
        } else if (has_roms(steward->arcade, room->checksum) &&
                   (starting || silence_ms > ANYONE_MS ||
                    roster_heir(steward->roster, room->name, room->checksum) ==
                        steward->arcade->node)) {
            takeover_adopt(steward, room);
        }
    }
    free(missing);
}

// The room's epoch, or 0 after refusing the request.
static uint64_t lease_new_room(struct steward *steward, const struct letter *request,
                               struct room *room)
{
    enum ledger_verdict stored;
    struct holding *holding =
        steward_claim(steward, room_name(room), room_checksum(room), &stored, NULL);
    if (holding && stored == LEDGER_DONE)
        steward_release(steward, holding);
    else if (holding && steward_confirm(steward, holding, room))
        return holding->epoch;
    if (stored == LEDGER_DONE || stored == LEDGER_CONFLICT) {
        founding_refuse_name(steward->arcade, request, room);
        return 0;
    }
    arcade_answer(
        steward->arcade,
        letter_refusal(
            request->head, 503,
            "The cluster's store is out of reach, so no room can be made. Try again shortly."));
    room_free(room);
    return 0;
}

static void answer(void *arcade, void *reply)
{
    arcade_answer(arcade, reply);
}

void takeover_found(struct steward *steward, const struct letter *request)
{
    struct arcade *arcade = steward->arcade;
    struct room *room = founding_build(arcade, request);
    if (!room)
        return;
    struct channel *channel = arcade_find(arcade, room_name(room));
    channel_drop(channel);
    if (channel) {
        founding_refuse_name(arcade, request, room);
        return;
    }
    // A replay's room has a name that cannot clash, and nothing to save, so it needs no lease.
    uint64_t epoch = room_is_playback(room) ? 1 : lease_new_room(steward, request, room);
    if (!epoch)
        return;
    channel = arcade_obtain(arcade, room_name(room), room_is_playback(room), NULL);
    struct letter *reply = founding_open(channel_hold(channel), request, room, epoch);
    // The other nodes hear of it first, since the creator's next request may go to any of them.
    roster_announce_room(steward->roster, channel);
    channel_drop(channel);
    loop_post(bus_courier(steward->bus), answer, arcade, reply);
}
