#include "fuse.h"

#include "cabinet.h"
#include "game.h"
#include "land.h"
#include "screen.h"
#include "sound.h"

enum { FUSE_CELLS = 13, CELL_FRAMES = 50, COUNTED_CELLS = 3, FUSE_ROW = 27, COUNT_ROW = 2 };

static bool is_count_stale;

static void draw_ends(uint8_t tile)
{
    screen_pens = PENS_SPARK;
    screen_move(MIDDLE_COLUMN + 1 - game.fuse, FUSE_ROW);
    screen_put(tile);
    screen_move(MIDDLE_COLUMN - 1 + game.fuse, FUSE_ROW);
    screen_put(tile);
}

void fuse_light(void)
{
    game.fuse = FUSE_CELLS;
    game.fuse_frames = CELL_FRAMES;
    is_count_stale = false;
    screen_pens = PENS_ROPE;
    screen_move(MIDDLE_COLUMN + 1 - FUSE_CELLS, FUSE_ROW);
    screen_repeat(TILE_ROPE, 2 * FUSE_CELLS - 1);
}

bool fuse_burn(void)
{
    if (is_count_stale && !frame_kilocycles) {
        is_count_stale = false;
        screen_pens = PENS_FIRE + land_pens;
        screen_move(MIDDLE_COLUMN - 1, COUNT_ROW);
        screen_big(game.fuse);
    }
    if (--game.fuse_frames) {
        if (!(frame_count & 3))
            draw_ends(TILE_SPARK + (frame_count >> 2 & 1));
        return true;
    }
    draw_ends(TILE_BLANK);
    game.fuse_frames = CELL_FRAMES;
    if (--game.fuse && game.fuse <= COUNTED_CELLS) {
        sound_stop_music();
        sound_effect(TUNE_LAST_TICK + 1 - game.fuse);
        is_count_stale = true;
    }
    return game.fuse;
}

void fuse_clear(void)
{
    screen_pens = PENS_SPARK;
    screen_move(0, FUSE_ROW);
    screen_repeat(TILE_BLANK, 32);
}
