#include "founding.h"

#include "channel.h"
#include "log.h"
#include "metrics.h"
#include "text.h"

struct gathering {
    struct arcade *arcade;
    struct seeds *seeds;
    size_t capacity, declared_count;
};

static struct seed *add_seed(struct gathering *gathering, const char *name)
{
    struct seeds *seeds = gathering->seeds;
    if (seeds->count == gathering->capacity) {
        gathering->capacity = 2 * gathering->capacity + 16;
        seeds->items = must(realloc(seeds->items, gathering->capacity * sizeof *seeds->items));
    }
    struct seed *seed = &seeds->items[seeds->count++];
    *seed = (struct seed){0};
    text_copy(seed->name, name, sizeof seed->name);
    return seed;
}

static struct seed *find_declared(const struct gathering *gathering, const char *name)
{
    for (size_t i = 0; i < gathering->declared_count; i++)
        if (strcmp(gathering->seeds->items[i].name, name) == 0)
            return &gathering->seeds->items[i];
    return NULL;
}

static void declare(struct gathering *gathering, struct standing_room standing)
{
    if (find_declared(gathering, standing.name))
        return;
    struct seed *seed = add_seed(gathering, standing.name);
    seed->is_declared = true;
    seed->declared = standing;
    gathering->declared_count++;
}

// Only a listed room's name may be logged, as an unlisted one's is the right to watch it.
static const char *loggable(const struct room *room)
{
    return room_is_listed(room) ? room_name(room) : "(unlisted)";
}

static void take_stored(void *user, const char *name, uint32_t checksum, struct reader record)
{
    struct gathering *gathering = user;
    struct arcade *arcade = gathering->arcade;
    if (!text_is_slug(name, ROOM_NAME_LENGTH))
        return;
    char error[SENTENCE_SIZE];
    struct room *room =
        room_restore(arcade->settings, &arcade->titles, record, moment_now(), error);
    if (!room) {
        // A new room of this name would overwrite the record, so it moves to a name that none has.
        char aside[ROOM_NAME_SIZE + 24];
        snprintf(aside, sizeof aside, "%s/unreadable/%u", name, (unsigned)time(NULL));
        store_put_room(arcade->store, aside, checksum, record);
        store_delete_room(arcade->store, name, checksum);
        log_warning("A stored room cannot be opened. %s It is kept in the database, with "
                    "\"/unreadable\" added to its name.",
                    error);
        return;
    }
    struct seed *declared = find_declared(gathering, name);
    const char *trouble = room_trouble(room);
    if (trouble)
        log_warning("Room %s: %s", loggable(room), trouble);
    if (declared && !trouble && strcmp(room_game(room), standing_game(&declared->declared)) == 0) {
        declared->room = room;
    } else if (!declared && (trouble || !room_is_standing(room))) {
        add_seed(gathering, name)->room = room;
    } else {
        if (!trouble && !room_is_standing(room))
            log_warning("Room %s is kept in the database but not opened, as a standing room now "
                        "has its name.",
                        loggable(room));
        room_free(room);
    }
}

static bool complete_declared(struct arcade *arcade, struct seed *seed)
{
    char error[SENTENCE_SIZE];
    const struct standing_room *standing = &seed->declared;
    if (!titles_find(&arcade->titles, standing_game(standing))) {
        log_warning("%s: the room is not opened, as there is no game \"%s\". Check its name and "
                    "--roms; \"coinop-server roms DIR\" says what is playable.",
                    standing->origin, standing_game(standing));
        return true;
    }
    bool good = seed->room
                    ? room_declare(seed->room, standing, error)
                    : (seed->room = room_create_standing(arcade->settings, &arcade->titles,
                                                         standing, moment_now(), error)) != NULL;
    if (!good)
        log_error("%s: %s", standing->origin, error);
    return good;
}

bool seeds_gather(struct seeds *seeds, struct arcade *arcade)
{
    const struct settings *settings = arcade->settings;
    *seeds = (struct seeds){0};
    struct gathering gathering = {.arcade = arcade, .seeds = seeds};
    for (size_t i = 0; i < settings->room_count; i++)
        declare(&gathering, settings->rooms[i]);
    for (size_t i = 0; settings->game_rooms && i < arcade->titles.count; i++) {
        struct standing_room standing = settings->room_defaults;
        standing.name = standing.origin = (char *)arcade->titles.items[i].game->id;
        declare(&gathering, standing);
    }
    bool good = store_each_room(arcade->store, take_stored, &gathering);
    for (size_t i = 0; good && i < gathering.declared_count; i++)
        good = complete_declared(arcade, &seeds->items[i]);
    return good;
}

void seeds_plant(struct seeds *seeds, struct arcade *arcade)
{
    // One name may be stored for several ROM sets: a room that can run gets it first.
    for (int troubled = 0; troubled < 2; troubled++) {
        for (size_t i = 0; i < seeds->count; i++) {
            struct seed *seed = &seeds->items[i];
            if (!seed->room || (room_trouble(seed->room) != NULL) != troubled)
                continue;
            bool made;
            struct channel *channel = arcade_obtain(arcade, seed->name, false, &made);
            if (made) {
                channel_host(channel, seed->room, 0);
                seed->room = NULL;
            }
            channel_drop(channel);
        }
    }
}

void seeds_destroy(struct seeds *seeds)
{
    for (size_t i = 0; i < seeds->count; i++)
        room_free(seeds->items[i].room);
    free(seeds->items);
}

static bool has_space(struct arcade *arcade, const struct letter *request, bool playback)
{
    const struct settings *settings = arcade->settings;
    pthread_mutex_lock(&arcade->lock);
    bool full = playback ? arcade->playback_count >= settings->max_replay_rooms
                         : arcade->room_count >= settings->max_rooms;
    pthread_mutex_unlock(&arcade->lock);
    if (!full)
        return true;
    metric_add(METRIC_REFUSED_ROOMS, 1);
    arcade_answer(arcade, letter_refusal(request->head, 503,
                                         playback ? "Too many replays are being watched "
                                                    "(max-replay-rooms). Try again in a minute."
                                                  : "The server has as many rooms as it may "
                                                    "(max-rooms). Close one, or try again later."));
    return false;
}

struct room *founding_build(struct arcade *arcade, const struct letter *request)
{
    struct reader in = reader_of(request->data, request->size);
    struct reader text = read_block(&in), replay = read_block(&in);
    if (!has_space(arcade, request, replay.size > 0))
        return NULL;
    char error[SENTENCE_SIZE];
    json_t *description =
        json_parse_object(text.data, text.size, arcade->settings->max_json_depth, error);
    struct room *room = description ? room_create(arcade->settings, &arcade->titles, description,
                                                  replay, moment_now(), error)
                                    : NULL;
    json_decref(description);
    if (!room)
        arcade_answer(arcade, letter_refusal(request->head, replay.size ? 409 : 400, "%s", error));
    return room;
}

void founding_refuse_name(struct arcade *arcade, const struct letter *request, struct room *room)
{
    arcade_answer(arcade,
                  letter_refusal(request->head, 409, "The name \"%s\" is taken. Choose another.",
                                 room_name(room)));
    room_free(room);
}

struct letter *founding_open(struct channel *channel, const struct letter *request,
                             struct room *room, uint64_t epoch)
{
    if (!room_is_playback(room))
        log_info("Opened the room %s for %s.", loggable(room), room_game(room));
    struct letter *reply = letter_of_json(letter_reply_head(request->head, 201), room_json(room));
    channel_host(channel, room, epoch);
    channel_drop(channel);
    return reply;
}

static void found_here(void *target, void *request)
{
    struct arcade *arcade = target;
    struct room *room = founding_build(arcade, request);
    if (room) {
        bool made;
        struct channel *channel =
            arcade_obtain(arcade, room_name(room), room_is_playback(room), &made);
        if (made) {
            arcade_answer(arcade, founding_open(channel, request, room, 0));
        } else {
            founding_refuse_name(arcade, request, room);
            channel_drop(channel);
        }
    }
    letter_drop(request);
}

void founding_request(struct arcade *arcade, struct letter *request)
{
    // One thread makes every room, so the limit on their number is exact.
    if (arcade->peers)
        arcade->peers->create(arcade->peers->user, request);
    else
        loop_post(arcade->stages[arcade->thread_count].loop, found_here, arcade, request);
}
