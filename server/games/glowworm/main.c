// Glowworm: ring the flower beds with light before the bugs catch you. See docs/glowworm.md.
#include "cabinet.h"
#include "game.h"
#include "panel.h"
#include "screen.h"

#include <string.h>

enum { FIRST_HIGH_SCORE_TENS = 200 };

struct game game;

void main(void)
{
    WATCHDOG = 0;
    memset(TILE_RAM, 0, 2 * TO_PENS);
    game.worms[1].player = 1;
    game.high_score_tens = FIRST_HIGH_SCORE_TENS;
    random_seed(0);
    panel_init();
    cabinet_init();
    next_frame();
    for (;;) {
        title_run();
        if (!play_requested())
            play_demo();
        while (play_requested())
            play_game();
    }
}
