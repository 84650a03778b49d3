#include "registry.h"

#include <pthread.h>

#include "basics.h"
#include "library.h"

// A few games are ready the moment that they are offered. A collection must not delay the start.
enum { BOOTED_AT_ONCE = 5, FEW_GAMES = 16 };

struct registry {
    pthread_mutex_t lock;
    struct game_list games, formers;
};

struct registry *registry_new(void)
{
    struct registry *registry = allocate(sizeof *registry);
    pthread_mutex_init(&registry->lock, NULL);
    return registry;
}

void registry_free(struct registry *registry)
{
    game_list_destroy(&registry->games);
    game_list_destroy(&registry->formers);
    pthread_mutex_destroy(&registry->lock);
    free(registry);
}

// The game with this id, or with `id` NULL of these ROMs; else NULL.
static struct prepared_game *locate(const struct game_list *games, const char *id,
                                    uint32_t checksum)
{
    for (size_t i = 0; i < games->count; i++)
        if (id ? strcmp(games->items[i]->game->id, id) == 0 : games->items[i]->checksum == checksum)
            return games->items[i];
    return NULL;
}

static void append(struct game_list *list, struct prepared_game *prepared)
{
    list->items = must(realloc(list->items, (list->count + 1) * sizeof(struct prepared_game *)));
    list->items[list->count++] = prepared_game_hold(prepared);
}

static void prepare_all(struct library *library, struct game_list *games, struct game_list *formers)
{
    size_t count;
    struct game **all = library_dissolve(library, &count);
    for (size_t i = 0; i < count; i++) {
        struct prepared_game *prepared = prepared_game_new(all[i]);
        append(all[i]->former ? formers : games, prepared);
        prepared_game_drop(prepared);
    }
    free(all);
}

static void boot_first(const struct game_list *fresh)
{
    for (size_t i = 0; i < fresh->count && (fresh->count <= FEW_GAMES || i < BOOTED_AT_ONCE); i++) {
        board_make_plans(fresh->items[i]->game->board);
        prepared_game_boot(fresh->items[i]);
    }
}

// A parent's archive that is being copied again must not restart its clones in other colours.
static bool is_no_news(const struct prepared_game *now, const struct prepared_game *before)
{
    return prepared_games_alike(now, before) || game_lost_its_lender(now->game, before->game);
}

bool registry_update(struct registry *registry, struct library *library, registry_judge *judge,
                     void *user)
{
    // Preparing and dropping are slow, so both happen outside the lock.
    struct game_list found = {0}, formers = {0}, games = {0}, fresh = {0};
    struct game_list old = registry_list(registry);
    prepare_all(library, &found, &formers);
    for (size_t i = 0; i < old.count; i++) {
        const char *id = old.items[i]->game->id;
        struct prepared_game *now = locate(&found, id, 0);
        if ((now && is_no_news(now, old.items[i])) ||
            (judge && !judge(user, now ? GAME_REPLACED : GAME_REMOVED, id))) {
            append(&games, old.items[i]);
        } else if (now) {
            append(&games, now);
            append(&fresh, now);
        }
    }
    for (size_t i = 0; i < found.count; i++) {
        const char *id = found.items[i]->game->id;
        if (!locate(&old, id, 0) && (!judge || judge(user, GAME_ADDED, id))) {
            append(&games, found.items[i]);
            append(&fresh, found.items[i]);
        }
    }
    boot_first(&fresh);
    bool changed = fresh.count || games.count != old.count;
    pthread_mutex_lock(&registry->lock);
    struct game_list unused[] = {registry->games, registry->formers, found, fresh, old};
    registry->games = games;
    registry->formers = formers;
    pthread_mutex_unlock(&registry->lock);
    for (size_t i = 0; i < COUNT_OF(unused); i++)
        game_list_destroy(&unused[i]);
    return changed;
}

static bool removes_nothing(void *unused, enum game_change change, const char *id)
{
    (void)unused, (void)id;
    return change != GAME_REMOVED;
}

void registry_add(struct registry *registry, struct library *library)
{
    registry_update(registry, library, removes_nothing, NULL);
}

// A lobby shows the heads of families first.
bool registry_boot_next(struct registry *registry)
{
    struct game_list list = registry_list(registry);
    struct prepared_game *next = NULL;
    for (size_t i = 0; i < list.count; i++)
        if (!list.items[i]->booted &&
            (!next || (next->game->family && !list.items[i]->game->family)))
            next = list.items[i];
    bool found = next != NULL;
    if (found)
        prepared_game_boot(next);
    game_list_destroy(&list);
    return found;
}

static struct prepared_game *find(struct registry *registry, const char *id, uint32_t checksum)
{
    const struct game_list *games = &registry->games;
    pthread_mutex_lock(&registry->lock);
    struct prepared_game *found = locate(games, id, checksum);
    if (!found && !id)
        found = locate(&registry->formers, NULL, checksum);
    for (size_t i = 0; !found && id && i < games->count; i++)
        if (game_answers_to(games->items[i]->game, id))
            found = games->items[i];
    if (found)
        prepared_game_hold(found);
    pthread_mutex_unlock(&registry->lock);
    return found;
}

struct prepared_game *registry_find(struct registry *registry, const char *id)
{
    return find(registry, id, 0);
}

struct prepared_game *registry_find_roms(struct registry *registry, uint32_t checksum)
{
    return find(registry, NULL, checksum);
}

struct prepared_game *registry_find_stored(struct registry *registry, const char *id,
                                           uint32_t checksum)
{
    struct prepared_game *named = registry_find(registry, id);
    struct prepared_game *same =
        named && named->checksum == checksum ? NULL : registry_find_roms(registry, checksum);
    if (!same)
        return named;
    prepared_game_drop(named);
    return same;
}

static struct game_list copy_list(struct registry *registry, const struct game_list *games)
{
    pthread_mutex_lock(&registry->lock);
    struct game_list list = {.count = games->count};
    list.items = allocate((list.count + 1) * sizeof(struct prepared_game *));
    for (size_t i = 0; i < list.count; i++)
        list.items[i] = prepared_game_hold(games->items[i]);
    pthread_mutex_unlock(&registry->lock);
    return list;
}

struct game_list registry_list(struct registry *registry)
{
    return copy_list(registry, &registry->games);
}

struct game_list registry_list_formers(struct registry *registry)
{
    return copy_list(registry, &registry->formers);
}

void game_list_destroy(struct game_list *list)
{
    for (size_t i = 0; i < list->count; i++)
        prepared_game_drop(list->items[i]);
    free(list->items);
    *list = (struct game_list){0};
}
