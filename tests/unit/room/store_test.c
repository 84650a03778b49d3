#include "store.h"

#include <ftw.h>
#include <semaphore.h>

#include "basics.h"
#include "unit.h"

static const uint8_t zeros[400 << 10];

static int make_folder(void **state)
{
    *state = must(strdup("/tmp/coinop-store-XXXXXX"));
    return mkdtemp(*state) ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static int remove_folder(void **state)
{
    int result = nftw(*state, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return result;
}

static struct store *open_store(const char *folder)
{
    char error[SENTENCE_SIZE];
    struct store *store = store_open(folder, 1, error);
    if (!store)
        fail_msg("%s", error);
    return store;
}

struct answer {
    sem_t ready;
    size_t size;
};

static void on_found(void *user, struct reader file)
{
    struct answer *answer = user;
    answer->size = file.size;
    sem_post(&answer->ready);
}

static size_t replay_size(struct store *store, const char *id)
{
    struct answer answer;
    sem_init(&answer.ready, 0, 0);
    store_get_replay(store, id, on_found, &answer);
    sem_wait(&answer.ready);
    sem_destroy(&answer.ready);
    return answer.size;
}

// Stores a replay for each letter in one burst, and returns the letters of those that then remain.
static const char *add_replays(const char *folder, const char *ids)
{
    struct store *store = open_store(folder);
    for (; *ids; ids++)
        store_put_replay(store, (char[]){*ids, '\0'}, 0, reader_of(zeros, sizeof zeros));
    assert_true(store_close(store));
    static char kept[27];
    size_t count = 0;
    store = open_store(folder);
    for (char id[] = "a"; *id <= 'z'; ++*id)
        if (replay_size(store, id) == sizeof zeros)
            kept[count++] = *id;
    kept[count] = '\0';
    assert_true(store_close(store));
    return kept;
}

static void the_oldest_replays_make_way_even_in_a_burst(void **state)
{
    assert_string_equal(add_replays(*state, "ab"), "ab");
    assert_string_equal(add_replays(*state, "c"), "bc");
    assert_string_equal(add_replays(*state, "defgh"), "gh");
}

static void list_room(void *list, const char *name, uint32_t checksum, struct reader record)
{
    sprintf(strchr(list, '\0'), "%s %x %.*s;", name, checksum, (int)record.size,
            (const char *)record.data);
}

static void a_room_keeps_its_latest_record_for_each_rom_set(void **state)
{
    struct store *store = open_store(*state);
    store_put_room(store, "a", 0xFFFFFFFF, reader_of("old", 3));
    store_put_room(store, "a", 0xFFFFFFFF, reader_of("new", 3));
    store_put_room(store, "a", 2, reader_of("other", 5));
    store_put_room(store, "b", 2, reader_of("gone", 4));
    store_delete_room(store, "b", 2);
    assert_true(store_close(store));
    char list[128] = "";
    store = open_store(*state);
    assert_true(store_each_room(store, list_room, list));
    assert_true(store_close(store));
    assert_string_equal(list, "a ffffffff new;a 2 other;");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_oldest_replays_make_way_even_in_a_burst, make_folder,
                                        remove_folder),
        cmocka_unit_test_setup_teardown(a_room_keeps_its_latest_record_for_each_rom_set,
                                        make_folder, remove_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
