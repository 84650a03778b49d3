#include "shots.h"

#include <string.h>

#include "actors.h"
#include "cabinet.h"
#include "ground.h"
#include "hud.h"
#include "rider.h"
#include "screen.h"

// The first three fly level. The others are the spread shot's, and rise.
enum { LEVEL_SHOTS = 3, SHOTS = 6, SPEED = 6, RISE = 3, LAST_X = 240, HIGHEST_Y = 40 };
enum { RELOAD_FRAMES = 11, URN_HUNDREDS = 2, REACH = 11, URN_Y = GROUND_Y - 19 };

// The tip of a shot. An x of 0 is no shot.
static struct shot {
    uint8_t x, y;
} shots[SHOTS];

static uint8_t reload_frames;

void shots_reset(void)
{
    memset(shots, 0, sizeof shots);
    reload_frames = 0;
}

// Holding the button repeats, and a fresh press does not wait for the reload.
static void fire(void)
{
    if (reload_frames && !(controls_pressed & FIRE)) {
        reload_frames--;
        return;
    }
    if (!(controls & FIRE) || rider.wreck_frames)
        return;
    for (struct shot *shot = shots; shot != shots + LEVEL_SHOTS; shot++) {
        if (shot->x)
            continue;
        shot->x = rider.x + 30;
        shot->y = rider.foot.pixel - 9;
        if (rider.spread && !shot[LEVEL_SHOTS].x)
            memcpy(shot + LEVEL_SHOTS, shot, sizeof *shot);
        reload_frames = RELOAD_FRAMES;
        sound_play(CUE_SHOOT);
        return;
    }
}

static bool hits_ground(uint8_t x, uint8_t y)
{
    uint8_t column = GROUND_COLUMN(x);
    if (y < ground_tops[column])
        return false;
    if (ground_surfaces[column] == BRITTLE) {
        x = ground_smash(x);
        actor_place(x, URN_Y);
        actor_add(DROP);
        actor_add(BLAST);
        score_add(URN_HUNDREDS);
        sound_play(CUE_POP);
    }
    return true;
}

void shots_update(void)
{
    static struct shot *shot;
    static uint8_t index;
    fire();
    for (index = 0, shot = shots; index < SHOTS; index++, shot++) {
        uint8_t x = shot->x;
        if (x) {
            x += SPEED;
            if (index >= LEVEL_SHOTS)
                shot->y -= RISE;
            if (x > LAST_X || shot->y < HIGHEST_Y || hits_ground(x, shot->y))
                x = 0;
            shot->x = x;
        }
        if (!x) {
            sprite_hide(SLOT_SHOTS + index);
            continue;
        }
        sprite.x = x - 12;
        sprite.y = shot->y - 7;
        sprite.image = index < LEVEL_SHOTS ? IMAGE_BOLT : IMAGE_RISING_BOLT;
        sprite.paint = PAINT_WASP;
        sprite_draw(SLOT_SHOTS + index);
    }
}

bool shots_strike(uint8_t x, uint8_t y)
{
    struct shot *shot = shots;
    uint8_t left = SHOTS;
    do {
        if (NEAR(shot->x, x, REACH) && NEAR(shot->y, y, REACH) && shot->x) {
            shot->x = 0;
            return true;
        }
        shot++;
    } while (--left);
    return false;
}
