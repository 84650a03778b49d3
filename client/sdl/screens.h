// What is shown. Each function adds to the app's overlay.
#pragma once

#include "app.h"

enum { STATE_SIZE = 48, SCREEN_MARGIN = 6 };

// The list of rooms, or the question for a link.
void screen_lobby(struct app *app);
// What goes around and over a game.
void screen_room(struct app *app, int64_t now_us);
// What goes over any screen: trouble, the menu and the other panels.
void screen_panels(struct app *app, int64_t now_us);

// Parts that they share.

// A few words on where we stand, such as "Player 1".
void screen_state(const struct app *app, char out[STATE_SIZE]);
// What Enter does in a room, such as "take a seat"; or NULL.
const char *screen_action(const struct app *app);
// The bar at the bottom: the state, what the Enter key or Start button does, if anything, and help.
void screen_bar(struct app *app, const char *action);
// The screen above the bar.
struct box screen_stage(const struct app *app);
// The seats and the queue. Returns the height used.
int screen_people(struct app *app, struct box area);
// The latest chat that fits, from the bottom up: all of it, or only what was said after `since_us`.
void screen_chat(struct app *app, struct box area, int64_t since_us, bool shaded);
