#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "serve.h"

int main(int argc, char **argv)
{
    struct arguments arguments = {.words = argv + 2, .command = "coinop-server"};
    if (argc > 1 && strcmp(argv[1], "run") == 0)
        return command_run(&arguments);
    if (argc > 1 && strcmp(argv[1], "export") == 0)
        return command_export(&arguments);
    if (argc > 1 && strcmp(argv[1], "roms") == 0)
        return command_roms(&arguments);
    return serve(&(struct settings){0});
}
