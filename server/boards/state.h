// The fields of a saved state. One function lists a machine's fields for both saving and loading,
// so the two cannot disagree.
//
// On loading, a value outside its stated range marks the state as bad and leaves the field alone.
// To add fields, a board raises its `state_version` and passes them only if `version` is that high.
// Older states then load with those fields as at power-on, and other boards' states do not change.
#pragma once

#include "ay8910.h"
#include "bytes.h"
#include "z80.h"

struct state {
    struct bytes *out; // NULL when loading
    struct reader in;  // `in.failed` says that the state is bad
    unsigned version;  // from 1 up to the board's state_version, which saving always uses
};

static inline bool state_loading(const struct state *state)
{
    return !state->out;
}

// For a rule that ties several fields together.
static inline void state_require(struct state *state, bool condition)
{
    if (!condition)
        state->in.failed = true;
}

void state_bool(struct state *state, bool *field);
void state_u8(struct state *state, uint8_t *field, uint8_t max);
void state_u16(struct state *state, uint16_t *field, uint16_t max);
void state_u32(struct state *state, uint32_t *field, uint32_t max);
void state_i16(struct state *state, int16_t *field, int16_t min, int16_t max);
void state_i32(struct state *state, int32_t *field, int32_t min, int32_t max);
// Bytes that may have any value. Runs of one value are stored once.
void state_memory(struct state *state, uint8_t *memory, size_t size);
// A Z80 between frames: its `cycle` is what it ran beyond the last one.
void state_z80(struct state *state, struct z80 *cpu);
void state_ay8910(struct state *state, struct ay8910 *ay, int16_t max_level);
