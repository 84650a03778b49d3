// Dune Run, for the Irem M52. docs/dunerun.md describes the game.
#include "attract.h"
#include "cabinet.h"
#include "hud.h"
#include "play.h"
#include "records.h"
#include "screen.h"

void main(void)
{
    sprites_hide_all();
    // The sound CPU starts inside its command interrupt, and stays there until it gets a cue.
    sound_play(CUE_HUSH);
    records_reset();
    player_count = 1;
    for (;;) {
        attract_run();
        if (!free_play)
            credits -= players_starting;
        play_game(players_starting);
    }
}
