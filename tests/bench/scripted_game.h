// How a benchmark's program opens a game and its input script.
#pragma once

#include <stdio.h>
#include <stdlib.h>

#include "input_script.h"
#include "library.h"
#include "message.h"
#include "text_file.h"

typedef void game_measure(const struct game *game, struct input_script *script, unsigned frames);

// Takes the library, which may be NULL, and returns the program's exit status.
static inline int measure_scripted_game(struct library *library, const char *script_path,
                                        unsigned frames, game_measure *measure)
{
    struct problem problem = {0};
    struct input_script script = {0};
    char *text = text_file_load(script_path, "input script", 1, &problem);
    bool good = library && text && input_script_parse(&script, text, script_path, &problem);
    if (good)
        measure(library_game(library, 0), &script, frames);
    else
        fprintf(stderr, "%s\n", problem.text);
    free(text);
    input_script_destroy(&script);
    library_close(library);
    return !good;
}
