// Chooses the scene for the screen: the settled one, or a forecast's line with the player's own
// presses on it. The frame's number never goes back on the way from one to the other.
#pragma once

#include "presses.h"

// Starts zeroed.
struct view {
    uint32_t frame; // on the screen
    bool ahead;     // of the settled timeline, which it waits for if the forecast ends
    bool lost;      // a record could not be used, and the server has yet to be told
    struct presses presses;

    struct forecast *forecast; // NULL until the first record
    bool has_line;
    uint32_t line_frame;
    struct scene patched;
};

void view_destroy(struct view *view);
// Takes a FORECAST's payload, which follows this settled frame.
void view_take(struct view *view, const struct scene *settled, uint32_t settled_frame,
               struct reader payload);
// Records have been missed.
void view_break(struct view *view);
// The scene to show now, or NULL to leave the screen as it is. It lasts until the next call.
const struct scene *view_choose(struct view *view, const struct scene *settled,
                                uint32_t settled_frame);
// In frames; 0 without a forecast.
unsigned view_lead(const struct view *view);
