// What keys and buttons do, on each screen.
#pragma once

#include "app.h"

void commands_take_event(struct app *app, const SDL_Event *event, int64_t now_us);
// Repeats a direction that is held in a list.
void commands_tick(struct app *app, int64_t now_us);
// Keeps the same room chosen in a list that has changed.
void commands_follow_list(struct app *app);
// Fills `entries` with what the menu offers now, and returns how many.
int commands_menu(const struct app *app, struct menu_entry entries[MENU_MAX_ENTRIES]);
