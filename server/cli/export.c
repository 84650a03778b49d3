// `coinop-server export`: a built-in game as a set of files that MAME runs.
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "assemble.h"
#include "commands.h"
#include "folders.h"
#include "output_file.h"
#include "text_file.h"

static const char help[] =
    "Usage: coinop-server export GAME DIR [--force]\n"
    "\n"
    "Writes a built-in game as DIR/SET/, where SET is the MAME set whose board it runs on. Then\n"
    "\"mame SET -rompath DIR\" plays it.\n"
    "\n"
    "  --force  replace files in DIR/SET/ that hold something else\n";

// The game's file, or zeros for a timing PROM, which MAME wants and never reads.
static struct bytes file_of(const struct built_in_game *game, const struct rom *rom)
{
    size_t size = 0;
    const uint8_t *data = built_in_rom(game, rom, &size);
    struct bytes file = {0};
    memset(needed(bytes_extend(&file, rom->size)), 0, rom->size);
    if (data)
        memcpy(file.data, data, size < rom->size ? size : rom->size);
    return file;
}

static bool prepare_folder(const char *path)
{
    struct folder_failure failure = make_folders(path, 0777);
    if (failure.cause)
        say("Cannot make the folder %.*s: %s.", failure.length, path, strerror(failure.cause));
    return !failure.cause;
}

// The folder may well hold the user's own copy of the commercial set.
static bool is_free(const char *path, const struct bytes *file)
{
    if (access(path, F_OK) != 0)
        return true;
    struct bytes old = {0};
    struct problem problem;
    bool same = file_load(path, "file", 1, &old, &problem) && old.size == file->size &&
                memcmp(old.data, file->data, old.size) == 0;
    bytes_destroy(&old);
    if (!same)
        say("%s already holds something else, so nothing was written. Export to another folder, "
            "or add --force.",
            path);
    return same;
}

static bool write_file(const char *path, const struct bytes *file)
{
    struct output_file output;
    if (!output_file_open(&output, path))
        return false;
    output_file_write(&output, file);
    return output_file_finish(&output);
}

static bool for_each_file(const struct built_in_game *game, const char *folder,
                          bool (*act)(const char *path, const struct bytes *file))
{
    bool good = true;
    for (const struct rom *rom = catalogue_set(game->set)->roms; good && rom->name; rom++) {
        char *path = phrase("%s/%s", folder, rom->name);
        struct bytes file = file_of(game, rom);
        good = act(path, &file);
        bytes_destroy(&file);
        free(path);
    }
    return good;
}

static int export_game(const char *name, const char *into, bool force)
{
    const struct built_in_game *game = catalogue_built_in(name);
    size_t size;
    if (!game || !built_in_rom(game, catalogue_set(game->set)->roms, &size)) {
        char *ids = NULL;
        for (game = catalogue_built_ins; game->id; game++)
            phrase_add(&ids, ", ", "%s", game->id);
        say("There is no built-in game called %s. The built-in games are: %s.", name, ids);
        free(ids);
        return EXIT_FAILED;
    }
    char *folder = phrase("%s%s%s", into, into[strlen(into) - 1] == '/' ? "" : "/", game->set);
    bool good = (force || for_each_file(game, folder, is_free)) && prepare_folder(folder) &&
                for_each_file(game, folder, write_file);
    if (good)
        say("Wrote %s to %s. MAME knows it as %s.", game->id, folder, game->set);
    free(folder);
    return good ? EXIT_DONE : EXIT_FAILED;
}

int command_export(struct arguments *arguments)
{
    if (arguments_want_help(arguments)) {
        fputs(help, stdout);
        return finish_output(EXIT_DONE);
    }
    struct problem problem;
    const char *words[2] = {0};
    size_t count = 0;
    bool force = false;
    while (arguments_next(arguments)) {
        if (arguments_is(arguments, "force") && !arguments->value) {
            force = true;
        } else if (!arguments->flag[0] && count < 2) {
            words[count++] = arguments->value;
        } else {
            arguments_reject(arguments, (const char *const[]){"force", NULL}, &problem);
            return arguments_fail(arguments, &problem);
        }
    }
    if (count < 2 || !*words[1]) {
        problem_set(&problem, "Give a built-in game and a folder, as in \"export glowworm roms\".");
        return arguments_fail(arguments, &problem);
    }
    return export_game(words[0], words[1], force);
}
