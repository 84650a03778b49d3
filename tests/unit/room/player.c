#include "player.h"

enum { MOVE_FRAMES = 30, LONGEST_GAME_FRAMES = 40000 };

void player_enters(struct rig *rig, uint32_t viewer, const char *name)
{
    rig_join(rig, viewer, NULL);
    rig_say(rig, viewer, "{'type': 'name', 'name': '%s'}", name);
    rig_say(rig, viewer, GO_ALL);
}

const char *room_field(struct rig *rig, const char *name)
{
    static char text[1024];
    json_t *room = room_json(rig->room);
    size_t size = json_dumpb(json_object_get(room, name), text, sizeof text - 1,
                             JSON_COMPACT | JSON_ENCODE_ANY);
    json_decref(room);
    assert_in_range(size, 1, sizeof text - 1);
    text[size] = '\0';
    return text;
}

bool is_in_game(struct rig *rig)
{
    return strcmp(room_field(rig, "in_game"), "true") == 0;
}

void run_until_in_game(struct rig *rig)
{
    for (int frames = 0; !is_in_game(rig); frames++) {
        assert_true(frames < 600);
        rig_run(rig, 1);
    }
}

// Going round makes rings in Glowworm. The second viewer goes round the other way, more slowly.
static void move(struct rig *rig, uint32_t first, uint32_t last)
{
    static const unsigned round[] = {CONTROL_RIGHT, CONTROL_UP, CONTROL_LEFT, CONTROL_DOWN};
    for (uint32_t viewer = first; viewer <= last; viewer++) {
        uint32_t frame = room_frame(rig->room);
        unsigned step = viewer % 2 ? frame / MOVE_FRAMES : 0 - frame / (MOVE_FRAMES + 9);
        rig_hold(rig, viewer,
                 round[step % 4] | CONTROL_BUTTON1 | (frame % 40 < 5) * CONTROL_BUTTON2);
    }
}

static void let_go(struct rig *rig, uint32_t first, uint32_t last)
{
    for (uint32_t viewer = first; viewer <= last; viewer++)
        rig_hold(rig, viewer, 0);
}

void play_a_while(struct rig *rig, uint32_t first, uint32_t last, unsigned frames)
{
    while (frames--) {
        move(rig, first, last);
        rig_run(rig, 1);
    }
    let_go(rig, first, last);
}

void play_to_the_end(struct rig *rig, uint32_t first, uint32_t last)
{
    run_until_in_game(rig);
    for (int frames = 0; rig->room->follow.contest.scorer.in_game; frames++) {
        assert_true(frames < LONGEST_GAME_FRAMES);
        move(rig, first, last);
        rig_run(rig, 1);
    }
    let_go(rig, first, last);
}

void play_until_scoring(struct rig *rig, uint32_t viewer)
{
    run_until_in_game(rig);
    for (int frames = 0; frames < 60 || !score_on_screen(rig, 0); frames++) {
        assert_true(frames < LONGEST_GAME_FRAMES);
        move(rig, viewer, viewer);
        rig_run(rig, 1);
    }
    let_go(rig, viewer, viewer);
    assert_true(is_in_game(rig));
}

static uint16_t score_cell(const char *game, int which, int place)
{
    static const int dunerun_columns[] = {2, 24, 13}, glowworm_columns[] = {1, 21, 11};
    if (strcmp(game, "shortfuse") == 0) // it shows only a lone player's score
        return (which == HIGH_SCORE ? 0x82E0 : 0x8280) + ((1 + place) ^ 4);
    if (strcmp(game, "dunerun") == 0)
        return 0x8040 + dunerun_columns[which] + place;
    return (strcmp(game, "glowworm") ? 0x83FD : 0x43FD) - glowworm_columns[which] - place;
}

// Each game draws six cells, of which the last is always a 0, and its digits' tiles are in order.
unsigned score_on_screen(const struct rig *rig, int which)
{
    const char *game = room_game(rig->room);
    const struct machine *machine = rig->room->timeline.machine;
    int zero = machine_peek(machine, score_cell(game, which, 5));
    unsigned score = 0;
    for (int i = 0; i < 6; i++) {
        int digit = machine_peek(machine, score_cell(game, which, i)) - zero;
        score = score * 10 + (digit >= 0 && digit <= 9 ? (unsigned)digit : 0);
    }
    return score;
}

json_t *announced(const struct rig *rig, const char *type, const char *field, const char *text)
{
    for (size_t i = json_array_size(rig->inbox); i--;) {
        json_t *message = json_array_get(rig->inbox, i);
        if (strcmp(json_get_string(message, "type", ""), type) == 0 &&
            strcmp(json_get_string(message, field, ""), text) == 0)
            return message;
    }
    return NULL;
}
