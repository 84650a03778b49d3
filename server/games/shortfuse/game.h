// Everything about the match. The room reads the start of `game`: see server/roms/built_in_lore.c.
//
// A place on the court is a side and a distance from the fence, and "back" is away from the fence.
// So both sides run the same arithmetic, and neither can gain by its rounding.
#pragma once

#include <stdbool.h>
#include <stdint.h>

enum { LEFT, RIGHT };
enum mode { MODE_TITLE, MODE_DEMO, MODE_LADDER, MODE_DUEL, MODE_OVER };
enum { COURTS = 5, MIDDLE_COURT = 2 };
enum land { LAND_DAY, LAND_DUSK, LAND_WINTER, LAND_NIGHT, LANDS };
// Who a player is: one of these, or FIRST_RIVAL and up.
enum { FOX, HARE, FIRST_RIVAL, RIVALS = 6 };
enum { PAD_JUMP = 2, PAD_FORWARD = 4, PAD_BACK = 8 };
enum mood { MOOD_PLAYING, MOOD_SOOTY, MOOD_RUNNING };

// Places and speeds are in 256ths of a pixel.
#define PIXELS(place) (((uint8_t *)&(place))[1])

struct player {
    uint16_t x, y;
    int16_t speed_back, speed_up;
    uint8_t side, who, points, mood;
    uint8_t pad, previous_pad;
    uint8_t winded_frames; // after a jump
    uint8_t wish_frames;   // for which a press of the button is remembered
};

enum shot { SHOT_LOB, SHOT_SMASH, SHOT_HOT };

struct bomb {
    uint16_t x, y; // of its lowest point
    int16_t speed_back, speed_up;
    uint8_t side, gravity;
    uint8_t held_frames, flight_frames; // until it moves, and from then until it lands
    uint8_t receiver, target;           // where it will land
    uint8_t shot, hits;
};

struct game {
    uint8_t mode, credits, late_frames;
    bool playing[2]; // a person, and not the computer
    uint16_t score_tens[2], best_tens;
    uint8_t level, land, court;
    bool in_rally;
    uint8_t fuse, fuse_frames; // the cells of rope left, and the frames of the last of them
    struct bomb bomb;
    struct player players[2];
};
extern struct game game;

// Ends this frame's work. It does not return if someone starts a game or a challenge.
void next_frame(void);
void wait_frames(uint8_t frames);
// Only a lone player scores so.
void ladder_award(uint8_t side, uint16_t tens);
