#include "folders.h"

#include <errno.h>
#include <sys/stat.h>

#include "basics.h"

struct folder_failure make_folders(const char *path, mode_t mode)
{
    struct folder_failure first = {0};
    char *part = must(strdup(path));
    for (int length = 1; path[length - 1]; length++) {
        if (path[length] && path[length] != '/')
            continue;
        part[length] = '\0';
        if (mkdir(part, mode) != 0 && errno != EEXIST && !first.cause)
            first = (struct folder_failure){errno, length};
        part[length] = path[length];
    }
    free(part);
    return first;
}
