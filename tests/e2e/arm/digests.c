// Runs every kind of board on random ROMs and controls, and prints checksums of all that comes out,
// for comparing one processor with another.
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <zlib.h>

#include "compositor.h"
#include "metrics.h"
#include "random_board.h"
#include "scene_codec.h"
#include "seeded.h"

enum { FRAMES = 60, PICTURE_EVERY = 20 };

struct digests {
    unsigned long scenes, sound, pictures, states;
};

static void add(unsigned long *digest, const void *data, size_t size)
{
    if (size)
        *digest = crc32_z(*digest, data, size);
}

static void add_picture(unsigned long *digest, const struct scene *scene, const struct board *board)
{
    size_t count = (size_t)scene->width * scene->height;
    uint32_t *pixels = calloc(count, sizeof *pixels);
    compose_scene(scene, board_artwork(board), pixels);
    add(digest, pixels, count * sizeof *pixels);
    free(pixels);
}

// The machine goes on from the state that it saved. A state ends with its own CRC, which would
// cancel the rest out of the digest.
static void add_state(unsigned long *digest, struct machine *machine)
{
    struct bytes state = {0};
    machine_save(machine, &state);
    add(digest, state.data, state.size - 4);
    machine_power_on(machine);
    const char *refusal = machine_load(machine, state.data, state.size);
    bytes_destroy(&state);
    if (refusal) {
        fprintf(stderr, "%s\n", refusal);
        exit(1);
    }
}

static void run(enum board_kind kind, uint64_t seed)
{
    static struct scene scene, known;
    int16_t samples[MACHINE_MAX_SAMPLES];
    struct board *board = random_board_new(kind, seed);
    struct machine *machine = machine_new(board);
    struct digests digests = {0};
    known = (struct scene){0};
    for (int frame = 1; frame <= FRAMES; frame++) {
        struct ports ports;
        for (int i = 0; i < PORT_COUNT; i++)
            ports.value[i] = (uint8_t)unit_random(&seed);
        unsigned count = machine_step(machine, ports, &scene, samples);
        add(&digests.sound, samples, count * sizeof *samples);
        struct bytes delta = {0};
        scene_encode_delta(&known, &scene, &delta);
        add(&digests.scenes, delta.data, delta.size);
        bytes_destroy(&delta);
        if (frame % PICTURE_EVERY == 0) {
            add_picture(&digests.pictures, &scene, board);
            add_state(&digests.states, machine);
        }
    }
    printf("board %d: ROMs %08" PRIx32 " scenes %08lx sound %08lx pictures %08lx states %08lx\n",
           kind, board_checksum(board), digests.scenes, digests.sound, digests.pictures,
           digests.states);
    scene_destroy(&known);
    machine_free(machine);
    board_free(board);
}

int main(void)
{
    for (int kind = 0; kind < BOARD_KIND_COUNT; kind++)
        run(kind, 1 + (uint64_t)kind); // on one seed, variants of a board would give the same
    // The server's counters are 64-bit atomics, for which an ARMv6 needs libatomic.
    metric_add(METRIC_ROOMS, INT64_C(3000000000));
    metric_add(METRIC_ROOMS, INT64_C(3000000000));
    printf("counted %" PRId64 "\n", metric_value(METRIC_ROOMS));
    return 0;
}
