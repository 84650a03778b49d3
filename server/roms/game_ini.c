#include "game_ini.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <strings.h>

#include "ini_line.h"
#include "phrases.h"
#include "spelling.h"
#include "text_file.h"

enum { MAX_TOLD_FAULTS = 5 };

const char *const part_names[PART_COUNT] = {"program",     "graphics", "tiles",  "sprites",
                                            "backgrounds", "colours",  "lookup", "waves",
                                            "sound",       "radar",    "mcu"};

// After these come the parts.
enum key {
    KEY_FORMAT,
    KEY_TITLE,
    KEY_BOARD,
    KEY_STICK,
    KEY_BUTTON_1,
    KEY_BUTTON_2,
    KEY_TAKE_TURNS,
    KEY_HOW_TO_PLAY,
    KEY_FIRST_PART,
    KEY_COUNT = KEY_FIRST_PART + PART_COUNT,
};

enum section { SECTION_GAME, SECTION_MEMORY, SECTION_UNKNOWN };

struct ini_reader {
    struct game_ini *ini;
    unsigned line, key_lines[KEY_COUNT], help_lines, faults;
    enum section section;
    bool is_a_games, is_the_servers, memory_is_wrong, too_new;
    struct problem problem;
    char *remarks;
};

static const char *key_name(enum key key)
{
    static const char *const names[] = {"format",   "title",    "board",      "stick",
                                        "button-1", "button-2", "take-turns", "how-to-play"};
    return key < KEY_FIRST_PART ? names[key] : part_names[key - KEY_FIRST_PART];
}

// Letter case and punctuation are free: "Button1" is button-1.
static bool same_word(const char *word, const char *typed)
{
    char ours[KEY_SIZE], theirs[KEY_SIZE];
    phrase_key(word, ours);
    phrase_key(typed, theirs);
    return strcmp(ours, theirs) == 0;
}

static enum key find_key(const char *typed)
{
    enum key key = 0;
    typed = same_word("colors", typed) ? "colours" : typed;
    while (key < KEY_COUNT && !same_word(key_name(key), typed))
        key++;
    return key;
}

void game_ini_remark(char **remarks, unsigned line, const char *sentence)
{
    phrase_add(remarks, " ", "coinop.ini:%u: %s", line, sentence);
}

static bool read_format(struct ini_reader *reader, const char *value)
{
    uint64_t format;
    if (!spelling_number(value, UINT32_MAX, &format) || !format)
        return problem_set(&reader->problem, "format must be %d, not \"%.40s\".", GAME_INI_FORMAT,
                           value);
    reader->too_new = format > GAME_INI_FORMAT;
    return !reader->too_new ||
           problem_set(
               &reader->problem,
               "This Coinop reads format %d, so it ignores a file of format %u. Upgrade it.",
               GAME_INI_FORMAT, (unsigned)format);
}

// Homebrew for Pengo's board is not encrypted, as the set of that name is.
static bool read_board(struct ini_reader *reader, const char *value)
{
    static const char *const aliases[][2] = {{"pac-man", "pacman"},      {"pengo", "pengo2u"},
                                             {"moon patrol", "mpatrol"}, {"m52", "mpatrol"},
                                             {"rally-x", "rallyx"},      {"rally x", "rallyx"}};
    const char *name = value;
    for (size_t i = 0; i < sizeof aliases / sizeof *aliases; i++)
        name = same_word(aliases[i][0], value) ? aliases[i][1] : name;
    const struct rom_set *set = catalogue_set(name);
    if (!set || set->needs)
        return problem_set(
            &reader->problem,
            "board must be pacman, pengo, mpatrol, rallyx, arabian or another set that "
            "Coinop plays, not \"%.40s\".",
            value);
    reader->ini->board = set;
    reader->ini->board_line = reader->line;
    return true;
}

static bool read_stick(struct ini_reader *reader, const char *value)
{
    if (!*value || !strchr("248", *value) ||
        (value[1] && !same_word("way", value + 1) && !same_word("ways", value + 1)) ||
        isdigit((unsigned char)value[1]))
        return problem_set(&reader->problem, "stick must be 2, 4 or 8, not \"%.40s\".", value);
    reader->ini->stick_ways = (uint8_t)(*value - '0');
    return true;
}

// "IN1 bit 4" or "in1.4".
static bool read_wire(struct wire *wire, const char *text)
{
    char key[KEY_SIZE];
    phrase_key(text, key);
    size_t length = strlen(key);
    if (strncmp(key, "in", 2) != 0 ||
        (length != 4 && (length != 7 || strncmp(key + 3, "bit", 3) != 0)) ||
        !strchr("012", key[2]) || !strchr("01234567", key[length - 1]))
        return false;
    *wire =
        (struct wire){(uint8_t)(PORT_IN0 + key[2] - '0'), (uint8_t)(1 << (key[length - 1] - '0'))};
    return true;
}

// NAME[, WIRE[, WIRE]], where the second wire is the second player's.
static bool read_button(struct ini_reader *reader, struct ini_button *button, const char *value)
{
    char *copy = phrase("%s", value), *rest = copy;
    struct ini_button read = {.line = reader->line};
    bool good = text_tidy(read.name, strsep(&rest, ","), GAME_INI_BUTTON_LENGTH) && *read.name;
    for (int seat = 0; good && rest; seat++) {
        good = seat < SEAT_COUNT && read_wire(&read.wires[seat], strsep(&rest, ","));
        if (seat == 0)
            read.wires[1] = read.wires[0];
    }
    free(copy);
    if (!good)
        return problem_set(&reader->problem,
                           "A button is a name of up to %d characters, or none; then perhaps where "
                           "each player's is read, as in \"fire, IN0 bit 4, IN1 bit 4\".",
                           GAME_INI_BUTTON_LENGTH);
    if (strcasecmp(read.name, "none") == 0)
        *read.name = '\0';
    *button = read;
    return true;
}

static bool read_help(struct ini_reader *reader, const char *value)
{
    char line[TEXT_SIZE(GAME_INI_HELP_LENGTH)], *text = reader->ini->how_to_play;
    if (!text_tidy(line, value, GAME_INI_HELP_LENGTH) || reader->help_lines == GAME_INI_HELP_LINES)
        return problem_set(&reader->problem, "how-to-play may have %d lines of %d characters.",
                           GAME_INI_HELP_LINES, GAME_INI_HELP_LENGTH);
    size_t length = strlen(text);
    if (*line)
        snprintf(text + length, sizeof reader->ini->how_to_play - length, "%s%s",
                 reader->help_lines++ ? "\n" : "", line);
    return true;
}

static bool read_value(struct ini_reader *reader, enum key key, const char *value)
{
    struct game_ini *ini = reader->ini;
    switch (key) {
    case KEY_FORMAT: return read_format(reader, value);
    case KEY_BOARD: return read_board(reader, value);
    case KEY_STICK: return read_stick(reader, value);
    case KEY_BUTTON_1:
    case KEY_BUTTON_2: return read_button(reader, &ini->buttons[key - KEY_BUTTON_1], value);
    case KEY_HOW_TO_PLAY: return read_help(reader, value);
    case KEY_TITLE:
        return text_tidy(ini->title, value, GAME_INI_TITLE_LENGTH) ||
               problem_set(&reader->problem, "title may have %d characters.",
                           GAME_INI_TITLE_LENGTH);
    case KEY_TAKE_TURNS:
        ini->says_turns = spelling_bool(value, &ini->take_turns);
        return ini->says_turns ||
               problem_set(&reader->problem, "take-turns must be yes or no, not \"%.40s\".", value);
    default:
        text_copy(ini->files[key - KEY_FIRST_PART].name, value, sizeof ini->files->name);
        ini->files[key - KEY_FIRST_PART].line = reader->line;
        return true;
    }
}

// The value is never quoted back, as the file may be the server's and hold a secret.
static bool reject_key(struct ini_reader *reader, const char *typed)
{
    struct guess guess = {.typed = typed};
    for (enum key key = 0; key < KEY_COUNT; key++)
        guess_consider(&guess, key_name(key));
    reader->is_a_games |= guess.word && guess.distance <= 1;
    if (guess.word)
        return problem_set(&reader->problem, "There is no key \"%.40s\". Did you mean %s?", typed,
                           guess.word);
    return problem_set(&reader->problem,
                       "There is no key \"%.40s\". The keys are format, title, board, stick, "
                       "button-1, button-2, take-turns, how-to-play, and parts such as program. "
                       "Addresses go under [memory].",
                       typed);
}

static bool read_memory(struct ini_reader *reader, const char *key, char *line)
{
    struct game_ini *ini = reader->ini;
    struct problem *problem = &reader->problem;
    if (find_key(key) < KEY_COUNT)
        return problem_set(problem, "%.40s is not about memory. Move it above [memory].", key);
    const char *value = ini_value(line, key, problem);
    if (!value || !ram_map_set(&ini->ram, key, value, problem->text, sizeof problem->text)) {
        reader->memory_is_wrong = true;
        return false;
    }
    if (ini->ram_line_count < sizeof ini->ram_lines / sizeof *ini->ram_lines) {
        ini->ram_lines[ini->ram_line_count].number = reader->line;
        ram_map_set(&ini->ram_lines[ini->ram_line_count++].alone, key, value, problem->text,
                    sizeof problem->text);
    }
    return true;
}

static bool read_pair(struct ini_reader *reader, char *line)
{
    char space[INI_NAME_SIZE];
    const char *typed = ini_key(line, space);
    if (!typed) {
        reader->memory_is_wrong |= reader->section == SECTION_MEMORY;
        return problem_set(&reader->problem, "%s", ini_expected_pair);
    }
    if (reader->section == SECTION_MEMORY)
        return read_memory(reader, typed, line);
    enum key key = find_key(typed);
    if (key == KEY_COUNT)
        return reject_key(reader, typed);
    reader->is_a_games = true;
    if (reader->key_lines[key] && key != KEY_HOW_TO_PLAY)
        return problem_set(&reader->problem, "%s is already set on line %u. Keep one of the two.",
                           key_name(key), reader->key_lines[key]);
    reader->key_lines[key] = reader->line;
    const char *value = ini_value(line, key_name(key), &reader->problem);
    return value && (!*value || read_value(reader, key, value));
}

static bool read_section(struct ini_reader *reader, const char *line)
{
    char space[INI_NAME_SIZE];
    const char *name = ini_section(line, space);
    reader->section = !name                             ? SECTION_UNKNOWN
                      : strcasecmp(name, "memory") == 0 ? SECTION_MEMORY
                      : strcasecmp(name, "game") == 0 || strcasecmp(name, "controls") == 0 ||
                              strcasecmp(name, "coinop") == 0
                          ? SECTION_GAME
                          : SECTION_UNKNOWN;
    reader->is_a_games |= reader->section == SECTION_MEMORY;
    reader->is_the_servers |=
        name && (strcasecmp(name, "server") == 0 || strncasecmp(name, "room", 4) == 0);
    return reader->section != SECTION_UNKNOWN ||
           problem_set(&reader->problem, "Expected [game] or [memory], alone on its line.");
}

static void read_lines(struct ini_reader *reader, char *text)
{
    for (char *line; !reader->too_new && (line = ini_next_line(&text, &reader->line));) {
        if (*line == '[' ? read_section(reader, line)
                         : reader->section == SECTION_UNKNOWN || read_pair(reader, line))
            continue;
        if (reader->too_new) {
            free(reader->remarks);
            reader->remarks = NULL;
            reader->faults = 0;
        }
        if (reader->faults++ < MAX_TOLD_FAULTS)
            game_ini_remark(&reader->remarks, reader->line, reader->problem.text);
    }
    if (reader->faults > MAX_TOLD_FAULTS)
        phrase_add(&reader->remarks, " ", "%u more lines are wrong.",
                   reader->faults - MAX_TOLD_FAULTS);
}

struct game_ini *game_ini_read(const uint8_t *data, size_t size, char **remarks)
{
    struct ini_reader reader = {.ini = or_exit(calloc(1, sizeof *reader.ini))};
    char *text = text_file_decode(data, size, &reader.problem);
    if (text && strncmp(text, "{\\rtf", 5) == 0)
        phrase_add(remarks, " ", "coinop.ini: This is rich text. Save it as plain text.");
    else if (text)
        read_lines(&reader, text);
    else
        phrase_add(remarks, " ", "coinop.ini: %s", reader.problem.text);
    free(text);
    bool is_a_games = reader.is_a_games && !reader.is_the_servers;
    if (is_a_games && reader.remarks)
        phrase_add(remarks, " ", "%s", reader.remarks);
    free(reader.remarks);
    if (reader.memory_is_wrong)
        reader.ini->ram_line_count = 0;
    if (is_a_games && !reader.too_new)
        return reader.ini;
    free(reader.ini);
    return NULL;
}
