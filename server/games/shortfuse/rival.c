#include "rival.h"

#include "cabinet.h"
#include "land.h"
#include "player.h"

#include <string.h>

#define bomb game.bomb

enum { SMASH_Y = 66, RISE_FRAMES = 18, NIGHT_RISE_FRAMES = 23, HARD_FRAMES = 5, UNSEEN = 0xFF };

struct skill {
    uint8_t reaction_frames;
    uint8_t error;          // in pixels, at most
    uint8_t smashes, guile; // how often in 256 it jumps, and aims away from the other player
};

// The computer plays Fox and Hare only in the demonstration.
static const struct skill skills[] = {
    {16, 8, 170, 150},  // Fox
    {16, 8, 170, 150},  // Hare
    {38, 30, 0, 60},    // Pig
    {31, 23, 60, 90},   // Frog
    {25, 18, 110, 120}, // Duck
    {21, 15, 150, 160}, // Owl
    {16, 11, 200, 210}, // Bull
    {10, 5, 240, 245},  // Bot
};

struct mind {
    uint8_t hits; // of the shot that it has seen
    uint8_t wait_frames, goal;
    uint8_t jump_at; // a value of bomb.flight_frames
    uint8_t aim;
};

static struct mind minds[2], mind;
static struct skill skill;
static const struct player *me;

void rivals_reset(void)
{
    minds[LEFT].hits = minds[RIGHT].hits = UNSEEN;
    minds[LEFT].goal = minds[RIGHT].goal = START_X;
}

// Follows the flight backwards from the mark, two frames at a time, up to the height for a smash.
static void plan_smash(void)
{
    static uint16_t y, fall;
    static uint8_t frames;
    FRAME_SPEND(8);
    fall = bomb.gravity * bomb.flight_frames - bomb.speed_up;
    for (y = frames = 0; PIXELS(y) < SMASH_Y && frames < bomb.flight_frames; frames += 2) {
        fall -= bomb.gravity;
        y += 2 * fall;
        fall -= bomb.gravity;
    }
    uint16_t speed = bomb.speed_back < 0 ? -bomb.speed_back : bomb.speed_back;
    uint8_t short_by = speed * frames >> 8;
    frames += game.land == LAND_NIGHT ? NIGHT_RISE_FRAMES : RISE_FRAMES;
    if (short_by < bomb.target && frames < bomb.flight_frames) {
        mind.goal = bomb.target - short_by + 3;
        mind.jump_at = frames + random_around(skill.error / 4);
    }
}

static void plan(void)
{
    if (bomb.receiver != me->side) {
        mind.goal = court_depth(me->side) / 2;
        return;
    }
    mind.goal = bomb.target - 5;
    if (!bomb.shot && random_byte() < skill.smashes)
        plan_smash();
    // They lose their nerve only as the rally goes on.
    int8_t error = random_around(bomb.hits > 2 ? skill.error : skill.error / 2);
    if ((int8_t)(mind.goal += error) < NEAREST_X)
        mind.goal = NEAREST_X;
    mind.aim = random_byte() < skill.guile;
}

static uint8_t steer(void)
{
    uint8_t x = PIXELS(me->x);
    bool is_about_to_hit = bomb.side == me->side && bomb.receiver == me->side &&
                           (uint8_t)(PIXELS(bomb.y) - PIXELS(me->y)) < PLAYER_HEIGHT + 9 &&
                           (uint8_t)(PIXELS(bomb.x) - x + 11) <= 22;
    if (is_about_to_hit && mind.aim) {
        uint8_t other = !me->side;
        bool is_deep = PIXELS(game.players[other].x) > court_depth(other) / 2 + 4;
        return is_deep && me->y ? PAD_BACK : PAD_FORWARD;
    }
    // On ice it lets go early.
    if (game.land == LAND_WINTER)
        x += (int8_t)(me->speed_back >> 6);
    return x > mind.goal + 2 ? PAD_FORWARD : x + 2 < mind.goal ? PAD_BACK : 0;
}

uint8_t rival_pad(uint8_t side)
{
    me = game.players + side;
    memcpy(&mind, minds + side, sizeof mind);
    if (mind.hits != bomb.hits) {
        mind.hits = bomb.hits;
        mind.jump_at = mind.aim = 0;
        mind.wait_frames = skills[me->who].reaction_frames - (switches.hard ? HARD_FRAMES : 0);
    } else if (mind.wait_frames && !--mind.wait_frames) {
        memcpy(&skill, skills + me->who, sizeof skill);
        if (switches.hard)
            skill.error /= 2;
        plan();
    }
    uint8_t pad = steer();
    if (bomb.flight_frames == mind.jump_at)
        pad |= PAD_JUMP;
    memcpy(minds + side, &mind, sizeof mind);
    return pad;
}
