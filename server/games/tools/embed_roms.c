// Cuts ROM images into the files of their sets and writes them as the table of built_in.h.
//
//     embed_roms OUT.c [GAME name [ROM image size file-name...]...]...
#include "rom_tool.h"

#include <errno.h>
#include <string.h>

// Takes the next size bytes of the image, or zeros where it has ended or is blank.
static void write_entry(FILE *out, const char *game, const char *name, FILE *image, int size)
{
    fprintf(out, "    {\"%s\", \"%s\", (const uint8_t[]){", game, name);
    for (int i = 0; i < size; i++) {
        int byte = image && !feof(image) ? fgetc(image) : EOF;
        fprintf(out, "%s%d,", i % 32 ? "" : "\n", byte == EOF ? 0 : byte);
    }
    fprintf(out, "}, %d},\n", size);
}

// Takes "image size file-name..." and returns the first word after it.
static char **write_image(FILE *out, const char *game, char **words)
{
    const char *path = words[0];
    int size = tool_number(words[1], 1, 1 << 20);
    FILE *image = NULL;
    if (strcmp(path, "BLANK") != 0) {
        image = fopen(path, "rb");
        if (!image)
            tool_fail("cannot read %s: %s", path, strerror(errno));
    }
    for (words += 2; *words && strcmp(*words, "ROM") != 0 && strcmp(*words, "GAME") != 0; words++)
        write_entry(out, game, *words, image, size);
    if (image) {
        if (!feof(image) && fgetc(image) != EOF)
            tool_fail("%s is larger than the files of %s that it is cut into", path, game);
        fclose(image);
    }
    return words;
}

int main(int argc, char **argv)
{
    if (argc < 2)
        tool_fail("usage: embed_roms OUT.c [GAME name [ROM image size file-name...]...]...");
    FILE *out = tool_create(argv[1]);
    fputs("#include \"built_in.h\"\n\nconst struct built_in_file built_in_files[] = {\n", out);
    const char *game = NULL;
    for (char **words = argv + 2; *words;) {
        if (!strcmp(words[0], "GAME") && words[1]) {
            game = words[1];
            words += 2;
        } else if (game && !strcmp(words[0], "ROM") && words[1] && words[2]) {
            words = write_image(out, game, words + 1);
        } else {
            tool_fail("expected \"GAME name\" or \"ROM image size\", found \"%s\"", words[0]);
        }
    }
    fputs("    {0},\n};\n", out);
    tool_close(out);
    return 0;
}
