// Cuts a game's ROM images into the files of its set, and writes them as the text that embed_roms
// reads.
//
//     cut_roms OUT.txt GAME [ROM image size file-name...]...
#include "rom_tool.h"

#include <errno.h>
#include <stdint.h>
#include <string.h>

enum { ROW_BYTES = 32 };

static void write_rows(FILE *out, const uint8_t *data, int size)
{
    for (int at = 0; at < size;) {
        int run = 1;
        while (at + run < size && data[at + run] == data[at])
            run++;
        if (run >= 2 * ROW_BYTES) {
            run -= run % ROW_BYTES;
            fprintf(out, "fill 0x%02x %d\n", data[at], run);
            at += run;
            continue;
        }
        for (int end = at + ROW_BYTES; at < end && at < size; at++)
            fprintf(out, "%02x", data[at]);
        fputc('\n', out);
    }
}

// Takes "image size file-name..." and returns the first word after it. A file has zeros where the
// image has ended or is blank.
static char **write_image(FILE *out, const char *game, char **words)
{
    static uint8_t data[ROM_MAX_BYTES];
    const char *path = words[0];
    int size = tool_number(words[1], 1, ROM_MAX_BYTES);
    FILE *image = NULL;
    if (strcmp(path, "BLANK") != 0) {
        image = fopen(path, "rb");
        if (!image)
            tool_fail("cannot read %s: %s", path, strerror(errno));
    }
    for (words += 2; *words && strcmp(*words, "ROM") != 0; words++) {
        memset(data, 0, (size_t)size);
        if (image && !feof(image) && fread(data, 1, (size_t)size, image) < (size_t)size &&
            ferror(image))
            tool_fail("cannot read %s: %s", path, strerror(errno));
        fprintf(out, "\nfile %s %d\n", *words, size);
        write_rows(out, data, size);
    }
    if (image) {
        if (!feof(image) && fgetc(image) != EOF)
            tool_fail("%s is larger than the files of %s that it is cut into", path, game);
        fclose(image);
    }
    return words;
}

int main(int argc, char **argv)
{
    if (argc < 3)
        tool_fail("usage: cut_roms OUT.txt GAME [ROM image size file-name...]...");
    FILE *out = tool_create(argv[1]);
    fputs("# Made from the game's source, and not to be edited: see docs/building.md.\n", out);
    fprintf(out, "version 1\ngame %s\n", argv[2]);
    for (char **words = argv + 3; *words;) {
        if (strcmp(words[0], "ROM") != 0 || !words[1] || !words[2])
            tool_fail("expected \"ROM image size\", found \"%s\"", words[0]);
        words = write_image(out, argv[2], words + 1);
    }
    tool_close(out);
    return 0;
}
