#include <stdio.h>

#include "screens.h"

enum { LIST_WIDTH = 300, ROW_HEIGHT = 30, ROW_GAP = 3, TITLE_SIZE = 3 };

// Draws the name and a line under it, and returns the column below them.
static struct box add_marquee(struct app *app, const char *line)
{
    struct box stage = screen_stage(app);
    int width = SDL_min(LIST_WIDTH, box_width(stage) - 2 * SCREEN_MARGIN);
    struct box column = {(box_width(stage) - width) / 2, box_height(stage) / 24,
                         (box_width(stage) + width) / 2, stage.bottom - SCREEN_MARGIN};
    struct box shadow = {column.left + 2, column.top + 2, column.right + 2, column.bottom};
    overlay_heading(&app->overlay, shadow, TITLE_SIZE, 0xB8326E, "COINOP");
    overlay_heading(&app->overlay, column, TITLE_SIZE, COLOUR_GOLD, "COINOP");
    column.top += TITLE_SIZE * FONT_LINE;
    overlay_heading(&app->overlay, column, 1, COLOUR_FAINT, line);
    column.top += FONT_LINE + 8;
    return column;
}

static void add_room(struct overlay *o, struct box row, const struct listed_room *room, bool chosen)
{
    char text[32];
    int left = row.left + 9, right = row.right - SCREEN_MARGIN, y = row.top + 2;
    overlay_fill(o, row, chosen ? COLOUR_EDGE : COLOUR_PANEL, OPAQUE);
    if (chosen)
        overlay_fill(o, box_at(row.left, row.top, 3, ROW_HEIGHT), COLOUR_GOLD, OPAQUE);
    snprintf(text, sizeof text, room->players ? "%d playing" : "Free", room->players);
    int end =
        overlay_text_right(o, left, y, right, room->players ? COLOUR_BLUE : COLOUR_GREEN, text);
    overlay_text(o, left, y, end - SCREEN_MARGIN, chosen ? COLOUR_GOLD : COLOUR_TEXT, room->title);
    y += FONT_LINE;
    uint32_t rgb = chosen ? COLOUR_TEXT : COLOUR_FAINT;
    snprintf(text, sizeof text, "%d watching", room->spectators);
    end = overlay_text_right(o, left, y, right, rgb, room->spectators ? text : "");
    overlay_text(o, left, y, end - SCREEN_MARGIN, rgb,
                 SDL_strcmp(room->game, room->title) != 0 ? room->game : room->name);
}

static void add_list(struct app *app, struct box column)
{
    const struct room_list *list = &app->connection.rooms;
    int rows = SDL_max(1, SDL_min(24, (box_height(column) - FONT_LINE) / (ROW_HEIGHT + ROW_GAP)));
    int first = SDL_max(0, SDL_min(app->room_index - rows / 2, list->count - rows));
    for (int i = first; i < list->count && i < first + rows; i++) {
        add_room(&app->overlay, box_at(column.left, column.top, box_width(column), ROW_HEIGHT),
                 &list->rooms[i], i == app->room_index);
        column.top += ROW_HEIGHT + ROW_GAP;
    }
    char text[48] = "This server lists no rooms.";
    if (list->count)
        snprintf(text, sizeof text, "%d of %d", app->room_index + 1, list->count);
    if (!list->count || list->count > rows)
        overlay_heading(&app->overlay, column, 1, COLOUR_FAINT, text);
}

static void add_question(struct app *app)
{
    struct box column = add_marquee(app, "Type a link, or paste one with Ctrl+V");
    struct box field = box_at(column.left, column.top, box_width(column), FONT_LINE + 16);
    field = overlay_panel(&app->overlay, field, box_width(field), FONT_LINE, COLOUR_GOLD);
    const char *tail = app->typed;
    while (*tail && overlay_text_width(tail) > box_width(field) - 2)
        utf8_take(&tail);
    int x = overlay_text(&app->overlay, field.left, field.top, field.right, COLOUR_TEXT, tail);
    overlay_fill(&app->overlay, box_at(x, field.top + 1, 1, FONT_LINE - 1), COLOUR_GOLD, OPAQUE);
    column.top = field.bottom + FONT_LINE;
    if (app->typed_problem)
        overlay_paragraph(&app->overlay, column, 0, COLOUR_RED, app->typed_problem);
    screen_bar(app, "connect");
}

void screen_lobby(struct app *app)
{
    if (app->asking) {
        add_question(app);
        return;
    }
    char authority[LINK_AUTHORITY_SIZE];
    bool listed = app->connection.state == CONNECTION_CHOOSING;
    link_authority(&app->connection.link, authority);
    struct box column = add_marquee(app, authority);
    if (listed)
        add_list(app, column);
    screen_bar(app, listed && app->connection.rooms.count ? "go in" : NULL);
}
