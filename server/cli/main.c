// coinop-server: picks the command, and without one reads the settings and serves.
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "serve.h"
#include "settings_load.h"
#include "spelling.h"

static const char help[] =
    "Usage: coinop-server [OPTION...]            serve an arcade\n"
    "       coinop-server run GAME --frames N    run a game with no network\n"
    "       coinop-server roms DIR               say what is playable there, and what is wrong\n"
    "       coinop-server export GAME DIR        write a built-in game as a set for MAME\n"
    "\n"
    "Each command has its own --help.\n"
    "\n"
    "  --config FILE               read settings from an INI file, where each option below is a\n"
    "                              \"key = value\" line; options overrule the file\n"
    "  --check                     print the settings in effect, without secrets, and exit\n"
    "  --help                      print this\n"
    "  --version                   print the version\n";

static const struct command {
    const char *name, *full_name;
    int (*run)(struct arguments *arguments);
} commands[] = {
    {"run", "coinop-server run", command_run},
    {"roms", "coinop-server roms", command_roms},
    {"export", "coinop-server export", command_export},
    {0},
};

static int print_help(void)
{
    fputs(help, stdout);
    settings_print_help(stdout);
    return finish_output(EXIT_DONE);
}

static int command_serve(struct arguments *arguments)
{
    if (arguments_want_help(arguments))
        return print_help();
    struct settings settings;
    struct problem problem;
    bool check = false;
    int status;
    if (!settings_load(&settings, arguments, &check, &problem)) {
        status = arguments_fail(arguments, &problem);
    } else if (check) {
        settings_print(&settings, stdout);
        status = finish_output(EXIT_DONE);
    } else {
        status = serve(&settings);
    }
    settings_destroy(&settings);
    return status;
}

static int reject_command(const struct arguments *arguments, const char *word)
{
    struct guess guess = {.typed = word};
    for (const struct command *command = commands; command->name; command++)
        guess_consider(&guess, command->name);
    struct problem problem;
    if (access(word, F_OK) == 0)
        problem_set(&problem, "%.200s is not a command. To serve with it, put --%s in front.", word,
                    strcasestr(word, ".ini") ? "config" : "roms");
    else if (guess.word)
        problem_set(&problem, "There is no command \"%s\". Did you mean %s?", word, guess.word);
    else
        problem_set(&problem,
                    "There is no command \"%.200s\". The commands are run, roms and export; "
                    "without one it serves.",
                    word);
    return arguments_fail(arguments, &problem);
}

int main(int argc, char **argv)
{
    struct arguments arguments = {.words = argv + (argc > 0), .command = "coinop-server"};
    if (arguments_have(&arguments, "version")) {
        puts("coinop-server " COINOP_VERSION);
        return finish_output(EXIT_DONE);
    }
    const char *word = *arguments.words;
    if (!word || word[0] == '-')
        return command_serve(&arguments);
    arguments.words++;
    for (const struct command *command = commands; command->name; command++) {
        if (strcmp(word, command->name) == 0) {
            arguments.command = command->full_name;
            return command->run(&arguments);
        }
    }
    if (strcmp(word, "serve") == 0)
        return command_serve(&arguments);
    return strcmp(word, "help") == 0 ? print_help() : reject_command(&arguments, word);
}
