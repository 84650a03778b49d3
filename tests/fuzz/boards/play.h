// Steps a machine under the sanitizers, and checks what board.h promises of each frame.
#pragma once

#include "board.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// Takes each frame's ports from `inputs`; they are 0 once it is used up. Aborts on any fault.
void play(struct machine *machine, const struct board *board, struct reader *inputs,
          unsigned frames);
