#include "input_script.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "controls.h"
#include "spelling.h"
#include "text_file.h"

// Spreadsheets' separators and quotes are as good as spaces.
static const char separators[] = " \t,;:|+\"'";

static const struct control_name {
    const char *name;
    uint16_t control;
    uint8_t panel;
} names[] = {
    {"up", CONTROL_UP, 0},
    {"down", CONTROL_DOWN, 0},
    {"left", CONTROL_LEFT, 0},
    {"right", CONTROL_RIGHT, 0},
    {"button1", CONTROL_BUTTON1, 0},
    {"button2", CONTROL_BUTTON2, 0},
    {"coin", CONTROL_COIN, 0},
    {"coin1", CONTROL_COIN, 0},
    {"coin2", CONTROL_COIN, 1},
    {"start1", CONTROL_START1, 0},
    {"start2", CONTROL_START2, 0},
    {"start", CONTROL_START1, 0},
    {"none", 0, 0},
    {"-", 0, 0},
};

static bool add_control(struct input_change *change, const char *word, struct problem *problem)
{
    const char *name = word;
    unsigned panel = 0;
    bool has_player = strncasecmp(word, "p1", 2) == 0 || strncasecmp(word, "p2", 2) == 0;
    if (has_player && word[2] && strchr("-_.", word[2])) {
        panel = word[1] == '2';
        name += 3;
    }
    struct guess guess = {.typed = name};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        if (strcasecmp(names[i].name, name) == 0) {
            change->held[panel | names[i].panel] |= names[i].control;
            return true;
        }
    }
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        guess_consider(&guess, names[i].name);
    return problem_set(problem,
                       "\"%.40s\" is not a control.%s%s%s The controls are up, down, left, right, "
                       "button1, button2, coin, start1, start2 and none; p2-up and so on are the "
                       "second player's.",
                       word, guess.word ? " Did you mean " : "", guess.word ? guess.word : "",
                       guess.word ? "?" : "");
}

static bool add_change(struct input_script *script, struct input_change change,
                       struct problem *problem)
{
    struct input_change *last = script->count ? &script->changes[script->count - 1] : NULL;
    if (last && change.frame < last->frame)
        return problem_set(problem, "Frame %u comes after frame %u. Put the lines in order.",
                           change.frame, last->frame);
    if (last && change.frame == last->frame) {
        last->held[0] |= change.held[0];
        last->held[1] |= change.held[1];
        return true;
    }
    if (!script->changes || (script->count & (script->count - 1)) == 0)
        script->changes =
            needed(reallocarray(script->changes, 2 * script->count + 1, sizeof change));
    script->changes[script->count++] = change;
    return true;
}

// A cell that a spreadsheet could not work out would otherwise pass for a comment.
static bool cut_comment(char *line, struct problem *problem)
{
    static const char *const errors[] = {"#N/A",  "#NAME?", "#VALUE!", "#REF!",
                                         "#NUM!", "#NULL!", "#DIV/0!", "#ERROR!"};
    char *comment = line + strcspn(line, "#");
    size_t length = strcspn(comment, separators);
    for (size_t i = 0; i < sizeof errors / sizeof *errors; i++)
        if (length == strlen(errors[i]) && memcmp(comment, errors[i], length) == 0)
            return problem_set(problem,
                               "%s is a spreadsheet's error. Correct that cell, and save again.",
                               errors[i]);
    *comment = '\0';
    return true;
}

static bool parse_line(struct input_script *script, char *line, struct problem *problem)
{
    if (!cut_comment(line, problem))
        return false;
    char *rest;
    char *word = strtok_r(line, separators, &rest);
    bool is_heading = word && !script->count &&
                      (strcasecmp(word, "frame") == 0 || strcasecmp(word, "sep=") == 0) &&
                      !isdigit((unsigned char)rest[strspn(rest, separators)]);
    if (!word || is_heading)
        return true;
    char *point = strchr(word, '.');
    if (point && strcmp(point, ".0") == 0) // as data tools write whole numbers
        *point = '\0';
    uint64_t frame;
    if (!spelling_number(word, UINT32_MAX, &frame))
        return problem_set(problem,
                           "Expected a frame number, found \"%.40s\". A line looks like \"120 coin "
                           "left\", and a comment starts with #.",
                           word);
    struct input_change change = {.frame = (uint32_t)frame};
    while ((word = strtok_r(NULL, separators, &rest))) {
        if (!add_control(&change, word, problem))
            return false;
    }
    return add_change(script, change, problem);
}

bool input_script_parse(struct input_script *script, char *text, const char *name,
                        struct problem *problem)
{
    char *line;
    for (unsigned number = 1; (line = text_file_line(&text)); number++) {
        if (!parse_line(script, line, problem))
            return problem_place(problem, "%s:%u", name, number);
    }
    return true;
}

void input_script_destroy(struct input_script *script)
{
    free(script->changes);
    *script = (struct input_script){0};
}

struct input_change input_script_at(struct input_script *script, uint32_t frame)
{
    while (script->passed < script->count && script->changes[script->passed].frame <= frame)
        script->passed++;
    return script->passed ? script->changes[script->passed - 1] : (struct input_change){0};
}
