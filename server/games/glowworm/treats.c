// Dew, which keeps forming on the paths, and the strawberry that ripens once in each garden.
#include "cabinet.h"
#include "game.h"
#include "panel.h"
#include "screen.h"
#include "sound.h"

enum { DROPS = 3, DROP_GAP_FRAMES = 200, NO_BLOCK = 0 };
enum berry_state { BERRY_GROWING, BERRY_RIPE, BERRY_EATEN, BERRY_GONE };
enum { RIPE_DARK_PLOTS = 24, RIPE_FRAMES = 600, SPOILING_FRAMES = 120, POINTS_FRAMES = 60 };
enum { BERRY_TENS = 100 };

static uint8_t drops[DROPS], drop_wait_frames;
static uint8_t berry_state, berry_block;
static uint16_t berry_frames;

void treats_reset(void)
{
    for (uint8_t i = 0; i < DROPS; i++)
        drops[i] = NO_BLOCK;
    drop_wait_frames = 0;
    berry_state = BERRY_GROWING;
}

// One try at finding an empty piece of path.
static uint8_t random_path(void)
{
    uint8_t block = random_byte();
    return blocks[block] ? NO_BLOCK : block;
}

static void form_dew(void)
{
    if (drop_wait_frames) {
        drop_wait_frames--;
        return;
    }
    for (uint8_t *drop = drops; drop != drops + DROPS; drop++) {
        if (blocks[*drop] == DEW)
            continue;
        uint8_t block = random_path();
        if (block == NO_BLOCK)
            return;
        // A garden's first drops form at once.
        if (*drop != NO_BLOCK || drop == drops + DROPS - 1)
            drop_wait_frames = DROP_GAP_FRAMES;
        *drop = block;
        blocks[block] = DEW;
        garden_draw_block(block);
        return;
    }
    drop_wait_frames = DROP_GAP_FRAMES;
}

static void offer_berry(void)
{
    sprite.x = BLOCK_X(berry_block);
    sprite.y = BLOCK_Y(berry_block);
    struct worm *worm = berry_state == BERRY_RIPE ? worm_at(sprite.x, sprite.y) : 0;
    if (worm) {
        berry_state = BERRY_EATEN;
        berry_frames = POINTS_FRAMES;
        worm->dew = MAX_DEW;
        panel_refresh(PANEL_LIVES << worm->player);
        worm_score(worm, BERRY_TENS);
        sound_effect(TUNE_BERRY);
    }
    if (berry_state == BERRY_EATEN) {
        sprite.look = LOOK(SPRITE_BERRY_POINTS);
        sprite.pens = PENS_WORM;
    } else {
        sprite.look = LOOK(SPRITE_BERRY);
        sprite.pens = berry_frames < SPOILING_FRAMES && frame_count & 8 ? PENS_EMBERS : PENS_BERRY;
    }
    sprite_show(BERRY_SPRITE);
    if (!--berry_frames) {
        berry_state = BERRY_GONE;
        sprite_hide(BERRY_SPRITE);
    }
}

void treats_update(void)
{
    if (FRAME_HAS_ROOM(4))
        form_dew();
    if (berry_state == BERRY_GROWING) {
        if (game.dark_plots > RIPE_DARK_PLOTS || (berry_block = random_path()) == NO_BLOCK)
            return;
        berry_state = BERRY_RIPE;
        berry_frames = RIPE_FRAMES;
        sound_effect(TUNE_RIPE);
    }
    if (berry_state != BERRY_GONE)
        offer_berry();
}
