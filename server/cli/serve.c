#include "serve.h"

#include "log.h"

int serve(const struct settings *settings)
{
    (void)settings;
    log_error("This build cannot serve yet.");
    return 1;
}
