#include "rig.h"

#include <zlib.h>

#include "scene_codec.h"

enum { TURN_FRAMES = 700, TEN_MINUTES_OF_FRAMES = 36364 };

static uint32_t scene_crc(const struct scene *scene)
{
    struct bytes full = {0};
    scene_encode_full(scene, &full);
    uint32_t crc = (uint32_t)crc32_z(0, full.data, full.size);
    bytes_destroy(&full);
    return crc;
}

static void seek(struct rig *rig, unsigned position)
{
    char body[40];
    snprintf(body, sizeof body, "{'position': %u}", position);
    assert_int_equal(rig_call(rig, "seek", body), 200);
    rig_run(rig, 5);
}

static void a_turn_plays_back_and_seeks_bit_for_bit(void **state)
{
    struct rig *rig = *state;
    for (size_t i = 0; i < rig_games.count; i++) {
        const struct game *game = rig_games.items[i]->game;
        char description[80];
        snprintf(description, sizeof description, "{'game': '%s'}", game->id);
        rig_open(rig, description);
        rig_sit(rig, 1, 0);
        rig_hold(rig, 1, CONTROL_COIN);
        rig_say(rig, 1, "{'type': 'go'}");
        uint32_t pictures[TURN_FRAMES + 1] = {scene_crc(&rig->scene)};
        uint64_t seed = i;
        for (int frame = 1; frame <= TURN_FRAMES; frame++) {
            if (unit_random(&seed) % 5 == 0)
                rig_hold(rig, 1, unit_random(&seed) & 0x3F);
            if (frame == 300)
                assert_int_equal(rig_call(rig, "switches", "{'switches': {'coinage': '1/2'}}"),
                                 200);
            rig_run(rig, 1);
            pictures[frame] = scene_crc(&rig->scene);
        }
        rig_say(rig, 1, "{'type': 'leave'}");
        struct machine *end = must(machine_new(game->board));
        machine_copy(end, rig->room->timeline.machine);

        rig_play_back(rig, game->id, rig->replay);
        size_t checkpoints = rig->checkpoints;
        rig_sit(rig, 1, 0);
        assert_told(rig, 1, "error", "error", "'This is a replay, so there is no seat.'");
        for (int frame = 0; frame <= TURN_FRAMES; frame++) {
            assert_int_equal(scene_crc(&rig->scene), pictures[frame]);
            rig_run(rig, 1);
        }
        rig_run(rig, 5);
        assert_told(rig, 0, "room", "paused", "true");
        const unsigned positions[] = {123, 124, 0, TURN_FRAMES};
        for (size_t n = 0; n < COUNT_OF(positions); n++) {
            seek(rig, positions[n]);
            assert_int_equal(scene_crc(&rig->scene), pictures[positions[n]]);
        }
        assert_same_machine(end, rig->room->timeline.machine);
        assert_int_equal(rig->checkpoints, checkpoints);
        machine_free(end);
    }
}

static void a_reset_ends_the_recording_and_an_empty_turn_leaves_none(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    rig_sit(rig, 1, 0);
    rig_run(rig, 50);
    rig_hold(rig, 1, CONTROL_UP);
    rig_hold(rig, 1, 0);
    rig_run(rig, 50);
    rig_call(rig, "reset", "");
    rig_run(rig, 200);
    rig_say(rig, 1, "{'type': 'leave'}");
    assert_int_equal(rig->replays, 1);
    struct replay_info info;
    assert_null(replay_read_info(&info, rig->replay->data, rig->replay->size));
    assert_int_equal(info.frames, 100);
}

// Two players who each change their stick and buttons at random ten times a second.
static struct ports lively(const struct prepared_game *prepared, unsigned held[2], uint64_t *seed)
{
    for (int i = 0; i < 2; i++)
        if (unit_random(seed) % 6 == 0)
            held[i] = 1u << unit_random(seed) % 4 | (unit_random(seed) & 0x30);
    return game_press(prepared->game, prepared->idle, held[0], held[1]);
}

static void record(const struct prepared_game *prepared, const char *game, int frames,
                   struct bytes *file)
{
    struct recorder recorder = {0};
    struct replay_info info = {0};
    unsigned held[2] = {0};
    uint64_t seed = 9;
    text_copy(info.game, game, sizeof info.game);
    recorder_start(&recorder, prepared->booted);
    while (frames--)
        assert_true(recorder_frame(&recorder, lively(prepared, held, &seed)));
    recorder_write(&recorder, info, file);
    recorder_discard(&recorder);
}

static void ten_lively_minutes_take_under_64_kib(void **state)
{
    (void)state;
    for (size_t i = 0; i < rig_games.count; i++) {
        const struct prepared_game *prepared = rig_games.items[i];
        struct bytes file = {0};
        record(prepared, prepared->game->id, TEN_MINUTES_OF_FRAMES, &file);
        print_message("%s: %zu bytes\n", prepared->game->id, file.size);
        assert_true(file.size < 64 << 10);

        struct replay replay;
        struct machine *machine = must(machine_new(prepared->game->board));
        assert_null(replay_open(&replay, file.data, file.size));
        assert_null(replay_rewind(&replay, machine));
        unsigned held[2] = {0};
        uint64_t seed = 9;
        for (struct ports ports; replay_next(&replay, &ports);) {
            struct ports expected = lively(prepared, held, &seed);
            assert_memory_equal(&ports, &expected, sizeof ports);
        }
        assert_int_equal(replay.position, TEN_MINUTES_OF_FRAMES);
        replay_close(&replay);
        machine_free(machine);
        bytes_destroy(&file);
    }
}

static void assert_refused(const uint8_t *data, size_t size)
{
    struct replay replay;
    assert_non_null(replay_open(&replay, data, size));
    replay_close(&replay);
}

static void any_damage_is_refused(void **state)
{
    (void)state;
    struct bytes file = {0};
    record(rig_games.items[0], "glowworm", 100, &file);
    for (size_t i = 0; i < file.size; i++) {
        assert_refused(file.data, i);
        file.data[i] ^= 0x10;
        assert_refused(file.data, file.size);
        file.data[i] ^= 0x10;
    }
    file.size = 0;
    record(rig_games.items[0], "../a/path", 100, &file);
    assert_refused(file.data, file.size);
    bytes_destroy(&file);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_turn_plays_back_and_seeks_bit_for_bit),
        RIG_TEST(a_reset_ends_the_recording_and_an_empty_turn_leaves_none),
        cmocka_unit_test(ten_lively_minutes_take_under_64_kib),
        cmocka_unit_test(any_damage_is_refused),
    };
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
