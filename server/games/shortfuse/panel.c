#include "panel.h"

#include "cabinet.h"
#include "land.h"
#include "player.h"
#include "screen.h"

enum { NAMES_ROW = 2, POINTS_ROW = 3, GOAL_ROW = 9, RADAR_ROW = 12, SCORE_ROW = 17 };
enum { INVITATION_ROW = 23, CREDITS_ROW = 26, RADAR_SKY_ROWS = 3 };
enum { RADAR_X = 224 - 3, RADAR_GROUND_Y = 8 * (RADAR_ROW + RADAR_SKY_ROWS) + 2 };

static uint8_t stale;

void panel_refresh(uint8_t parts)
{
    stale |= parts;
}

static void print(const char *text, uint8_t row)
{
    screen_move_in_panel(0, row);
    screen_print(text);
}

static void draw_points(uint8_t side)
{
    screen_pens = PENS_LEFT_TEXT + side;
    screen_move_in_panel(side ? 5 : 0, POINTS_ROW);
    screen_big(game.players[side].points);
}

static void draw_names(void)
{
    screen_pens = PENS_LEFT_TEXT;
    print("        ", NAMES_ROW);
    print(player_name(LEFT), NAMES_ROW);
    const char *name = player_name(RIGHT);
    screen_pens = PENS_RIGHT_TEXT;
    screen_move_in_panel(name[3] ? 4 : 5, NAMES_ROW);
    screen_print(name);
    screen_pens = PENS_WHITE_TEXT;
    print(game.playing[LEFT] ? "1P    " : "      ", NAMES_ROW - 1);
    screen_print(game.playing[RIGHT] ? "2P" : "  ");
    screen_pens = PENS_FAINT_TEXT;
    print("FIRST TO", GOAL_ROW);
    screen_move_in_panel(0, GOAL_ROW + 1);
    screen_put(TILE_DIGITS + switches.points);
    screen_print(" POINTS");
}

static void draw_number(uint16_t tens, uint8_t row)
{
    screen_pens = PENS_WHITE_TEXT;
    screen_move_in_panel(1, row);
    screen_number(tens);
    screen_put(TILE_DIGITS);
}

static void draw_scores(void)
{
    uint16_t tens = game.score_tens[game.score_tens[LEFT] < game.score_tens[RIGHT]];
    screen_pens = PENS_GOLD_TEXT;
    print("   BEST", SCORE_ROW + 3);
    print(game.mode == MODE_DUEL ? "       " : "  SCORE", SCORE_ROW);
    if (game.mode == MODE_DUEL)
        print("       ", SCORE_ROW + 1);
    else
        draw_number(tens, SCORE_ROW + 1);
    draw_number(game.best_tens, SCORE_ROW + 4);
}

static void draw_invitation(void)
{
    uint8_t side = game.playing[LEFT];
    bool is_open = game.mode == MODE_LADDER;
    screen_pens = PENS_LEFT_TEXT + side;
    print(!is_open ? "       " : side ? " 2P CAN" : " 1P CAN", INVITATION_ROW);
    print(is_open ? "  JOIN" : game.mode == MODE_DEMO ? "  DEMO" : "      ", INVITATION_ROW + 1);
}

static void draw_credits(void)
{
    screen_pens = PENS_FAINT_TEXT;
    print(switches.free_play ? "  FREE" : "CREDIT ", CREDITS_ROW);
    if (!switches.free_play)
        screen_put(TILE_DIGITS + game.credits);
}

static void draw_radar(void)
{
    screen_pens = PENS_LEFT_RADAR;
    for (uint8_t row = RADAR_ROW; row != RADAR_ROW + RADAR_SKY_ROWS; row++)
        print("        ", row);
    screen_move_in_panel(0, RADAR_ROW + RADAR_SKY_ROWS);
    for (uint8_t tile = TILE_RADAR; tile != TILE_RADAR + 4; tile++)
        screen_put(tile);
    screen_pens = PENS_RIGHT_RADAR | MIRROR_X;
    for (uint8_t tile = TILE_RADAR + 4; tile != TILE_RADAR;)
        screen_put(--tile);
}

void panel_update(void)
{
    if (!stale || frame_kilocycles)
        return;
    uint8_t part = stale & -stale;
    stale ^= part;
    switch (part) {
    case PANEL_NAMES: draw_names(); break;
    case PANEL_SCORE: draw_scores(); break;
    case PANEL_INVITATION: draw_invitation(); break;
    case PANEL_CREDITS: draw_credits(); break;
    case PANEL_RADAR: draw_radar(); break;
    default: draw_points(part >> 1);
    }
}

// The radar is a sixteenth of the land's length, and an eighth of its height. sprite.x and sprite.y
// come as a place in the view, and sprite.look as for the radar's left half.
static void track(uint8_t slot)
{
    uint16_t x = RADAR_X + (camera + sprite.x) / 16;
    if (x >> 8)
        sprite.look--;
    sprite.x = x;
    sprite.y = RADAR_GROUND_Y - sprite.y / 8;
    dot_show(DOT_SLOT_RADAR + slot);
}

// One dot in each frame, which is often enough at this scale.
void panel_track(void)
{
    uint8_t turn = frame_count & 3;
    if (turn <= RIGHT) {
        const struct player *player = game.players + turn;
        sprite.x = screen_x(turn, PIXELS(player->x));
        sprite.y = PIXELS(player->y);
        sprite.look = DOT_IN_VIEW(DOT_PLAYER) - 2 * turn;
        track(turn);
    } else if (game.in_rally) {
        sprite.x = screen_x(game.bomb.side, PIXELS(game.bomb.x));
        sprite.y = PIXELS(game.bomb.y);
        sprite.look = DOT_IN_VIEW(DOT_BOMB);
        track(2);
    } else {
        dot_hide(DOT_SLOT_RADAR + 2);
    }
}
