#include "actors.h"

#include <string.h>

#include "cabinet.h"
#include "course.h"
#include "ground.h"
#include "hud.h"
#include "rider.h"
#include "screen.h"
#include "shots.h"

enum { EDGE_X = 128, LOWEST_Y = 244, HIGHEST_Y = 30, FISH_LAIR_Y = 232 };
enum { BOUNCE_SPEED = -54, DIVE_SPEED = 48, SPIT_AGE = 14 };
enum { PICK_UP_REACH = 21, HURT_REACH = 13, STOMP_REACH = 19, DROP_RUN_FRAMES = 40 };

const struct species species[KIND_COUNT] = {
    [BLAST] = {IMAGE_BLAST, PAINT_FIRE},
    [SPARKLE] = {IMAGE_SPARKLE, PAINT_WATER},
    [POINTS] = {IMAGE_POINTS, PAINT_WASP, 0, 0, 0, 24, -8},
    [DROP] = {IMAGE_DROP, PAINT_WATER, 0, 0, 1},
    [SHIELD_GIFT] = {IMAGE_SHIELD_GIFT, PAINT_WATER, 0, 0, 5},
    [SPREAD_GIFT] = {IMAGE_SPREAD_GIFT, PAINT_RIDER, 0, 0, 5},
    [VENOM] = {IMAGE_VENOM, PAINT_VENOM, 4, 0, 0, -8},
    [FLAMES] = {IMAGE_FLAMES, PAINT_FIRE, 4},
    [BOMB] = {IMAGE_BOMB, PAINT_RIDER, 0, 0, 0, 32, 0, 1},
    [SCARAB] = {IMAGE_SCARAB, PAINT_VENOM, 8, 0, 1, -8},
    [WASP] = {IMAGE_WASP, PAINT_WASP, 4, 0, 2, -4, 16},
    [THORNBALL] = {IMAGE_THORNBALL, PAINT_THORN, 8, 0, 2, -4, 0, 2},
    [VULTURE] = {IMAGE_VULTURE, PAINT_BIRD, 8, 0, 3, -4},
    [SCORPION] = {IMAGE_SCORPION, PAINT_THORN, 16, 2, 5},
    [SANDFISH] = {IMAGE_SANDFISH, PAINT_QUEEN, 0, 0, 4, 0, -64, 2},
};

struct actor actors[ACTOR_COUNT];

// The actor being updated is copied here, because the Z80 reaches fixed addresses fastest.
static struct actor me;
static const struct species *my_species;
static uint8_t place_x, place_y, drop_run, drop_run_frames;

void actors_reset(void)
{
    memset(actors, 0, sizeof actors);
}

void actor_place(uint8_t x, uint8_t y)
{
    place_x = x;
    place_y = y;
}

struct actor *actor_add(uint8_t kind)
{
    static struct actor born;
    const struct species *traits = &species[kind];
    born.kind = kind;
    born.x.pixel = place_x;
    born.y.pixel = born.memory = place_y;
    born.armour = traits->armour;
    born.speed_x = traits->speed_x;
    born.speed_y = traits->speed_y;
    born.gravity = traits->gravity;
    for (struct actor *actor = actors; actor != actors + ACTOR_COUNT; actor++) {
        if (!actor->kind) {
            memcpy(actor, &born, sizeof born);
            return actor;
        }
    }
    return &born;
}

static void become(uint8_t kind)
{
    me.kind = kind;
    me.age = me.speed_x = me.speed_y = me.gravity = 0;
    my_species = &species[kind];
}

void actors_destroy_enemies(void)
{
    for (struct actor *actor = actors; actor != actors + ACTOR_COUNT; actor++) {
        if (actor->kind >= VENOM) {
            actor->kind = BLAST;
            actor->age = 0;
        }
    }
}

static bool on_ground(void)
{
    return (uint8_t)(me.y.pixel + 16) >= ground_top(me.x.pixel < 240 ? me.x.pixel + 8 : 248) &&
           me.y.pixel < GROUND_Y;
}

static void vanish_at(uint8_t age)
{
    if (me.age >= age)
        me.kind = NOBODY;
}

// It dives from the distance that brings it down just ahead of the rider.
static void swoop(void)
{
    if (me.gravity || (uint8_t)(me.x.pixel - rider.x) > (uint8_t)(24 * course_speed + 32))
        return;
    me.speed_y = DIVE_SPEED;
    me.gravity = -1;
    sound_play(CUE_SWOOP);
}

static void behave(void)
{
    switch (me.kind) {
    case BLAST: vanish_at(16); break;
    case SPARKLE: vanish_at(12); break;
    case POINTS: vanish_at(32); break;
    case VENOM:
        if (me.y.pixel > GROUND_Y - 8)
            me.kind = NOBODY;
        break;
    case BOMB:
        if (on_ground()) {
            become(FLAMES);
            me.y.pixel = (uint8_t)(GROUND_Y - 16);
            sound_play(CUE_POP);
        }
        break;
    case SCARAB:
        if (ground_top(me.x.pixel) != (uint8_t)(me.y.pixel + 16) && me.age > 4)
            me.speed_x = 0;
        break;
    case WASP: me.gravity = me.y.pixel < me.memory ? 1 : -1; break;
    case THORNBALL:
        if (me.speed_y > 0 && on_ground())
            me.speed_y = BOUNCE_SPEED;
        break;
    case VULTURE: swoop(); break;
    case SCORPION:
        if (me.age == SPIT_AGE) {
            actor_place(me.x.pixel - 4, me.y.pixel - 1);
            actor_add(VENOM)->speed_x = -16;
            sound_play(CUE_SPIT);
        }
        break;
    case SANDFISH:
        if (me.y.pixel > FISH_LAIR_Y)
            me.speed_y = my_species->speed_y;
        break;
    }
}

static void move(void)
{
    uint8_t old_x = me.x.pixel;
    me.x.pixel -= course_moved;
    if (me.speed_x)
        me.x.exact += me.speed_x * 16;
    me.speed_y += me.gravity;
    if (me.speed_y)
        me.y.exact += me.speed_y * 16;
    me.age++;
    bool wrapped = old_x < EDGE_X / 2 && me.x.pixel > EDGE_X;
    if (wrapped || me.y.pixel > LOWEST_Y || me.y.pixel < HIGHEST_Y)
        me.kind = NOBODY;
}

static void collect(void)
{
    score_add(my_species->hundreds);
    if (me.kind == DROP) {
        if (!drop_run_frames)
            drop_run = 0;
        else if (drop_run < CUE_DROP5 - CUE_DROP)
            drop_run++;
        drop_run_frames = DROP_RUN_FRAMES;
        sound_play(CUE_DROP + drop_run);
        drops_add();
    } else {
        if (me.kind == SHIELD_GIFT)
            rider.shielded = true;
        else
            rider.spread = true;
        sound_play(CUE_GIFT);
    }
    become(SPARKLE);
}

// On top of its own worth, each stomp of a flight pays double the last: 200, 400, then 800.
static void get_stomped(void)
{
    actor_place(me.x.pixel, me.y.pixel - 12);
    actor_add(POINTS)->memory = rider.stomps;
    score_add(my_species->hundreds + (2 << rider.stomps));
    if (rider.stomps < 2)
        rider.stomps++;
    rider_bounce();
    sound_play(CUE_STOMP);
    become(BLAST);
}

static void meet_rider(void)
{
    uint8_t x = me.x.pixel + 8, y = me.y.pixel + 8;
    if (!NEAR(x, RIDER_MIDDLE_X, PICK_UP_REACH) || !NEAR(y, RIDER_MIDDLE_Y, PICK_UP_REACH))
        return;
    if (me.kind < VENOM)
        collect();
    else if (me.kind >= SCARAB && !rider.grounded && y > (uint8_t)(RIDER_MIDDLE_Y + 4) &&
             NEAR(x, RIDER_MIDDLE_X, STOMP_REACH))
        get_stomped();
    else if (NEAR(x, RIDER_MIDDLE_X, HURT_REACH) && NEAR(y, RIDER_MIDDLE_Y, HURT_REACH))
        rider_hurt();
}

static void get_shot(void)
{
    if (me.armour) {
        me.armour--;
        sprite.paint = PAINT_FLASH;
        sound_play(CUE_CLINK);
        return;
    }
    score_add(my_species->hundreds);
    sound_play(CUE_POP);
    become(BLAST);
}

static void choose_image(void)
{
    sprite.image = my_species->image;
    if (me.kind == POINTS)
        sprite.image += me.memory;
    else if (me.kind < POINTS)
        sprite.image += me.age >> 2;
    else if (me.age & my_species->pose_mask)
        sprite.image++;
    if (me.kind == SANDFISH && me.speed_y > 0)
        sprite.paint |= MIRROR_Y;
}

static void update(void)
{
    my_species = &species[me.kind];
    move();
    if (me.kind != DROP)
        behave();
    if (me.kind >= DROP && !rider.wreck_frames)
        meet_rider();
    sprite.paint = my_species->paint;
    if (me.kind >= SCARAB && me.x.pixel < 240 && shots_strike(me.x.pixel + 8, me.y.pixel + 8))
        get_shot();
    choose_image();
    sprite.x = me.x.pixel;
    sprite.y = me.y.pixel;
}

void actors_update(void)
{
    static struct actor *actor;
    static uint8_t slot;
    if (drop_run_frames)
        drop_run_frames--;
    for (actor = actors, slot = SLOT_ACTORS; slot != SLOT_ACTORS + ACTOR_COUNT; actor++, slot++) {
        if (!actor->kind)
            continue;
        memcpy(&me, actor, sizeof me);
        update();
        memcpy(actor, &me, sizeof me);
        if (me.kind)
            sprite_draw(slot);
        else
            sprite_hide(slot);
    }
}
