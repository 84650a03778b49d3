#include <stdlib.h>

#include "controls.h"
#include "input_script.h"
#include "text_file.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct problem problem;
    struct input_script script = {0};
    char *text = text_file_decode(data, size, &problem);
    if (text && input_script_parse(&script, text, "script", &problem)) {
        for (size_t i = 0; i < script.count; i++) {
            struct input_change now = input_script_at(&script, script.changes[i].frame);
            if (script.passed != i + 1 || (now.held[0] | now.held[1]) & ~CONTROL_ALL)
                abort();
        }
    }
    input_script_destroy(&script);
    free(text);
    return 0;
}
