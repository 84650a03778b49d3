// Turns games' ROM files, as cut_roms writes them, into the table of built_in.h.
//
//     embed_roms OUT.c GAME.txt...
//
// A text has these lines:
//     version 1
//     game NAME
//     file NAME SIZE     starts a file, whose bytes the next lines give
//     HEXADECIMAL        two digits a byte
//     fill BYTE COUNT
#include "rom_tool.h"

#include <string.h>

static bool next_line(struct line *line)
{
    while (tool_read_line(line))
        if (line->count)
            return true;
    return false;
}

static int digit(char letter)
{
    static const char digits[] = "0123456789abcdef";
    const char *found = letter ? strchr(digits, letter) : NULL;
    if (!found)
        tool_fail("expected pairs of hexadecimal digits");
    return (int)(found - digits);
}

static int row_byte(const char *row, size_t index)
{
    int high = digit(row[2 * index]);
    return high << 4 | digit(row[2 * index + 1]);
}

static void write_file(FILE *out, const char *game, const char *name, int size)
{
    fprintf(out, "    {\"%s\", \"%s\", (const uint8_t[]){", game, name);
    for (int at = 0; at < size;) {
        struct line line;
        bool more = next_line(&line), fill = more && tool_line_is(&line, "fill", 2);
        if (!more || (!fill && line.count != 1))
            tool_fail("%s ends after %d of its %d bytes", name, at, size);
        const char *row = line.words[0];
        int count = fill ? tool_number(line.words[2], 1, size) : (int)(strlen(row) + 1) / 2;
        if (count > size - at)
            tool_fail("%s has more than its %d bytes", name, size);
        for (int i = 0; i < count; i++, at++) {
            int byte = fill ? tool_number(line.words[1], 0, 255) : row_byte(row, (size_t)i);
            fprintf(out, "%s%d,", at % 32 ? "" : "\n", byte);
        }
    }
    fprintf(out, "}, %d},\n", size);
}

static void write_game(FILE *out, const char *path)
{
    struct line line, game;
    tool_open_text(path);
    if (!next_line(&line) || !tool_line_is(&line, "version", 1) || strcmp(line.words[1], "1") != 0)
        tool_fail("expected \"version 1\"");
    if (!next_line(&game) || !tool_line_is(&game, "game", 1))
        tool_fail("expected \"game NAME\"");
    while (next_line(&line)) {
        if (!tool_line_is(&line, "file", 2))
            tool_fail("expected \"file NAME SIZE\", found \"%s\"", line.words[0]);
        write_file(out, game.words[1], line.words[1], tool_number(line.words[2], 1, ROM_MAX_BYTES));
    }
}

int main(int argc, char **argv)
{
    if (argc < 2)
        tool_fail("usage: embed_roms OUT.c GAME.txt...");
    FILE *out = tool_create(argv[1]);
    fputs("#include \"built_in.h\"\n\nconst struct built_in_file built_in_files[] = {\n", out);
    for (int i = 2; i < argc; i++)
        write_game(out, argv[i]);
    fputs("    {0},\n};\n", out);
    tool_close(out);
    return 0;
}
