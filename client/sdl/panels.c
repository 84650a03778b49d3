#include <stdio.h>

#include "commands.h"
#include "screens.h"

enum { TOAST_US = 1500000, DIM = 150, PANEL_WIDTH = 236, HEADING_HEIGHT = FONT_LINE + 4 };

// Dims the stage, opens a panel on it, and returns the room under its heading.
static struct box open_panel(struct app *app, int width, int height, uint32_t rgb,
                             const char *heading)
{
    struct overlay *o = &app->overlay;
    overlay_fill(o, screen_stage(app), COLOUR_BACKDROP, DIM);
    struct box box = overlay_panel(o, screen_stage(app), width,
                                   height + (heading ? HEADING_HEIGHT : 0), COLOUR_EDGE);
    if (heading) {
        overlay_text(o, box.left, box.top - 2, box.right, rgb, heading);
        box.top += HEADING_HEIGHT;
    }
    return box;
}

static void add_menu(struct app *app)
{
    enum { ROW = FONT_LINE + 4 };
    struct overlay *o = &app->overlay;
    struct menu_entry entries[MENU_MAX_ENTRIES];
    int count = commands_menu(app, entries);
    struct box box = open_panel(app, 160, count * ROW, 0, NULL);
    char volume[16];
    snprintf(volume, sizeof volume, app->speaker.muted ? "< off >" : "< %d%% >",
             app->speaker.volume);
    for (int i = 0; i < count; i++) {
        int y = box.top + i * ROW;
        bool chosen = i == app->menu_index;
        const char *note = app->input.pad_used_last ? "" : entries[i].key;
        if (entries[i].command == COMMAND_MUTE)
            note = app->speaker.device ? volume : "no device";
        if (chosen)
            overlay_fill(o, box_at(box.left - 4, y, box_width(box) + 8, ROW), COLOUR_EDGE, OPAQUE);
        overlay_text(o, box.left, y + 1, box.right, chosen ? COLOUR_GOLD : COLOUR_TEXT,
                     entries[i].label);
        overlay_text_right(o, box.left, y + 1, box.right, chosen ? COLOUR_TEXT : COLOUR_FAINT,
                           note);
    }
}

static void add_help(struct app *app)
{
    enum { KEYS_AT = 96, PAD_AT = 192 };
    const struct room_facts *room = &app->connection.session.room;
    const char *const rows[][3] = {
        {"Sit, coin, start", "Enter", "Start"},
        {"Move", "Arrows or WASD", "Stick"},
        {*room->buttons[0] ? room->buttons[0] : "Button 1", "Z or Space", "A"},
        {*room->buttons[1] ? room->buttons[1] : "Button 2", "X", "B or X"},
        {"Coin", "5", "Back"},
        {"Start 1, start 2", "1, 2", "L, R"},
        {"Menu", "Esc", "Y"},
        {"Leave the seat", "L", ""},
        {"People, chat", "Tab", ""},
        {"Mute, volume", "M, -, +", ""},
        {"Full screen", "F11", ""},
        {"Statistics", "F3", ""},
        {"Quit", "Ctrl+Q", ""},
    };
    struct overlay *o = &app->overlay;
    int count = (int)SDL_arraysize(rows);
    struct box box = open_panel(app, 228, count * (FONT_LINE + 1), COLOUR_GOLD, "To do this");
    int y = box.top - HEADING_HEIGHT - 2;
    overlay_text(o, box.left + KEYS_AT, y, box.right, COLOUR_GOLD, "Keys");
    overlay_text(o, box.left + PAD_AT, y, box.right, COLOUR_GOLD, "Pad");
    for (int i = 0; i < count; i++) {
        y = box.top + i * (FONT_LINE + 1);
        overlay_text(o, box.left, y, box.left + KEYS_AT - 4, COLOUR_FAINT, rows[i][0]);
        overlay_text(o, box.left + KEYS_AT, y, box.right, COLOUR_TEXT, rows[i][1]);
        overlay_text(o, box.left + PAD_AT, y, box.right, COLOUR_TEXT, rows[i][2]);
    }
}

static void add_people(struct app *app)
{
    struct box box = open_panel(app, PANEL_WIDTH, 260, 0, NULL);
    box.top += screen_people(app, box) + 4;
    overlay_fill(&app->overlay, box_at(box.left, box.top, box_width(box), 1), COLOUR_EDGE, OPAQUE);
    box.top += 4;
    if (!app->connection.session.chat_count)
        overlay_paragraph(&app->overlay, box, 0, COLOUR_FAINT, "Nobody has said anything.");
    screen_chat(app, box, 0, false);
}

static void add_trouble(struct app *app)
{
    const struct connection *c = &app->connection;
    bool failed = c->state == CONNECTION_FAILED, pad = app->input.pad_used_last;
    int width = SDL_min(PANEL_WIDTH, box_width(app->overlay.screen) - 20);
    int height = overlay_paragraph(NULL, box_at(0, 0, width, 12 * FONT_LINE), 0, 0, c->problem);
    struct box box =
        open_panel(app, width, height + HEADING_HEIGHT, failed ? COLOUR_RED : COLOUR_GOLD,
                   failed ? "Not connected" : "Trying again\u2026");
    box.bottom -= FONT_LINE;
    overlay_paragraph(&app->overlay, box, 0, COLOUR_TEXT, c->problem);
    overlay_text(&app->overlay, box.left, box.bottom + 2, box.right, COLOUR_FAINT,
                 pad ? "Start tries now. Y opens the menu."
                     : "Enter tries now. Esc opens the menu.");
}

static void add_statistics(struct app *app, int64_t now_us)
{
    enum { WIDTH = 132, ROWS = 6, UNDER_BANNERS = 48 };
    const struct session *s = &app->connection.session;
    struct speaker_report sound = speaker_report(&app->speaker);
    static const char *const labels[ROWS] = {"Round trip",     "Hidden",       "Bit rate",
                                             "Picture buffer", "Sound buffer", "Sound gaps"};
    char values[ROWS][24];
    snprintf(values[0], sizeof *values, "%.1f ms", (double)s->round_trip_us / 1000);
    snprintf(values[1], sizeof *values, "%.1f ms", (double)session_hidden_us(s) / 1000);
    snprintf(values[2], sizeof *values, "%d kbit/s", (int)((s->bits_per_second + 500) / 1000));
    snprintf(values[3], sizeof *values, "%d ms",
             (int)(picture_wait_us(&s->picture, now_us) / 1000));
    snprintf(values[4], sizeof *values, app->speaker.device ? "%u ms" : "none", sound.level_ms);
    snprintf(values[5], sizeof *values, "%u", sound.gaps);
    struct box stage = screen_stage(app);
    struct box box = box_at(stage.right - WIDTH - 4, UNDER_BANNERS, WIDTH, ROWS * FONT_LINE + 5);
    overlay_fill(&app->overlay, box, COLOUR_PANEL, 230);
    for (int i = 0; i < ROWS; i++) {
        int y = box.top + 2 + i * FONT_LINE;
        int x =
            overlay_text_right(&app->overlay, box.left, y, box.right - 4, COLOUR_TEXT, values[i]);
        overlay_text(&app->overlay, box.left + 4, y, x, COLOUR_FAINT, labels[i]);
    }
}

void screen_panels(struct app *app, int64_t now_us)
{
    const struct connection *c = &app->connection;
    if (app->asking)
        return;
    if (app->statistics && c->session.welcomed)
        add_statistics(app, now_us);
    if (app->panel == PANEL_MENU)
        add_menu(app);
    else if (app->panel == PANEL_HELP)
        add_help(app);
    else if (c->state == CONNECTION_RETRYING || c->state == CONNECTION_FAILED)
        add_trouble(app);
    else if (app->panel == PANEL_PEOPLE)
        add_people(app);
    if (*app->toast && now_us - app->toast_us < TOAST_US && app->panel != PANEL_MENU) {
        struct box area = screen_stage(app);
        area.top = area.bottom / 4;
        area = overlay_panel(&app->overlay, area, overlay_text_width(app->toast), FONT_LINE - 4,
                             COLOUR_EDGE);
        overlay_text(&app->overlay, area.left, area.top - 2, area.right, COLOUR_TEXT, app->toast);
    }
}
