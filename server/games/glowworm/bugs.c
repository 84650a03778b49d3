// The five pests. Each has one sprite, moves from block to block and decides only on a block.
#include "cabinet.h"
#include "game.h"
#include "screen.h"
#include "sound.h"

#include <string.h>

enum bug_state { BUG_AWAY, BUG_BURROWING, BUG_ROAMING, BUG_ZAPPED, BUG_LEAVING };
enum { BURROW_FRAMES = 70, ZAPPED_FRAMES = 70, POINTS_FRAMES = 46, AWAY_FRAMES = 220 };
enum { SINKING_FRAMES = 30, ENTRY_GAP_FRAMES = 45 };
enum { SPIDER_LURK_FRAMES = 26, AMBUSH_BLOCKS = 4, ANT_RUSH_SPEED = 44 };
enum { FIRST_ZAP_TENS = 20, LAST_ZAP_RANK = 3 };
enum { CHOICE_KILOCYCLES = 6 };

struct bug {
    uint8_t x, y, facing;
    uint8_t state; // enum bug_state
    uint8_t frames_left;
    uint8_t speed, travel;
    uint8_t zap_rank;
};

struct habits {
    uint8_t speed, speed_per_pace;
    uint8_t whim; // the chance in 256 of taking a turn at random
};

static const struct habits habits[BUGS] = {
    [BEETLE] = {92, 4, 40}, [SNAIL] = {44, 3, 50},   [ANT] = {80, 3, 170},
    [MOTH] = {40, 3, 90},   [SPIDER] = {150, 6, 20},
};

static struct bug bugs[BUGS];
// The one being moved. SDCC reaches a fixed variable far faster than one behind a pointer.
static struct bug bug;
static uint8_t species, bugs_in_garden;

void bugs_reset(void)
{
    bugs_in_garden = game.garden < BUGS - 3 ? 3 + game.garden : BUGS;
    uint8_t wait_frames = 1;
    for (struct bug *each = bugs; each != bugs + BUGS; each++) {
        each->state = BUG_AWAY;
        each->frames_left = wait_frames;
        wait_frames += ENTRY_GAP_FRAMES;
    }
}

void bugs_retreat(void)
{
    uint8_t wait_frames = 1;
    for (struct bug *each = bugs; each != bugs + BUGS; each++) {
        if (each->state == BUG_ROAMING || each->state == BUG_BURROWING) {
            each->state = BUG_LEAVING;
            each->frames_left = BURROW_FRAMES + wait_frames;
        }
        wait_frames += ENTRY_GAP_FRAMES / 4;
    }
}

// With two worms about, the bugs share them out.
static const struct worm *quarry(void)
{
    const struct worm *worm = game.worms + (species & 1);
    return WORM_IS_ABOUT(worm) ? worm : game.worms + (~species & 1);
}

static uint8_t target_block(void)
{
    const struct worm *worm = quarry();
    uint8_t block = block_at(worm->x, worm->y);
    if (species == SPIDER)
        for (uint8_t i = AMBUSH_BLOCKS; i && blocks[NEIGHBOUR(block, worm->facing)] != WALL; i--)
            block = NEIGHBOUR(block, worm->facing);
    return block;
}

// The beetle and the moth make for the worm and the spider for where it is going. The ant and the
// snail prefer the freshest light to anything else. None turns back.
static void choose_way(uint8_t block)
{
    FRAME_SPEND(CHOICE_KILOCYCLES);
    bool on_a_whim = random_byte() < habits[species].whim;
    uint8_t target = on_a_whim ? random_byte() : target_block();
    uint8_t back = REVERSE(bug.facing), best = 0;
    for (uint8_t direction = 0; direction < DIRECTIONS; direction++) {
        uint8_t next = NEIGHBOUR(block, direction), what = blocks[next];
        if (direction == back || what == WALL || (what & SOLID && species != MOTH))
            continue;
        uint8_t appeal = 32 - block_distance(next, target);
        if (what & LIT && (species == ANT || species == SNAIL))
            appeal = 32 + glow_ticks[next];
        if (appeal > best) {
            best = appeal;
            bug.facing = direction;
        }
    }
}

static void reach_block(void)
{
    uint8_t block = bug.y | bug.x >> 4;
    bool lit = blocks[block] & LIT;
    bug.speed = habits[species].speed + habits[species].speed_per_pace * game.pace;
    if (lit && species == ANT)
        bug.speed += ANT_RUSH_SPEED;
    if (lit && species == SNAIL) {
        garden_darken(block);
        sound_effect(TUNE_MUNCH);
    }
    if ((block & BLOCK(1, 1)) != BLOCK(1, 0))
        return;
    uint8_t facing = bug.facing;
    choose_way(block);
    if (species == SPIDER && bug.facing != facing)
        bug.frames_left = SPIDER_LURK_FRAMES;
}

static void step(void)
{
    switch (bug.facing) {
    case RIGHT: bug.x++; break;
    case LEFT: bug.x--; break;
    case DOWN: bug.y++; break;
    default: bug.y--; break;
    }
    if (!((bug.x | bug.y) & 15))
        reach_block();
}

static bool about_to_arrive(void)
{
    uint8_t offset = (bug.x | bug.y) & 15;
    return bug.facing & 1 ? offset && offset <= 2 : offset >= 14;
}

static void roam(void)
{
    if (bug.frames_left) {
        bug.frames_left--;
        return;
    }
    // If many bugs reach blocks at once, the last ones take a frame longer.
    if (!FRAME_HAS_ROOM(CHOICE_KILOCYCLES + 2) && about_to_arrive())
        return;
    bug.travel += bug.speed & SPEED_FRACTION;
    if (bug.speed >= SPEED_ONE)
        step();
    if (bug.travel >= SPEED_ONE) {
        bug.travel -= SPEED_ONE;
        if (!bug.frames_left)
            step();
    }
}

// Each bug has its own place by the wall, and uses the opposite one if a worm is near it.
static void begin_burrowing(void)
{
    static const uint8_t burrows[BUGS] = {BLOCK(13, 0), BLOCK(1, 0), BLOCK(7, 0), BLOCK(1, 4),
                                          BLOCK(13, 4)};
    uint8_t block = burrows[species];
    FOR_EACH_WORM(worm)
        if (WORM_IS_ABOUT(worm) && block_distance(block_at(worm->x, worm->y), burrows[species]) < 7)
            block = BLOCK(LAST_COLUMN + 1, LAST_ROW) - burrows[species];
    bug.x = BLOCK_X(block);
    bug.y = BLOCK_Y(block);
    bug.facing = block < BLOCK(0, 7) ? DOWN : UP;
    bug.state = BUG_BURROWING;
    bug.frames_left = BURROW_FRAMES;
    sound_effect(TUNE_BURROW);
}

static void end_wait(void)
{
    if (bug.state == BUG_AWAY) {
        begin_burrowing();
    } else if (bug.state == BUG_BURROWING) {
        bug.state = BUG_ROAMING;
        bug.travel = 0;
        reach_block();
    } else {
        bug.state = BUG_AWAY;
        bug.frames_left = AWAY_FRAMES - 8 * game.pace;
    }
}

void bug_show(uint8_t which, uint8_t facing)
{
    static const uint8_t shapes[BUGS] = {LOOK(SPRITE_BEETLE), LOOK(SPRITE_SNAIL), LOOK(SPRITE_ANT),
                                         LOOK(SPRITE_MOTH), LOOK(SPRITE_SPIDER)};
    static const uint8_t turns[DIRECTIONS] = {0, MIRROR_LEFT_RIGHT, LOOK(2) | MIRROR_UP_DOWN,
                                              LOOK(2)};
    uint8_t look = shapes[which], beat = 8;
    if (which == SNAIL) {
        look |= facing & 1 ? MIRROR_LEFT_RIGHT : 0;
        beat = 16;
    } else if (which != MOTH) {
        look += turns[facing];
    }
    sprite.look = frame_count & beat ? look + LOOK(1) : look;
    sprite.pens = PENS_BEETLE + which;
    sprite_show(BUG_SPRITES + which);
}

static void show(void)
{
    sprite.x = bug.x;
    sprite.y = bug.y;
    if (bug.state == BUG_AWAY) {
        sprite_hide(BUG_SPRITES + species);
        return;
    }
    if (bug.state == BUG_ROAMING ||
        (bug.state == BUG_LEAVING && bug.frames_left > SINKING_FRAMES)) {
        bug_show(species, bug.facing);
        return;
    }
    sprite.pens = PENS_BEETLE + species;
    if (bug.state != BUG_ZAPPED) {
        sprite.pens = PENS_WALL;
        sprite.look = bug.frames_left & 8 ? LOOK(SPRITE_BURROW) : LOOK(SPRITE_BURROW + 1);
    } else if (bug.frames_left > POINTS_FRAMES) {
        sprite.look = LOOK(SPRITE_BURST + ((uint8_t)(ZAPPED_FRAMES - bug.frames_left) >> 3));
    } else {
        sprite.look = LOOK(SPRITE_POINTS + bug.zap_rank);
        sprite.pens = PENS_WORM;
    }
    sprite_show(BUG_SPRITES + species);
}

void bugs_update(void)
{
    struct bug *stored = bugs;
    for (species = 0; species < bugs_in_garden; species++, stored++) {
        memcpy(&bug, stored, sizeof bug);
        if (bug.state == BUG_ROAMING)
            roam();
        else if (!--bug.frames_left)
            end_wait();
        show();
        memcpy(stored, &bug, sizeof bug);
        struct worm *worm = bug.state == BUG_ROAMING ? worm_at(bug.x, bug.y) : NULL;
        if (worm)
            worm_catch(worm);
    }
}

uint16_t bugs_zap(void)
{
    uint16_t tens = 0;
    uint8_t rank = 0;
    for (struct bug *each = bugs; each != bugs + BUGS; each++) {
        if (each->state != BUG_ROAMING || !rings_cover(block_at(each->x, each->y)))
            continue;
        each->state = BUG_ZAPPED;
        each->frames_left = ZAPPED_FRAMES;
        each->zap_rank = rank;
        tens += FIRST_ZAP_TENS << rank;
        if (rank < LAST_ZAP_RANK)
            rank++;
    }
    return tens;
}

uint8_t bugs_distance(uint8_t block)
{
    uint8_t nearest = UINT8_MAX;
    for (const struct bug *each = bugs; each != bugs + BUGS; each++) {
        if (each->state != BUG_ROAMING)
            continue;
        uint8_t distance =
            block_distance(block, NEIGHBOUR(block_at(each->x, each->y), each->facing));
        if (distance < nearest)
            nearest = distance;
    }
    return nearest;
}
