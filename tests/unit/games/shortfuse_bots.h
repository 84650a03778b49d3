// Players for Short Fuse. They know only what the screen shows, and act only through the controls.
#pragma once

#include "board.h"

// Addresses in `struct game` of server/games/shortfuse/game.h.
enum {
    AT_MODE = 0x9800,
    AT_CREDITS,
    AT_LATE_FRAMES,
    AT_PLAYING,
    AT_SCORES = 0x9805,
    AT_LEVEL = 0x980B,
    AT_LAND,
    AT_COURT,
    AT_IN_RALLY,
    AT_FUSE,
    AT_BOMB = 0x9811,
    AT_PLAYERS = 0x9821,
};
enum { MODE_TITLE, MODE_DEMO, MODE_LADDER, MODE_DUEL, MODE_OVER };

enum habit {
    HABIT_PLAY,
    HABIT_STAND,
    HABIT_FORWARD,
    HABIT_BACK,
    HABIT_MASH,
    HABIT_MASH_AT_FENCE,
    HABIT_RANDOM,
};

struct style {
    const char *name;
    enum habit habit;
    int reaction_frames;
    int error_pixels, error_frames; // in where it stands and when it jumps, at most
    int smash_percent, aim_percent;
    int unseen_frames; // for which the other's moves are unseen, as by a far player
};

extern const struct style novice, regular, expert;

struct bot {
    struct style style;
    int side;
    uint64_t chance;
    int hits, wait_frames, goal, jump_at;
    bool aims;
    unsigned held;
    int others_pad, others_steady_frames;
};

struct bot bot_new(struct style style, int side, uint32_t seed);
// The CONTROL_ bits for the next frame.
unsigned bot_controls(struct bot *bot, const struct machine *machine);

int points_of(const struct machine *machine, int side);
int score_of(const struct machine *machine, int side);
// Fails unless the bomb and the players are on the court, and no frame has overrun.
void assert_all_in_order(const struct machine *machine);
