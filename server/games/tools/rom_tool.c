#include "rom_tool.h"

#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

static FILE *text;
static const char *text_path;
static int line_number;

void tool_fail(const char *format, ...)
{
    if (text_path)
        fprintf(stderr, "%s:%d: ", text_path, line_number);
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    exit(1);
}

void tool_open_text(const char *path)
{
    text_path = NULL;
    text = fopen(path, "r");
    if (!text)
        tool_fail("cannot read %s: %s", path, strerror(errno));
    text_path = path;
    line_number = 0;
}

bool tool_read_line(struct line *line)
{
    static const char spaces[] = " \t\r\n";
    static const char byte_order_mark[] = "\xEF\xBB\xBF";

    line->count = 0;
    if (!text)
        return false;
    if (!fgets(line->text, sizeof line->text, text)) {
        fclose(text);
        text = NULL;
        return false;
    }
    line_number++;
    if (!strchr(line->text, '\n') && !feof(text))
        tool_fail("the line is longer than %d characters; split it", LINE_MAX_BYTES - 2);
    char *start = line->text + (strncmp(line->text, byte_order_mark, 3) ? 0 : 3);
    for (char *word = strtok(start, spaces); word && *word != '#'; word = strtok(NULL, spaces)) {
        if (line->count == LINE_MAX_WORDS)
            tool_fail("the line has more than %d words; split it", LINE_MAX_WORDS);
        line->words[line->count++] = word;
    }
    return true;
}

bool tool_line_is(const struct line *line, const char *keyword, int arguments)
{
    if (!line->count || strcmp(line->words[0], keyword) != 0)
        return false;
    if (line->count != arguments + 1)
        tool_fail("\"%s\" takes %d words, not %d", keyword, arguments, line->count - 1);
    return true;
}

int tool_number(const char *word, int min, int max)
{
    char *end;
    long value = strtol(word, &end, strncmp(word, "0x", 2) ? 10 : 16);
    if (end == word || *end || value < min || value > max)
        tool_fail("expected a number from %d to %d, found \"%s\"", min, max, word);
    return (int)value;
}

static int search(const struct names *names, const char *name)
{
    for (int i = 0; i < names->count; i++)
        if (!strcmp(names->list[i], name))
            return i;
    return -1;
}

int names_add(struct names *names, const char *name, int limit)
{
    if (search(names, name) >= 0)
        tool_fail("\"%s\" is defined twice", name);
    if (names->count >= limit || names->count >= NAMES_MAX)
        tool_fail("no room for \"%s\": there can be only %d of its kind", name, names->count);
    if (snprintf(names->list[names->count], NAME_MAX_BYTES, "%s", name) >= NAME_MAX_BYTES)
        tool_fail("the name \"%s\" is longer than %d characters", name, NAME_MAX_BYTES - 1);
    return names->count++;
}

int names_find(const struct names *names, const char *name)
{
    int index = search(names, name);
    if (index < 0)
        tool_fail("\"%s\" is not defined yet", name);
    return index;
}

void tool_define(FILE *header, const char *prefix, const char *name, int value)
{
    fprintf(header, "#define %s_", prefix);
    for (; *name; name++)
        fputc(toupper((unsigned char)*name), header);
    fprintf(header, " %d\n", value);
}

FILE *tool_create(const char *path)
{
    text_path = NULL;
    FILE *file = fopen(path, "wb");
    if (!file)
        tool_fail("cannot write %s: %s", path, strerror(errno));
    return file;
}

void tool_close(FILE *file)
{
    if (ferror(file) || fclose(file))
        tool_fail("cannot finish writing: %s", strerror(errno));
}

void tool_write_file(const char *path, const void *data, size_t size)
{
    FILE *file = tool_create(path);
    fwrite(data, 1, size, file);
    tool_close(file);
}
