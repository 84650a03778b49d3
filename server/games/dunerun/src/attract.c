#include "attract.h"

#include <string.h>

#include "actors.h"
#include "boss.h"
#include "cabinet.h"
#include "course.h"
#include "ground.h"
#include "hud.h"
#include "pilot.h"
#include "play.h"
#include "records.h"
#include "rider.h"
#include "scenery.h"
#include "screen.h"

enum { TITLE_FRAMES = 250, DEMO_FRAMES = 2500, PAGE_FRAMES = 300, DEMO_WRECK_FRAMES = 90 };

enum { BANNER_FRAMES = 100, BOSS_DELAY_FRAMES = 120 };

static uint8_t demo_stage;

static bool has_credit(void)
{
    return credits && !free_play;
}

// Returns false when a coin or a start button ends the show.
static bool next_frame(void)
{
    cabinet_wait();
    return !players_starting && !has_credit();
}

static void invite(uint8_t row)
{
    const char *text = "    INSERT COIN     ";
    if (free_play || credits > 1)
        text = "PUSH 1 OR 2 TO START";
    else if (credits)
        text = "  PUSH 1 TO START   ";
    if (frames & 7)
        return;
    ink = frames & 16 ? TILES_WHITE : TILES_GOLD;
    print_centred(row, text);
}

static void start_page(void)
{
    cabinet_wait();
    hud_draw_scores();
    hud_draw_credits();
}

// It stays for as long as there is a credit.
static void show_title(void)
{
    start_page();
    scenery_paint(SCENERY_TITLE);
    course_clear();
    course_speed = 4;
    rider_reset();
    rider.x = 112;
    ink = TILES_BLUE;
    print_centred(16, "BRING THE WATER HOME");
    if (!has_credit())
        sound_play(CUE_TITLE);
    for (uint8_t left = TITLE_FRAMES; left && !players_starting; left -= !has_credit()) {
        cabinet_wait();
        cabinet_steer(0);
        course_advance();
        rider_move();
        rider_draw();
        invite(19);
        hud_draw_credits();
    }
}

// Each demonstration is of the next stage, from its first flag, where the action is.
static void prepare_demo(void)
{
    memset(&player, 0, sizeof player);
    player.level = demo_stage;
    player.checkpoint = course_pieces + course_starts[demo_stage];
    while ((*player.checkpoint & 15) != PIECE_FLAG)
        player.checkpoint++;
    if (++demo_stage == STAGE_COUNT)
        demo_stage = 0;
    rider_reset();
    play_prepare();
    play_start_music();
}

static bool show_demo(void)
{
    uint8_t frames_to_boss = BOSS_DELAY_FRAMES;
    bool undisturbed = true;
    prepare_demo();
    for (uint16_t age = 0; age < DEMO_FRAMES && rider.wreck_frames < DEMO_WRECK_FRAMES; age++) {
        undisturbed = next_frame();
        if (!undisturbed)
            break;
        cabinet_steer(pilot_controls());
        play_step();
        if (age < BANNER_FRAMES)
            invite(17);
        else if (age == BANNER_FRAMES)
            clear_rows(17, 17);
        else if (course_next == course_end && frames_to_boss && !--frames_to_boss)
            boss_enter(player.level);
    }
    sound_play(CUE_HUSH);
    return undisturbed;
}

static bool linger(void)
{
    for (uint16_t left = PAGE_FRAMES; left; left--) {
        if (!next_frame())
            return false;
        invite(23);
    }
    return true;
}

static bool show_guide(void)
{
    static const struct entry {
        uint8_t kind;
        const char *name;
    } entries[] = {
        {DROP, "WATER"}, {SHIELD_GIFT, "SHIELD"}, {SPREAD_GIFT, "SPREAD"}, {SCARAB, "SCARAB"},
        {WASP, "WASP"},  {THORNBALL, "THORN"},    {VULTURE, "VULTURE"},    {SANDFISH, "SANDFISH"},
    };
    scenery_paint_page();
    ink = TILES_GOLD;
    print_centred(5, "HOW TO RIDE");
    for (uint8_t i = 0; i < 8; i++) {
        cabinet_wait();
        const struct species *traits = &species[entries[i].kind];
        uint8_t column = i & 4 ? 17 : 4, row = 8 + 2 * (i & 3);
        sprite.x = 8 * column - 1;
        sprite.y = 8 * row - 10;
        sprite.image = traits->image;
        sprite.paint = traits->paint;
        sprite_draw(i);
        ink = TILES_WHITE;
        cursor = CELL(column + 3, row);
        print(entries[i].name);
    }
    ink = TILES_BLUE;
    print_centred(17, "HOLD FIRE TO KEEP SHOOTING");
    print_centred(19, "JUMP AGAIN IN THE AIR");
    print_centred(21, "LAND ON FOES TO BOUNCE");
    return linger();
}

void attract_run(void)
{
    while (!players_starting) {
        show_title();
        if (!players_starting && show_demo() && show_guide()) {
            records_show();
            linger();
        }
    }
}
