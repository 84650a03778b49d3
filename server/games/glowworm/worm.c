// The players' glowworms.
#include "cabinet.h"
#include "game.h"
#include "panel.h"
#include "screen.h"
#include "sound.h"

#include <stddef.h>

enum { WORM_SPEED = 152 };
// A trail reaches round 8 plot sides, and each drop of dew adds 2.
enum { BASE_GLOW_TICKS = 29, DEW_GLOW_TICKS = 7 };
// Steering forgives lag and clumsy thumbs: a push is remembered until the next crossing, and a turn
// is still taken, by cutting the corner, until the worm is half a block past it.
enum { WISH_FRAMES = 30, EARLY_TURN_PIXELS = 4 };
enum { LIGHT_PIXELS = 4, TOUCH_PIXELS = 8 };
enum { DAZED_FRAMES = 48, BURST_FRAMES = 32, CAUGHT_FRAMES = 110 };
enum { DEW_TENS = 5 };

void worm_enter_garden(struct worm *worm)
{
    worm->state = WORM_WAITING;
    worm->x = worm->player ? 9 * 16 : 5 * 16;
    worm->y = 10 * 16;
    worm->joined_trails = false;
    worm->facing = worm->player ? LEFT : RIGHT;
    worm->dew = worm->stick = worm->wish_frames = worm->safe_frames = worm->travel = 0;
    panel_refresh(PANEL_LIVES << worm->player);
}

void worm_join(struct worm *worm, uint8_t lives)
{
    worm->score_tens = 0;
    worm->had_bonus_life = false;
    worm->lives = lives;
    worm_enter_garden(worm);
    panel_refresh(PANEL_SCORE << worm->player);
}

void worm_score(struct worm *worm, uint16_t tens)
{
    if (game.mode == MODE_DEMO)
        return;
    uint16_t score = worm->score_tens + tens;
    if (score < tens)
        score = UINT16_MAX;
    worm->score_tens = score;
    panel_refresh(PANEL_SCORE << worm->player);
    if (score > game.high_score_tens) {
        game.high_score_tens = score;
        panel_refresh(PANEL_HIGH_SCORE);
    }
    if (switches.bonus_life_tens && score >= switches.bonus_life_tens && !worm->had_bonus_life) {
        worm->had_bonus_life = true;
        worm->lives++;
        sound_effect(TUNE_EXTRA_LIFE);
        panel_refresh(PANEL_LIVES << worm->player);
    }
}

// How far a coordinate is from the middle of its block, from -8 to 7.
static int8_t off_centre(uint8_t coordinate)
{
    return ((uint8_t)(coordinate + 8) & 15) - 8;
}

// How far the worm is past the middle of its block, in the direction it faces.
static int8_t past_centre(const struct worm *worm)
{
    int8_t offset = off_centre(IS_VERTICAL(worm->facing) ? worm->y : worm->x);
    return worm->facing & 1 ? -offset : offset;
}

static uint8_t direction_of(uint8_t stick)
{
    if (stick & (STICK_RIGHT | STICK_LEFT))
        return stick & STICK_RIGHT ? RIGHT : LEFT;
    return stick & STICK_DOWN ? DOWN : UP;
}

// Of two directions pushed at once, the newer counts.
static uint8_t read_stick(struct worm *worm)
{
    uint8_t stick = sticks[worm->player];
    if (stick != worm->stick) {
        uint8_t newer = stick & ~worm->stick;
        worm->stick = stick;
        if (stick)
            return direction_of(newer ? newer : stick);
    }
    return stick ? worm->wish : NO_DIRECTION;
}

static void steer(struct worm *worm)
{
    uint8_t wish = game.mode == MODE_DEMO ? autopilot_steer(worm) : read_stick(worm);
    if (wish != NO_DIRECTION) {
        worm->wish = wish;
        worm->wish_frames = WISH_FRAMES;
    } else if (worm->wish_frames) {
        wish = worm->wish;
        worm->wish_frames--;
    } else {
        return;
    }
    if (IS_VERTICAL(wish ^ worm->facing) &&
        (blocks[NEIGHBOUR(block_at(worm->x, worm->y), wish)] & SOLID ||
         past_centre(worm) < -EARLY_TURN_PIXELS))
        return;
    worm->facing = wish;
    worm->state = WORM_CRAWLING;
}

static bool is_blocked(const struct worm *worm)
{
    return blocks[NEIGHBOUR(block_at(worm->x, worm->y), worm->facing)] & SOLID;
}

// Moves one pixel onward, and one back toward the middle of the path after a cut corner.
static void crawl_pixel(struct worm *worm)
{
    static uint8_t *along, *across;
    along = &worm->x;
    across = &worm->y;
    if (IS_VERTICAL(worm->facing)) {
        along = &worm->y;
        across = &worm->x;
    }
    if (*across & 15)
        *across += *across & 8 ? 1 : -1;
    if (!(*along & 15) && is_blocked(worm))
        return;
    *along += worm->facing & 1 ? -1 : 1;
    worm->stride++;
}

static void drink_dew(struct worm *worm)
{
    if (worm->dew < MAX_DEW)
        worm->dew++;
    worm_score(worm, DEW_TENS);
    sound_effect(TUNE_DEW);
    panel_refresh(PANEL_LIVES << worm->player);
}

static bool near_centre(uint8_t coordinate)
{
    return ((uint8_t)(coordinate + LIGHT_PIXELS) & 15) <= 2 * LIGHT_PIXELS;
}

// A block lights only once the worm hides it, so the trail seems to flow from its tail.
static void shine(struct worm *worm)
{
    if (!near_centre(worm->x) || !near_centre(worm->y))
        return;
    uint8_t block = block_at(worm->x, worm->y);
    if (blocks[block] & DEW)
        drink_dew(worm);
    glow_ticks[block] = BASE_GLOW_TICKS + worm->dew * DEW_GLOW_TICKS;
    if (garden_light(block, worm->player))
        worm->joined_trails = true;
}

static void come_round(struct worm *worm)
{
    if (++worm->caught_frames < CAUGHT_FRAMES)
        return;
    if (--worm->lives) {
        worm_enter_garden(worm);
        worm->safe_frames = SAFE_FRAMES;
    } else {
        worm->state = WORM_OUT;
        panel_refresh(PANEL_LIVES << worm->player);
    }
}

void worm_update(struct worm *worm)
{
    if (worm->state == WORM_CAUGHT) {
        come_round(worm);
    } else if (worm->state != WORM_OUT) {
        if (worm->safe_frames)
            worm->safe_frames--;
        steer(worm);
        if (worm->state == WORM_CRAWLING) {
            uint8_t travel = worm->travel + WORM_SPEED - SPEED_ONE;
            worm->travel = travel & SPEED_FRACTION;
            crawl_pixel(worm);
            if (travel >= SPEED_ONE)
                crawl_pixel(worm);
            shine(worm);
        }
    }
    worm_show(worm);
}

// Returns false once the worm has burst and gone.
static bool choose_caught_look(uint8_t frames)
{
    if (frames < DAZED_FRAMES)
        sprite.look = frames & 8 ? LOOK(SPRITE_CAUGHT) | MIRROR_UP_DOWN : LOOK(SPRITE_CAUGHT);
    else
        sprite.look = LOOK(SPRITE_BURST + ((uint8_t)(frames - DAZED_FRAMES) >> 3));
    return frames < DAZED_FRAMES + BURST_FRAMES;
}

static bool choose_look(const struct worm *worm)
{
    static const uint8_t looks[DIRECTIONS] = {LOOK(SPRITE_WORM),
                                              LOOK(SPRITE_WORM) | MIRROR_LEFT_RIGHT,
                                              LOOK(SPRITE_WORM + 4), LOOK(SPRITE_WORM + 2)};
    uint8_t state = worm->state;
    if (state == WORM_CAUGHT)
        return choose_caught_look(worm->caught_frames);
    sprite.look = looks[worm->facing];
    if (state == WORM_WAITING ? frame_count & 16 : worm->stride & 8)
        sprite.look += LOOK(1);
    return state != WORM_OUT;
}

void worm_show(const struct worm *worm)
{
    uint8_t player = worm->player;
    sprite.x = worm->x;
    sprite.y = worm->y;
    sprite.pens = worm->safe_frames & 8 ? PENS_WHITE_TEXT : PENS_WORM + player;
    if (choose_look(worm))
        sprite_show(WORM_SPRITES + player);
    else
        sprite_hide(WORM_SPRITES + player);
}

#define TOUCHES(worm, at_x, at_y)                                                                  \
    ((uint8_t)((at_x) - (worm).x + TOUCH_PIXELS) <= 2 * TOUCH_PIXELS &&                            \
     (uint8_t)((at_y) - (worm).y + TOUCH_PIXELS) <= 2 * TOUCH_PIXELS && WORM_IS_ABOUT(&(worm)))

// Not a loop, as this runs for every bug in every frame.
struct worm *worm_at(uint8_t x, uint8_t y)
{
    if (TOUCHES(game.worms[0], x, y))
        return game.worms;
    if (TOUCHES(game.worms[1], x, y))
        return game.worms + 1;
    return NULL;
}

void worm_catch(struct worm *worm)
{
    if (worm->safe_frames)
        return;
    worm->state = WORM_CAUGHT;
    worm->caught_frames = 0;
    sound_effect(TUNE_CAUGHT);
    if (!WORM_IS_ABOUT(game.worms) && !WORM_IS_ABOUT(game.worms + 1))
        bugs_retreat();
}
