// What a set's coinop.ini says of its game. docs/homebrew.md has the format.
#pragma once

#include "catalogue.h"
#include "problem.h"
#include "text.h"

enum {
    GAME_INI_FORMAT = 1,
    GAME_INI_MAX_SIZE = 64 << 10,
    GAME_INI_TITLE_LENGTH = 60,
    GAME_INI_BUTTON_LENGTH = 16,
    GAME_INI_HELP_LINES = 8,
    GAME_INI_HELP_LENGTH = 120,
};

// What a whole file can hold. Their names are keys, and words in file names.
enum part {
    PART_PROGRAM,
    PART_GRAPHICS,
    PART_TILES,
    PART_SPRITES,
    PART_BACKGROUNDS,
    PART_COLOURS,
    PART_LOOKUP,
    PART_WAVES,
    PART_SOUND,
    PART_RADAR,
    PART_MCU,
    PART_COUNT,
};
extern const char *const part_names[PART_COUNT];

struct ini_button {
    unsigned line;                                // 0 if not given
    char name[TEXT_SIZE(GAME_INI_BUTTON_LENGTH)]; // empty for none
    struct wire wires[SEAT_COUNT];                // with no mask, as the board has it
};

// It holds no memory of its own. What is not given is 0 or empty.
struct game_ini {
    char title[TEXT_SIZE(GAME_INI_TITLE_LENGTH)];
    char how_to_play[GAME_INI_HELP_LINES * TEXT_SIZE(GAME_INI_HELP_LENGTH)];
    const struct rom_set *board;
    unsigned board_line;
    struct {
        char name[256];
        unsigned line;
    } files[PART_COUNT];
    uint8_t stick_ways;
    bool says_turns, take_turns;
    struct ini_button buttons[2];
    struct ram_map ram;
    struct {
        unsigned number;
        struct ram_map alone; // as if it were the only line
    } ram_lines[16];
    unsigned ram_line_count;
    struct wiring wiring; // the game's, once applied
};

// NULL for a file that is about no game: one that says nothing, or the server's own settings, which
// have the same name. A wrong line is passed over, and a sentence on it is added to `*remarks`.
// The caller frees the result.
struct game_ini *game_ini_read(const uint8_t *data, size_t size, char **remarks);
// The game takes the ini. What does not suit its board is left out, with a remark.
void game_ini_apply(struct game_ini *ini, struct game *game, char **remarks);
// Adds a sentence about one of its lines.
void game_ini_remark(char **remarks, unsigned line, const char *sentence);
