// The program: one thread reads the controls, serves the connection and draws. It sleeps in the
// connection, which wakes it for each message.
#pragma once

#include "connection.h"
#include "display.h"
#include "input.h"
#include "speaker.h"

enum panel { PANEL_NONE, PANEL_MENU, PANEL_HELP, PANEL_PEOPLE };

enum { MENU_MAX_ENTRIES = 13 };

struct menu_entry {
    enum command command;
    const char *label, *key;
};

// Starts zeroed, but for the options, and must not move.
struct app {
    struct options options;
    struct connection connection;
    struct display display;
    struct speaker speaker;
    struct input input;
    struct overlay overlay;
    bool quit;

    enum panel panel;
    int menu_index, room_index;
    char chosen_room[LINK_NAME_SIZE]; // keeps the choice in place when the list changes
    bool statistics;
    char toast[80];
    int64_t toast_us;
    bool asking; // for a link
    char typed[1024];
    const char *typed_problem;

    uint16_t held, spent; // all controls down; those of them that a menu has used
    int64_t repeat_us;
    int64_t overlay_us; // when it is next built
    unsigned seen_revision;
    char reported[SENTENCE_SIZE];
    int64_t composing_cpu_us, pictures_shown;
};

// Each prints why it failed. app_destroy is safe either way.
bool app_init(struct app *app);
bool app_run(struct app *app);
void app_destroy(struct app *app);
