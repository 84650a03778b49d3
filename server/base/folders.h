// Making a folder together with those above it.
#pragma once

#include <sys/types.h>

struct folder_failure {
    int cause;  // an errno, or 0 if nothing failed
    int length; // of the part of the path that could not be made
};

// Tries every folder of the path, giving new ones `mode`, and returns the first failure.
struct folder_failure make_folders(const char *path, mode_t mode);
