// The input is a zip's tail. Whatever it lists is then matched against the catalogue.
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "borrow.h"
#include "identify.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    int descriptor = memfd_create("zip", 0);
    if (write(descriptor, data, size) != (ssize_t)size)
        abort();
    struct source *source = source_new(SOURCE_ZIP, "/dev/null/pacman.zip");
    zip_index(source, descriptor, size);
    identify_source(source);
    for (size_t i = 0; i < source->match_count; i++)
        borrow_missing_files(&source->matches[i], &source, 1);
    source_free(source);
    close(descriptor);
    return 0;
}
