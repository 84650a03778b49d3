#include "play.h"

#include <string.h>

#include "actors.h"
#include "boss.h"
#include "cabinet.h"
#include "course.h"
#include "ground.h"
#include "hud.h"
#include "records.h"
#include "rider.h"
#include "scenery.h"
#include "screen.h"
#include "shots.h"

enum { BANNER_FRAMES = 100, WARNING_FRAMES = 150, WRECK_FRAMES = 110, GAME_OVER_FRAMES = 220 };
enum { TOP_SPEED = 7, LAST_LEVEL = 98 };

static const struct stage {
    const char *name;
    uint8_t speed, tune;
} stages[STAGE_COUNT] = {
    {"AMBER FLATS", 4, CUE_CARAVAN}, {"EMBER RIDGE", 4, CUE_CARAVAN},
    {"SUNKEN CITY", 5, CUE_MIRAGE},  {"BONE VALLEY", 5, CUE_CARAVAN},
    {"STORM GATE", 6, CUE_MIRAGE},
};

static uint8_t stage, rows_to_clear;

// A row a frame, to leave time for the game.
static void clear_messages(void)
{
    rows_to_clear = LAST_MESSAGE_ROW - FIRST_MESSAGE_ROW + 1;
}

void play_prepare(void)
{
    stage = player.level % STAGE_COUNT;
    scenery_paint(stage);
    course_clear();
    if (!player.checkpoint)
        player.checkpoint = course_pieces + course_starts[stage];
    course_next = course_checkpoint = player.checkpoint;
    course_end = course_pieces + course_starts[stage + 1];
    course_speed = stages[stage].speed + player.level / STAGE_COUNT;
    if (course_speed > TOP_SPEED)
        course_speed = TOP_SPEED;
    rows_to_clear = 0;
    actors_reset();
    shots_reset();
    boss_reset();
}

void play_start_music(void)
{
    sound_play(stages[stage].tune);
}

void play_step(void)
{
    if (rider.wreck_frames)
        course_moved = 0;
    else
        course_advance();
    rider_move();
    shots_update();
    boss_update();
    actors_update();
    rider_draw();
    if (rows_to_clear) {
        rows_to_clear--;
        clear_rows(FIRST_MESSAGE_ROW + rows_to_clear, FIRST_MESSAGE_ROW + rows_to_clear);
    }
}

// Returns whether the rider is still whole.
static bool ride(uint8_t frame_count)
{
    for (; frame_count && !rider.wreck_frames; frame_count--) {
        cabinet_wait();
        play_step();
        hud_update();
    }
    return !rider.wreck_frames;
}

static void show_progress(void)
{
    const uint8_t *start = course_pieces + course_starts[stage];
    gauge_colours = TILES_GAUGE;
    gauge_set((uint16_t)(course_next - start) / 4, (uint16_t)(course_end - start) / 4);
}

static void name_player(uint8_t row)
{
    ink = TILES_BLUE;
    if (player_count == 2)
        print_centred(row, turn ? "PLAYER 2" : "PLAYER 1");
}

static bool cross_desert(void)
{
    name_player(16);
    ink = TILES_WHITE;
    print_centred(18, "STAGE   ");
    cursor -= 2;
    print_number(2, player.level + 1);
    print_centred(20, stages[stage].name);
    play_start_music();
    show_progress();
    if (!ride(BANNER_FRAMES))
        return false;
    clear_messages();
    while (course_next != course_end) {
        if (!ride(16))
            return false;
        show_progress();
    }
    return ride(BANNER_FRAMES);
}

static bool beat_boss(void)
{
    course_checkpoint = course_end;
    sound_play(CUE_HUSH);
    sound_play(CUE_ALARM);
    for (uint8_t left = WARNING_FRAMES; left; left--) {
        ink = left & 16 ? TILES_WHITE : TILES_GOLD;
        print_centred(18, player.level & 1 ? "RAIDERS AHEAD!" : "THE WYRM WAKES!");
        if (!ride(1))
            return false;
    }
    clear_messages();
    boss_enter(player.level);
    while (boss_is_present())
        if (!ride(1))
            return false;
    return true;
}

// Each drop that the rider brings is worth 100 again.
static void reach_oasis(void)
{
    enum { TREE = PIECE_PALM, WATER = PIECE_POOL };
    static const uint8_t oasis[] = {TREE,  TREE,  WATER, WATER, TREE,        PIECE_SCRUB, WATER,
                                    WATER, WATER, WATER, TREE,  TREE,        WATER,       WATER,
                                    TREE,  TREE,  WATER, WATER, PIECE_SCRUB, TREE};
    // A pool is two pieces wide, and its picture starts at an even one.
    while ((GROUND_COLUMN(0) & 7) != 6)
        ride(1);
    course_next = oasis;
    course_end = oasis + sizeof oasis;
    sound_play(CUE_OASIS);
    ink = TILES_WHITE;
    print_centred(17, "OASIS REACHED!");
    ride(140);
    for (uint16_t paid = 0;; paid++) {
        ink = TILES_BLUE;
        cursor = CELL(7, 19);
        print("WATER BONUS ");
        print_score(paid);
        hud_draw_status();
        ride(4);
        if (!player.drops)
            break;
        player.drops--;
        score_add(1);
        sound_play(CUE_DROP + (paid & 3));
    }
    ride(90);
}

static void ride_until_wrecked(void)
{
    rider_reset();
    for (;;) {
        play_prepare();
        cabinet_wait();
        players[turn].hundreds = player.hundreds;
        hud_draw_scores();
        hud_draw_status();
        cabinet_wait();
        if (!cross_desert() || !beat_boss())
            break;
        reach_oasis();
        if (player.level < LAST_LEVEL)
            player.level++;
        player.checkpoint = 0;
    }
    player.checkpoint = course_checkpoint;
    sound_play(CUE_HUSH);
    clear_messages();
    while (rider.wreck_frames < WRECK_FRAMES) {
        cabinet_wait();
        play_step();
        hud_update();
    }
}

// A start button cuts it short.
static void game_over(void)
{
    name_player(17);
    ink = TILES_WHITE;
    print_centred(19, "GAME OVER");
    sound_play(CUE_OVER);
    players_starting = 0;
    for (uint8_t left = GAME_OVER_FRAMES; left && !players_starting; left--)
        cabinet_wait();
    records_offer(player.hundreds);
}

void play_game(uint8_t count)
{
    static const uint8_t lives[] = {1, 2, 3, 5};
    memset(players, 0, sizeof players);
    player_count = count;
    players[0].lives = lives[SWITCHES_1 & 3];
    if (count == 2)
        players[1].lives = players[0].lives;
    scoring = true;
    for (turn = 0; players[turn].lives;) {
        cabinet_face(turn);
        memcpy(&player, &players[turn], sizeof player);
        ride_until_wrecked();
        player.lives--;
        memcpy(&players[turn], &player, sizeof player);
        if (!player.lives)
            game_over();
        if (players[!turn].lives)
            turn = !turn;
    }
    scoring = false;
    turn = 0;
    cabinet_face(0);
}
