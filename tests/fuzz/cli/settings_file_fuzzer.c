#include <stdlib.h>

#include "settings_load.h"
#include "text_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static FILE *nowhere;
    if (!nowhere)
        nowhere = needed(fopen("/dev/null", "w"));
    struct problem problem;
    struct settings settings;
    settings_init(&settings);
    char *text = text_file_decode(data, size, &problem);
    if (text && settings_read_ini(&settings, text, "etc/coinop.ini", &problem))
        settings_print(&settings, nowhere);
    settings_destroy(&settings);
    free(text);
    return 0;
}
