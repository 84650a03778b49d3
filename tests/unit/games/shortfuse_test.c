// Short Fuse's released ROMs, played by bots. SHORTFUSE_MATCHES=400 plays that many of each pairing
// and prints the figures.
#include "basics.h"
#include "library.h"
#include "scene_codec.h"
#include "shortfuse_bots.h"
#include "unit.h"

#include <stdio.h>
#include <stdlib.h>

enum { SECOND = 61, LONGEST_DUEL_FRAMES = 165 * SECOND, RIVALS = 6 };

static const struct game *game;
static struct library *library;
static int many;

struct cabinet {
    struct machine *machine;
    struct ports idle;
    struct scene *scene, *known; // if set, the picture's bytes are counted
    struct bytes deltas;
};

static int peek(const struct cabinet *cabinet, int at)
{
    return machine_peek(cabinet->machine, (uint16_t)at);
}

static void step(struct cabinet *cabinet, unsigned left, unsigned right)
{
    machine_step(cabinet->machine, game_press(game, cabinet->idle, left, right), cabinet->scene,
                 NULL);
    if (cabinet->scene)
        scene_encode_delta(cabinet->known, cabinet->scene, &cabinet->deltas);
    assert_all_in_order(cabinet->machine);
}

static void hold(struct cabinet *cabinet, unsigned controls, unsigned frames)
{
    while (frames--)
        step(cabinet, controls, 0);
}

static void tap(struct cabinet *cabinet, unsigned controls)
{
    hold(cabinet, controls, 3);
    hold(cabinet, 0, 3);
}

static struct cabinet switch_on(const char *name, const char *value)
{
    struct cabinet cabinet = {.machine = machine_new(game->board), .idle = game->idle};
    char error[200];
    assert_true(!name || game_set_switch(game, &cabinet.idle, name, value, error, sizeof error));
    hold(&cabinet, 0, 30);
    return cabinet;
}

struct tally {
    int matches, left_wins, points, fuse_points, comebacks;
    long frames;
    int shortest, longest;
};

static int ratio(long part, long whole)
{
    return whole ? (int)(part / whole) : 0;
}

// Plays the game that is on to its end, and returns its frames.
static int play_out(struct cabinet *cabinet, struct style left, struct style right, uint32_t seed,
                    struct tally *tally)
{
    struct bot bots[] = {bot_new(left, 0, seed), bot_new(right, 1, seed)};
    int frames = 0, worst[2] = {0};
    for (; peek(cabinet, AT_MODE) != MODE_OVER; frames++) {
        assert_true(frames < RIVALS * LONGEST_DUEL_FRAMES);
        bool was_in_rally = peek(cabinet, AT_IN_RALLY);
        step(cabinet, bot_controls(&bots[0], cabinet->machine),
             bot_controls(&bots[1], cabinet->machine));
        if (!was_in_rally || peek(cabinet, AT_IN_RALLY))
            continue;
        tally->points++;
        tally->fuse_points += !peek(cabinet, AT_FUSE);
        int lead = points_of(cabinet->machine, 0) - points_of(cabinet->machine, 1);
        if (abs(lead) > worst[lead > 0])
            worst[lead > 0] = abs(lead);
    }
    int winner = points_of(cabinet->machine, 1) > points_of(cabinet->machine, 0);
    tally->left_wins += !winner;
    tally->comebacks += worst[winner] >= 2;
    tally->frames += frames;
    if (!tally->matches++ || frames < tally->shortest)
        tally->shortest = frames;
    if (frames > tally->longest)
        tally->longest = frames;
    return frames;
}

static void start_duel(struct cabinet *cabinet)
{
    tap(cabinet, CONTROL_COIN);
    tap(cabinet, CONTROL_COIN);
    tap(cabinet, CONTROL_START2);
    assert_int_equal(peek(cabinet, AT_MODE), MODE_DUEL);
}

// The percentage that `left` wins. The matches go through all four lands.
static int duels(struct style left, struct style right, int count)
{
    struct cabinet cabinet = switch_on(NULL, NULL);
    struct tally tally = {0};
    for (int i = 0; i < (many ? many : count); i++) {
        hold(&cabinet, 0, i % 7);
        start_duel(&cabinet);
        assert_true(play_out(&cabinet, left, right, 7919 * i, &tally) < LONGEST_DUEL_FRAMES);
        int winner = points_of(cabinet.machine, 1) == 5;
        assert_int_equal(score_of(cabinet.machine, winner), 500);
        assert_in_range(score_of(cabinet.machine, !winner), 0, 400);
    }
    machine_free(cabinet.machine);
    if (many)
        printf(
            "%-14s v %-8s wins %5.1f%%; %3ld s (%d to %d); by the fuse %2d%%; from 2 down %d%%\n",
            left.name, right.name, 100.0 * tally.left_wins / many, tally.frames / many / SECOND,
            tally.shortest / SECOND, tally.longest / SECOND,
            ratio(100L * tally.fuse_points, tally.points), 100 * tally.comebacks / many);
    return ratio(100L * tally.left_wins, tally.matches);
}

static void the_better_player_usually_wins_on_either_side(void **state)
{
    (void)state;
    int wins[] = {duels(expert, regular, 8), 100 - duels(regular, expert, 8),
                  duels(regular, novice, 8), 100 - duels(novice, regular, 8)};
    for (size_t i = 0; i < COUNT_OF(wins); i++)
        assert_true(wins[i] >= 70);
}

static void neither_side_has_the_advantage(void **state)
{
    (void)state;
    assert_in_range(duels(regular, regular, 32), many ? 43 : 28, many ? 57 : 72);
    if (!many)
        return;
    assert_in_range(duels(novice, novice, 0), 43, 57);
    assert_in_range(duels(expert, expert, 0), 43, 57);
    struct style far = regular;
    far.name = "100 ms late";
    far.unseen_frames = 6;
    duels(far, regular, 0);
}

static void no_dumb_habit_beats_a_regular_player(void **state)
{
    (void)state;
    struct style masher = regular;
    masher.name = "run and mash";
    masher.habit = HABIT_MASH;
    const struct style habits[] = {
        {.name = "stand", HABIT_STAND},    {.name = "hold forward", HABIT_FORWARD},
        {.name = "hold back", HABIT_BACK}, {.name = "mash at fence", HABIT_MASH_AT_FENCE},
        {.name = "random", HABIT_RANDOM},  masher};
    for (size_t i = 0; i < COUNT_OF(habits); i++) {
        assert_true(duels(habits[i], regular, 4) <= 25);
        if (many)
            duels(habits[i], novice, 0);
    }
}

static void a_match_ends_even_if_nobody_moves(void **state)
{
    (void)state;
    struct style still = {.name = "stand", HABIT_STAND};
    duels(still, still, 4);
}

// The mean number of rivals beaten.
static double ladders(struct style style, const char *difficulty, int count)
{
    int reached[RIVALS + 1] = {0}, beaten = 0;
    long scores = 0;
    struct tally tally = {0};
    for (int i = 0; i < (many ? many / 4 : count); i++) {
        int side = i % 2;
        struct cabinet cabinet = switch_on("difficulty", difficulty);
        hold(&cabinet, 0, i);
        tap(&cabinet, CONTROL_COIN);
        tap(&cabinet, side ? CONTROL_START2 : CONTROL_START1);
        assert_int_equal(peek(&cabinet, AT_PLAYING + side), 1);
        assert_int_equal(peek(&cabinet, AT_PLAYING + !side), 0);
        play_out(&cabinet, style, style, 104729 * i, &tally);
        int wins = peek(&cabinet, AT_LEVEL) - (points_of(cabinet.machine, side) < 5);
        reached[wins]++;
        beaten += wins;
        scores += score_of(cabinet.machine, side);
        assert_int_equal(score_of(cabinet.machine, !side), 0);
        machine_free(cabinet.machine);
    }
    if (many) {
        printf("%-8s %s: %d s, score %d; games with 0 to 6 rivals beaten:", style.name, difficulty,
               ratio(tally.frames, tally.matches) / SECOND, ratio(scores, tally.matches));
        for (int i = 0; i <= RIVALS; i++)
            printf(" %d", reached[i]);
        printf("\n");
    }
    return (double)beaten / tally.matches;
}

static void the_ladder_sorts_players_by_skill(void **state)
{
    (void)state;
    double still = ladders((struct style){.name = "stand", HABIT_STAND}, "normal", 4);
    double low = ladders(novice, "normal", 4), high = ladders(expert, "normal", 2);
    if (many)
        assert_true(ladders(regular, "normal", 0) > ladders(regular, "hard", 0));
    assert_true(still < 0.5 && low >= 1 && high > low + 1);
    assert_true(!many || high < RIVALS - 0.3);
}

static void the_switches_set_the_price_and_the_points(void **state)
{
    (void)state;
    static const struct {
        const char *coinage;
        int credits; // for three coins
    } prices[] = {{"1/1", 3}, {"1/2", 6}, {"2/1", 1}, {"free", 0}};
    for (size_t i = 0; i < COUNT_OF(prices); i++) {
        struct cabinet cabinet = switch_on("coinage", prices[i].coinage);
        tap(&cabinet, CONTROL_START1);
        assert_int_equal(peek(&cabinet, AT_MODE), prices[i].credits ? MODE_TITLE : MODE_LADDER);
        for (int coin = 0; coin < 3; coin++)
            tap(&cabinet, CONTROL_COIN);
        assert_int_equal(peek(&cabinet, AT_CREDITS), prices[i].credits);
        machine_free(cabinet.machine);
    }
    for (char points[] = "3"; *points <= '9'; *points += 2) {
        struct cabinet cabinet = switch_on("points", points);
        start_duel(&cabinet);
        play_out(&cabinet, expert, (struct style){.habit = HABIT_BACK}, 1, &(struct tally){0});
        assert_int_equal(points_of(cabinet.machine, 0), *points - '0');
        machine_free(cabinet.machine);
    }
}

// Coins and starts come at every kind of moment, and assert_all_in_order sees each frame.
static void nothing_upsets_it(void **state)
{
    (void)state;
    struct cabinet cabinet = switch_on("points", "3");
    hold(&cabinet, 0, (many ? 600 : 60) * SECOND);
    struct style random = {.habit = HABIT_RANDOM};
    struct bot bots[] = {bot_new(random, 0, 1), bot_new(random, 1, 2)};
    int games = 0;
    for (unsigned frame = 0; frame < (many ? 5000000 : 60000); frame++) {
        bool was_over = peek(&cabinet, AT_MODE) == MODE_OVER;
        unsigned extra = (frame % 397 < 3 ? CONTROL_COIN : 0) |
                         (frame % 1013 < 3 ? CONTROL_START1 : 0) |
                         (frame % 2741 < 3 ? CONTROL_START2 : 0);
        step(&cabinet, bot_controls(&bots[0], cabinet.machine) | extra,
             bot_controls(&bots[1], cabinet.machine));
        games += !was_over && peek(&cabinet, AT_MODE) == MODE_OVER;
    }
    assert_true(games >= (many ? 800 : 10));
    machine_free(cabinet.machine);
}

static void its_picture_takes_under_16_kbit_a_second(void **state)
{
    (void)state;
    struct cabinet cabinet = switch_on(NULL, NULL);
    cabinet.scene = calloc(1, sizeof *cabinet.scene);
    cabinet.known = calloc(1, sizeof *cabinet.known);
    start_duel(&cabinet);
    cabinet.deltas.size = 0;
    int frames = play_out(&cabinet, expert, expert, 1, &(struct tally){0});
    int rate = ratio(8 * (long)cabinet.deltas.size * SECOND, frames);
    if (many)
        printf("picture: %d bit/s\n", rate);
    assert_in_range(rate, 1000, 16000);
    free(cabinet.deltas.data);
    free(cabinet.scene);
    free(cabinet.known);
    machine_free(cabinet.machine);
}

int main(void)
{
    const char *wish = getenv("SHORTFUSE_MATCHES");
    many = wish ? (int)strtol(wish, NULL, 10) : 0;
    library = library_open(NULL, 0, NULL, NULL);
    game = library_find(library, "shortfuse");
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_better_player_usually_wins_on_either_side),
        cmocka_unit_test(neither_side_has_the_advantage),
        cmocka_unit_test(no_dumb_habit_beats_a_regular_player),
        cmocka_unit_test(a_match_ends_even_if_nobody_moves),
        cmocka_unit_test(the_ladder_sorts_players_by_skill),
        cmocka_unit_test(the_switches_set_the_price_and_the_points),
        cmocka_unit_test(nothing_upsets_it),
        cmocka_unit_test(its_picture_takes_under_16_kbit_a_second),
    };
    int failures = cmocka_run_group_tests(tests, NULL, NULL);
    library_close(library);
    return failures;
}
