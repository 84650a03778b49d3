#include "seeds.h"

#include "channel.h"
#include "log.h"
#include "store.h"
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

static void take_stored(void *user, const char *name, uint32_t checksum, struct reader record)
{
    struct gathering *gathering = user;
    struct arcade *arcade = gathering->arcade;
    if (!text_is_slug(name, ROOM_NAME_LENGTH))
        return;
    char error[SENTENCE_SIZE];
    struct room *room = room_restore(arcade->settings, arcade->games, record, moment_now(), error);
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
        log_warning("Room %s: %s", room_loggable_name(room), trouble);
    if (declared && !trouble && strcmp(room_game(room), standing_game(&declared->declared)) == 0) {
        declared->room = room;
    } else if (!declared && (trouble || !room_is_standing(room))) {
        add_seed(gathering, name)->room = room;
    } else {
        if (!trouble && !room_is_standing(room))
            log_warning("Room %s is kept in the database but not opened, as a standing room now "
                        "has its name.",
                        room_loggable_name(room));
        room_free(room);
    }
}

static bool complete_declared(struct arcade *arcade, struct seed *seed)
{
    char error[SENTENCE_SIZE];
    const struct standing_room *standing = &seed->declared;
    struct prepared_game *prepared = registry_find(arcade->games, standing_game(standing));
    bool known = prepared != NULL;
    prepared_game_drop(prepared);
    if (!known) {
        log_warning("%s: the room is not opened, as there is no game \"%s\". Check its name and "
                    "--roms; \"coinop-server roms DIR\" says what is playable.",
                    standing->origin, standing_game(standing));
        return true;
    }
    bool good = seed->room
                    ? room_declare(seed->room, standing, error)
                    : (seed->room = room_create_standing(arcade->settings, arcade->games, standing,
                                                         moment_now(), error)) != NULL;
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
    seeds->games = registry_list(arcade->games);
    for (size_t i = 0; settings->game_rooms && i < seeds->games.count; i++) {
        struct standing_room standing = settings->room_defaults;
        standing.name = standing.origin = (char *)seeds->games.items[i]->game->id;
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
    game_list_destroy(&seeds->games);
}
