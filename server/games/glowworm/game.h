// The state of a game, and what its parts call in each other.
#pragma once

#include "garden.h"

enum mode { MODE_TITLE, MODE_DEMO, MODE_READY, MODE_PLAY, MODE_CLEARED, MODE_OVER };
enum { PLAYERS = 2, BUGS = 5 };
enum { WORM_SPRITES = 0, BUG_SPRITES = 2, BERRY_SPRITE = 7 };

// Speeds are in 128ths of a pixel a frame.
enum { SPEED_ONE = 0x80, SPEED_FRACTION = 0x7F };

enum worm_state { WORM_OUT, WORM_WAITING, WORM_CRAWLING, WORM_CAUGHT };
#define WORM_IS_ABOUT(worm) ((worm)->state == WORM_WAITING || (worm)->state == WORM_CRAWLING)
enum { MAX_DEW = 5, SAFE_FRAMES = 180 };

struct worm {
    uint8_t x, y;   // in garden pixels
    uint8_t facing; // enum direction
    uint8_t state;  // enum worm_state
    uint16_t score_tens;
    uint8_t lives; // with the one in play
    uint8_t dew;   // drops drunk; each makes the trail last longer
    uint8_t player;
    uint8_t wish, wish_frames; // the turn to take when there is one, and for how much longer
    uint8_t safe_frames, caught_frames;
    uint8_t travel; // the fraction of a pixel carried over
    uint8_t stride; // counts pixels, for the animation
    uint8_t stick;  // as it was in the previous frame
    bool had_bonus_life;
    bool joined_trails; // so the garden must be searched for a ring
};

// At the start of the work RAM, where the tests read it.
struct game {
    uint8_t mode; // enum mode
    uint8_t credits;
    uint8_t garden;      // from 0
    uint8_t dark_plots;  // the garden is cleared at 0
    uint8_t late_frames; // frames whose work was unfinished at the next VBLANK; always 0
    uint8_t pace;        // how fast the bugs are, from 0
    uint16_t high_score_tens;
    struct worm worms[PLAYERS];
};
extern struct game game;

#define FOR_EACH_WORM(worm)                                                                        \
    for (struct worm *worm = game.worms; worm != game.worms + PLAYERS; worm++)

// In the order in which they join the hunt.
enum species { BEETLE, SNAIL, ANT, MOTH, SPIDER };

// title.c: returns when a game is requested or it is time for the demonstration.
void title_run(void);

// play.c
bool play_requested(void);
void play_game(void);
void play_demo(void);

// worm.c
void worm_join(struct worm *worm, uint8_t lives);
void worm_enter_garden(struct worm *worm);
void worm_update(struct worm *worm);
void worm_show(const struct worm *worm);
void worm_score(struct worm *worm, uint16_t tens);
// The worm in play that touches something at this place, or NULL.
struct worm *worm_at(uint8_t x, uint8_t y);
void worm_catch(struct worm *worm);

// bugs.c
void bugs_reset(void);
// Sends them underground, so that a new life begins in peace.
void bugs_retreat(void);
void bugs_update(void);
// Zaps the bugs on or in the latest ring and returns the tens of points that they are worth.
uint16_t bugs_zap(void);
// How many blocks the nearest bug will be from this one after its next step.
uint8_t bugs_distance(uint8_t block);
// Shows a species at the place set in `sprite`.
void bug_show(uint8_t which, uint8_t facing);

// harvest.c
void harvest_reset(void);
// Takes a closed ring one step toward its flowers and points. Returns whether there is one in hand.
bool harvest_update(void);

// treats.c
void treats_reset(void);
void treats_update(void);

// autopilot.c
void autopilot_reset(void);
// The direction in which a fair player would push the stick.
uint8_t autopilot_steer(const struct worm *worm);
