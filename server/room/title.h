// What all rooms of one game share, prepared once: its artwork as sent, a machine past its
// self-test, and a poster. Nothing changes afterwards, so threads share it freely.
#pragma once

#include <jansson.h>

#include "library.h"

struct title {
    const struct game *game;
    // The default switches, with the cabinet at cocktail if the players take turns: the game then
    // listens to the right seat, and a lone player, who drives both sticks, notices nothing.
    struct ports idle;
    struct machine *booted;
    struct bytes artwork; // encoded
    struct bytes poster;  // a full scene from the attract mode
};

struct titles {
    struct title *items;
    size_t count;
};

void titles_init(struct titles *titles, const struct library *library);
void titles_destroy(struct titles *titles);
// NULL if there is no such game.
const struct title *titles_find(const struct titles *titles, const char *id);

// The API's GAME.
json_t *title_json(const struct title *title);
json_t *title_buttons_json(const struct title *title);
json_t *title_switches_json(const struct title *title, struct ports idle);
// Applies {"lives": "5", ...} to `idle`, wholly or not at all.
bool title_set_switches(const struct title *title, struct ports *idle, json_t *switches,
                        char *error, size_t error_size);

// How many of these 0x00RRGGBB pixels differ from the one before: 0 for a blank screen.
size_t picture_detail(const uint32_t *pixels, size_t count);
