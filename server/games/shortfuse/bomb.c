#include "bomb.h"

#include "cabinet.h"
#include "land.h"
#include "player.h"
#include "screen.h"
#include "sound.h"

#include <string.h>

#define bomb game.bomb

enum { REACH = 14, BOMB_SIZE = 12, FENCE_EDGE = 7, SHORT_TARGET = 24, BACK_MARGIN = 10 };
enum { SERVE_FRAMES = 40, SERVE_ARC = 60, LOB_ARC = 96, SHORT_LOB_ARC = 76, HIGHEST_ARC = 130 };
// A smash hangs for a moment while its mark already shows. That is about the time for which a far
// opponent's move is unseen.
enum { LOB_HOLD_FRAMES = 2, SMASH_HOLD_FRAMES = 7 };
enum { SMASH_LOWEST_Y = 10, HOT_SPEED = 224, FASTEST_HITS = 6, FASTEST_PACE = 13 };

static struct player hitter;
// The shot in hand: how far it goes, and how far it rises above a straight line.
static uint8_t distance, arc;

// Raises the arc until the bomb is above the fence when it has gone so far.
static void clear_fence(uint8_t gone)
{
    uint8_t part = (uint16_t)(gone << 8) / distance, rest = ~part;
    uint8_t line = (uint16_t)(PIXELS(bomb.y) * rest) >> 8, height = fence_height();
    uint8_t bulge = (uint16_t)(part * rest) >> 8; // 64ths of the arc
    if (line >= height || !bulge)
        return;
    uint16_t needed = (uint16_t)((uint8_t)(height - line) << 6) / bulge;
    if (needed > arc)
        arc = needed > HIGHEST_ARC ? HIGHEST_ARC : needed;
}

// An arc takes a time in proportion to its square root, and less with each hit of the rally.
static uint8_t frames_for_arc(void)
{
    uint8_t root = 1;
    for (uint8_t square = 1; square < arc; root++)
        square += 2 * root + 1;
    uint8_t pace = 34 - 2 * (bomb.hits < FASTEST_HITS ? bomb.hits : FASTEST_HITS);
    if (bomb.shot)
        pace -= bomb.shot == SHOT_HOT ? pace / 2 - 2 : pace / 4;
    if (pace < FASTEST_PACE) // or the gravity would not fit in its byte
        pace = FASTEST_PACE;
    return (uint16_t)(root * pace) / 4;
}

static void launch(void)
{
    uint8_t x = PIXELS(bomb.x), frames;
    FRAME_SPEND(14);
    bomb.receiver = !bomb.side;
    distance = x + bomb.target;
    if (x > FENCE_EDGE)
        clear_fence(x - FENCE_EDGE);
    clear_fence(x + FENCE_EDGE);
    frames = frames_for_arc();
    uint8_t least = distance / 8 + (bomb.shot == SHOT_HOT ? 11 : 17);
    if (frames < least)
        frames = least;
    bomb.flight_frames = frames;
    bomb.gravity = (uint16_t)(((uint16_t)(arc << 8) / frames) * 8) / frames + 1;
    bomb.speed_back = -((uint16_t)(distance << 8) / frames);
    bomb.speed_up = (uint16_t)(bomb.gravity * (uint8_t)(frames - 1)) / 2 - bomb.y / frames;
}

void bomb_serve(uint8_t side)
{
    memset(&bomb, 0, sizeof bomb);
    bomb.side = !side;
    PIXELS(bomb.y) = fence_height();
    bomb.target = START_X + 4;
    bomb.held_frames = SERVE_FRAMES;
    arc = SERVE_ARC;
    launch();
}

// The stick points to where the bomb is to go.
static void aim(void)
{
    uint8_t farthest = court_depth(!bomb.side) - BACK_MARGIN, x = PIXELS(bomb.x);
    bool is_cramped = x < SHORT_TARGET && PIXELS(bomb.y) < PLAYER_HEIGHT - 8;
    arc = LOB_ARC;
    if (is_cramped || hitter.pad & PAD_BACK) {
        bomb.target = SHORT_TARGET + (random_byte() & 7);
        arc = SHORT_LOB_ARC;
    } else if (hitter.pad & PAD_FORWARD) {
        bomb.target = farthest - (random_byte() & 7);
    } else {
        bomb.target = (uint8_t)(farthest + SHORT_TARGET) / 2 +
                      random_around((uint8_t)(farthest - SHORT_TARGET) / 2 - 4);
    }
}

// On the way up it is a smash, and near the top of the jump a hot one.
static void hit(void)
{
    aim();
    bomb.hits++;
    bomb.shot = SHOT_LOB;
    bomb.held_frames = LOB_HOLD_FRAMES;
    if (PIXELS(hitter.y) >= SMASH_LOWEST_Y && hitter.speed_up > -HOT_SPEED) {
        bomb.shot = hitter.speed_up < HOT_SPEED ? SHOT_HOT : SHOT_SMASH;
        bomb.held_frames = SMASH_HOLD_FRAMES;
        arc = 4;
    }
    sound_effect(TUNE_BUMP + bomb.shot);
    ladder_award(bomb.side, 1);
    launch();
}

static bool is_in_reach(void)
{
    memcpy(&hitter, game.players + bomb.side, sizeof hitter);
    return (uint8_t)(PIXELS(bomb.x) - PIXELS(hitter.x) + REACH) <= 2 * REACH &&
           (uint8_t)(PIXELS(bomb.y) + BOMB_SIZE - PIXELS(hitter.y)) <= PLAYER_HEIGHT + BOMB_SIZE;
}

bool bomb_move(void)
{
    if (bomb.held_frames) {
        bomb.held_frames--;
        return true;
    }
    if (bomb.speed_back < 0 && bomb.x < (uint16_t)-bomb.speed_back) {
        bomb.side = !bomb.side;
        bomb.speed_back = -bomb.speed_back;
        bomb.x = -bomb.x;
    }
    bomb.x += bomb.speed_back;
    bomb.y += bomb.speed_up;
    bomb.speed_up -= bomb.gravity;
    if (!--bomb.flight_frames)
        bomb.y = 0;
    if (bomb.side == bomb.receiver && is_in_reach())
        hit();
    return bomb.flight_frames;
}

void bomb_flash(void)
{
    sprite.x = screen_x(bomb.side, PIXELS(bomb.x));
    sprite.y = PIXELS(bomb.y) - 2;
    sprite.look = LOOK(SPRITE_STAR);
    sprite.pens = PENS_HOT_BOMB;
    sprite_show(SLOT_BOMB);
}

void bomb_draw(void)
{
    // Two shapes and their mirror images make the eight positions of a turn.
    static const uint8_t turn[] = {LOOK(0),     LOOK(1),     LOOK(1) | 2, LOOK(0) | 2,
                                   LOOK(0) | 3, LOOK(1) | 3, LOOK(1) | 1, LOOK(0) | 1};
    uint8_t step = bomb.shot ? frame_count >> 1 : frame_count >> 2;
    sprite.x = screen_x(bomb.side, PIXELS(bomb.x));
    sprite.y = PIXELS(bomb.y) - 2;
    sprite.look = LOOK(SPRITE_BOMB) + turn[bomb.hits || !bomb.held_frames ? step & 7 : step & 1];
    sprite.look ^= !bomb.receiver;
    sprite.pens = game.land == LAND_NIGHT ? PENS_NIGHT_BOMB : PENS_BOMB;
    if (bomb.shot == SHOT_HOT || (game.fuse <= 3 && frame_count & 8))
        sprite.pens = PENS_HOT_BOMB;
    if (bomb.shot && bomb.held_frames)
        bomb_flash();
    else
        sprite_show(SLOT_BOMB);
    sprite.x = screen_x(bomb.receiver, bomb.target);
    sprite.y = (uint8_t)-3;
    sprite.look = LOOK(SPRITE_MARK);
    sprite.pens = PENS_MARK;
    sprite_show(SLOT_MARK);
}
