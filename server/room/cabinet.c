#include "cabinet.h"

#include "basics.h"
#include "scene_codec.h"
#include "wire.h"

void cabinet_init(struct cabinet *cabinet, const struct title *title, struct ports idle)
{
    *cabinet = (struct cabinet){.title = title,
                                .machine = must(machine_new(title->game->board)),
                                .shown = allocate(sizeof *cabinet->shown),
                                .upright = title->game->take_turns};
    if (memcmp(&idle, &title->idle, sizeof idle) == 0)
        machine_copy(cabinet->machine, title->booted);
    machine_scene(cabinet->machine, cabinet->shown);
    cabinet->frame = machine_frame(cabinet->machine);
}

void cabinet_destroy(struct cabinet *cabinet)
{
    if (cabinet->machine)
        machine_free(cabinet->machine);
    sound_encoder_free(cabinet->sound);
    free(cabinet->shown);
}

void cabinet_turn_back(const struct machine *machine, struct scene *scene)
{
    if (machine_flipped(machine))
        scene->turns = (scene->turns + 2) & 3;
}

static void show(struct cabinet *cabinet, struct scene *scene, struct bytes *picture)
{
    if (cabinet->upright)
        cabinet_turn_back(cabinet->machine, scene);
    cabinet->frame++;

    // Nearly every delta is under 128 bytes, so it is written in place behind a one-byte size.
    size_t start = picture->size;
    wire_put(picture, RECORD_DELTA, NULL, 0);
    scene_encode_delta(cabinet->shown, scene, picture);
    must(picture->failed ? NULL : picture);
    size_t size = picture->size - start - 2;
    if (size < 128) {
        picture->data[start + 1] = (uint8_t)size;
        return;
    }
    void *delta = memcpy(must(malloc(size)), picture->data + start + 2, size);
    picture->size = start;
    wire_put(picture, RECORD_DELTA, delta, size);
    free(delta);
}

void cabinet_step(struct cabinet *cabinet, struct ports ports, struct bytes *picture,
                  struct bytes *sound)
{
    struct scene scene;
    int16_t samples[MACHINE_MAX_SAMPLES];
    // With hundreds of rooms, none stays in the cache. This arrives while the machine runs.
    prefetch(cabinet->shown->cells, scene_cell_count(cabinet->shown) * sizeof(struct cell));
    unsigned count = machine_step(cabinet->machine, ports, &scene, samples);
    show(cabinet, &scene, picture);
    if (!cabinet->sound)
        cabinet->sound = must(sound_encoder_new());
    sound_encoder_push(cabinet->sound, samples, count, sound);
}

void cabinet_redraw(struct cabinet *cabinet, struct bytes *picture)
{
    struct scene scene;
    machine_scene(cabinet->machine, &scene);
    show(cabinet, &scene, picture);
}

void cabinet_rest(struct cabinet *cabinet, struct bytes *sound)
{
    if (cabinet->sound)
        sound_encoder_stop(cabinet->sound, sound);
    sound_encoder_free(cabinet->sound);
    cabinet->sound = NULL;
}

void cabinet_put_scene(const struct cabinet *cabinet, struct bytes *out)
{
    struct bytes scene = {0};
    scene_encode_full(cabinet->shown, &scene);
    bytes_put_block(out, scene.data, scene.size);
    bytes_destroy(&scene);
}
