#include "title.h"

#include <strings.h>

#include "basics.h"
#include "compositor.h"
#include "scene_codec.h"

// The poster is the most detailed of a few pictures after the self-test.
enum { POSTER_TRIES = 6, POSTER_GAP_FRAMES = 100 };

size_t picture_detail(const uint32_t *pixels, size_t count)
{
    size_t edges = 0;
    for (size_t i = 1; i < count; i++)
        edges += pixels[i] != pixels[i - 1];
    return edges;
}

static void run(struct machine *machine, struct ports ports, unsigned frames)
{
    while (frames--)
        machine_step(machine, ports, NULL, NULL);
}

static void make_poster(struct title *title)
{
    struct machine *machine = must(machine_new(title->game->board));
    struct scene *scene = allocate(sizeof *scene);
    uint32_t *pixels = allocate(sizeof *pixels * SCENE_MAX_SIDE * SCENE_MAX_SIDE);
    size_t best = 0;
    machine_copy(machine, title->booted);
    for (int i = 0; i < POSTER_TRIES; i++) {
        run(machine, title->idle, i ? POSTER_GAP_FRAMES : 0);
        machine_scene(machine, scene);
        compose_scene(scene, board_artwork(title->game->board), pixels);
        size_t detail = picture_detail(pixels, (size_t)scene->width * scene->height);
        if (i == 0 || detail > best) {
            best = detail;
            title->poster.size = 0;
            scene_encode_full(scene, &title->poster);
        }
    }
    free(pixels);
    free(scene);
    machine_free(machine);
}

void titles_init(struct titles *titles, const struct library *library)
{
    titles->count = library_count(library);
    titles->items = allocate((titles->count + 1) * sizeof *titles->items);
    for (size_t i = 0; i < titles->count; i++) {
        struct title *title = &titles->items[i];
        const struct game *game = title->game = library_game(library, i);
        char ignored[8];
        title->idle = game->idle;
        if (game->take_turns)
            game_set_switch(game, &title->idle, "cabinet", "cocktail", ignored, sizeof ignored);
        artwork_encode(board_artwork(game->board), &title->artwork);
        title->booted = must(machine_new(game->board));
        run(title->booted, title->idle, game->boot_frames);
        make_poster(title);
    }
}

void titles_destroy(struct titles *titles)
{
    for (size_t i = 0; i < titles->count; i++) {
        machine_free(titles->items[i].booted);
        bytes_destroy(&titles->items[i].artwork);
        bytes_destroy(&titles->items[i].poster);
    }
    free(titles->items);
}

const struct title *titles_find(const struct titles *titles, const char *id)
{
    for (size_t i = 0; i < titles->count; i++)
        if (strcmp(titles->items[i].game->id, id) == 0)
            return &titles->items[i];
    return NULL;
}

// The room sets the cabinet itself.
static bool is_offered(const char *switch_name)
{
    return strcasecmp(switch_name, "cabinet") != 0;
}

json_t *title_buttons_json(const struct title *title)
{
    json_t *buttons = json_array();
    for (size_t i = 0; i < 2 && title->game->buttons[i]; i++)
        json_array_append_new(buttons, json_string(title->game->buttons[i]));
    return buttons;
}

json_t *title_json(const struct title *title)
{
    const struct game *game = title->game;
    json_t *switches = json_array();
    for (const struct game_switch *s = game->switches; s->name; s++) {
        if (!is_offered(s->name))
            continue;
        json_t *values = json_array();
        for (const struct switch_choice *choice = s->choices; choice->name; choice++)
            json_array_append_new(values, json_string(choice->name));
        json_array_append_new(
            switches, json_pack("{ss ss ss? so}", "name", s->name, "label", s->label, "default",
                                game_switch_value(s, title->idle), "values", values));
    }
    return json_pack("{ss ss sb sb si so so}", "id", game->id, "title", game->title, "built_in",
                     game->built_in, "take_turns", game->take_turns, "stick_ways", game->stick_ways,
                     "buttons", title_buttons_json(title), "switches", switches);
}

json_t *title_switches_json(const struct title *title, struct ports idle)
{
    json_t *switches = json_object();
    for (const struct game_switch *s = title->game->switches; s->name; s++)
        if (is_offered(s->name) && game_switch_value(s, idle))
            json_object_set_new(switches, s->name, json_string(game_switch_value(s, idle)));
    return switches;
}

bool title_set_switches(const struct title *title, struct ports *idle, json_t *switches,
                        char *error, size_t error_size)
{
    if (!json_is_object(switches)) {
        snprintf(error, error_size, "Give \"switches\" as an object, such as {\"lives\": \"5\"}.");
        return false;
    }
    struct ports changed = *idle;
    const char *name;
    json_t *value;
    json_object_foreach (switches, name, value) {
        char number[24] = "";
        if (json_is_integer(value))
            snprintf(number, sizeof number, "%lld", json_integer_value(value));
        if (!is_offered(name)) {
            snprintf(error, error_size, "A room sets the cabinet switch itself; leave it out.");
            return false;
        }
        if (!game_set_switch(title->game, &changed, name,
                             json_is_string(value) ? json_string_value(value) : number, error,
                             error_size))
            return false;
    }
    *idle = changed;
    return true;
}
