#include "attract.h"

#include "bomb.h"
#include "cabinet.h"
#include "fuse.h"
#include "land.h"
#include "match.h"
#include "player.h"
#include "rival.h"
#include "screen.h"
#include "sound.h"

enum { TITLE_FRAMES = 640, LESSONS = 4, LESSON_ROW = 8, INVITATION_ROW = 27 };

static uint8_t rounds, lesson;

static void draw_word(const char *letters, uint8_t row)
{
    for (uint8_t column = row == 1 ? 5 : 7; *letters; column += 4) {
        next_frame();
        screen_pens = PENS_LEFT;
        screen_move(column, row);
        screen_big(*letters++ - 1);
    }
}

static void invite(void)
{
    screen_pens = frame_count & 128 ? PENS_GOLD_TEXT : PENS_WHITE_TEXT;
    screen_centre(!(frame_count & 128)                 ? "VOLLEYBALL WITH A BOMB!"
                  : game.credits || switches.free_play ? "      PRESS START      "
                                                       : "      INSERT COIN      ",
                  INVITATION_ROW);
}

static void show_title(void)
{
    static const char first[] = {BIG_S + 1, BIG_H + 1, BIG_O + 1, BIG_R + 1, BIG_T + 1, 0};
    static const char second[] = {BIG_F + 1, BIG_U + 1, BIG_S + 1, BIG_E + 1, 0};
    game.mode = MODE_TITLE;
    game.land = LAND_DAY;
    match_open();
    wait_frames(8);
    land_clear_sky(0, 12);
    draw_word(first, 1);
    draw_word(second, 7);
    sound_music(TUNE_TITLE);
    for (uint16_t frames = TITLE_FRAMES; frames; frames--) {
        match_frame();
        if (!(frame_count & 15))
            invite();
        game.players[LEFT].pad = frame_count == 0 ? PAD_JUMP : 0;
        game.players[RIGHT].pad = frame_count == 128 ? PAD_JUMP : 0;
        player_move(game.players + LEFT);
        player_move(game.players + RIGHT);
        sprite.x = MIDDLE_X;
        sprite.y = fence_height() - 2;
        sprite.look = LOOK(SPRITE_BOMB + (frame_count >> 2 & 1));
        sprite.pens = PENS_BOMB;
        sprite_show(SLOT_BOMB);
    }
}

void attract_explain(void)
{
    static const char *const lessons[LESSONS][2] = {
        {"RUN TO THE MARK", "TO SEND THE BOMB BACK"},
        {"THE BUTTON JUMPS", "JUMP INTO IT TO SMASH"},
        {"PUSH LEFT OR RIGHT", "AS YOU HIT TO AIM"},
        {"BE RID OF IT BEFORE", "THE FUSE BURNS DOWN"},
    };
    uint8_t line = game.bomb.held_frames - 30;
    if (game.bomb.hits || line > 1)
        return;
    screen_pens = PENS_SKY + land_pens;
    screen_centre(lessons[lesson][line], LESSON_ROW + 2 * line);
}

void attract_run(void)
{
    cabinet_mute(!switches.demo_sounds);
    game.players[LEFT].who = FOX;
    game.players[RIGHT].who = HARE;
    show_title();
    game.mode = MODE_DEMO;
    game.land = rounds++ % LANDS;
    match_open();
    wait_frames(8);
    uint8_t side = LEFT;
    for (lesson = 0; lesson != LESSONS && land_ruin == NO_RUIN; lesson++) {
        side = match_rally(side);
        match_settle_point(side);
    }
}
