// The addresses are those of the released ROMs, which never change.
#include "built_in_lore.h"

#include "basics.h"

// `struct game` of glowworm/game.h lies at the start of this page.
#define GLOWWORM_MEMORY(page)                                                                      \
    "in-game = " page "00 is 2-4\n"                                                                \
    "credits = " page "01\n"                                                                       \
    "high-scores = " page "06-" page "07\n"                                                        \
    "playing-1 = " page "0B\n"                                                                     \
    "score-1 = " page "0C 2 bytes x10\n"                                                           \
    "playing-2 = " page "1D\n"                                                                     \
    "score-2 = " page "1E 2 bytes x10\n"                                                           \
    "join = yes\n"

static const char glowworm_card[] = "Steer your worm. It leaves a trail of light.\n"
                                    "Close a ring round a flower bed to make it bloom.\n"
                                    "The flash zaps the bugs, but their touch is deadly.\n"
                                    "Light every bed. A friend can join at any time.";

static const struct lore {
    const char *id, *memory, *how_to_play;
} lore[] = {
    {"glowworm", GLOWWORM_MEMORY("4C"), glowworm_card},
    {"glowworm-pengo", GLOWWORM_MEMORY("88"), glowworm_card},
    {"dunerun",
     "credits = E004\n"
     "score-now = E164 2 bytes x100\n"
     "score-1 = E16C 2 bytes x100\n"
     "playing-1 = E16E\n"
     "score-2 = E174 2 bytes x100\n"
     "playing-2 = E176\n"
     "turn = E17C\n"
     "in-game = E17F\n"
     "high-scores = E186-E1A5\n",
     "Ride to the oasis, and collect water on the way.\n"
     "Jump over cacti, walls and chasms. Jump again in the air.\n"
     "Shoot the creatures, or land on them.\n"
     "Hold fire to keep firing."},
    // `struct game` of shortfuse/game.h.
    {"shortfuse",
     "in-game = 9800 is 2-3\n"
     "credits = 9801\n"
     "playing-1 = 9803\n"
     "playing-2 = 9804\n"
     "score-1 = 9805 2 bytes x10\n"
     "score-2 = 9807 2 bytes x10\n"
     "high-scores = 9809-980A\n"
     "join = yes\n",
     "Keep the bomb off your side: run to its mark to send it back.\n"
     "Jump into it to smash. Lean left or right as you hit to aim.\n"
     "Be rid of it before the fuse burns down.\n"
     "1P is the fox, on the left. A friend can challenge at any time."},
};

void built_in_lore_apply(struct game *game)
{
    for (size_t i = 0; i < COUNT_OF(lore); i++) {
        char error[1];
        if (strcmp(lore[i].id, game->id) != 0)
            continue;
        game->how_to_play = lore[i].how_to_play;
        ram_map_parse(&game->ram, lore[i].memory, error, sizeof error);
    }
}
