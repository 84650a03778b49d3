// Checkpoints.
#include "rig.h"

static void assert_record_is(const struct rig *rig, const struct blob *expected)
{
    struct blob *record = room_checkpoint(rig->room);
    assert_int_equal(record->size, expected->size);
    assert_true(memcmp(record->data, expected->data, record->size) == 0);
    blob_drop(record);
}

static void play(struct rig *rig, uint64_t seed, int moves)
{
    while (moves--) {
        rig_hold(rig, 1, unit_random(&seed) & 0x3F);
        rig_run(rig, 7);
    }
    rig_hold(rig, 1, 0);
    rig_run(rig, 10);
}

static void a_restored_room_goes_on_as_if_it_had_never_stopped(void **state)
{
    struct rig *rig = *state;
    for (size_t i = 0; i < rig_games.count; i++) {
        const struct game *game = rig_games.items[i]->game;
        char description[160];
        snprintf(description, sizeof description, "{'game': '%s', 'title': 'Käfer'}", game->id);
        rig_open(rig, description);
        for (uint32_t viewer = 1; viewer <= 4; viewer++)
            rig_sit(rig, viewer, -1);
        assert_int_equal(rig_call(rig, "switches", "{'switches': {'coinage': '1/2'}}"), 200);
        for (int n = 0; n < 4; n++)
            rig_say(rig, 1, "{'type': 'go'}");
        rig_say(rig, 4, "{'type': 'chat', 'text': 'me next'}");
        play(rig, 1, 30);
        rig_call(rig, "save", "{'slot': 2}");
        rig_call(rig, "invite", "{'role': 'player'}");
        room_suspend(rig->room, rig_now(rig));
        struct blob *record = blob_hold(rig->record);

        play(rig, 2, 20);
        static struct scene scene;
        scene = rig->scene;
        uint32_t frame = room_frame(rig->room);
        struct machine *machine = must(machine_new(game->board));
        machine_copy(machine, rig->room->timeline.machine);

        assert_true(rig_restore(rig, rig_registry, record));
        for (uint32_t viewer = 4; viewer >= 1; viewer--)
            rig_join(rig, viewer, NULL);
        assert_told(rig, 1, "you", "seat", "0");
        assert_told(rig, 2, "you", "seat", "1");
        assert_told(rig, 4, "you", "queued", "true");
        assert_told(rig, 4, "welcome", "id", "4");
        play(rig, 2, 20);
        assert_same_machine(machine, rig->room->timeline.machine);
        assert_same_scene(&scene, &rig->scene);
        assert_int_equal(room_frame(rig->room), frame);
        machine_free(machine);
        blob_drop(record);
    }
}

// Release 1.0 accepted such titles.
static void a_stored_title_with_nothing_to_see_loses_no_room(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'dunerun'}");
    text_copy(rig->room->title, "\u200B", sizeof rig->room->title);
    struct blob *record = room_checkpoint(rig->room);
    assert_true(rig_restore(rig, rig_registry, record));
    assert_string_equal(rig->room->title, "dunerun");
    blob_drop(record);
}

static void restoring_changes_no_byte_of_the_record(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'dunerun', 'turn_seconds': 77, 'switches': {'lives': '5'}}");
    for (uint32_t viewer = 1; viewer <= 5; viewer++)
        rig_sit(rig, viewer, -1);
    rig_hold(rig, 2, CONTROL_START2);
    rig_say(rig, 2, "{'type': 'go'}");
    rig_say(rig, 3, "{'type': 'chat', 'text': 'こんにちは'}");
    play(rig, 3, 10);
    rig_call(rig, "save", "{'slot': 3}");
    rig_call(rig, "remove", "{'id': 4}");
    rig_call(rig, "pause", "");
    room_suspend(rig->room, rig_now(rig));
    struct blob *record = blob_hold(rig->record);
    assert_true(rig_restore(rig, rig_registry, record));
    assert_record_is(rig, record);
    rig_join(rig, 4, NULL);
    assert_told(rig, 4, "bye", "code", "'removed'");
    blob_drop(record);
}

static void a_running_room_is_checkpointed_every_three_seconds(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    rig_join(rig, 1, NULL);
    size_t before = rig->checkpoints;
    rig_wait(rig, 30000);
    assert_int_equal(rig->checkpoints - before, 10);
    rig_call(rig, "pause", "");
    rig_wait(rig, 30000);
    assert_int_equal(rig->checkpoints - before, 11);
}

static void a_room_without_its_roms_says_so_and_writes_nothing(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    struct registry *no_games = registry_new();
    assert_true(rig_restore(rig, no_games, rig->record));
    registry_free(no_games);
    rig_join(rig, 1, NULL);
    assert_told(rig, 0, "bye", "code", "'unavailable'");
    assert_int_equal(rig_call(rig, "reset", ""), 503);
    rig->now_ms += INT64_C(1000) * 3 * 604800;
    room_expire(rig->room, rig_now(rig));
    room_suspend(rig->room, rig_now(rig));
    assert_false(room_is_closed(rig->room));
    assert_int_equal(rig->checkpoints, 1);
    assert_int_equal(rig_call(rig, "close", ""), 200);
}

static void a_short_or_newer_record_is_refused(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    struct blob *record = blob_new(rig->record->data, rig->record->size);
    for (record->size = 0; record->size < rig->record->size; record->size += 7)
        assert_false(rig_restore(rig, rig_registry, record));
    record->size = rig->record->size;
    record->data[5] = 1;
    assert_false(rig_restore(rig, rig_registry, record));
    assert_non_null(strstr(rig->error, "newer"));
    blob_drop(record);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_restored_room_goes_on_as_if_it_had_never_stopped),
        RIG_TEST(a_stored_title_with_nothing_to_see_loses_no_room),
        RIG_TEST(restoring_changes_no_byte_of_the_record),
        RIG_TEST(a_running_room_is_checkpointed_every_three_seconds),
        RIG_TEST(a_room_without_its_roms_says_so_and_writes_nothing),
        RIG_TEST(a_short_or_newer_record_is_refused),
    };
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
