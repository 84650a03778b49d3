// FORECAST records, as docs/forecast.md lays them out. Each is coded against those before it, so
// the server and the client both keep a `struct forecast`, and the two stay equal.
#pragma once

#include "moves.h"
#include "patch_codec.h"

enum { FORECAST_VERSION = 1, FORECAST_MAX_LEAD = 31 };

struct forecast_head {
    unsigned lead;  // the line is of the settled frame plus this
    unsigned heard; // the serial of the latest CONTROLS that the line has
    unsigned moves; // bit n: there are branches for move n
    unsigned depth; // each of those has so many
    unsigned ways;  // the CONTROL_* directions that the game's stick has
};

// Starts zeroed. Its line needs scene_destroy.
struct forecast {
    uint8_t serial; // that the next record must have; 0 if it must be a fresh one
    struct forecast_head head;
    struct {
        odds head_same[5];
        struct number_odds head_field;
        struct patch_odds line, branches;
    } odds;
    struct patch steps[3]; // of the line, the latest first
    struct scene line;
    // By age: 0 made its move at the line's own frame, 1 a frame before. Each patches the line.
    struct patch branches[MOVE_COUNT][FORECAST_MAX_LEAD];
};

// Gives the patch of a branch. It must last until the next call.
typedef const struct patch *forecast_branch(void *user, enum move move, unsigned age);

// Appends a record's payload. `settled` is the scene of the DELTA that it follows.
void forecast_encode(struct forecast *known, const struct scene *settled, struct forecast_head head,
                     const struct scene *line, forecast_branch *branch, void *user,
                     struct bytes *out);
// Applies an untrusted payload. If it is damaged or one was missed, returns false and waits for a
// fresh one.
bool forecast_decode(struct forecast *known, const struct scene *settled, struct reader payload);
