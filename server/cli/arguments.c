#include "arguments.h"

#include <stdio.h>
#include <string.h>

#include "spelling.h"

bool arguments_next(struct arguments *arguments)
{
    if (*arguments->words && !arguments->flags_ended && strcmp(*arguments->words, "--") == 0) {
        arguments->flags_ended = true;
        arguments->words++;
    }
    const char *word = *arguments->words;
    if (!word)
        return false;
    arguments->words++;
    arguments->flag[0] = '\0';
    arguments->value = word;
    if (arguments->flags_ended || word[0] != '-')
        return true;
    const char *name = word + (word[1] == '-' ? 2 : 1); // MAME's users write one dash
    size_t size = strcspn(name, "=");
    if (size) {
        snprintf(arguments->flag, sizeof arguments->flag, "%.*s", (int)size, name);
        arguments->value = name[size] ? name + size + 1 : NULL;
    }
    return true;
}

bool arguments_is(const struct arguments *arguments, const char *flag)
{
    return spelling_equal(flag, arguments->flag);
}

const char *arguments_value(struct arguments *arguments, struct problem *problem)
{
    const char *next = *arguments->words;
    if (!arguments->value && next && strncmp(next, "--", 2) != 0)
        arguments->value = *arguments->words++;
    if (arguments->value && *arguments->value)
        return arguments->value;
    problem_set(problem, "--%s needs a value.", arguments->flag);
    return NULL;
}

bool arguments_have(const struct arguments *arguments, const char *flag)
{
    struct arguments rest = *arguments;
    while (arguments_next(&rest)) {
        if (arguments_is(&rest, flag))
            return true;
    }
    return false;
}

bool arguments_want_help(const struct arguments *arguments)
{
    return arguments_have(arguments, "help") || arguments_have(arguments, "h");
}

bool arguments_reject(const struct arguments *arguments, const char *const *flags,
                      struct problem *problem)
{
    if (!arguments->flag[0])
        return problem_set(problem, "Did not expect \"%.200s\". A path with spaces needs quotes.",
                           arguments->value);
    struct guess guess = {.typed = arguments->flag};
    for (; *flags; flags++)
        guess_consider(&guess, *flags);
    if (guess.word)
        return problem_set(problem, "There is no option --%s. Did you mean --%s?", arguments->flag,
                           guess.word);
    return problem_set(problem, "There is no option --%s.", arguments->flag);
}

int arguments_fail(const struct arguments *arguments, const struct problem *problem)
{
    say("%s", problem->text);
    if (!problem->placed)
        fprintf(stderr, "See \"%s --help\".\n", arguments->command);
    return EXIT_USAGE;
}
