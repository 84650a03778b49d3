// A game from its start to its end, and the demonstration.
#include "cabinet.h"
#include "game.h"
#include "panel.h"
#include "screen.h"
#include "sound.h"

enum { READY_FRAMES = 56, CLEARED_FRAMES = 170, OVER_FRAMES = 220 };
enum { DEMO_SECONDS = 40, DEMO_END_FRAMES = 45, DEMO_GARDENS = 3 };
enum { DEMO_SEED = 54 }; // any will do, but with this one the first showings go well
enum { SECOND_FRAMES = 61, HURRY_SECONDS = 90, HURRY_PACE = 3, MAX_PACE = 14, MAX_GARDENS = 99 };
enum { CLEARED_TENS = 50, TENS_A_SECOND_LEFT = 2 };
// The banner's rows of cells, and the rows of blocks that it hides.
enum { BANNER_TOP = 13, BANNER_FOOT = 19, BANNER_INSET = 5, FIRST_HIDDEN = 5, LAST_HIDDEN = 8 };

// The gardens from the fourth on have beds that need dew.
static const char *const hints[] = {"CIRCLE A BED TO LIGHT IT", "THE FLASH ZAPS THE BUGS",
                                    "DEW MAKES THE TRAIL LAST"};
enum { HINTS = sizeof hints / sizeof hints[0] };

static uint16_t high_score_before_tens;
static uint8_t seconds, second_frames;

static void finish_frame(void)
{
    panel_update();
    next_frame();
}

static void set_mode(uint8_t mode)
{
    game.mode = mode;
    panel_refresh(PANEL_ALL);
}

bool play_requested(void)
{
    return start_buttons && cabinet_has_credit();
}

static void admit_player(struct worm *worm)
{
    if (worm->state != WORM_OUT || !cabinet_take_credit())
        return;
    worm_join(worm, switches.lives);
    if (game.mode == MODE_PLAY)
        worm->safe_frames = SAFE_FRAMES;
}

// Either player may join at any time.
static void admit_players(void)
{
    if (start_buttons & IN1_START_1)
        admit_player(game.worms);
    if (start_buttons & IN1_START_2)
        admit_player(game.worms + 1);
}

// A frame between gardens, or before the first.
static void idle_frame(void)
{
    finish_frame();
    if (game.mode == MODE_READY || game.mode == MODE_CLEARED)
        admit_players();
}

static void open_banner(const char *heading, const char *text)
{
    for (uint8_t row = BANNER_TOP; row <= BANNER_FOOT; row++) {
        if (row & 1)
            next_frame();
        screen_wall_row(row, BANNER_INSET, row == BANNER_TOP || row == BANNER_FOOT);
    }
    next_frame();
    screen_pens = PENS_GOLD_TEXT;
    screen_centre(heading, BANNER_TOP + 2);
    screen_pens = PENS_WHITE_TEXT;
    screen_centre(text, BANNER_TOP + 4);
}

static void set_pace(uint8_t extra)
{
    uint16_t pace = switches.pace + game.garden + extra;
    game.pace = pace < MAX_PACE ? pace : MAX_PACE;
}

static const struct layout *garden_layout(void)
{
    return layouts + game.garden % (uint8_t)LAYOUTS;
}

static void plant_garden(void)
{
    sprites_hide_all();
    cabinet_set_season(game.garden % (uint8_t)SEASONS);
    game.dark_plots = PLOT_COLUMNS * PLOT_ROWS;
    seconds = second_frames = 0;
    set_pace(0);
    bugs_reset();
    treats_reset();
    harvest_reset();
    FOR_EACH_WORM(worm)
        if (worm->state != WORM_OUT)
            worm_enter_garden(worm);
    const struct layout *layout = garden_layout();
    next_frame();
    for (uint8_t step = 0; step < GARDEN_PLANTING_STEPS; step++) {
        idle_frame();
        if (game.mode == MODE_DEMO && play_requested())
            return;
        garden_plant(layout, step);
    }
    next_frame();
}

static void play_garden_music(void)
{
    sound_music(game.garden & 1 ? TUNE_JIG : TUNE_TIPTOE);
}

static void announce_garden(void)
{
    set_mode(MODE_READY);
    sound_music(TUNE_READY);
    plant_garden();
    open_banner(garden_layout()->name, "GET READY!");
    for (uint8_t frames = READY_FRAMES; frames; frames--) {
        FOR_EACH_WORM(worm)
            worm_show(worm);
        idle_frame();
    }
    for (uint8_t row = FIRST_HIDDEN; row <= LAST_HIDDEN; row++) {
        idle_frame();
        garden_draw_row(row);
    }
    next_frame();
    set_mode(MODE_PLAY);
    play_garden_music();
    panel_say(hints[game.garden < HINTS ? game.garden : HINTS - 1]);
}

static void keep_time(void)
{
    if (++second_frames < SECOND_FRAMES || seconds == HURRY_SECONDS)
        return;
    second_frames = 0;
    if (++seconds == HURRY_SECONDS) {
        set_pace(HURRY_PACE);
        sound_music(TUNE_HURRY);
        panel_say("THE BUGS GROW RESTLESS!");
    }
}

static void play_frame(void)
{
    worm_update(game.worms);
    worm_update(game.worms + 1);
    bugs_update();
    keep_time();
    treats_update();
    // The trails do not fade while they are searched for a ring.
    if (!harvest_update()) {
        garden_fade();
        garden_open_flowers();
        panel_update();
    }
    next_frame();
}

static void celebrate(void)
{
    enum { BANNER_FRAME = 60 };
    static const uint8_t twirl[DIRECTIONS] = {DOWN, RIGHT, UP, LEFT};
    uint8_t bonus_tens = CLEARED_TENS + (HURRY_SECONDS - seconds) * TENS_A_SECOND_LEFT;
    set_mode(MODE_CLEARED);
    sound_music(TUNE_CLEARED);
    bugs_retreat();
    sprite_hide(BERRY_SPRITE);
    for (uint8_t frames = BANNER_FRAME; frames; frames--) {
        garden_fade();
        garden_open_flowers();
        bugs_update();
        FOR_EACH_WORM(worm) {
            worm->facing = twirl[frames >> 3 & 3];
            worm_show(worm);
        }
        idle_frame();
    }
    sprites_hide_all();
    open_banner("IN FULL BLOOM!", "BONUS    0");
    screen_move(15, BANNER_TOP + 4);
    screen_number(bonus_tens, 3);
    FOR_EACH_WORM(worm)
        if (worm->state != WORM_OUT)
            worm_score(worm, bonus_tens);
    for (uint8_t frames = CLEARED_FRAMES - BANNER_FRAME; frames; frames--)
        idle_frame();
}

static void mourn(void)
{
    set_mode(MODE_OVER);
    sound_music(TUNE_OVER);
    sprites_hide_all();
    bool best = game.high_score_tens > high_score_before_tens;
    open_banner("GAME  OVER", best ? "NEW HIGH SCORE" : "GOOD NIGHT");
    for (uint8_t frames = OVER_FRAMES; frames && !play_requested(); frames--)
        idle_frame();
}

static bool anyone_playing(void)
{
    return game.worms[0].state != WORM_OUT || game.worms[1].state != WORM_OUT;
}

void play_game(void)
{
    game.garden = 0;
    game.worms[0].score_tens = game.worms[1].score_tens = 0;
    high_score_before_tens = game.high_score_tens;
    random_seed(frame_count);
    sound_mute(false);
    // Start 2 begins a game for two, or for the second player alone if there is only one credit.
    admit_players();
    admit_player(game.worms);
    for (;;) {
        announce_garden();
        while (game.dark_plots && anyone_playing()) {
            admit_players();
            play_frame();
        }
        if (game.dark_plots)
            break;
        celebrate();
        if (++game.garden == MAX_GARDENS)
            game.garden -= LAYOUTS * SEASONS;
    }
    mourn();
}

// A coin brings back the title, which says what to do next.
static bool demo_interrupted(void)
{
    return game.credits || play_requested();
}

// Each showing has another garden. The last game's scores stay on the panel.
void play_demo(void)
{
    static uint8_t showings;
    struct worm *worm = game.worms;
    random_seed(DEMO_SEED + showings);
    game.garden = showings++ % (uint8_t)DEMO_GARDENS;
    set_mode(MODE_DEMO);
    sound_mute(!switches.demo_sounds);
    worm->lives = 1;
    worm_enter_garden(worm);
    autopilot_reset();
    plant_garden();
    play_garden_music();
    uint8_t hint = 0;
    while (!demo_interrupted() && game.dark_plots && anyone_playing() && seconds < DEMO_SECONDS) {
        if (!second_frames && !(seconds & 3)) {
            if (seconds & 4)
                panel_say(switches.free_play ? "DEMO  PUSH START" : "DEMO  INSERT COIN");
            else
                panel_say(hints[hint++ % (uint8_t)HINTS]);
        }
        play_frame();
    }
    for (uint8_t frames = DEMO_END_FRAMES; frames && !demo_interrupted(); frames--) {
        garden_fade();
        garden_open_flowers();
        finish_frame();
    }
    worm->state = WORM_OUT;
}
