// The inside of a plan, shared by the files that make and run it.
#pragma once

#include "z80_plan.h"

// An action's `a` and `b` are mostly places: offsets from the `struct z80`, of a register or of
// RAM. `x` stands for the byte at `b` plus `n`, so a constant is `n` with `b` at z80.zero. A
// condition is a mask of F in the low byte, and what those flags must be in the high byte.
// clang-format off
#define Z80_COMMON_ACTIONS(M, ...)                                                                 \
    M(MOVE, __VA_ARGS__)      /* a = x */                                                          \
    M(MOVE_WORD, __VA_ARGS__) /* the same in 16 bits */                                            \
    M(SET_WORD, __VA_ARGS__)  /* word a = n */                                                     \
    M(LOAD, __VA_ARGS__)      /* a = memory[word b + n] */                                         \
    M(STORE, __VA_ARGS__)     /* memory[word b + n] = a */                                         \
    M(ADD, __VA_ARGS__)       /* these eight work on A and x */                                    \
    M(ADC, __VA_ARGS__) M(SUBTRACT, __VA_ARGS__) M(SBC, __VA_ARGS__)                               \
    M(AND, __VA_ARGS__) M(XOR, __VA_ARGS__) M(OR, __VA_ARGS__) M(COMPARE, __VA_ARGS__)             \
    M(COUNT, __VA_ARGS__)     /* a += n, with the flags at offset b of z80_flags_of */             \
    M(ADD_WORD, __VA_ARGS__)  /* a += b */                                                         \
    M(PUSH, __VA_ARGS__)      /* word a + n */                                                     \
    M(POP, __VA_ARGS__)                                                                            \
    M(SWAP, __VA_ARGS__)      /* the words a and b */                                              \
    M(LEFT_A, __VA_ARGS__)    /* rotates A; n is an enum z80_shift_in */                           \
    M(RIGHT_A, __VA_ARGS__)                                                                        \
    M(BIT, __VA_ARGS__)       /* tests a with the mask n; X and Y come from b */

// These end a group.
#define Z80_COMMON_JUMPS(M, ...)                                                                   \
    M(JUMP, __VA_ARGS__)      /* on condition a, to n, for b cycles more */                        \
    M(CALL, __VA_ARGS__)      /* on condition a, to n, pushing the number b */                     \
    M(RETURN, __VA_ARGS__)    /* on condition a */                                                 \
    M(RESUME, __VA_ARGS__)    /* returns; to the next group, if the address is n as expected */    \
    M(DJNZ, __VA_ARGS__)      /* to n */

// Each of these is a group by itself.
#define Z80_RARE_ACTIONS(M, ...)                                                                   \
    M(LEFT, __VA_ARGS__)      /* shifts a; n is an enum z80_shift_in */                            \
    M(RIGHT, __VA_ARGS__)                                                                          \
    M(MASK, __VA_ARGS__)      /* a = a & b | n, with the numbers b and n */                        \
    M(ADC_WORD, __VA_ARGS__)  /* HL += b and the carry */                                          \
    M(SBC_WORD, __VA_ARGS__)                                                                       \
    M(NEGATE, __VA_ARGS__) M(DAA, __VA_ARGS__) M(CPL, __VA_ARGS__)                                 \
    M(SCF, __VA_ARGS__) M(CCF, __VA_ARGS__) /* never after an instruction that computes flags */   \
    M(SWAP_TOP, __VA_ARGS__)  /* EX (SP),a */                                                      \
    M(READ_R, __VA_ARGS__)    /* LD A,R */                                                         \
    M(OUT, __VA_ARGS__)       /* OUT (n),A */                                                      \
    M(COPY, __VA_ARGS__)      /* LDI or LDD by n, repeating if a is 1; b is its address */         \
    M(JUMP_TO, __VA_ARGS__)   /* to word b + n, leaving WZ alone */                                \
    M(LEAVE, __VA_ARGS__)     /* to the interpreter */

#define Z80_ACTION_NAME(name, unused) Z80_DO_##name,
enum z80_action_kind {
    Z80_DO_NOTHING,
    Z80_COMMON_ACTIONS(Z80_ACTION_NAME, 0)
    Z80_COMMON_JUMPS(Z80_ACTION_NAME, 0)
    Z80_RARE_ACTIONS(Z80_ACTION_NAME, 0)
    Z80_ACTION_KINDS
};
// clang-format on

// Which bit a shift brings in.
enum z80_shift_in { Z80_IN_BIT_0, Z80_IN_BIT_7 = 7, Z80_IN_CARRY, Z80_IN_ONE = 16, Z80_IN_ZERO };

// Plans exist only on little-endian hosts.
#define Z80_PLACE(field) ((uint16_t)offsetof(struct z80, field))
#define Z80_PLACE_A (Z80_PLACE(af) + 1)

struct z80_action {
    uint16_t a, b, n;
};

enum { Z80_MAX_ACTIONS = 6, Z80_NO_TARGET = -1 };

// An action that leaves for the interpreter does so before its instruction has changed anything
// but WZ and z80.spare.
struct z80_instruction {
    uint8_t length, cycles, fetches; // with no jump taken
    uint8_t count;                   // of actions
    uint8_t wz_count;                // the first so many only set WZ
    bool sets_wz, needs_wz, sets_flags;
    bool ends;    // control never goes straight on
    bool returns; // a call
    int target;   // of a jump or call
    uint8_t kinds[Z80_MAX_ACTIONS];
    struct z80_action actions[Z80_MAX_ACTIONS];
};

// What a plan does not do comes out as one Z80_DO_LEAVE.
struct z80_instruction z80_decode(const struct z80_map *map, uint16_t address);
// For a subroutine that is planned in the place of its call: these turn an unconditional call, and
// then an unconditional return to `address`, into actions that go straight on.
void z80_call_in_line(struct z80_instruction *call);
void z80_return_in_line(struct z80_instruction *ret, uint16_t address);

enum { Z80_GROUP_SIZE = 2 };

struct z80_group;

// Returned in two registers. The timer is as in z80_access.h, counted from the pause.
struct z80_next {
    const char *group; // the next in the array, or one byte into a group to jump to
    int64_t timer;
};

typedef struct z80_next z80_handler(struct z80 *cpu, const struct z80_group *group, int64_t timer);

// Actions that one call performs.
struct z80_group {
    z80_handler *handler;
    const void *site; // the code that calls it
    struct z80_action actions[Z80_GROUP_SIZE];
    uint32_t time; // of the instructions that begin in it, as the timer counts
};

// An action's instruction, for when it meets a device or has to leave.
struct z80_origin {
    uint16_t address;
    uint8_t cycles, fetches;
    uint8_t later_cycles, later_fetches; // of the instructions that begin after it in its group
};

struct z80_plan {
    struct z80_map map;
    struct z80_group *groups;
    struct z80_origin (*origins)[Z80_GROUP_SIZE];
    uint16_t entries[0x10000]; // by address: the group that begins there, or 0
};

// The handler of two kinds in a row, or of one and Z80_DO_NOTHING. NULL if there is none.
z80_handler *z80_handler_of(const uint8_t kinds[Z80_GROUP_SIZE]);

// z80_sites.c: calls handlers, from `group` on, until one returns a group with the site of the
// exit.
z80_handler z80_enter_sites;
extern const char z80_exit_site[];
const void *z80_site_of(size_t group);

static inline uint32_t z80_time_of(unsigned cycles, unsigned fetches)
{
    return cycles << Z80_FETCH_BITS | fetches;
}
