#include "app.h"

int main(int argc, char **argv)
{
    static struct app app;
    int status = options_parse(&app.options, argc, argv);
    if (status != OPTIONS_RUN)
        return status;
    status = app_init(&app) && app_run(&app) ? EXIT_SUCCESS : EXIT_FAILURE;
    app_destroy(&app);
    return status;
}
