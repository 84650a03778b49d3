// Short Fuse in a room: challenges, whose score counts, and who keeps their seat.
#include "room/player.h"
#include "shortfuse_bots.h"

enum { ANN = 1, BOB, CY, LONGEST_GAME_FRAMES = 20000 };

static const struct style hopeless = {.habit = HABIT_BACK};

static const struct machine *machine_of(const struct rig *rig)
{
    return rig->room->timeline.machine;
}

static int mode_of(const struct rig *rig)
{
    return machine_peek(machine_of(rig), AT_MODE);
}

static void run_until_mode(struct rig *rig, int mode)
{
    for (int frames = 0; mode_of(rig) != mode; frames++) {
        assert_true(frames < 600);
        rig_run(rig, 1);
    }
    rig_run(rig, 2);
}

// Until the game is over or the left side has that score. Viewer 0 is nobody.
static void play(struct rig *rig, const uint32_t viewers[2], struct style left, struct style right,
                 int until_score)
{
    struct bot bots[] = {bot_new(left, 0, 1), bot_new(right, 1, 1)};
    for (int frames = 0; mode_of(rig) != MODE_OVER; frames++) {
        assert_true(frames < LONGEST_GAME_FRAMES);
        if (until_score && score_of(machine_of(rig), 0) >= until_score)
            return;
        for (int side = 0; side < 2; side++)
            if (viewers[side])
                rig_hold(rig, viewers[side], bot_controls(&bots[side], machine_of(rig)));
        rig_run(rig, 1);
    }
    rig_run(rig, 3);
}

static json_int_t announced_score(const struct rig *rig, const char *name)
{
    json_t *message = announced(rig, "score", "player", name);
    assert_non_null(message);
    assert_true(json_is_true(json_object_get(message, "ranked")));
    return json_integer_value(json_object_get(message, "score"));
}

static void a_challenge_banks_the_lone_score_and_the_duel_alone_decides_who_stays(void **state)
{
    struct rig *rig = *state;
    for (int winner = 0; winner < 2; winner++) {
        rig_open(rig, "{'game': 'shortfuse', 'winner_stays': true}");
        player_enters(rig, ANN, "Ann");
        run_until_mode(rig, MODE_LADDER);
        // More than a duel can give.
        play(rig, (uint32_t[]){ANN, 0}, expert, expert, 600);
        rig_join(rig, BOB, NULL);
        assert_told(rig, BOB, "you", "offer", "'join'");
        rig_say(rig, BOB, "{'type': 'name', 'name': 'Bob'}");
        rig_say(rig, BOB, GO_ALL);
        run_until_mode(rig, MODE_DUEL);
        int banked = score_of(machine_of(rig), 0);
        assert_true(banked >= 600);
        player_enters(rig, CY, "Cy");
        rig_run(rig, 100);
        assert_int_equal(announced_score(rig, "Ann"), banked);
        assert_told(rig, CY, "you", "queued", "true");

        play(rig, (uint32_t[]){ANN, BOB}, winner ? hopeless : expert, winner ? expert : hopeless,
             0);
        assert_int_equal(announced_score(rig, winner ? "Bob" : "Ann"), 500);
        assert_int_equal(announced_score(rig, winner ? "Ann" : "Bob"), 0);
        rig_run(rig, 300);
        assert_told(rig, winner ? BOB : ANN, "you", "seat", winner ? "1" : "0");
        assert_told(rig, winner ? ANN : BOB, "you", "seat", "null");
        assert_told(rig, CY, "you", "seat", winner ? "0" : "1");
        rig_say(rig, CY, GO_ALL);
        run_until_mode(rig, MODE_DUEL);
        assert_string_equal(room_field(rig, "credits"), "0");
    }
}

static void a_challenge_passes_no_seat_on_but_the_duels_end_does(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'shortfuse'}");
    player_enters(rig, ANN, "Ann");
    run_until_mode(rig, MODE_LADDER);
    play(rig, (uint32_t[]){ANN, 0}, expert, expert, 10);
    player_enters(rig, BOB, "Bob");
    player_enters(rig, CY, "Cy");
    run_until_mode(rig, MODE_DUEL);
    rig_run(rig, 500);
    assert_told(rig, CY, "you", "queued", "true");
    play(rig, (uint32_t[]){ANN, BOB}, expert, hopeless, 0);
    rig_run(rig, 300);
    assert_told(rig, CY, "you", "seat", "0"); // Ann has sat longer
}

static void the_first_seat_can_challenge_the_second(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'shortfuse'}");
    rig_sit(rig, BOB, 1);
    rig_run(rig, 100);
    const unsigned presses[] = {CONTROL_COIN, 0, CONTROL_START2, 0};
    for (size_t i = 0; i < COUNT_OF(presses); i++) {
        rig_hold(rig, BOB, presses[i]);
        rig_run(rig, 20);
    }
    assert_int_equal(mode_of(rig), MODE_LADDER);
    assert_int_equal(machine_peek(machine_of(rig), AT_PLAYING + 1), 1);
    player_enters(rig, ANN, "Ann");
    run_until_mode(rig, MODE_DUEL);
    play(rig, (uint32_t[]){ANN, BOB}, expert, hopeless, 0);
    assert_int_equal(announced_score(rig, "Ann"), 500);
}

static void a_crowd_climbs_the_ladder(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'shortfuse', 'mode': 'crowd'}");
    player_enters(rig, ANN, "Ann");
    player_enters(rig, BOB, "Bob");
    run_until_mode(rig, MODE_LADDER);
    play(rig, (uint32_t[]){ANN, 0}, expert, expert, 300);
    assert_int_equal(mode_of(rig), MODE_LADDER);
    play(rig, (uint32_t[]){BOB, 0}, hopeless, hopeless, 0);
    assert_true(announced_score(rig, CROWD_NAME) >= 300);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_challenge_banks_the_lone_score_and_the_duel_alone_decides_who_stays),
        RIG_TEST(a_challenge_passes_no_seat_on_but_the_duels_end_does),
        RIG_TEST(the_first_seat_can_challenge_the_second),
        RIG_TEST(a_crowd_climbs_the_ladder),
    };
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
