#include "panel.h"

#include "cabinet.h"
#include "game.h"
#include "screen.h"

#include <string.h>

enum { HEADING_ROW = 0, SCORE_ROW = 1, LIVES_ROW = 34, STATUS_ROW = 35 };
enum { LIVES_CELLS = 5, HALF_CELLS = 12, MESSAGE_FRAMES = 200, REDRAW_KILOCYCLES = 12 };

static uint8_t stale, message_frames;
static const char *message;

void panel_init(void)
{
    screen_pens = PENS_WORM;
    screen_move(3, HEADING_ROW);
    screen_print("1UP");
    screen_pens = PENS_PINK_TEXT;
    screen_centre("HIGH SCORE", HEADING_ROW);
    screen_pens = PENS_SECOND_WORM;
    screen_move(23, HEADING_ROW);
    screen_print("2UP");
    stale = PANEL_ALL;
}

void panel_refresh(uint8_t parts)
{
    stale |= parts;
    if (parts & PANEL_STATUS)
        message_frames = 0;
}

void panel_say(const char *text)
{
    message = text;
    message_frames = MESSAGE_FRAMES;
    stale |= PANEL_STATUS;
}

static void draw_score(uint16_t tens, uint8_t column)
{
    screen_pens = PENS_WHITE_TEXT;
    screen_move(column, SCORE_ROW);
    screen_number(tens, 5);
    screen_put(TILE_DIGITS);
}

static void draw_lives(const struct worm *worm)
{
    screen_move(worm->player ? SCREEN_COLUMNS - 1 - HALF_CELLS : 1, LIVES_ROW);
    screen_pens = PENS_WORM + worm->player;
    if (worm->state == WORM_OUT) {
        if (game.mode < MODE_READY || game.mode == MODE_OVER)
            screen_repeat(TILE_BLANK, HALF_CELLS);
        else
            screen_print(worm->player ? "2UP CAN JOIN" : "1UP CAN JOIN");
        return;
    }
    screen_repeat(TILE_LIFE, worm->lives - 1);
    screen_repeat(TILE_BLANK, LIVES_CELLS + 2 - worm->lives);
    screen_pens = PENS_TRAIL + worm->player;
    screen_repeat(TILE_GAUGE + 1, 1 + worm->dew);
    screen_repeat(TILE_GAUGE, MAX_DEW - worm->dew);
}

static void draw_status(void)
{
    screen_move(0, STATUS_ROW);
    if (message_frames) {
        uint8_t spare = SCREEN_COLUMNS - strlen(message);
        screen_pens = PENS_GOLD_TEXT;
        screen_repeat(TILE_BLANK, spare / 2);
        screen_print(message);
        screen_repeat(TILE_BLANK, spare - spare / 2);
        return;
    }
    screen_pens = PENS_FAINT_TEXT;
    screen_print(switches.free_play ? " FREE PLAY" : " CREDIT ");
    if (!switches.free_play)
        screen_number(game.credits, 2);
    if (game.mode < MODE_READY) {
        screen_print("           COINOP ");
    } else {
        screen_print("        GARDEN ");
        screen_number(game.garden + 1, 2);
        screen_put(TILE_BLANK);
    }
}

void panel_update(void)
{
    if (message_frames && !--message_frames)
        stale |= PANEL_STATUS;
    if (!stale || !FRAME_HAS_ROOM(REDRAW_KILOCYCLES))
        return;
    FRAME_SPEND(REDRAW_KILOCYCLES);
    uint8_t part = stale & -stale;
    stale ^= part;
    switch (part) {
    case PANEL_SCORE: draw_score(game.worms[0].score_tens, 1); break;
    case PANEL_SCORE << 1: draw_score(game.worms[1].score_tens, 21); break;
    case PANEL_LIVES: draw_lives(game.worms); break;
    case PANEL_LIVES << 1: draw_lives(game.worms + 1); break;
    case PANEL_HIGH_SCORE: draw_score(game.high_score_tens, 11); break;
    case PANEL_STATUS: draw_status(); break;
    }
}
