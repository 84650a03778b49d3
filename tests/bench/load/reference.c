#include "reference.h"

#include "basics.h"
#include "panel.h"
#include "scene_codec.h"
#include "timeline.h"
#include "wire.h"

struct rerun {
    const struct game *game;
    struct machine *machine;
    struct ports idle;
    struct panel panel;
    struct reader presses;
    struct scene expected, received;
};

static void run_frame(struct rerun *rerun)
{
    const struct game *game = rerun->game;
    uint32_t frame = machine_frame(rerun->machine) + 1;
    for (struct reader next = rerun->presses; next.size && read_u32(&next) == frame;) {
        panel_set(&rerun->panel, read_u16(&next), 0);
        rerun->presses = next;
    }
    // A lone player drives both sticks.
    unsigned held = panel_frame(&rerun->panel, game->stick_ways, game->coin_frames, 0);
    machine_step(rerun->machine, game_press(game, rerun->idle, held, held & ~CONTROL_COIN),
                 &rerun->expected, NULL);
    if (game->take_turns)
        scene_turn_back(rerun->machine, &rerun->expected);
}

static bool same_scene(const struct scene *a, const struct scene *b)
{
    return scene_same_shape(a, b) &&
           memcmp(a->layers, b->layers, a->layer_count * sizeof *a->layers) == 0 &&
           memcmp(a->sprites, b->sprites, a->sprite_count * sizeof *a->sprites) == 0 &&
           memcmp(a->cells, b->cells, scene_cell_count(a) * sizeof *a->cells) == 0;
}

void reference_compare(const struct game *game, const struct history *history,
                       const struct bytes *recording, struct comparison *result)
{
    struct rerun *rerun = allocate(sizeof *rerun);
    rerun->game = game;
    rerun->machine = must(machine_new(game->board));
    rerun->idle = game->idle;
    rerun->presses = reader_of(history->presses.data, history->presses.size);
    char ignored[8];
    if (game->take_turns)
        game_set_switch(game, &rerun->idle, "cabinet", "cocktail", ignored, sizeof ignored);

    struct reader in = reader_of(recording->data, recording->size);
    uint32_t frame = 0;
    for (struct record record; wire_next(&in, &record);) {
        frame = record.type == RECORD_SCENE ? read_u32(&record.payload) : frame + 1;
        if (frame > history->known_until)
            break;
        while (machine_frame(rerun->machine) < frame)
            run_frame(rerun);
        bool decoded = scene_apply(&rerun->received, record.payload.data, record.payload.size);
        result->frames++;
        result->mismatches += !decoded || !same_scene(&rerun->expected, &rerun->received);
    }
    machine_free(rerun->machine);
    free(rerun);
}
