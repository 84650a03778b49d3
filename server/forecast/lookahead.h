// Copies of a machine, run ahead of it without sound: the line, which follows a plan, and a branch
// for each move at each frame. Running them all would cost too much, so:
//
// - Only every fourth branch of a move runs, as a scout. Those between two that show the same
//   picture are taken to show it too. Otherwise they are woken, by halves, and catch up.
// - Branches share a machine until the program reads a port on which they differ, and again once
//   their machines are alike.
//
// The work is done a step at a time, so that it can wait whenever the thread has something else to
// do.
#pragma once

#include "plan.h"

struct lookahead;

struct lookahead *lookahead_new(void);
// NULL is fine.
void lookahead_free(struct lookahead *lookahead);

// Aims at a new plan, which must last and stay as it is until the next. Keeps what still agrees
// with it, unless `anew`. Returns whether frames that had been run turned out wrong.
bool lookahead_aim(struct lookahead *lookahead, const struct plan *plan, bool anew);
// Runs one machine for one frame, or compares the branches of one move. False if there is nothing
// more to do.
bool lookahead_step(struct lookahead *lookahead);

// Then: the line's scene, and the branches as patches to it.
const struct scene *lookahead_line(const struct lookahead *lookahead);
unsigned lookahead_depth(const struct lookahead *lookahead);
forecast_branch lookahead_branch;
