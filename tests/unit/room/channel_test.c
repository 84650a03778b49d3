// A channel on loops that are run by hand, so that the order of its tasks is known.
#include "channel.h"

#include <unistd.h>

#include "rig.h"
#include "store.h"

static void word_of_a_former_owner_does_not_unlist_a_room_that_arrives(void **state)
{
    struct rig *rig = *state;
    char folder[] = "/tmp/coinop-channel-XXXXXX", path[64];
    assert_non_null(mkdtemp(folder));
    rig->settings.threads = 1;
    struct arcade *arcade =
        arcade_new(&rig->settings, rig_registry, must(store_open(folder, 1, rig->error)));
    rig_open(rig, "{'game': 'glowworm'}");
    struct room *room = must(room_restore(&rig->settings, rig_registry, blob_reader(rig->record),
                                          moment_now(), rig->error));

    struct channel *channel = arcade_obtain(arcade, "rig", false, NULL);
    channel_locate(channel, 7, (struct listing){.epoch = 1});
    channel_host(channel, room, 2);
    arcade_drain(arcade);
    struct listing listing = channel_listing(channel);
    blob_drop(listing.summary);
    channel_drop(channel);
    assert_true(arcade_free(arcade));
    for (const char *const *file = (const char *const[]){"coinop.db", "lock", NULL}; *file;
         file++) {
        snprintf(path, sizeof path, "%s/%s", folder, *file);
        unlink(path);
    }
    rmdir(folder);
    assert_true(listing.local && listing.listed);
    assert_int_equal(listing.epoch, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(word_of_a_former_owner_does_not_unlist_a_room_that_arrives),
    };
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
