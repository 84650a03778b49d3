#include "match.h"

#include "attract.h"
#include "blast.h"
#include "bomb.h"
#include "cabinet.h"
#include "fuse.h"
#include "land.h"
#include "map.h"
#include "panel.h"
#include "player.h"
#include "rival.h"
#include "screen.h"
#include "sound.h"

enum {
    NAMES_ROW = 3,
    MESSAGE_ROW = 6,
    HINT_ROW = 9,
    INTRODUCTION_FRAMES = 200,
    CELEBRATION_FRAMES = 200
};
enum { DUEL_POINT_TENS = 10, LADDER_POINT_TENS = 10 };
enum { PACE = 4, FINAL_PACE = 8, FORT_PAN = 32, FORT_X = 84, TAG_Y = 33, TAG_YOU = 2 };

// The loser's flight, and where both are to end up.
static struct player *flyer, *runner;
static uint8_t flyer_goal, runner_goal;

void match_frame(void)
{
    players_draw();
    panel_track();
    next_frame();
}

void match_announce(const char *words, uint8_t pens)
{
    next_frame();
    land_clear_sky(SKY_ROW, SKY_ROWS);
    next_frame();
    screen_pens = pens + land_pens;
    screen_centre(words, MESSAGE_ROW);
}

void match_open(void)
{
    game.players[LEFT].points = game.players[RIGHT].points = 0;
    blast_is_in_fort = false;
    players_reset();
    fuse_clear();
    land_open();
    panel_refresh(PANEL_ALL);
}

static void draw_tag(uint8_t side)
{
    if (!game.playing[side])
        return;
    const struct player *player = game.players + side;
    sprite.x = screen_x(side, PIXELS(player->x));
    sprite.y = PIXELS(player->y) + TAG_Y - (frame_count >> 3 & 1);
    sprite.look = LOOK(SPRITE_TAG + (game.mode == MODE_DUEL ? side : TAG_YOU));
    sprite.pens = PENS_LEFT_KIT + side;
    sprite_show(side ? SLOT_BOMB : SLOT_MARK);
}

static void write_line(const char *words, uint8_t row)
{
    next_frame();
    screen_pens = PENS_SKY + land_pens;
    screen_centre(words, row);
}

// The players can try their controls meanwhile.
static void introduce(void)
{
    static const char *const hints[LANDS] = {"JUMP INTO IT TO SMASH", "PUSH AS YOU HIT TO AIM",
                                             "MIND THE ICE!", "JUMPS FLOAT TONIGHT"};
    sound_music(TUNE_READY);
    write_line("VS", NAMES_ROW);
    screen_pens = PENS_LEFT + land_pens;
    screen_move(player_name(LEFT)[3] ? 8 : 9, NAMES_ROW);
    screen_print(player_name(LEFT));
    screen_pens++;
    screen_move(16, NAMES_ROW);
    screen_print(player_name(RIGHT));
    if (game.mode == MODE_LADDER && game.level > 1) {
        write_line("RIVAL   OF 6", MESSAGE_ROW);
        screen_move(MIDDLE_COLUMN, MESSAGE_ROW);
        screen_put(TILE_DIGITS + game.level);
    } else {
        write_line("KEEP THE BOMB", MESSAGE_ROW - 1);
        write_line("OFF YOUR SIDE", MESSAGE_ROW + 1);
    }
    write_line(hints[game.land], HINT_ROW);
    next_frame();
    for (uint8_t frames = INTRODUCTION_FRAMES; frames; frames--) {
        match_frame();
        players_move();
        draw_tag(LEFT);
        draw_tag(RIGHT);
    }
}

uint8_t match_rally(uint8_t side)
{
    uint8_t last = switches.points - 1;
    bool is_match_point = game.players[LEFT].points == last || game.players[RIGHT].points == last;
    sprite_hide(SLOT_MARK);
    sprite_hide(SLOT_BOMB);
    match_announce(is_match_point ? "MATCH POINT" : "", PENS_SKY);
    match_frame();
    if (game.mode != MODE_DEMO)
        sound_music(is_match_point ? TUNE_BRINK : TUNE_RALLY + (game.land & 1));
    fuse_light();
    rivals_reset();
    bomb_serve(side);
    game.in_rally = true;
    do {
        bomb_draw();
        match_frame();
        if (game.bomb.held_frames == 1 && !game.bomb.hits) {
            land_clear_sky(MESSAGE_ROW, 1);
            sound_effect(TUNE_SERVE);
        }
        if (game.mode == MODE_DEMO)
            attract_explain();
        players_move();
    } while (bomb_move() && fuse_burn());
    game.in_rally = false;
    return game.bomb.side;
}

static void approach(struct player *player, uint8_t goal)
{
    uint8_t x = PIXELS(player->x);
    if (x != goal)
        player->x = (uint8_t)(x < goal ? x + 1 : x - 1) << 8;
}

static void throw_flyer(int16_t speed)
{
    flyer->speed_up = speed;
    flyer->y |= 1;
}

static void fly(void)
{
    if (!flyer->y)
        return;
    flyer->y += flyer->speed_up -= 32;
    if (flyer->speed_up < 0 && PIXELS(flyer->y) > 240)
        flyer->y = flyer->speed_up = 0;
}

static void watch_blast(uint8_t x, uint8_t y)
{
    blast_begin(x, y);
    for (uint8_t frames = BLAST_FRAMES; frames; frames--) {
        match_frame();
        blast_update();
        fly();
        runner->pad = 0;
        player_move(runner);
    }
}

// The view goes towards the loser's fort, with the loser bouncing ahead and the winner behind.
static void travel(uint8_t frames, int8_t pace)
{
    runner->mood = MOOD_RUNNING;
    runner->y = 0;
    while (frames--) {
        match_frame();
        land_scroll(flyer->side ? pace : -pace);
        approach(flyer, flyer_goal);
        approach(runner, runner_goal);
        fly();
        if (!flyer->y && frames > 24) {
            throw_flyer(400);
            sound_effect(TUNE_BOUNCE);
        }
    }
    runner->mood = MOOD_PLAYING;
}

static bool retreat(void)
{
    uint8_t court = flyer->side ? game.court + 1 : game.court - 1;
    if (court >= COURTS)
        return false;
    game.court = court;
    return true;
}

static void topple_fort(void)
{
    uint8_t side = flyer->side;
    flyer_goal = 24;
    runner_goal = 70;
    while (retreat())
        travel(COURT_STEP / FINAL_PACE, FINAL_PACE);
    travel(FORT_PAN, 1);
    uint8_t x = screen_x(side, FORT_X);
    blast_is_in_fort = true;
    watch_blast(x, 22);
    watch_blast(x, 62);
    blast_is_in_fort = false;
    land_ruin = side;
    for (uint8_t column = 0; column <= FORT_COLUMNS; column++) {
        match_frame();
        land_first_row = FORT_ROW;
        land_end_row = FORT_ROW + FORT_ROWS;
        land_draw(side ? VIEW_COLUMNS - 1 - column : column);
    }
    watch_blast(x, 22);
}

void match_settle_point(uint8_t loser)
{
    uint8_t winner = !loser;
    flyer = game.players + loser;
    runner = game.players + winner;
    runner->points++;
    if (game.mode == MODE_DUEL)
        game.score_tens[winner] += DUEL_POINT_TENS;
    ladder_award(winner, game.level * (uint8_t)(LADDER_POINT_TENS + game.fuse));
    panel_refresh(PANEL_POINTS << winner);
    sound_stop_music();
    sprite_hide(SLOT_MARK);
    bomb_flash();
    match_frame();
    land_clear_sky(SKY_ROW, SKY_ROWS);
    next_frame();
    fuse_clear();
    sprite_hide(SLOT_BOMB);
    flyer->mood = MOOD_SOOTY;
    flyer->speed_back = 0;
    throw_flyer(1200 - PIXELS(flyer->y) * 8);
    watch_blast(screen_x(loser, PIXELS(game.bomb.x)), PIXELS(game.bomb.y));
    sound_effect(TUNE_POINT + winner);
    if (runner->points == switches.points) {
        topple_fort();
        return;
    }
    flyer_goal = runner_goal = START_X;
    travel(COURT_STEP / PACE, retreat() ? PACE : 0);
    while (flyer->y) {
        match_frame();
        fly();
    }
    players_reset();
}

// Whoever lost a point gets the next bomb first.
uint8_t match_play(void)
{
    match_open();
    introduce();
    uint8_t side = game.mode == MODE_DUEL ? random_byte() >> 7 : game.playing[RIGHT];
    do {
        side = match_rally(side);
        match_settle_point(side);
    } while (runner->points != switches.points);
    return !side;
}

// The stars take the bomb's two sprites in turn.
static void sparkle(void)
{
    sprite.x = MIDDLE_X + random_around(90);
    sprite.y = 100 + random_around(30);
    sprite.look = LOOK(SPRITE_STAR);
    sprite.pens = PENS_HOT_BOMB;
    sprite_show(frame_count & 8 ? SLOT_BOMB : SLOT_MARK);
}

void match_celebrate(uint8_t winner, const char *words)
{
    if (words) {
        match_announce(words, PENS_SKY);
    } else {
        match_announce("      WINS!", PENS_LEFT + winner);
        screen_move(player_name(winner)[3] ? 10 : 11, MESSAGE_ROW);
        screen_print(player_name(winner));
    }
    sound_music(runner->who >= FIRST_RIVAL ? TUNE_DEFEAT : TUNE_VICTORY);
    for (uint8_t frames = CELEBRATION_FRAMES; frames; frames--) {
        match_frame();
        if (runner->who < FIRST_RIVAL && !(frame_count & 7))
            sparkle();
        runner->pad = frames & PAD_JUMP;
        player_move(runner);
    }
}
