// Saved states: any that loads must then run.
//
// The first byte picks the kind of board and a mode. The rest is a whole state, or a list of
// (offset, byte) changes to a real one. Either way its CRC is made right.
#include "play.h"
#include "random_board.h"

enum { HEADER_SIZE = 10, WARM_UP_FRAMES = 5, FRAMES = 3 };
enum mode { AS_GIVEN, BEHIND_A_REAL_HEADER, CHANGE_THE_START, CHANGE_THE_END, MODE_COUNT };

static struct target {
    struct board *board;
    struct machine *machine;
    struct bytes real_state;
} targets[BOARD_KIND_COUNT];

static const struct target *target_for(enum board_kind kind)
{
    struct target *target = &targets[kind];
    if (!target->board) {
        target->board = random_board_new(kind, 1);
        target->machine = machine_new(target->board);
        play(target->machine, target->board, &(struct reader){0}, WARM_UP_FRAMES);
        machine_save(target->machine, &target->real_state);
    }
    return target;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct reader in = reader_of(data, size);
    unsigned choice = read_u8(&in);
    const struct target *target = target_for(choice % BOARD_KIND_COUNT);
    enum mode mode = choice / BOARD_KIND_COUNT % MODE_COUNT;

    struct bytes state = {0};
    if (mode == AS_GIVEN || mode == BEHIND_A_REAL_HEADER) {
        bytes_put(&state, target->real_state.data, mode == AS_GIVEN ? 0 : HEADER_SIZE);
        bytes_put(&state, in.data, in.size);
    } else {
        bytes_put(&state, target->real_state.data, target->real_state.size);
        while (in.size > 0) {
            size_t offset = read_varint(&in) % state.size;
            state.data[mode == CHANGE_THE_END ? state.size - 1 - offset : offset] = read_u8(&in);
        }
    }
    reseal_state(state.data, state.size);
    if (!machine_load(target->machine, state.data, state.size))
        play(target->machine, target->board, &(struct reader){0}, FRAMES);
    bytes_destroy(&state);
    return 0;
}
