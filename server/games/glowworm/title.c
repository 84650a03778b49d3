// The title screen: the logo under the night sky, the cast, and a worm that underlines it all.
#include "cabinet.h"
#include "game.h"
#include "panel.h"
#include "screen.h"
#include "sound.h"

enum { TITLE_FRAMES = 250, LOGO_ROW = 6, LOGO_ROWS = 5, LETTER_COLUMNS = 3 };
enum { TRAIL_BLOCK_ROW = 4, MOTTO_ROW = 14, CAST_ROW = 17, PROMPT_ROW = 28, FLOWER_BLOCK_ROW = 14 };

static const uint8_t stars[][2] = {{2, 3},  {7, 4},   {11, 2}, {14, 4},  {19, 3},  {27, 5}, {0, 8},
                                   {1, 16}, {26, 15}, {2, 23}, {27, 20}, {25, 27}, {1, 28}};
enum { STARS = sizeof stars / sizeof stars[0] };

static void draw_logo_row(uint8_t line)
{
    enum { G, L, O, W, R, M };
    static const uint8_t word[] = {G, L, O, W, W, O, R, M};
    static const uint8_t pens[] = {PENS_LOGO_TOP, PENS_LOGO_TOP, PENS_LOGO_MIDDLE, PENS_LOGO_MIDDLE,
                                   PENS_LOGO_FOOT};
    screen_pens = pens[line];
    screen_move(2, LOGO_ROW + line);
    for (uint8_t i = 0; i < sizeof word; i++) {
        uint8_t tile = TILE_LOGO + (word[i] * LOGO_ROWS + line) * LETTER_COLUMNS;
        for (uint8_t columns = LETTER_COLUMNS; columns; columns--)
            screen_put(tile++);
    }
}

static void draw_cast_member(uint8_t species)
{
    static const char *const names[] = {"BEETLE ", "SNAIL  ", "ANT    ", "MOTH   ", "SPIDER "};
    static const char *const habits[] = {"HUNTS YOU", "EATS LIGHT", "FOLLOWS IT", "FLIES OVER",
                                         "LIES IN WAIT"};
    screen_move(7, CAST_ROW + 2 * species);
    screen_pens = PENS_BEETLE + species;
    screen_print(names[species]);
    screen_pens = PENS_FAINT_TEXT;
    screen_print(habits[species]);
}

static void draw_row(uint8_t row)
{
    enum { MOON_COLUMN = 23, MOON_SIDE = 3 };
    screen_clear_row(row);
    uint8_t line = row - FIELD_TOP_ROW;
    if (line < MOON_SIDE) {
        screen_pens = PENS_MOON;
        screen_move(MOON_COLUMN, row);
        for (uint8_t i = 0; i < MOON_SIDE; i++)
            screen_put(TILE_MOON + line * MOON_SIDE + i);
    }
    line = row - LOGO_ROW;
    if (line < LOGO_ROWS)
        draw_logo_row(line);
    line = row - CAST_ROW;
    if (line < 2 * BUGS && !(line & 1))
        draw_cast_member(line / 2);
    if (row == MOTTO_ROW) {
        screen_pens = PENS_GOLD_TEXT;
        screen_centre("RING THE BEDS WITH LIGHT", row);
    }
    if (row == FIELD_END_ROW - 1) {
        screen_wall_row(row, 0, true);
        for (uint8_t column = 1; column <= LAST_COLUMN; column++) {
            screen_pens = PENS_FLOWERS + (column & 3);
            garden_stamp(BLOCK(column, FLOWER_BLOCK_ROW), TILE_FLOWERS);
        }
    }
}

static void twinkle(uint8_t frame)
{
    const uint8_t *star = stars[(uint8_t)(frame < STARS ? frame : frame >> 2) % (uint8_t)STARS];
    if (frame >= STARS && frame & 3)
        return;
    screen_pens = PENS_MOON;
    screen_move(star[0], star[1]);
    screen_put(TILE_STAR + random_byte() % (uint8_t)3);
}

static void prompt(void)
{
    bool ready = cabinet_has_credit();
    screen_pens = frame_count & 32 ? PENS_WHITE_TEXT : PENS_PINK_TEXT;
    screen_centre(ready ? " PUSH START " : "INSERT  COIN", PROMPT_ROW);
}

static void animate_worm(uint8_t frame)
{
    enum { FIRST_X = 16, LAST_X = 16 * LAST_COLUMN };
    sprite.x = FIRST_X + frame;
    if (frame > (uint8_t)(LAST_X - FIRST_X))
        sprite.x = (uint8_t)LAST_X;
    sprite.y = 16 * TRAIL_BLOCK_ROW;
    sprite.look = frame_count & 8 ? LOOK(SPRITE_WORM) : LOOK(SPRITE_WORM + 1);
    sprite.pens = PENS_WORM;
    sprite_show(WORM_SPRITES);
    uint8_t block = block_at(sprite.x, sprite.y);
    if ((sprite.x & 15) == 14 || sprite.x == FIRST_X) {
        blocks[block] = LIT;
        glow_ticks[block] = UINT8_MAX;
        garden_draw_block(block);
        if (sprite.x != FIRST_X)
            garden_draw_block(block - 1);
    }
}

static void animate_cast(void)
{
    for (uint8_t species = 0; species < BUGS; species++) {
        sprite.x = 40;
        sprite.y = 8 * CAST_ROW - 28 + 16 * species;
        bug_show(species, RIGHT);
    }
}

void title_run(void)
{
    game.mode = MODE_TITLE;
    panel_refresh(PANEL_ALL);
    sprites_hide_all();
    cabinet_set_season(WINTER);
    sound_mute(!switches.demo_sounds);
    sound_music(TUNE_TITLE);
    garden_clear();
    for (uint8_t row = FIELD_TOP_ROW; row < FIELD_END_ROW; row++) {
        if (!(row & 1) || row == FIELD_END_ROW - 1)
            next_frame();
        if (play_requested())
            return;
        draw_row(row);
    }
    // With a credit waiting, the title stays.
    for (uint8_t frame = 0; frame < TITLE_FRAMES || game.credits; frame += frame < TITLE_FRAMES) {
        next_frame();
        if (play_requested())
            return;
        twinkle(frame < STARS ? frame : frame_count);
        prompt();
        animate_worm(frame);
        animate_cast();
        panel_update();
    }
}
