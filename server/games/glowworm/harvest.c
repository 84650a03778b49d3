// From a closed ring to flowers, zapped bugs and points. That is too much for one frame, so it
// takes about five.
#include "cabinet.h"
#include "game.h"
#include "panel.h"
#include "sound.h"

enum stage { IDLE, SEARCHING, BLOOMING_BEDS, REWARDING };
enum { STAGE_KILOCYCLES = 10, PLOT_TENS = 5, MAX_MULTIPLIER = 5 };

static uint8_t stage;
static struct worm *closer;

void harvest_reset(void)
{
    stage = IDLE;
}

static bool begin(struct worm *worm)
{
    if (!worm->joined_trails)
        return false;
    worm->joined_trails = false;
    closer = worm;
    rings_begin_search();
    stage = SEARCHING;
    return true;
}

static void reward(void)
{
    static const char *const praise[] = {"TWO BEDS  POINTS X2", "THREE BEDS  POINTS X3",
                                         "FOUR BEDS  POINTS X4", "DAZZLING!  POINTS X5"};
    game.dark_plots -= ringed.plots;
    uint8_t multiplier = ringed.beds < MAX_MULTIPLIER ? ringed.beds : MAX_MULTIPLIER;
    uint16_t bug_tens = bugs_zap();
    uint16_t tens = (uint8_t)(ringed.plots * multiplier) * PLOT_TENS + bug_tens;
    // One search finds the rings of both worms, so two who close theirs together share the points.
    struct worm *other = closer->player ? game.worms : game.worms + 1;
    if (other->joined_trails) {
        tens = (tens + 1) >> 1;
        worm_score(other, tens);
    }
    worm_score(closer, tens);
    sound_effect(multiplier > 1 ? TUNE_BIG_BLOOM : TUNE_BLOOM);
    if (bug_tens)
        sound_effect(TUNE_ZAP);
    if (multiplier > 1)
        panel_say(praise[multiplier - 2]);
}

bool harvest_update(void)
{
    if (stage == IDLE && !begin(game.worms) && !begin(game.worms + 1))
        return false;
    if (!FRAME_HAS_ROOM(STAGE_KILOCYCLES))
        return true;
    if (stage == SEARCHING) {
        if (rings_search())
            stage = BLOOMING_BEDS;
    } else if (stage == BLOOMING_BEDS) {
        rings_bloom();
        stage = ringed.plots ? REWARDING : IDLE;
    } else {
        reward();
        stage = IDLE;
    }
    return true;
}
