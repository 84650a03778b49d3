#include <stdio.h>

#include "clocks.h"
#include "screens.h"

enum {
    CHAT_SHOWN_US = 10000000,
    NOTICE_SHOWN_US = 6000000,
    SIDE_MIN_WIDTH = 100, // beside the picture, for people and chat to stay there
    SIDE_MAX_WIDTH = 200,
    SHADE = 215,
    // Lines of chat that may cover the game.
    PLAYER_CHAT_LINES = 1,
    SPECTATOR_CHAT_LINES = 5,
};

void screen_state(const struct app *app, char out[STATE_SIZE])
{
    const struct connection *c = &app->connection;
    const struct session *s = &c->session;
    const char *const states[] = {
        [CONNECTION_IDLE] = "Not connected",
        [CONNECTION_CONNECTING] = "Connecting",
        [CONNECTION_CHOOSING] = "Choose a room",
        [CONNECTION_JOINED] = s->room.replay_frames   ? "Replay"
                              : s->seat == SEAT_CROWD ? "Voting"
                              : s->queued             ? "In the queue"
                                                      : "Watching",
        [CONNECTION_RETRYING] = c->has_worked ? "Reconnecting" : "Connecting",
        [CONNECTION_FAILED] = "Not connected",
    };
    if (s->welcomed && s->seat != SEAT_NONE && s->seat != SEAT_CROWD)
        snprintf(out, STATE_SIZE, "Player %d", s->seat + 1);
    else if (s->welcomed && s->queued && s->room.place)
        snprintf(out, STATE_SIZE, "In the queue: %d of %d", s->room.place,
                 SDL_max(s->room.place, s->room.queued));
    else
        snprintf(out, STATE_SIZE, "%s", states[c->state]);
}

struct box screen_stage(const struct app *app)
{
    struct box stage = app->overlay.screen;
    stage.bottom -= BAR_HEIGHT;
    return stage;
}

static uint32_t state_colour(const struct connection *c)
{
    if (c->state == CONNECTION_JOINED && c->session.seat != SEAT_NONE)
        return COLOUR_GREEN;
    if (c->state == CONNECTION_JOINED || c->state == CONNECTION_CHOOSING)
        return COLOUR_BLUE;
    return c->state == CONNECTION_FAILED ? COLOUR_RED : COLOUR_GOLD;
}

void screen_bar(struct app *app, const char *action)
{
    enum { GAP = 10 };
    struct overlay *o = &app->overlay;
    const struct session *s = &app->connection.session;
    struct box bar = o->screen;
    bar.top = bar.bottom - BAR_HEIGHT;
    int y = bar.top + 2, right = bar.right - SCREEN_MARGIN;
    bool pad = app->input.pad_used_last;
    char state[STATE_SIZE];
    screen_state(app, state);
    overlay_fill(o, bar, COLOUR_PANEL, OPAQUE);
    overlay_fill(o, box_at(SCREEN_MARGIN, y + 4, 5, 5), state_colour(&app->connection), OPAQUE);
    int x = overlay_text(o, SCREEN_MARGIN + 9, y, right, COLOUR_TEXT, state) + GAP;
    if (s->welcomed && s->room.paused)
        x = overlay_text(o, x, y, right, COLOUR_RED, "Paused") + GAP;
    if (action) {
        x = overlay_text(o, x, y, right, COLOUR_GOLD, pad ? "Start " : "Enter ");
        x = overlay_text(o, x, y, right, COLOUR_TEXT, action) + GAP;
    }
    const char *hint = pad ? "Y menu" : "F1 keys   Esc menu";
    if (!pad && x + overlay_text_width(hint) > right)
        hint = "Esc menu";
    if (!app->asking && x + overlay_text_width(hint) <= right)
        overlay_text_right(o, x, y, right, COLOUR_FAINT, hint);
}

static void add_person(struct app *app, struct box *area, const char *label,
                       const struct person *person, bool is_us)
{
    struct overlay *o = &app->overlay;
    if (box_height(*area) < FONT_LINE)
        return;
    int right = area->right;
    overlay_text(o, area->left, area->top, right, COLOUR_FAINT, label);
    if (person->away)
        right = overlay_text_right(o, area->left, area->top, right, COLOUR_RED, " away");
    uint32_t rgb = is_us ? COLOUR_GREEN : person->present ? COLOUR_TEXT : COLOUR_FAINT;
    overlay_text(o, area->left + 18, area->top, right, rgb,
                 person->present ? person->name : "free");
    area->top += FONT_LINE;
}

static void add_line(struct app *app, struct box *area, uint32_t rgb, const char *text)
{
    if (box_height(*area) >= FONT_LINE)
        overlay_text(&app->overlay, area->left, area->top, area->right, rgb, text);
    area->top += FONT_LINE;
}

int screen_people(struct app *app, struct box area)
{
    const struct session *s = &app->connection.session;
    const struct room_facts *room = &s->room;
    char text[48];
    int top = area.top;
    add_line(app, &area, COLOUR_GOLD, room->title);
    area.top += 3;
    snprintf(text, sizeof text, "%d voting", room->players);
    if (room->crowd)
        add_line(app, &area, COLOUR_TEXT, text);
    for (int i = 0; i < ROOM_SEATS && !room->crowd && !room->replay_frames; i++)
        add_person(app, &area, i ? "P2" : "P1", &room->seats[i], s->seat == i);
    if (room->queued) {
        area.top += 3;
        snprintf(text, sizeof text, "%d in the queue", room->queued);
        add_line(app, &area, COLOUR_FAINT, text);
    }
    for (int i = 0; i < QUEUE_KEPT && room->queue[i].present; i++) {
        snprintf(text, sizeof text, "%d.", i + 1);
        add_person(app, &area, text, &room->queue[i], room->place == i + 1);
    }
    area.top += 3;
    snprintf(text, sizeof text, "%d watching", room->spectators);
    add_line(app, &area, COLOUR_FAINT, text);
    return area.top - top;
}

void screen_chat(struct app *app, struct box area, int64_t since_us, bool shaded)
{
    struct overlay *o = &app->overlay;
    const struct session *s = &app->connection.session;
    for (unsigned age = 0; age < s->chat_count && age < CHAT_KEPT; age++) {
        const struct chat_line *line = &s->chat[(s->chat_count - 1 - age) % CHAT_KEPT];
        if (line->heard_us < since_us || box_height(area) < FONT_LINE)
            return;
        int name_width = SDL_min(overlay_text_width(line->name), box_width(area) * 2 / 3);
        int height =
            SDL_max(FONT_LINE, overlay_paragraph(NULL, area, name_width + 5, 0, line->text));
        struct box box = {area.left, area.bottom - height, area.right, area.bottom};
        if (shaded)
            overlay_fill(o, (struct box){box.left - 3, box.top, box.right + 3, box.bottom + 1},
                         COLOUR_BACKDROP, SHADE);
        overlay_text(o, box.left, box.top, box.left + name_width, COLOUR_BLUE, line->name);
        overlay_paragraph(o, box, name_width + 5, COLOUR_TEXT, line->text);
        area.bottom = box.top - 1;
    }
}

// Adds a message at the top of `area`, and takes its height off.
static void add_banner(struct app *app, struct box *area, uint32_t rgb, const char *text)
{
    int width = SDL_min(overlay_text_width(text), SDL_min(box_width(*area) - 12, 260));
    struct box box =
        box_at(area->left + (box_width(*area) - width) / 2, area->top + 2, width, 6 * FONT_LINE);
    int height = overlay_paragraph(NULL, box, 0, 0, text);
    overlay_fill(&app->overlay, box_at(box.left - 6, area->top, width + 11, height + 5), rgb,
                 OPAQUE);
    overlay_paragraph(&app->overlay, box, 0, COLOUR_BACKDROP, text);
    area->top += height + 8;
}

static void add_banners(struct app *app, struct box area, int64_t now_us)
{
    const struct session *s = &app->connection.session;
    char text[80];
    if (s->seat_ends_us) {
        int seconds = (int)(SDL_max(0, s->seat_ends_us - now_us + SECOND_US - 1) / SECOND_US);
        snprintf(text, sizeof text,
                 s->warned_idle ? "Move, or lose the seat in %d s" : "Your turn ends in %d s",
                 seconds);
        add_banner(app, &area, COLOUR_GOLD, text);
    }
    if (session_is_poor(s, now_us))
        add_banner(app, &area, COLOUR_RED,
                   s->sound_held_back ? "Poor connection: no sound for now" : "Poor connection");
    if (*s->notice && now_us - s->notice_us < NOTICE_SHOWN_US)
        add_banner(app, &area, COLOUR_BLUE, s->notice);
}

static void add_progress(struct app *app, struct box stage)
{
    const struct session *s = &app->connection.session;
    struct box track = box_at(0, stage.bottom, box_width(stage), 2);
    overlay_fill(&app->overlay, track, COLOUR_EDGE, OPAQUE);
    track.right = (int)(track.right * session_replay_position(s) / s->room.replay_frames);
    overlay_fill(&app->overlay, track, COLOUR_GOLD, OPAQUE);
}

const char *screen_action(const struct app *app)
{
    const struct session *s = &app->connection.session;
    bool full = s->room.queued || (s->room.seats[0].present && s->room.seats[1].present);
    if (!s->welcomed)
        return NULL;
    if (s->room.replay_frames)
        return s->room.paused ? "play" : "pause, arrows seek";
    if (app->options.watch)
        return NULL;
    if (s->next == NEXT_SIT)
        return s->room.crowd ? "join the vote" : full ? "join the queue" : "take a seat";
    return s->next == NEXT_COIN ? "insert a coin" : s->next == NEXT_START ? "start" : NULL;
}

void screen_room(struct app *app, int64_t now_us)
{
    enum { M = SCREEN_MARGIN };
    const struct session *s = &app->connection.session;
    struct box stage = screen_stage(app), game = app->display.picture_dots;
    int side = SDL_min(game.left - 4 * M, SIDE_MAX_WIDTH);
    if (s->welcomed && side >= SIDE_MIN_WIDTH) {
        struct box area = box_at(game.left - 2 * M - side, game.top + M, side, box_height(game));
        screen_people(app, area);
        area =
            (struct box){game.right + 2 * M, game.top, game.right + 2 * M + side, game.bottom - M};
        screen_chat(app, area, 0, false);
    } else if (app->panel != PANEL_PEOPLE) {
        int lines = s->seat == SEAT_NONE ? SPECTATOR_CHAT_LINES : PLAYER_CHAT_LINES;
        struct box area = {M, stage.bottom - lines * (FONT_LINE + 1) - 1,
                           SDL_min(stage.right - M, 320), stage.bottom - 1};
        screen_chat(app, area, SDL_max(1, now_us - CHAT_SHOWN_US), true);
    }
    if (box_is_empty(game) && !*app->connection.problem)
        overlay_heading(&app->overlay, box_at(0, stage.bottom / 2 - FONT_LINE, stage.right, 0), 2,
                        COLOUR_FAINT, "Connecting\u2026");
    add_banners(app, (struct box){M, M, stage.right - M, stage.bottom}, now_us);
    screen_bar(app, screen_action(app));
    if (s->room.replay_frames)
        add_progress(app, stage);
}
