#include "library.h"
#include "rig.h"

static void ignore(void *unused, const char *sentence)
{
    (void)unused, (void)sentence;
}

static void games_are_found_by_id_and_by_checksum(void **state)
{
    (void)state;
    assert_int_equal(rig_games.count, 4);
    for (size_t i = 0; i < rig_games.count; i++) {
        const struct game *game = rig_games.items[i]->game;
        struct prepared_game *by_id = registry_find(rig_registry, game->id);
        struct prepared_game *by_roms =
            registry_find_roms(rig_registry, board_checksum(game->board));
        assert_ptr_equal(by_id, rig_games.items[i]);
        assert_ptr_equal(by_roms, by_id);
        prepared_game_drop(by_id);
        prepared_game_drop(by_roms);
    }
    assert_null(registry_find(rig_registry, "nothing"));
    assert_null(registry_find_roms(rig_registry, 1));
}

static void a_room_plays_on_after_its_game_is_removed_and_the_registry_is_gone(void **state)
{
    struct rig *rig = *state;
    struct registry *games = registry_new();
    registry_add(games, must(library_open_one("glowworm", NULL, 0, ignore, NULL)));
    rig_open(rig, "{'game': 'glowworm'}");
    assert_true(rig_restore(rig, games, rig->record));

    registry_add(games, must(library_open_one("dunerun", NULL, 0, ignore, NULL)));
    registry_add(games, must(library_open_one("glowworm", NULL, 0, ignore, NULL)));
    struct game_list list = registry_list(games);
    assert_int_equal(list.count, 2);
    assert_string_equal(list.items[0]->game->id, "glowworm");
    assert_ptr_equal(list.items[0], rig->room->timeline.prepared);
    game_list_destroy(&list);
    assert_true(registry_update(games, must(library_open_one("dunerun", NULL, 0, ignore, NULL)),
                                NULL, NULL));
    assert_null(registry_find(games, "glowworm"));
    assert_false(registry_update(games, must(library_open_one("dunerun", NULL, 0, ignore, NULL)),
                                 NULL, NULL));
    registry_free(games);

    rig_join(rig, 1, NULL);
    rig_run(rig, 10);
    assert_int_equal(rig->frames, 10);
    assert_told(rig, 0, "room", "game_title", "'Glowworm'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(games_are_found_by_id_and_by_checksum),
        RIG_TEST(a_room_plays_on_after_its_game_is_removed_and_the_registry_is_gone),
    };
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
