// Runs a plan: a handler for each pair of actions that may share a group, and the slow ways out.
#include "z80_hot_registers.h"

#include "z80_plan_parts.h"

#if Z80_HAS_PLANS

#include "z80_actions.h"

// Hands the action's instruction to the interpreter.
static struct z80_next leave(const struct work *w)
{
    const struct z80_origin *origin = origin_of(w);
    w->cpu->pc = origin->address;
    CONTEXT->end = Z80_PLAN_LEFT;
    return (struct z80_next){(const char *)&CONTEXT->exit + 1,
                             w->timer - z80_time_of(origin->cycles + origin->later_cycles,
                                                    origin->fetches + origin->later_fetches)};
}

static bool access_device(const struct work *w, bool store)
{
    const struct z80_map *map = &CONTEXT->plan->map;
    uint16_t address = source_word(w);
    if (map->reads[address / Z80_PAGE_SIZE].kind == Z80_PAGE_INTERPRETED)
        return false;
    if (store)
        map->write(w->cpu, address, PLACE(OPERAND(a)), cycle_of(w));
    else
        set_byte(w, OPERAND(a), map->read(w->cpu, address));
    return true;
}

// Finishes a group from an action of `kind` that could not be done directly. `then` does the
// group's second action alone, if that is still to do. Handlers end in this, so they save no
// registers.
static __attribute__((noinline)) struct z80_next
finish_slowly(struct z80 *cpu, const struct z80_group *group, int64_t timer, unsigned slot,
              enum z80_action_kind kind, z80_handler *then)
{
    struct work w = {cpu, group, timer, slot, NULL};
    if ((kind != Z80_DO_LOAD && kind != Z80_DO_STORE) || !access_device(&w, kind == Z80_DO_STORE))
        return leave(&w);
    return then ? then(cpu, group, timer) : (struct z80_next){(const char *)(group + 1), timer};
}

// clang-format off
#define TRY(at, kind, then)                                                                        \
    w.slot = at;                                                                                   \
    if (!do_##kind(&w))                                                                            \
        return finish_slowly(cpu, group, w.timer, at, Z80_DO_##kind, then);

#define FUNCTION(name, time, ...)                                                                  \
    static struct z80_next name(struct z80 *cpu, const struct z80_group *restrict group,           \
                                int64_t timer)                                                     \
    {                                                                                              \
        struct work w = {cpu, group, timer + (time), 0, (const char *)(group + 1)};                \
        __VA_ARGS__                                                                                \
        return (struct z80_next){w.next, w.timer};                                                 \
    }
#define SECOND(second, unused) FUNCTION(then_##second, 0, TRY(1, second, NULL))
#define HANDLER(second, first)                                                                     \
    FUNCTION(first##_then_##second, group->time, TRY(0, first, then_##second) TRY(1, second, NULL))
#define ENTRY(second, first) [Z80_DO_##first][Z80_DO_##second] = first##_then_##second,

// Every action alone, and every pair of common ones. Rows of three were no faster.
#define ALONE(first, M) M(NOTHING, first)
#define PAIRS(first, M) Z80_COMMON_ACTIONS(M, first) Z80_COMMON_JUMPS(M, first)
#define ROWS(M)                                                                                    \
    Z80_COMMON_ACTIONS(ALONE, M) Z80_COMMON_JUMPS(ALONE, M) Z80_RARE_ACTIONS(ALONE, M)             \
    PAIRS(MOVE, M) PAIRS(MOVE_WORD, M) PAIRS(SET_WORD, M) PAIRS(LOAD, M) PAIRS(STORE, M)           \
    PAIRS(ADD, M) PAIRS(ADC, M) PAIRS(SUBTRACT, M) PAIRS(SBC, M) PAIRS(AND, M) PAIRS(XOR, M)       \
    PAIRS(OR, M) PAIRS(COMPARE, M) PAIRS(COUNT, M) PAIRS(ADD_WORD, M) PAIRS(PUSH, M) PAIRS(POP, M) \
    PAIRS(SWAP, M) PAIRS(LEFT_A, M) PAIRS(RIGHT_A, M) PAIRS(BIT, M)

SECOND(NOTHING, 0)
PAIRS(0, SECOND)
ROWS(HANDLER)

z80_handler *z80_handler_of(const uint8_t kinds[Z80_GROUP_SIZE])
{
    static z80_handler *const handlers[Z80_ACTION_KINDS][Z80_ACTION_KINDS] = {ROWS(ENTRY)};
    return handlers[kinds[0]][kinds[1]];
}
// clang-format on

static int64_t run_groups(struct z80 *cpu, const struct z80_group *first, int64_t timer)
{
#if Z80_HAS_HOT_REGISTERS
    unsigned long callers[] = {z80_hot_a, z80_hot_f};
#endif
    struct work w = {.cpu = cpu};
    load_af(&w);
    timer = z80_enter_sites(cpu, first, timer).timer;
    store_f(&w);
#if Z80_HAS_HOT_REGISTERS
    z80_hot_a = callers[0], z80_hot_f = callers[1];
#endif
    return timer;
}

enum z80_plan_end z80_plan_run(const struct z80_plan *plan, struct z80 *cpu, int32_t pause,
                               int32_t last)
{
    unsigned entry = plan->entries[cpu->pc];
    if (entry == 0 || cpu->after_flags || cpu->prefix != Z80_NO_PREFIX)
        return Z80_PLAN_NO_ENTRY;
    struct z80_context context; // an initialiser would clear it all, which takes longer
    context.plan = plan;
    context.groups = plan->groups;
    context.bases[Z80_PAGE_ROM] = plan->map.rom;
    context.bases[Z80_PAGE_RAM] = (const uint8_t *)cpu;
    context.pause = pause < last ? pause : last;
    context.last = last;
    context.end = Z80_PLAN_PAUSED;
    context.exit.site = z80_exit_site;
    int64_t timer = (int64_t)(cpu->cycle - context.pause) * (1 << Z80_FETCH_BITS);
    cpu->context = &context;
    timer = run_groups(cpu, &plan->groups[entry], timer);
    cpu->context = NULL;
    cpu->cycle = context.pause + (int32_t)(timer >> Z80_FETCH_BITS);
    cpu->r = z80_refreshed(cpu->r, timer & 0x7F);
    cpu->after_ei = cpu->after_ld_ir = false;
    return context.end;
}

#else

enum z80_plan_end z80_plan_run(const struct z80_plan *plan, struct z80 *cpu, int32_t pause,
                               int32_t last)
{
    (void)plan, (void)cpu, (void)pause, (void)last;
    return Z80_PLAN_NO_ENTRY;
}

#endif
