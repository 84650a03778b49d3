#include "boss.h"

#include "actors.h"
#include "cabinet.h"
#include "course.h"
#include "ground.h"
#include "hud.h"
#include "rider.h"
#include "screen.h"
#include "shots.h"

enum { RINGS = 10, BURROW_X = 228, BURROW_Y = GROUND_Y - 13, RIDER_LIMIT_X = 128 };
enum { SLOT_DUST = SLOT_BOSS + 4 }; // the two that only the airship's body needs
enum { DEATH_FRAMES = 90, HUNDREDS = 30, HARDEST_LEVEL = 8, FIGHT_SPEED = 4 };
enum { REST, SPIT, DROP_BOMBS, RELEASE_WASPS, GROWL, LUNGE };

// A boss heads for a place and does one thing for some frames. No frames means start again.
struct move {
    uint8_t x, y, frames, action;
};

static const struct move wyrm_moves[] = {
    {196, 176, 90, REST}, {190, 136, 110, SPIT}, {200, 180, 70, REST},  {208, 150, 60, GROWL},
    {72, 180, 60, LUNGE}, {196, 178, 80, REST},  {184, 156, 130, SPIT}, {0},
};

static const struct move airship_moves[] = {
    {190, 172, 110, REST},         {190, 100, 40, REST},
    {100, 96, 100, DROP_BOMBS},    {190, 104, 100, DROP_BOMBS},
    {192, 174, 90, REST},          {192, 150, 130, SPIT},
    {192, 140, 90, RELEASE_WASPS}, {0},
};

struct boss boss;

static const struct move *move;
static uint8_t move_frames, action, reload, reload_frames, flash_frames, death_frames, paint, bob;

void boss_reset(void)
{
    boss.health = death_frames = 0;
    boss.lunging = false;
    rider.max_x = RIDER_MAX_X;
    for (uint8_t slot = SLOT_BOSS; slot < SLOT_NECK + RINGS; slot++)
        sprite_hide(slot);
}

bool boss_is_present(void)
{
    return boss.health || death_frames;
}

static void start_move(const struct move *next)
{
    move = next && next->frames ? next : boss.is_wyrm ? wyrm_moves : airship_moves;
    move_frames = move->frames;
    action = move->action;
    reload = 30;
    boss.lunging = action >= GROWL;
    if (action == GROWL)
        sound_play(CUE_ROAR);
}

void boss_enter(uint8_t level)
{
    boss.is_wyrm = !(level & 1);
    paint = !boss.is_wyrm ? PAINT_RIDER : level & 2 ? PAINT_QUEEN : PAINT_WYRM;
    if (level > HARDEST_LEVEL)
        level = HARDEST_LEVEL;
    boss.health = boss.full_health = 48 + 8 * level;
    reload_frames = 66 - 4 * level;
    boss.x = 255;
    boss.y = 176;
    rider.max_x = RIDER_LIMIT_X;
    course_speed = FIGHT_SPEED;
    gauge_colours = TILES_HEALTH;
    gauge_set(1, 1);
    sound_play(CUE_BOSS);
    start_move(0);
    sound_play(boss.is_wyrm ? CUE_ROAR : CUE_SWOOP);
}

static uint8_t approach(uint8_t from, uint8_t to)
{
    uint8_t gap = from < to ? to - from : from - to;
    uint8_t step = (uint8_t)(gap + 15) >> 4, most = action == LUNGE ? 4 : 2;
    if (step > most)
        step = most;
    return from < to ? from + step : from - step;
}

// Aims at where the rider is now.
static void spit(void)
{
    int16_t fall = (int16_t)(RIDER_MIDDLE_Y + 2 - boss.y - 18) * (8 * FIGHT_SPEED + 8);
    uint8_t distance = boss.x - rider.x;
    actor_place(boss.x - 4, boss.y + 10);
    actor_add(VENOM)->speed_y = fall / (distance < 48 ? 48 : distance);
    sound_play(CUE_SPIT);
}

static void attack(void)
{
    if (--reload)
        return;
    reload = reload_frames;
    actor_place(boss.x + 14, boss.y + 26);
    if (action == SPIT)
        spit();
    else if (action == DROP_BOMBS)
        actor_add(BOMB);
    else if (action == RELEASE_WASPS)
        actor_add(WASP);
}

static void take_hits(void)
{
    uint8_t x = boss.x + 12;
    if (boss.x > 224 || !(shots_strike(x, boss.y + 8) || shots_strike(x, boss.y + 24)))
        return;
    flash_frames = 2;
    sound_play(CUE_CLINK);
    gauge_set(--boss.health, boss.full_health);
    if (boss.health)
        return;
    death_frames = DEATH_FRAMES;
    boss.lunging = false;
    actors_destroy_enemies();
    score_add(HUNDREDS);
    sound_play(CUE_HUSH);
}

static void fight(void)
{
    if (!--move_frames)
        start_move(move + 1);
    boss.x = approach(boss.x, move->x);
    boss.y = approach(boss.y, move->y);
    if (rider.wreck_frames)
        return;
    attack();
    if (NEAR(boss.x + 16, RIDER_MIDDLE_X, 22) && NEAR(boss.y + 16, RIDER_MIDDLE_Y, 20))
        rider_hurt();
    take_hits();
}

static void die(void)
{
    if (boss.y < GROUND_Y - 30)
        boss.y += frames & 1;
    if (!(death_frames & 3)) {
        actor_place(boss.x + (death_frames * 11 & 28) - 4, boss.y + (death_frames * 5 & 24) - 4);
        actor_add(BLAST)->speed_x = 8 * FIGHT_SPEED;
        flash_frames = 2;
    }
    if (!(death_frames & 15))
        sound_play(CUE_BOOM);
    death_frames--;
}

// The rings lie on an arch from the back of the head to the burrow.
static void draw_neck(uint8_t head_y)
{
    static union position x, y;
    static uint16_t step_x, step_y, bend;
    x.pixel = boss.x > BURROW_X - 18 ? BURROW_X : boss.x + 18;
    y.pixel = head_y + 8;
    x.fraction = y.fraction = step_y = 0;
    step_x = (uint8_t)(BURROW_X - x.pixel) * (uint8_t)(256 / (RINGS - 1));
    // Steps that grow by this much add up to the whole drop, near enough.
    bend = (uint8_t)(BURROW_Y - y.pixel) * (uint8_t)(4 * 256 / (RINGS * (RINGS - 1) / 2)) / 4;
    sprite.image = IMAGE_WYRM_RING;
    for (uint8_t slot = SLOT_NECK; slot < SLOT_NECK + RINGS; slot++) {
        sprite.x = boss.x > BURROW_X ? boss.x : x.pixel;
        sprite.y = y.pixel;
        sprite_draw(slot);
        x.exact += step_x;
        step_y += bend;
        y.exact += step_y;
    }
    sprite.x -= 7;
    sprite.y = BURROW_Y;
    sprite.image = IMAGE_DUST + (bob >> 2 & 1);
    sprite.paint = PAINT_DUST;
    sprite_draw(SLOT_DUST);
    sprite.x = boss.x > BURROW_X ? 255 : BURROW_X + 5;
    sprite_draw(SLOT_DUST + 1);
    sprite.paint = paint;
}

static void draw(void)
{
    static const uint8_t bobs[] = {0, 1, 2, 3, 3, 2, 1, 0};
    uint8_t y = boss.y - bobs[++bob >> 3 & 7], slot = SLOT_BOSS, columns = 3;
    sprite.paint = paint;
    if (boss.is_wyrm)
        draw_neck(y);
    if (flash_frames) {
        flash_frames--;
        sprite.paint = PAINT_FIRE;
    }
    sprite.image = IMAGE_AIRSHIP;
    if (boss.is_wyrm) {
        bool biting = boss.lunging || death_frames || (action == SPIT && reload < 20);
        sprite.image = biting ? IMAGE_WYRM_BITING : IMAGE_WYRM;
        columns = 2;
    }
    for (sprite.y = y; sprite.y != (uint8_t)(y + 32); sprite.y += 16) {
        sprite.x = boss.x;
        for (uint8_t column = columns; column; column--, sprite.image++) {
            sprite_draw(slot++);
            sprite.x = sprite.x < 240 ? sprite.x + 16 : 255;
        }
    }
}

void boss_update(void)
{
    if (boss.health)
        fight();
    else if (death_frames)
        die();
    else
        return;
    if (boss_is_present())
        draw();
    else
        boss_reset();
}
