// A real room and real clients, joined by links that delay, on a simulated clock. It stands in for
// the audience, and checks all the while that no screen's frame number goes back.
#pragma once

#include "rig.h"
#include "screen.h"

enum { ARENA_PLAYERS = 2, ARENA_HISTORY = 4096 };

// One way of a link. Messages keep their order, as over TCP.
struct pipe {
    struct bytes queue; // each is a u64 time, a u8 that is 1 if it is binary, and a block
    size_t start;
    int64_t last_us;
};

struct tally {
    unsigned refreshes, fresh; // with a new frame
    unsigned shown, exact;     // frames, and those that proved equal to the settled one
    unsigned presses, on_stamp;
    size_t forecast_bytes;
    unsigned forecasts;
};

struct player {
    struct screen *screen; // NULL until arena_join
    int64_t trip_us, jitter_us, stalled_until_us;
    int64_t period_us; // of its display
    bool strained;     // the audience would say so
    unsigned losses;   // so many of the next forecasts go missing
    unsigned mash_ms;  // the mean time between random moves; 0 for none
    bool tampers;      // its stamps and reports are replaced by random ones
    struct tally tally;

    struct pipe up, down;
    struct bytes message; // the records that wait for a forecast
    int64_t refresh_us;
    unsigned held;
    uint32_t frame, crc; // on its screen
    struct {
        uint32_t frame, crc;
    } seen[ARENA_HISTORY];
    uint32_t stamps[256]; // by tag
    uint8_t tag;
};

struct arena {
    struct rig *rig;
    uint64_t seed;
    int64_t now_us, tick_us;
    int64_t step_ns; // what one step of a machine costs the thread; 0 for nothing
    struct player players[ARENA_PLAYERS];
    // Called after each refresh of a player's screen, if set.
    void (*on_refresh)(struct arena *arena, int index);
    void *user;
    struct {
        uint32_t frame, crc;
    } settled[ARENA_HISTORY];
};

struct arena *arena_new(struct rig *rig, const char *game, uint64_t seed);
void arena_free(struct arena *arena);
// The player is viewer `index` + 1, and asks for seat `index`.
struct player *arena_join(struct arena *arena, int index, int trip_ms, int jitter_ms,
                          bool forecast);
void arena_hold(struct arena *arena, struct player *player, unsigned controls);
uint32_t arena_scene_crc(const struct scene *scene);
void arena_run(struct arena *arena, int ms);
