#include "garden.h"

#include "cabinet.h"
#include "screen.h"

#include <string.h>

enum { EMBER_TICKS = 5, FLASH_TICKS = 2, BLOCKS_A_FRAME = 32, FLOWER_KINDS = 4 };
enum { DRAW_KILOCYCLES = 2 };
// A drawing is four tiles. These are the steps from the lone one to its joined forms.
enum { JOINED_SIDEWAYS = 4, JOINED_UPRIGHT = 8, JOINED_ALL_ROUND = 16 };

const int8_t block_steps[DIRECTIONS] = {1, -1, ROW_STEP, -ROW_STEP};
uint8_t blocks[256], glow_ticks[256];

static bool bed_blooms[BED_NUMBER + 1];
// The search for blocks that should be in flower and are not yet.
static uint8_t bloom_block, bloom_blocks_left;

uint8_t block_at(uint8_t x, uint8_t y)
{
    return (uint8_t)(y + 8) & 0xF0 | (uint8_t)(x + 8) >> 4;
}

uint8_t block_distance(uint8_t from, uint8_t to)
{
    int8_t across = (from & 15) - (to & 15), down = (from >> 4) - (to >> 4);
    if (across < 0)
        across = -across;
    return down < 0 ? across - down : across + down;
}

// The block's top left cell.
static uint8_t *cell_of(uint8_t block)
{
    return TILE_RAM + 0x3C1 - (uint8_t)(block & 15) * 64 + (uint8_t)(block >> 4) * 2;
}

static void recolour(uint8_t block, uint8_t pens)
{
    uint8_t *cell = cell_of(block) + TO_PENS;
    *cell++ = pens;
    *cell = pens;
    cell += TO_RIGHT;
    *cell-- = pens;
    *cell = pens;
}

static uint8_t flower_pens(uint8_t what)
{
    return PENS_FLOWERS + (what & (FLOWER_KINDS - 1));
}

// The tiles for the next block painted, in reading order.
static uint8_t quarters[4];

static void paint(uint8_t block)
{
    uint8_t *cell = cell_of(block);
    *cell++ = quarters[0];
    *cell = quarters[2];
    cell += TO_RIGHT;
    *cell-- = quarters[3];
    *cell = quarters[1];
    recolour(block, screen_pens);
}

static void choose_drawing(uint8_t tile)
{
    quarters[0] = tile++;
    quarters[1] = tile++;
    quarters[2] = tile++;
    quarters[3] = tile;
}

void garden_stamp(uint8_t block, uint8_t tile)
{
    choose_drawing(tile);
    paint(block);
}

// Joins the chosen drawing to the neighbours that are of this kind. A wall is of neither.
static void join(uint8_t block, uint8_t kind)
{
    if ((blocks[(uint8_t)(block - 1)] & (SOLID | LIT)) == kind)
        quarters[0] += JOINED_SIDEWAYS, quarters[2] += JOINED_SIDEWAYS;
    if ((blocks[(uint8_t)(block + 1)] & (SOLID | LIT)) == kind)
        quarters[1] += JOINED_SIDEWAYS, quarters[3] += JOINED_SIDEWAYS;
    if ((blocks[(uint8_t)(block - ROW_STEP)] & (SOLID | LIT)) == kind)
        quarters[0] += JOINED_UPRIGHT, quarters[1] += JOINED_UPRIGHT;
    if ((blocks[(uint8_t)(block + ROW_STEP)] & (SOLID | LIT)) == kind)
        quarters[2] += JOINED_UPRIGHT, quarters[3] += JOINED_UPRIGHT;
}

static void choose_bed(uint8_t block)
{
    static const int8_t diagonals[] = {-ROW_STEP - 1, -ROW_STEP + 1, ROW_STEP - 1, ROW_STEP + 1};
    uint8_t what = blocks[block];
    bool plot = (block & BLOCK(1, 1)) == BLOCK(0, 1);
    uint8_t tile = plot ? TILE_BUDS : TILE_HEDGE;
    screen_pens = PENS_DARK_BED;
    if (what & BLOOMING) {
        tile = plot ? TILE_FLOWERS : TILE_BLOSSOM;
        screen_pens = glow_ticks[block] ? PENS_FLASH : flower_pens(what);
    }
    choose_drawing(tile);
    join(block, SOLID);
    for (uint8_t i = 0; i < 4; i++, tile++)
        if (quarters[i] == (uint8_t)(tile + JOINED_SIDEWAYS + JOINED_UPRIGHT) &&
            blocks[(uint8_t)(block + diagonals[i])] & SOLID)
            quarters[i] = tile + JOINED_ALL_ROUND;
}

void garden_draw_block(uint8_t block)
{
    uint8_t what = blocks[block];
    if (what & SOLID) {
        choose_bed(block);
    } else if (what & LIT) {
        screen_pens = glow_ticks[block] > EMBER_TICKS ? PENS_TRAIL : PENS_EMBERS;
        screen_pens += what & SECOND_PLAYER;
        choose_drawing(TILE_TRAIL);
        join(block, LIT);
    } else {
        screen_pens = what & DEW ? PENS_DEW : PENS_GROUND;
        choose_drawing(what & DEW ? TILE_DEW : TILE_GROUND);
    }
    paint(block);
    FRAME_SPEND(DRAW_KILOCYCLES);
}

void garden_draw_row(uint8_t row)
{
    for (uint8_t column = 1; column <= LAST_COLUMN; column++) {
        if (column == LAST_COLUMN / 2)
            next_frame();
        garden_draw_block(BLOCK(column, row));
    }
}

// A block is bed if the plots that touch it, one, two or four, all have one letter.
static void plant_row(const struct layout *layout, uint8_t row)
{
    uint8_t *block = blocks + BLOCK(1, row);
    memset(block, 0, LAST_COLUMN);
    if (row == 0 || row == LAST_ROW)
        return;
    const char *above = layout->plots[(uint8_t)(row - 1) / 2], *below = layout->plots[row / 2];
    uint8_t previous = 0;
    for (uint8_t plots = PLOT_COLUMNS; plots; plots--, above++, below++) {
        uint8_t bed = *above == *below ? SOLID | *above & BED_NUMBER : 0;
        *block++ = bed == previous ? bed : 0;
        *block++ = previous = bed;
    }
}

void garden_clear(void)
{
    memset(blocks, WALL, sizeof blocks);
    memset(glow_ticks, 0, sizeof glow_ticks);
    memset(bed_blooms, 0, sizeof bed_blooms);
    bloom_blocks_left = 0;
    rings_reset();
}

void garden_plant(const struct layout *layout, uint8_t step)
{
    if (step == 0)
        garden_clear();
    // A row can be drawn once the one below it is planted.
    if (step <= LAST_ROW)
        plant_row(layout, step);
    if (step == 0 || step == GARDEN_PLANTING_STEPS - 1) {
        screen_wall_row(step ? FIELD_END_ROW - 1 : FIELD_TOP_ROW, 0, true);
        return;
    }
    screen_pens = PENS_WALL;
    for (uint8_t i = 0; i < 4; i++) {
        screen_move(i & 1 ? SCREEN_COLUMNS - 1 : 0, 2 * step + 1 + i / 2);
        screen_put(TILE_WALL_DOWN);
    }
    garden_draw_row(step - 1);
}

// Returns the number of lit neighbours.
static uint8_t redraw_path(uint8_t block)
{
    uint8_t lit = 0;
    rings_note(block);
    garden_draw_block(block);
    for (uint8_t direction = 0; direction < DIRECTIONS; direction++) {
        uint8_t neighbour = NEIGHBOUR(block, direction);
        if ((blocks[neighbour] & (SOLID | LIT)) == LIT) {
            garden_draw_block(neighbour);
            lit++;
        }
    }
    return lit;
}

bool garden_light(uint8_t block, uint8_t player)
{
    uint8_t before = blocks[block];
    blocks[block] = LIT | player;
    if (!(before & LIT))
        return redraw_path(block) >= 2;
    recolour(block, PENS_TRAIL + player);
    return false;
}

void garden_darken(uint8_t block)
{
    blocks[block] = glow_ticks[block] = 0;
    redraw_path(block);
}

bool garden_is_dark_bed(uint8_t block)
{
    uint8_t what = blocks[block];
    return (what & (SOLID | BLOOMING)) == SOLID && !bed_blooms[what & BED_NUMBER];
}

bool garden_bloom(uint8_t block)
{
    bool *blooms = bed_blooms + (blocks[block] & BED_NUMBER);
    if (*blooms)
        return false;
    *blooms = true;
    if (!bloom_blocks_left)
        bloom_block = block;
    bloom_blocks_left = UINT8_MAX;
    return true;
}

void garden_open_flowers(void)
{
    enum { BLOCKS_A_KILOCYCLE = 4, BED_KILOCYCLES = 4 };
    while (bloom_blocks_left && FRAME_HAS_ROOM(BED_KILOCYCLES + 1)) {
        uint8_t what = blocks[bloom_block];
        if ((what & (SOLID | BLOOMING)) == SOLID && bed_blooms[what & BED_NUMBER]) {
            blocks[bloom_block] = what | BLOOMING;
            glow_ticks[bloom_block] = FLASH_TICKS;
            garden_draw_block(bloom_block);
            FRAME_SPEND(BED_KILOCYCLES - DRAW_KILOCYCLES);
        }
        bloom_block++;
        if (!(--bloom_blocks_left & (BLOCKS_A_KILOCYCLE - 1)))
            FRAME_SPEND(1);
    }
}

static void fade(uint8_t block)
{
    static uint8_t fades; // two cost a kilocycle
    uint8_t what = blocks[block], ticks = --glow_ticks[block];
    if (ticks == EMBER_TICKS)
        recolour(block, PENS_EMBERS + (what & SECOND_PLAYER));
    if (!(++fades & 1))
        FRAME_SPEND(1);
    if (ticks)
        return;
    if (what & SOLID)
        recolour(block, flower_pens(what));
    else
        garden_darken(block);
}

// Returns how many of `count` blocks are left when the first glowing one is reached.
static uint8_t skip_unlit(uint8_t count, const uint8_t *ticks)
{
    while (!*ticks++ && --count)
        ;
    return count;
}

// Each frame visits an eighth of the blocks, or as many of those as it has room for.
void garden_fade(void)
{
    static uint8_t end_block, blocks_left;
    if (!blocks_left) {
        end_block += BLOCKS_A_FRAME;
        blocks_left = BLOCKS_A_FRAME;
    }
    while (blocks_left && FRAME_HAS_ROOM(3 * DRAW_KILOCYCLES)) {
        blocks_left = skip_unlit(blocks_left, glow_ticks + (uint8_t)(end_block - blocks_left));
        if (blocks_left)
            fade(end_block - blocks_left--);
    }
}
