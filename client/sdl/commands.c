#include "commands.h"

#include "clocks.h"
#include "controls.h"

enum {
    FIRST_REPEAT_US = 350000,
    REPEAT_US = 70000,
    SEEK_REPEAT_US = 400000,
    VOLUME_STEP = 10,
    SEEK_SECONDS = 10,
    PAGE_ROOMS = 10,
};

static bool is_choosing(const struct app *app)
{
    return app->connection.state == CONNECTION_CHOOSING;
}

static bool is_in_replay(const struct app *app)
{
    return app->connection.session.welcomed && app->connection.session.room.replay_frames;
}

static bool has_place(const struct session *s)
{
    return s->seat != SEAT_NONE || s->queued;
}

int commands_menu(const struct app *app, struct menu_entry entries[MENU_MAX_ENTRIES])
{
    const struct session *s = &app->connection.session;
    struct menu_entry *e = entries;
    *e++ = (struct menu_entry){COMMAND_NONE, "Carry on", "Esc"};
    if (s->welcomed && has_place(s))
        *e++ = (struct menu_entry){COMMAND_LEAVE, s->queued ? "Leave the queue" : "Leave the seat",
                                   "L"};
    else if (s->welcomed && s->next == NEXT_SIT && !app->options.watch)
        *e++ = (struct menu_entry){COMMAND_SEAT, "Take a seat", ""};
    if (s->welcomed && s->is_host)
        *e++ = (struct menu_entry){COMMAND_PAUSE, s->room.paused ? "Resume" : "Pause", "P"};
    if (s->welcomed)
        *e++ = (struct menu_entry){COMMAND_PEOPLE, "People and chat", "Tab"};
    *e++ = (struct menu_entry){COMMAND_HELP, "Keys and buttons", "F1"};
    *e++ = (struct menu_entry){COMMAND_MUTE, "Sound", "M"};
    *e++ = (struct menu_entry){COMMAND_FULL_SCREEN, "Full screen", "F11"};
    *e++ = (struct menu_entry){COMMAND_TURN, "Turn the screen", ""};
    if (s->far)
        *e++ = (struct menu_entry){COMMAND_FORECAST,
                                   s->options.no_forecast ? "Forecast: off" : "Forecast: on", ""};
    *e++ = (struct menu_entry){COMMAND_STATISTICS, "Statistics", "F3"};
    if (app->connection.link.kind != LINK_SERVER || app->options.ask)
        *e++ = (struct menu_entry){
            COMMAND_ROOMS,
            app->connection.link.kind == LINK_SERVER ? "Another link" : "Other rooms", ""};
    *e++ = (struct menu_entry){COMMAND_QUIT, "Quit", "Ctrl+Q"};
    return (int)(e - entries);
}

static enum command chosen_command(const struct app *app)
{
    struct menu_entry entries[MENU_MAX_ENTRIES];
    return app->menu_index < commands_menu(app, entries) ? entries[app->menu_index].command
                                                         : COMMAND_NONE;
}

static void toast(struct app *app, const char *text)
{
    SDL_strlcpy(app->toast, text, sizeof app->toast);
    app->toast_us = monotonic_us();
}

static void set_volume(struct app *app, int change, bool muted)
{
    char text[32];
    speaker_set_volume(&app->speaker, app->speaker.volume + change, muted);
    SDL_snprintf(text, sizeof text, "Volume %d%%", app->speaker.volume);
    toast(app, !app->speaker.device ? "There is no sound device" : muted ? "Sound off" : text);
}

static void toggle_panel(struct app *app, enum panel panel)
{
    app->panel = app->panel == panel ? PANEL_NONE : panel;
    app->menu_index = 0;
}

static void choose_room(struct app *app, int index)
{
    const struct room_list *list = &app->connection.rooms;
    app->room_index = SDL_max(0, SDL_min(index, list->count - 1));
    if (list->count)
        SDL_strlcpy(app->chosen_room, list->rooms[app->room_index].name, sizeof app->chosen_room);
}

void commands_follow_list(struct app *app)
{
    const struct room_list *list = &app->connection.rooms;
    int index = 0;
    while (index < list->count && SDL_strcmp(list->rooms[index].name, app->chosen_room) != 0)
        index++;
    choose_room(app, index < list->count ? index : app->room_index);
}

static void go(struct app *app)
{
    struct connection *c = &app->connection;
    if (is_choosing(app) && c->rooms.count)
        connection_open_room(c, c->rooms.rooms[app->room_index].name);
    else if (c->state != CONNECTION_JOINED)
        connection_retry(c);
    else if (is_in_replay(app))
        session_pause(&c->session, !c->session.room.paused);
    else if (app->options.watch)
        toast(app, "Started with --watch, so only watching");
    else if (!c->session.may_play)
        toast(app, "This link is only for watching");
    else
        session_ask(&c->session, "go");
}

static void show_rooms(struct app *app)
{
    if (app->connection.link.kind == LINK_SERVER)
        app->asking = true;
    else
        connection_open_room(&app->connection, NULL);
}

static void run(struct app *app, enum command command)
{
    struct session *s = &app->connection.session;
    switch (command) {
    case COMMAND_NONE: break;
    case COMMAND_GO: go(app); break;
    case COMMAND_MENU: toggle_panel(app, app->panel ? app->panel : PANEL_MENU); break;
    case COMMAND_SEAT: session_ask(s, "sit"); break;
    case COMMAND_LEAVE:
        if (has_place(s))
            session_ask(s, "leave");
        break;
    case COMMAND_PEOPLE:
        if (s->welcomed || app->panel == PANEL_PEOPLE)
            toggle_panel(app, PANEL_PEOPLE);
        break;
    case COMMAND_HELP: toggle_panel(app, PANEL_HELP); break;
    case COMMAND_STATISTICS: app->statistics = !app->statistics; break;
    case COMMAND_FORECAST:
        app->connection.options.no_forecast = !app->connection.session.options.no_forecast;
        app->connection.session.options.no_forecast = app->connection.options.no_forecast;
        break;
    case COMMAND_MUTE: set_volume(app, 0, !app->speaker.muted); break;
    case COMMAND_LOUDER: set_volume(app, VOLUME_STEP, false); break;
    case COMMAND_SOFTER: set_volume(app, -VOLUME_STEP, false); break;
    case COMMAND_FULL_SCREEN:
        display_set_full_screen(&app->display, !display_is_full_screen(&app->display));
        break;
    case COMMAND_TURN: display_turn(&app->display); break;
    case COMMAND_PAUSE:
        if (s->is_host)
            session_pause(s, !s->room.paused);
        break;
    case COMMAND_ROOMS: show_rooms(app); break;
    case COMMAND_QUIT: app->quit = true; break;
    }
}

static void accept_in_panel(struct app *app)
{
    enum command command = app->panel == PANEL_MENU ? chosen_command(app) : COMMAND_NONE;
    if (command != COMMAND_MUTE && command != COMMAND_FORECAST && command != COMMAND_TURN &&
        command != COMMAND_FULL_SCREEN)
        app->panel = PANEL_NONE;
    run(app, command);
}

// The menu takes the controls from the game. The other panels are for a glance, and do not.
static bool is_navigating(const struct app *app)
{
    return app->panel == PANEL_MENU || app->connection.session.seat == SEAT_NONE;
}

static void navigate(struct app *app, uint16_t pressed)
{
    struct menu_entry entries[MENU_MAX_ENTRIES];
    int down = !!(pressed & CONTROL_DOWN) - !!(pressed & CONTROL_UP);
    int right = !!(pressed & CONTROL_RIGHT) - !!(pressed & CONTROL_LEFT);
    if (app->panel && pressed & CONTROL_BUTTON1) {
        accept_in_panel(app);
    } else if (app->panel && pressed & CONTROL_BUTTON2) {
        app->panel = PANEL_NONE;
    } else if (app->panel == PANEL_MENU) {
        int count = commands_menu(app, entries);
        app->menu_index = (app->menu_index + down + count) % count;
        if (right && chosen_command(app) == COMMAND_MUTE)
            set_volume(app, right * VOLUME_STEP, false);
    } else if (pressed & CONTROL_BUTTON1 && (is_choosing(app) || is_in_replay(app))) {
        go(app);
    } else if (is_choosing(app)) {
        choose_room(app, app->room_index + down + right * PAGE_ROOMS);
    } else if (is_in_replay(app) && right) {
        session_seek(&app->connection.session, right * SEEK_SECONDS);
    }
    app->overlay_us = 0;
}

static void type_text(struct app *app, const char *text)
{
    size_t used = SDL_strlen(app->typed);
    untrusted_copy(app->typed + used, sizeof app->typed - used, text ? text : "");
    app->typed_problem = NULL;
}

static void open_typed(struct app *app)
{
    struct link link;
    app->typed_problem = link_parse(&link, app->typed);
    app->asking = app->typed_problem;
    if (!app->asking)
        connection_open(&app->connection, &link);
}

static void edit_link(struct app *app, SDL_Keysym key)
{
    size_t used = SDL_strlen(app->typed);
    if (key.sym == SDLK_BACKSPACE && used) {
        while (--used && (app->typed[used] & 0xC0) == 0x80) {
        }
        app->typed[key.mod & KMOD_CTRL ? 0 : used] = '\0';
    } else if ((key.sym == SDLK_v && key.mod & KMOD_CTRL) || key.sym == SDLK_INSERT) {
        char *pasted = SDL_GetClipboardText();
        type_text(app, pasted);
        SDL_free(pasted);
    }
}

static void take_while_asking(struct app *app, const SDL_Event *event, enum command command)
{
    if (event->type == SDL_TEXTINPUT)
        type_text(app, event->text.text);
    else if (command == COMMAND_GO)
        open_typed(app);
    else if (command == COMMAND_MENU && app->connection.state != CONNECTION_IDLE)
        app->asking = false;
    else if (command == COMMAND_QUIT || command == COMMAND_MENU)
        app->quit = true;
    else if (event->type == SDL_KEYDOWN)
        edit_link(app, event->key.keysym);
    app->overlay_us = 0;
}

void commands_take_event(struct app *app, const SDL_Event *event, int64_t now_us)
{
    enum command command = input_take(&app->input, event);
    uint16_t held = input_controls(&app->input), pressed = held & ~app->held;
    app->held = held;
    app->spent &= held;
    if (app->asking) {
        take_while_asking(app, event, command);
        return;
    }
    if (pressed && is_navigating(app)) {
        app->spent |= app->panel == PANEL_MENU ? pressed : 0;
        app->repeat_us = now_us + FIRST_REPEAT_US;
        navigate(app, pressed);
    }
    if (command == COMMAND_GO && app->panel)
        accept_in_panel(app);
    else
        run(app, command);
    if (command)
        app->overlay_us = 0;
    // After every event, so that a tap is sent however short it was.
    session_set_controls(&app->connection.session,
                         app->panel == PANEL_MENU ? 0 : held & ~app->spent, now_us);
}

void commands_tick(struct app *app, int64_t now_us)
{
    if (!(app->held & CONTROL_STICK) || !is_navigating(app) || app->asking)
        app->repeat_us = INT64_MAX;
    if (now_us < app->repeat_us)
        return;
    app->repeat_us = now_us + (is_in_replay(app) && !app->panel ? SEEK_REPEAT_US : REPEAT_US);
    navigate(app, app->held & CONTROL_STICK);
}
