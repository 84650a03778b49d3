// Short Fuse: volleyball with a lit bomb. See docs/shortfuse.md.
#include "attract.h"
#include "cabinet.h"
#include "game.h"
#include "match.h"
#include "panel.h"
#include "player.h"
#include "screen.h"
#include "sound.h"

#include <setjmp.h>

enum { FIRST_BEST_TENS = 300, BEATEN_RIVAL_TENS = 50, MARGIN_TENS = 20 };

struct game game;

static jmp_buf restart;
static bool is_challenge;
static uint8_t duels;

// Start 2 is for two if there are credits for both, and otherwise for the right side alone.
static void watch_start_button(uint8_t side)
{
    if (!(controls[side] & IN_START) || game.playing[side])
        return;
    is_challenge = game.mode == MODE_LADDER;
    if (!is_challenge && side == RIGHT && cabinet_take_credits(2))
        game.playing[LEFT] = true;
    else if (!cabinet_take_credits(1))
        return;
    game.playing[side] = true;
    game.mode = game.playing[!side] ? MODE_DUEL : MODE_LADDER;
    longjmp(restart, 1);
}

void next_frame(void)
{
    panel_update();
    cabinet_wait();
    if ((controls[LEFT] | controls[RIGHT]) & IN_START) {
        watch_start_button(LEFT);
        watch_start_button(RIGHT);
    }
}

void wait_frames(uint8_t frames)
{
    while (frames--)
        next_frame();
}

void ladder_award(uint8_t side, uint16_t tens)
{
    if (game.mode != MODE_LADDER || !game.playing[side])
        return;
    tens += game.score_tens[side];
    game.score_tens[side] = tens;
    if (game.best_tens < tens)
        game.best_tens = tens;
    panel_refresh(PANEL_SCORE);
}

static void end_game(void)
{
    game.mode = MODE_OVER;
    game.playing[LEFT] = game.playing[RIGHT] = false;
    panel_refresh(PANEL_INVITATION);
}

static void play_ladder(void)
{
    static const uint8_t lands[RIVALS] = {LAND_DAY,    LAND_DUSK, LAND_DAY,
                                          LAND_WINTER, LAND_DUSK, LAND_NIGHT};
    uint8_t side = game.playing[RIGHT];
    const struct player *rival = game.players + !side;
    for (game.level = 1;; game.level++) {
        game.players[!side].who = FIRST_RIVAL - 1 + game.level;
        game.land = lands[(uint8_t)(game.level - 1)];
        if (match_play() != side)
            break;
        uint8_t margin = switches.points - rival->points;
        ladder_award(side, game.level * (uint8_t)(BEATEN_RIVAL_TENS + MARGIN_TENS * margin));
        if (game.level == RIVALS) {
            match_celebrate(side, "CHAMPION!");
            break;
        }
        match_celebrate(side, 0);
    }
    end_game();
    match_celebrate(rival->points == switches.points ? !side : side, "GAME OVER");
}

static void play_duel(void)
{
    game.land = duels++ % LANDS;
    uint8_t winner = match_play();
    end_game();
    match_celebrate(winner, 0);
}

// A challenge ends the lone player's game. The room takes their score as final when it falls to 0,
// but believes only what two frames in a row say.
static void begin_game(void)
{
    game.in_rally = false;
    cabinet_mute(false);
    cabinet_explode(false);
    sound_stop_music();
    panel_refresh(PANEL_CREDITS | PANEL_INVITATION);
    if (is_challenge) {
        sound_music(TUNE_CHALLENGE);
        match_announce("A CHALLENGER!", PENS_SKY);
        wait_frames(70);
    }
    game.score_tens[LEFT] = game.score_tens[RIGHT] = 0;
    game.players[LEFT].who = FOX;
    game.players[RIGHT].who = HARE;
}

void main(void)
{
    game.best_tens = FIRST_BEST_TENS;
    game.players[RIGHT].side = RIGHT;
    screen_init();
    cabinet_init();
    if (setjmp(restart)) {
        begin_game();
        if (game.mode == MODE_DUEL)
            play_duel();
        else
            play_ladder();
    }
    for (;;)
        attract_run();
}
