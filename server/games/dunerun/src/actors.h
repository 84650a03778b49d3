// Everything that is a single sprite: things to collect, enemies, their fire, and effects.
#pragma once

#include "hardware.h"

enum {
    NOBODY,
    BLAST,
    SPARKLE,
    POINTS,
    DROP, // from here on they touch the rider
    SHIELD_GIFT,
    SPREAD_GIFT,
    VENOM, // from here on they hurt
    FLAMES,
    BOMB,
    SCARAB, // from here on they can be shot and stomped
    WASP,
    THORNBALL,
    VULTURE,
    SCORPION,
    SANDFISH,
    KIND_COUNT
};

enum { ACTOR_COUNT = 14 };

extern const struct species {
    uint8_t image, paint, pose_mask, armour, hundreds;
    int8_t speed_x, speed_y, gravity;
} species[KIND_COUNT];

// Speeds are in 16ths of a pixel a frame, over the ground.
extern struct actor {
    uint8_t kind;
    union position x, y; // of the top left corner
    int8_t speed_x, speed_y, gravity;
    uint8_t age, armour;
    uint8_t memory; // a wasp's mean height, or which number POINTS shows
} actors[ACTOR_COUNT];

void actors_reset(void);
void actors_update(void);
// Chooses where actor_add puts things.
void actor_place(uint8_t x, uint8_t y);
// When all places are taken, the actor returned is a spare that never appears.
struct actor *actor_add(uint8_t kind);
// Turns everything that hurts into a blast.
void actors_destroy_enemies(void);
