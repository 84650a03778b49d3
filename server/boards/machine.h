// Silent steps: a machine's pictures without its sound, for running many futures of one machine.
// board.h has everything else.
#pragma once

#include "board.h"

// Runs one frame without the sound hardware. The picture and the main CPU's state are exactly
// those of machine_step. `scene` may be NULL. From then on the machine is good only for pictures.
void machine_step_silent(struct machine *machine, struct ports ports, struct scene *scene);
// Copies what silent steps need, which leaves `to` good only for pictures. Both machines must be
// of one board.
void machine_copy_silent(struct machine *to, const struct machine *from);
// Whether the two, of one board, have the same memory and picture, and so will almost surely go on
// alike under the same ports. What tells only of the path that each took does not count: registers,
// R, the cycle, and the bytes just below the stack.
bool machine_alike(const struct machine *a, const struct machine *b);
// A mask of the port bits that the last frame, of either kind, depended on. Ports that differed
// only in other bits would have left the same machine. Copies keep it; it is 0 after a load.
struct ports machine_ports_read(const struct machine *machine);
