// Times a game's steps, each with its scene: `bench-steps GAME FRAMES SCRIPT [ROMS]`. Prints a line
// of JSON with the CPU time of an ordinary step, of a silent one, and of a silent one among several
// copies that run the same frame in turn, as in a forecast.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#include "basics.h"
#include "input_script.h"
#include "library.h"
#include "machine.h"
#include "scripted_game.h"

enum { COPIES = 30, ROUNDS = 5, STRETCH = 20 };

struct run {
    const struct board *board;
    const struct ports *ports; // of each frame
    unsigned frames, copies;
    bool silent;
};

static double cpu_us(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static double time_stretch(const struct run *run, struct machine **machines, unsigned first)
{
    static struct scene scene;
    static int16_t samples[MACHINE_MAX_SAMPLES];
    double start = cpu_us();
    for (unsigned frame = first; frame < first + STRETCH && frame < run->frames; frame++) {
        for (unsigned i = 0; i < run->copies; i++) {
            if (run->silent)
                machine_step_silent(machines[i], run->ports[frame], &scene);
            else
                machine_step(machines[i], run->ports[frame], &scene, samples);
        }
    }
    return cpu_us() - start;
}

// Other work on the host can only add to a time, so each stretch of frames counts at its best.
static double time_steps(struct run run, bool silent, unsigned copies)
{
    struct machine *machines[COPIES];
    unsigned stretches = (run.frames + STRETCH - 1) / STRETCH;
    double *best = must(calloc(stretches, sizeof *best)), total = 0;
    run.silent = silent;
    run.copies = copies;
    for (unsigned round = 0; round < ROUNDS; round++) {
        for (unsigned i = 0; i < copies; i++)
            machines[i] = must(machine_new(run.board));
        for (unsigned i = 0; i < stretches; i++) {
            double us = time_stretch(&run, machines, i * STRETCH);
            best[i] = round == 0 || us < best[i] ? us : best[i];
        }
        for (unsigned i = 0; i < copies; i++)
            machine_free(machines[i]);
    }
    for (unsigned i = 0; i < stretches; i++)
        total += best[i];
    free(best);
    return total / run.frames / copies;
}

static void measure(const struct game *game, struct input_script *script, unsigned frames)
{
    struct ports *ports = must(calloc(frames, sizeof *ports));
    for (unsigned frame = 0; frame < frames; frame++) {
        struct input_change input = input_script_at(script, frame);
        ports[frame] = game_press(game, game->idle, input.held[0], input.held[1]);
    }
    struct run run = {.board = game->board, .ports = ports, .frames = frames};
    printf("{\"stepUs\": %.2f, ", time_steps(run, false, 1));
    printf("\"silentUs\": %.2f, ", time_steps(run, true, 1));
    printf("\"copies\": %d, \"copyUs\": %.2f}\n", COPIES, time_steps(run, true, COPIES));
    free(ports);
}

int main(int argc, char **argv)
{
    unsigned frames = argc == 4 || argc == 5 ? (unsigned)strtoul(argv[2], NULL, 10) : 0;
    if (!frames) {
        fputs("Usage: bench-steps GAME FRAMES SCRIPT [ROMS]\n", stderr);
        return 2;
    }
    struct library *library =
        library_open_one(argv[1], (const char *const *)argv + 4, argc - 4, say_sentence, NULL);
    return measure_scripted_game(library, argv[3], frames, measure);
}
