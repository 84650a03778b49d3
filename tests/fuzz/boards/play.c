#include "play.h"

#include <stdlib.h>

#include "compositor.h"

static void require(bool condition)
{
    if (!condition)
        abort();
}

// The compositor forgives a missing image or palette; a board must never name one.
static void check_scene(const struct scene *scene, const struct artwork *art)
{
    for (const struct tile_map *map = scene->maps; map < scene->maps + scene->map_count; map++) {
        for (unsigned i = 0; i < (unsigned)map->columns * map->rows; i++) {
            struct cell cell = scene->cells[map->first + i];
            require(cell.image < art->sheets[map->sheet].count &&
                    cell.palette < art->palette_count);
        }
    }
    for (unsigned i = 0; i < scene->layer_count; i++) {
        const struct layer *layer = &scene->layers[i];
        for (unsigned j = 0; layer->kind == LAYER_SPRITES && j < layer->count; j++) {
            struct sprite sprite = scene->sprites[layer->first + j];
            require(sprite.image < art->sheets[layer->source].count &&
                    sprite.palette < art->palette_count);
        }
    }
}

void play(struct machine *machine, const struct board *board, struct reader *inputs,
          unsigned frames)
{
    static struct scene scene;
    static uint32_t pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE];
    int16_t samples[MACHINE_MAX_SAMPLES];
    for (unsigned frame = 0; frame < frames; frame++) {
        struct ports ports;
        for (int i = 0; i < PORT_COUNT; i++)
            ports.value[i] = read_u8(inputs);
        require(machine_step(machine, ports, &scene, samples) <= MACHINE_MAX_SAMPLES);
    }
    check_scene(&scene, board_artwork(board));
    compose_scene(&scene, board_artwork(board), pixels);

    // Whatever state a machine reaches, it can be saved and loaded again.
    struct bytes state = {0};
    machine_save(machine, &state);
    require(state.size <= MACHINE_MAX_STATE_SIZE);
    require(!state.failed && !machine_load(machine, state.data, state.size));
    bytes_destroy(&state);
}
