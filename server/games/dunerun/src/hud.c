#include "hud.h"

#include "cabinet.h"
#include "records.h"
#include "screen.h"

enum {
    LABEL_ROW = 1,
    SCORE_ROW = 2,
    STATUS_ROW = 3,
    GAUGE_CELLS = 16,
    GAUGE_FULL = 4 * GAUGE_CELLS
};
enum { MAX_HUNDREDS = 9999, MAX_DROPS = 99, SPARES_SHOWN = 5 };
enum { GLYPH_SPARE = '&', GLYPH_DROP = '*', GLYPH_GAUGE = ':' };

struct player player, players[2];
uint8_t turn, player_count, gauge_colours;
bool scoring;

static bool score_changed, high_changed, status_changed, gauge_changed;
static uint8_t gauge_part, gauge_whole;
static uint16_t high_hundreds;

static void draw_score(uint8_t which, uint16_t hundreds)
{
    ink = TILES_WHITE;
    cursor = which ? CELL(24, SCORE_ROW) : CELL(2, SCORE_ROW);
    print_score(hundreds);
}

static void draw_high_score(void)
{
    ink = TILES_WHITE;
    cursor = CELL(13, SCORE_ROW);
    print_score(high_hundreds);
}

void hud_draw_scores(void)
{
    clear_rows(0, STATUS_ROW);
    ink = TILES_RED;
    print_centred(LABEL_ROW, "HIGH SCORE");
    for (uint8_t which = 0; which < player_count; which++) {
        ink = which == turn ? TILES_GOLD : TILES_BLUE;
        cursor = which ? CELL(27, LABEL_ROW) : CELL(3, LABEL_ROW);
        print(which ? "2UP" : "1UP");
        draw_score(which, players[which].hundreds);
    }
    if (high_hundreds < records[0].hundreds)
        high_hundreds = records[0].hundreds;
    draw_high_score();
}

void hud_draw_status(void)
{
    cursor = CELL(2, STATUS_ROW);
    ink = TILES_RED;
    for (uint8_t spare = 1; spare <= SPARES_SHOWN; spare++)
        print_character(spare < player.lives ? GLYPH_SPARE : ' ');
    cursor = CELL(27, STATUS_ROW);
    ink = TILES_BLUE;
    print_character(GLYPH_DROP);
    print_number(2, player.drops);
}

void hud_draw_credits(void)
{
    ink = TILES_BLUE;
    cursor = CELL(20, STATUS_ROW);
    if (free_play) {
        print("FREE PLAY");
    } else {
        print("CREDITS");
        print_number(3, credits);
    }
}

// Rounded up, so that a boss with any health shows some.
static void draw_gauge(void)
{
    uint8_t level = ((uint16_t)gauge_part * GAUGE_FULL + gauge_whole - 1) / gauge_whole;
    ink = gauge_colours;
    cursor = CELL(8, STATUS_ROW);
    for (uint8_t cell = GAUGE_CELLS; cell; cell--) {
        uint8_t quarters = level < 4 ? level : 4;
        level -= quarters;
        print_character(GLYPH_GAUGE + quarters);
    }
}

void hud_update(void)
{
    if (score_changed) {
        score_changed = false;
        draw_score(turn, player.hundreds);
    } else if (high_changed) {
        high_changed = false;
        draw_high_score();
    } else if (status_changed) {
        status_changed = false;
        hud_draw_status();
    } else if (gauge_changed) {
        gauge_changed = false;
        draw_gauge();
    }
}

void gauge_set(uint8_t part, uint8_t whole)
{
    gauge_part = part;
    gauge_whole = whole;
    gauge_changed = true;
}

static void award_bonus_life(void)
{
    static const uint16_t thresholds[4][4] = {{0}, {100}, {200, 400, 600}, {100, 300, 500}};
    uint16_t next = thresholds[SWITCHES_1 >> 2 & 3][player.bonus_lives];
    if (!next || player.hundreds < next)
        return;
    player.bonus_lives++;
    player.lives++;
    status_changed = true;
    sound_play(CUE_EXTRA);
}

void score_add(uint8_t hundreds)
{
    if (!scoring)
        return;
    player.hundreds += hundreds;
    if (player.hundreds > MAX_HUNDREDS)
        player.hundreds = MAX_HUNDREDS;
    score_changed = true;
    if (player.hundreds > high_hundreds) {
        high_hundreds = player.hundreds;
        high_changed = true;
    }
    award_bonus_life();
}

void drops_add(void)
{
    if (player.drops < MAX_DROPS)
        player.drops++;
    status_changed = true;
}
