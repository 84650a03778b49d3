// What a command tells its user, on standard error. Users' text cannot drive the terminal.
#pragma once

#include <stdbool.h>

enum { EXIT_DONE = 0, EXIT_FAILED = 1, EXIT_USAGE = 2 };

__attribute__((format(printf, 1, 2))) void say(const char *format, ...);
// The same as a library_report.
void say_sentence(void *user, const char *sentence);
// Flushes standard output. Returns `status`, or EXIT_FAILED if the output was lost.
int finish_output(int status);
// Returns `memory`, or ends the process with a message if it is NULL.
void *needed(void *memory) __attribute__((returns_nonnull));

// Why something could not be parsed, for the caller to say.
struct problem {
    char text[1024];
    bool placed; // it names a file or the like, and so is not about the command line
};

// Both return false, so that a parser can fail in one statement.
__attribute__((format(printf, 2, 3))) bool problem_set(struct problem *problem, const char *format,
                                                       ...);
// Puts "FILE:LINE: " or the like in front.
__attribute__((format(printf, 2, 3))) bool problem_place(struct problem *problem,
                                                         const char *format, ...);
