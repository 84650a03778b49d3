// Anything may happen to two players and their room. Every replay must give the very frames that
// the room sent, no screen's frame number may go back (the arena checks that), and once all is calm
// the forecast must be exact again.
#include "arena.h"

enum { ROUNDS = 6, EVENTS = 60 };

static unsigned replays_checked;

// A replay ends at the frame at which it is handed over.
static void check_replay(void *user, const struct blob *file)
{
    const struct arena *arena = user;
    const struct timeline *timeline = &arena->rig->room->timeline;
    struct machine *machine = must(machine_new(timeline->prepared->game->board));
    struct replay replay;
    assert_null(replay_open(&replay, file->data, file->size));
    assert_null(replay_rewind(&replay, machine));
    uint32_t frame = timeline->frame - replay.info.frames;
    for (struct ports ports; replay_next(&replay, &ports);) {
        struct scene scene;
        machine_step(machine, ports, &scene, NULL);
        if (timeline->upright)
            scene_turn_back(machine, &scene);
        assert_int_equal(arena->settled[++frame % ARENA_HISTORY].crc, arena_scene_crc(&scene));
    }
    replay_close(&replay);
    machine_free(machine);
    replays_checked++;
}

static void disturb(struct arena *arena)
{
    struct rig *rig = arena->rig;
    uint32_t dice = unit_random(&arena->seed), viewer = 1 + dice % 2, amount = dice >> 8;
    struct player *player = &arena->players[viewer - 1];
    switch (dice / 2 % 16) {
    case 0: player->trip_us = amount % 400000; break;
    case 1: player->jitter_us = amount % 100000; break;
    case 2: player->stalled_until_us = arena->now_us + amount % 900000; break;
    case 3: player->tampers = amount % 3 == 0; break;
    case 4: player->losses = amount % 4; break;
    case 5: player->strained = amount % 8 == 0; break;
    case 6: arena->step_ns = amount % 4 ? 0 : amount % 1000000; break;
    case 7: rig_say(rig, viewer, "{'type': '%s'}", amount % 3 ? "sit" : "leave"); break;
    case 8: rig_call(rig, "pause", amount % 3 ? "{'paused': false}" : ""); break;
    case 9: rig_call(rig, amount % 2 ? "save" : "load", ""); break;
    case 10:
        rig_call(rig, amount % 4 ? "switches" : "reset",
                 amount % 2 ? "{'switches': {'lives': 5}}" : "{'switches': {'lives': 3}}");
        break;
    case 11: arena_hold(arena, player, amount & CONTROL_ALL); break;
    default: rig_say(rig, viewer, "{'type': 'go'}"); break;
    }
}

static void calm_down(struct arena *arena)
{
    rig_call(arena->rig, "pause", "{'paused': false}");
    arena->step_ns = 0;
    for (uint32_t viewer = 1; viewer <= ARENA_PLAYERS; viewer++) {
        struct player *player = &arena->players[viewer - 1];
        player->trip_us = 100000;
        player->jitter_us = player->mash_ms = player->losses = 0;
        player->strained = player->tampers = false;
        arena_hold(arena, player, 0);
        rig_say(arena->rig, viewer, "{'type': 'leave'}");
    }
    arena_run(arena, 2000);
    rig_say(arena->rig, 1, "{'type': 'sit'}");
    arena_run(arena, 2000);
}

static void the_settled_timeline_is_its_replay_and_no_screen_goes_back(void **state)
{
    struct rig *rig = *state;
    unsigned forecasts = 0;
    for (uint64_t round = 0; round < ROUNDS; round++) {
        struct arena *arena =
            arena_new(rig, rig_games.items[round % rig_games.count]->game->id, round);
        rig->replay_listener = check_replay;
        for (int i = 0; i < ARENA_PLAYERS; i++)
            arena_join(arena, i, 30 + 110 * i, 10, true)->mash_ms = 100;
        for (int event = 0; event < EVENTS; event++) {
            arena_run(arena, (int)(unit_random(&arena->seed) % 600));
            disturb(arena);
        }
        calm_down(arena);
        forecasts += arena->players[0].tally.forecasts + arena->players[1].tally.forecasts;
        for (int i = 0; i < ARENA_PLAYERS; i++)
            arena->players[i].tally = (struct tally){0};
        arena_run(arena, 1000);
        assert_true(screen_lead(arena->players[0].screen) >= 6);
        for (int i = 0; i < ARENA_PLAYERS; i++) {
            assert_true(arena->players[i].tally.shown >= 50);
            assert_int_equal(arena->players[i].tally.exact, arena->players[i].tally.shown);
        }
        arena_free(arena);
    }
    assert_true(replays_checked >= 2 * ROUNDS && forecasts > 500 * ROUNDS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(the_settled_timeline_is_its_replay_and_no_screen_goes_back)};
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
