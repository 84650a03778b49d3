#include "player.h"

#include "cabinet.h"
#include "land.h"
#include "rival.h"
#include "screen.h"
#include "sound.h"

#include <string.h>

enum { RUN_SPEED = 320, AIR_SPEED = 224, GRIP = 160, ICE_GRIP = 20 };
enum { JUMP_SPEED = 1024, GRAVITY = 48, NIGHT_JUMP_SPEED = 896, NIGHT_GRAVITY = 32 };
enum { WINDED_FRAMES = 10, WISH_FRAMES = 6, HEAD_Y = 13 };
enum { BODY_STANDING, BODY_STRIDE, BODY_FLYING = 3 };

// A copy of the player in hand, since SDCC reaches that much faster than through a pointer.
static struct player me;

const char *player_name(uint8_t side)
{
    static const char names[][5] = {"FOX", "HARE", "PIG", "FROG", "DUCK", "OWL", "BULL", "BOT"};
    return names[game.players[side].who];
}

static void reset(struct player *player)
{
    player->x = START_X << 8;
    player->y = player->speed_back = player->speed_up = 0;
    player->mood = MOOD_PLAYING;
    player->pad = player->winded_frames = player->wish_frames = 0;
}

void players_reset(void)
{
    reset(game.players + LEFT);
    reset(game.players + RIGHT);
}

static void run(void)
{
    int16_t wanted = me.y || me.winded_frames ? AIR_SPEED : RUN_SPEED;
    if (me.pad & PAD_FORWARD)
        wanted = -wanted;
    else if (!(me.pad & PAD_BACK))
        wanted = 0;
    uint8_t grip = game.land == LAND_WINTER ? ICE_GRIP : GRIP;
    if (me.speed_back < wanted)
        me.speed_back += grip;
    else if (me.speed_back > wanted)
        me.speed_back -= grip;
    if ((uint16_t)(me.speed_back - wanted + grip) < 2 * grip)
        me.speed_back = wanted;
    me.x += me.speed_back;
    uint8_t farthest = court_depth(me.side) - 8;
    if (PIXELS(me.x) < NEAREST_X) {
        me.x = NEAREST_X << 8;
        me.speed_back = 0;
    } else if (PIXELS(me.x) >= farthest) {
        me.x = (farthest << 8) - 1;
        me.speed_back = 0;
    }
}

static void jump(void)
{
    if (me.pad & ~me.previous_pad & PAD_JUMP)
        me.wish_frames = WISH_FRAMES;
    else if (me.wish_frames)
        me.wish_frames--;
    me.previous_pad = me.pad;
    if (me.y) {
        me.speed_up -= game.land == LAND_NIGHT ? NIGHT_GRAVITY : GRAVITY;
        me.y += me.speed_up;
        if ((int16_t)me.y <= 0) {
            me.y = me.speed_up = 0;
            me.winded_frames = WINDED_FRAMES;
        }
    } else if (me.winded_frames) {
        me.winded_frames--;
    } else if (me.wish_frames) {
        me.y = me.speed_up = game.land == LAND_NIGHT ? NIGHT_JUMP_SPEED : JUMP_SPEED;
        sound_effect(TUNE_JUMP);
    }
}

void player_move(struct player *player)
{
    memcpy(&me, player, sizeof me);
    run();
    jump();
    memcpy(player, &me, sizeof me);
}

static uint8_t read_pad(uint8_t side)
{
    if (!game.playing[side])
        return game.in_rally ? rival_pad(side) : 0;
    uint8_t held = controls[side], pad = held & IN_BUTTON ? PAD_JUMP : 0;
    if (held & IN_LEFT)
        pad |= side ? PAD_FORWARD : PAD_BACK;
    else if (held & IN_RIGHT)
        pad |= side ? PAD_BACK : PAD_FORWARD;
    return pad;
}

void players_move(void)
{
    game.players[LEFT].pad = read_pad(LEFT);
    game.players[RIGHT].pad = read_pad(RIGHT);
    player_move(game.players + LEFT);
    player_move(game.players + RIGHT);
}

static void draw(const struct player *player)
{
    memcpy(&me, player, sizeof me);
    uint8_t slot = SLOT_PLAYERS + 2 * me.side, body = BODY_STANDING, nod = frame_count >> 4 & 1;
    if (me.y) {
        body = BODY_FLYING;
        nod = 0;
    } else if (me.speed_back || me.mood == MOOD_RUNNING) {
        nod = frame_count >> 2 & 1;
        body = BODY_STRIDE + nod;
    } else if (me.winded_frames) {
        nod = 3;
    }
    sprite.x = screen_x(me.side, PIXELS(me.x));
    sprite.y = PIXELS(me.y);
    sprite.look = LOOK(SPRITE_BODY + body) | me.side;
    sprite.pens = me.mood == MOOD_SOOTY ? PENS_SOOT : PENS_LEFT_KIT + me.side;
    sprite_show(slot);
    sprite.y += HEAD_Y + 1 - nod;
    sprite.look = LOOK(SPRITE_HEAD + me.who) | me.side;
    if (me.mood != MOOD_SOOTY)
        sprite.pens = PENS_FOX + me.who;
    else if (me.y && frame_count & 4)
        sprite.look ^= LOOK_MIRROR_X;
    sprite_show(slot + 1);
}

void players_draw(void)
{
    draw(game.players + LEFT);
    draw(game.players + RIGHT);
}
