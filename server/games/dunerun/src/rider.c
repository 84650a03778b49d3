#include "rider.h"

#include <string.h>

#include "actors.h"
#include "cabinet.h"
#include "ground.h"
#include "screen.h"

// Speeds are in 256ths of a pixel a frame. A jump is 37 pixels high and lasts 40 frames.
enum { GRAVITY = 48, JUMP_SPEED = 960, BOOST_SPEED = 860, SINK_SPEED = 200, MAX_FALL = 1100 };
enum { SOAR_GRAVITY = 20, SOAR_SPEED = 896, SOAR_REACH = 26 };

// People play by touch over a network, so timing is loose. A press counts for a while, the bike
// climbs any ledge that it nearly cleared, and it can still jump after it has left an edge.
enum { JUMP_WISH_FRAMES = 9, LEDGE_PIXELS = 9, DEEPEST_Y = GROUND_Y + 22, HIGHEST_Y = 60 };
enum { MIN_X = 24, SAFE_FRAMES = 100 };

enum { SLOT_SHIELD = SLOT_RIDER, SLOT_BODY, SLOT_TAIL, SLOT_NOSE, SLOT_SCARF };
enum { SLOT_EXHAUST = SLOT_SCARF + 1, SLOT_SHADOW, SLOT_AFTER_RIDER };

struct rider rider;

void rider_reset(void)
{
    memset(&rider, 0, sizeof rider);
    rider.x = RIDER_HOME_X;
    rider.max_x = RIDER_MAX_X;
    rider.foot.pixel = GROUND_Y;
}

static void take_off(int16_t speed)
{
    rider.fall = -speed;
    rider.grounded = rider.soaring = false;
}

void rider_bounce(void)
{
    take_off(JUMP_SPEED);
    rider.jumps_left = 1;
}

void rider_hurt(void)
{
    if (rider.safe_frames || rider.wreck_frames || !(SWITCHES_2 & SWITCH_MORTAL))
        return;
    if (rider.shielded) {
        rider.shielded = false;
        rider.safe_frames = SAFE_FRAMES;
        sound_play(CUE_SHATTER);
    } else {
        rider.wreck_frames = 1;
        take_off(JUMP_SPEED);
        sound_play(CUE_CRASH);
    }
}

static void steer(void)
{
    if (rider.x > rider.max_x || ((controls & (LEFT | RIGHT)) == LEFT && rider.x > MIN_X))
        rider.x -= 2;
    else if ((controls & (LEFT | RIGHT)) == RIGHT && rider.x < rider.max_x)
        rider.x += 2;
}

static void jump(void)
{
    if (controls_pressed & JUMP)
        rider.jump_wish = JUMP_WISH_FRAMES;
    if (!rider.jump_wish)
        return;
    rider.jump_wish--;
    // A press just before landing was meant for the next jump.
    if (rider.fall > 0 && NEAR(rider.foot.pixel, ground_top(RIDER_MIDDLE_X), LEDGE_PIXELS))
        rider.jumps_left = 2;
    // A boost would cut short the climb from a ramp.
    if (!rider.jumps_left || (rider.soaring && rider.fall < 0))
        return;
    rider.jump_wish = 0;
    bool first = --rider.jumps_left;
    take_off(first ? JUMP_SPEED : BOOST_SPEED);
    sound_play(first ? CUE_JUMP : CUE_BOOST);
}

static void fly(void)
{
    if (rider.fall < MAX_FALL)
        rider.fall += rider.soaring ? SOAR_GRAVITY : GRAVITY;
    rider.foot.exact += rider.fall;
    if (rider.foot.pixel < HIGHEST_Y)
        rider.foot.pixel = HIGHEST_Y;
}

static void land(uint8_t top)
{
    if (rider.fall > 3 * 256)
        sound_play(CUE_LAND);
    rider.foot.pixel = top;
    rider.foot.fraction = 0;
    rider.fall = SINK_SPEED;
    rider.grounded = true;
    rider.soaring = false;
    rider.jumps_left = 2;
    rider.stomps = 0;
}

// Returns the line on which the bike would stand at x. Sharp things stand on the sand.
static uint8_t feel(uint8_t x)
{
    uint8_t column = GROUND_COLUMN(x);
    uint8_t top = ground_tops[column], surface = ground_surfaces[column];
    if (surface >= SHARP) {
        if (rider.foot.pixel > top)
            rider_hurt();
        return GROUND_Y;
    }
    if (surface == RAMP_LIP && !rider.soaring && rider.foot.pixel > (uint8_t)(top - SOAR_REACH)) {
        if (rider.foot.pixel > top)
            rider.foot.pixel = top;
        take_off(SOAR_SPEED);
        rider.soaring = true;
        rider.jumps_left = 1;
        sound_play(CUE_LAUNCH);
    }
    return top;
}

static void meet_ground(void)
{
    uint8_t top = feel(rider.x + 13), ahead = feel(rider.x + 21);
    if (ahead < top)
        top = ahead;
    rider.grounded = false;
    if (rider.foot.pixel >= DEEPEST_Y) {
        rider_hurt();
        rider_bounce();
    } else if (rider.foot.pixel >= top && rider.fall >= 0) {
        if ((uint8_t)(rider.foot.pixel - top) > LEDGE_PIXELS)
            rider_hurt();
        if (!rider.wreck_frames)
            land(top);
    }
}

// The bike blows up and the rider is thrown clear.
static void tumble(void)
{
    static const uint8_t offsets[] = {8, 0, 18, 4, 14};
    if (rider.wreck_frames < 30 && !(rider.wreck_frames % 4)) {
        static uint8_t y;
        if (rider.wreck_frames == 4)
            y = rider.foot.pixel - 8;
        actor_place(rider.x + offsets[rider.wreck_frames % 5], y - (rider.wreck_frames & 12));
        actor_add(BLAST);
    }
    if (rider.foot.pixel < 250)
        fly();
    if (rider.wreck_frames < 255)
        rider.wreck_frames++;
}

void rider_move(void)
{
    if (rider.wreck_frames) {
        tumble();
        return;
    }
    if (rider.safe_frames)
        rider.safe_frames--;
    steer();
    jump();
    fly();
    meet_ground();
}

static void draw_wreck(void)
{
    for (uint8_t slot = SLOT_RIDER; slot < SLOT_AFTER_RIDER; slot++)
        sprite_hide(slot);
    if (rider.foot.pixel >= 250)
        return;
    sprite.x = rider.x + (rider.wreck_frames >> 1);
    sprite.y = rider.foot.pixel - 25;
    sprite.image = IMAGE_RIDER;
    sprite.paint = PAINT_RIDER | (uint8_t)(rider.wreck_frames << 4 & 0xC0);
    sprite_draw(SLOT_BODY);
}

static void draw_shadow(void)
{
    sprite.x = rider.x + 8;
    sprite.y =
        ground_surfaces[GROUND_COLUMN(RIDER_MIDDLE_X)] ? NO_GROUND : ground_top(RIDER_MIDDLE_X);
    sprite.image = IMAGE_SHADOW;
    sprite.paint = PAINT_SHADE;
    sprite_draw(SLOT_SHADOW);
}

void rider_draw(void)
{
    static const uint8_t flutter[] = {0, 1, 2, 1};
    if (rider.wreck_frames) {
        draw_wreck();
        return;
    }
    draw_shadow();

    uint8_t tail_y = rider.foot.pixel - 16;
    sprite.x = rider.x;
    sprite.y = tail_y;
    sprite.image = IMAGE_BIKE;
    if (rider.fall < 0) {
        sprite.image = IMAGE_BIKE_CLIMBING;
        tail_y += 2;
    } else if (rider.fall > 2 * 256) {
        sprite.image = IMAGE_BIKE_DIVING;
        tail_y--;
    }
    sprite.paint = rider.safe_frames & 4 ? PAINT_FLASH : PAINT_BIKE;
    sprite_draw(SLOT_TAIL);
    sprite.x += 16;
    sprite.image++;
    sprite_draw(SLOT_NOSE);

    sprite.x += 10;
    sprite.y -= 1;
    sprite.image = IMAGE_SHIELD;
    sprite.paint = PAINT_WATER;
    if (rider.shielded)
        sprite_draw(SLOT_SHIELD);
    else
        sprite_hide(SLOT_SHIELD);

    sprite.x = rider.x + 7;
    sprite.y -= 6;
    sprite.image = IMAGE_RIDER;
    sprite.paint = PAINT_RIDER;
    sprite_draw(SLOT_BODY);
    sprite.x -= 10;
    sprite.y--;
    sprite.image = IMAGE_SCARF + flutter[frames >> 2 & 3];
    sprite_draw(SLOT_SCARF);

    sprite.x = rider.x - 15;
    sprite.y = tail_y + 1;
    sprite.image = rider.fall < 0 || frames & 4 ? IMAGE_EXHAUST + 1 : IMAGE_EXHAUST;
    sprite.paint = PAINT_FIRE;
    sprite_draw(SLOT_EXHAUST);
}
