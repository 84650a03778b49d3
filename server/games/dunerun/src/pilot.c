#include "pilot.h"

#include "actors.h"
#include "boss.h"
#include "course.h"
#include "ground.h"
#include "rider.h"

enum { RETREAT_X = 32, LOW_Y = GROUND_Y - 26 };

static uint8_t wishes;

static bool is_obstacle(uint8_t ahead)
{
    uint8_t column = GROUND_COLUMN(RIDER_MIDDLE_X + ahead), surface = ground_surfaces[column];
    if (surface == RAMP || surface == RAMP_LIP)
        return false;
    return surface == SHARP || ground_tops[column] < (uint8_t)(rider.foot.pixel - 4);
}

static bool is_chasm(uint8_t ahead)
{
    return ground_top(RIDER_MIDDLE_X + ahead) == NO_GROUND;
}

static void watch_ground(void)
{
    uint8_t lead = 5 * course_speed;
    if (rider.grounded) {
        if (is_chasm(6) || is_obstacle(lead + 6) || is_obstacle(14))
            wishes |= JUMP;
    } else if (rider.fall > 0 && rider.foot.pixel > LOW_Y) {
        if (is_obstacle(10) || is_obstacle(lead) ||
            (rider.foot.pixel > GROUND_Y - 6 && is_chasm(8)))
            wishes |= JUMP;
    }
    if (ground_surfaces[GROUND_COLUMN(RIDER_MIDDLE_X + 72)] == BRITTLE ||
        ground_surfaces[GROUND_COLUMN(RIDER_MIDDLE_X + 40)] == BRITTLE)
        wishes |= FIRE;
}

static void watch_actors(void)
{
    for (const struct actor *actor = actors; actor != actors + ACTOR_COUNT; actor++) {
        uint8_t kind = actor->kind;
        if (kind < DROP)
            continue;
        uint8_t ahead = actor->x.pixel - rider.x;
        if (kind >= SCARAB && ahead < 140)
            wishes |= FIRE;
        if (ahead > 48 || ahead < 16)
            continue;
        uint8_t y = actor->y.pixel + 8;
        if (kind >= VENOM) {
            if (NEAR(y, RIDER_MIDDLE_Y + 2, 18) && rider.fall >= 0)
                wishes |= JUMP;
        } else if (rider.grounded && ahead < 34 && !is_chasm(88) && !is_chasm(112) &&
                   NEAR(y, RIDER_MIDDLE_Y - 34, 14)) {
            wishes |= JUMP;
        }
    }
}

uint8_t pilot_controls(void)
{
    uint8_t held = wishes & JUMP;
    wishes = 0;
    watch_ground();
    watch_actors();
    uint8_t home = RIDER_HOME_X;
    if (boss.health) {
        wishes |= FIRE;
        if (boss.lunging)
            home = RETREAT_X;
    }
    if (rider.grounded && rider.x != home)
        wishes |= rider.x < home ? RIGHT : LEFT;
    // The button must come up before it can jump again.
    wishes &= ~held;
    return wishes;
}
