// Makes a plan: finds where code may be entered, and packs each straight run of it into groups.
//
// The whole ROM is read as code, and every jump in it is followed. Data that is taken for code
// only wastes memory, and code that is missed is interpreted.
#include <stdlib.h>
#include <string.h>

#include "z80_plan_parts.h"

void z80_map_pages(struct z80_page *pages, unsigned address, unsigned size, enum z80_page_kind kind,
                   size_t offset)
{
    for (unsigned at = 0; at < size; at += Z80_PAGE_SIZE)
        pages[(address + at) / Z80_PAGE_SIZE] = (struct z80_page){kind, (uint16_t)(offset + at)};
}

void z80_plan_free(struct z80_plan *plan)
{
    if (!plan)
        return;
    free(plan->groups);
    free(plan->origins);
    free(plan);
}

#if Z80_HAS_PLANS

enum { ADDRESSES = 0x10000, MAX_GROUPS = UINT16_MAX };
// A chain is instructions in a row. It stops short of the margin by a long one and a taken jump.
enum { CHAIN_CYCLES = Z80_PLAN_MARGIN - 2 * Z80_MAX_OVERSHOOT, MAX_CHAIN = CHAIN_CYCLES / 4 + 2 };
enum { MAX_IN_LINE = 16 }; // instructions of a subroutine that is copied to where it is called
enum { LONGEST_INSTRUCTION = 23 };
_Static_assert((MAX_IN_LINE + 1) * LONGEST_INSTRUCTION <= CHAIN_CYCLES, "it must fit in a chain");
enum { SEEN = 1, ENTRY = 2, PLACED = 4 };

struct link {
    uint16_t address;
    bool is_entry;
    struct z80_instruction instruction;
};

struct planner {
    struct z80_plan *plan;
    size_t count, capacity;        // of groups
    uint8_t kinds[Z80_GROUP_SIZE]; // in the last group
    unsigned filled;               // of its actions; Z80_GROUP_SIZE closes it
    uint8_t marks[ADDRESSES];
    uint16_t waiting[ADDRESSES]; // entries that have not been walked from
    size_t waiting_count;
    struct link chain[MAX_CHAIN + MAX_IN_LINE];
};

static void add_entry(struct planner *p, int address)
{
    if (address < 0 || (unsigned)address >= p->plan->map.code_size || p->marks[address] & ENTRY)
        return;
    p->marks[address] |= ENTRY;
    p->waiting[p->waiting_count++] = address;
}

static void walk_from(struct planner *p, uint16_t address)
{
    while (!(p->marks[address] & SEEN)) {
        struct z80_instruction instruction = z80_decode(&p->plan->map, address);
        p->marks[address] |= SEEN;
        add_entry(p, instruction.target);
        if (instruction.ends || instruction.returns)
            add_entry(p, address + instruction.length);
        if (instruction.ends)
            return;
        address += instruction.length;
    }
    add_entry(p, address); // two ways of reading the bytes meet here
}

static void find_entries(struct planner *p)
{
    for (int address = 0x38; address >= 0; address -= 8)
        add_entry(p, address);
    while (p->waiting_count > 0)
        walk_from(p, p->waiting[--p->waiting_count]);
}

// If `call` is one, and a short subroutine runs straight to its return, reads that into the links
// that follow. Returns how many, or 0. Everything after a return has to wait for the address on the
// stack, unless the plan knows what to expect.
static size_t read_subroutine(const struct z80_map *map, struct link *call)
{
    if (call->instruction.kinds[0] != Z80_DO_CALL || !call->instruction.ends)
        return 0;
    uint16_t address = call->instruction.target;
    for (size_t count = 1; count <= MAX_IN_LINE; count++) {
        call[count] = (struct link){address, false, z80_decode(map, address)};
        struct z80_instruction *instruction = &call[count].instruction;
        if (instruction->ends && instruction->kinds[0] == Z80_DO_RETURN) {
            z80_call_in_line(&call->instruction);
            z80_return_in_line(instruction, call->address + call->instruction.length);
            return count;
        }
        bool loops =
            instruction->target >= call->instruction.target && instruction->target <= address;
        if (instruction->ends || loops)
            break;
        address += instruction->length;
    }
    return 0;
}

// Reads instructions into p->chain until control cannot go straight on. Returns how many.
static size_t read_chain(struct planner *p, uint16_t address)
{
    size_t length = 0;
    for (unsigned cycles = 0; cycles < CHAIN_CYCLES && !(p->marks[address] & PLACED);) {
        struct link *link = &p->chain[length++];
        *link =
            (struct link){address, p->marks[address] & ENTRY, z80_decode(&p->plan->map, address)};
        if (link->instruction.kinds[0] == Z80_DO_LEAVE) {
            link->is_entry = false;
            return length;
        }
        size_t in_line = read_subroutine(&p->plan->map, link);
        for (size_t i = 0; i <= in_line; i++)
            cycles += link[i].instruction.cycles;
        if (in_line && cycles > CHAIN_CYCLES) {
            length--; // it has room at the start of the next chain
            break;
        }
        length += in_line;
        p->marks[address] |= PLACED;
        if (link->instruction.ends)
            return length;
        address += link->instruction.length;
    }
    p->marks[address] |= ENTRY;
    p->chain[length] = (struct link){
        .address = address,
        .instruction = {.count = 1,
                        .needs_wz = true,
                        .kinds = {Z80_DO_JUMP_TO},
                        .actions = {{0, Z80_PLACE(zero), address}}},
    };
    return length + 1;
}

// Leaves `wz_count` as the number of actions to drop. Most values of WZ are replaced unread.
static void drop_unread_wz(struct link *chain, size_t length)
{
    bool needed = true;
    while (length-- > 0) {
        struct z80_instruction *instruction = &chain[length].instruction;
        if (needed)
            instruction->wz_count = 0;
        needed = instruction->needs_wz || (needed && !instruction->sets_wz);
    }
}

// What is known of the registers, as a chain is read from an entry.
struct known {
    bool is_known[sizeof(struct z80)];
    uint8_t values[sizeof(struct z80)];
};

static void forget_all(struct known *known)
{
    *known = (struct known){.is_known = {[Z80_PLACE(zero)] = true, [Z80_PLACE(zero) + 1] = true}};
}

// A negative value is not known.
static void learn(struct known *known, unsigned place, unsigned size, int value)
{
    for (unsigned i = 0; i < size && place + i < sizeof known->values; i++) {
        known->is_known[place + i] = value >= 0;
        known->values[place + i] = (uint8_t)((unsigned)value >> 8 * i);
    }
}

static int source_word(const struct known *known, const struct z80_action *action)
{
    unsigned place = action->b;
    if (place + 1 >= sizeof known->values || !known->is_known[place] || !known->is_known[place + 1])
        return -1;
    return (uint16_t)(known->values[place] + (known->values[place + 1] << 8) + action->n);
}

// An access to plain memory at a known address is a move.
static void resolve_access(const struct z80_map *map, int address, uint8_t *kind,
                           struct z80_action *action)
{
    if (address < 0)
        return;
    bool store = *kind == Z80_DO_STORE;
    struct z80_page page = (store ? map->writes : map->reads)[address / Z80_PAGE_SIZE];
    uint16_t offset = page.offset + address % Z80_PAGE_SIZE;
    if (page.kind == Z80_PAGE_RAM)
        *action = (struct z80_action){store ? offset : action->a, store ? action->a : offset, 0};
    else if (page.kind == Z80_PAGE_ROM && !store)
        *action = (struct z80_action){action->a, Z80_PLACE(zero), map->rom[offset]};
    else
        return;
    *kind = Z80_DO_MOVE;
}

static void use_known_address(const struct z80_map *map, struct known *known, uint8_t *kind,
                              struct z80_action *action)
{
    if (*kind == Z80_DO_LOAD || *kind == Z80_DO_STORE)
        resolve_access(map, source_word(known, action), kind, action);
    if (*kind == Z80_DO_MOVE_WORD && source_word(known, action) >= 0) {
        *action = (struct z80_action){action->a, 0, source_word(known, action)};
        *kind = Z80_DO_SET_WORD;
    }
    switch (*kind) {
    case Z80_DO_SET_WORD: learn(known, action->a, 2, action->n); break;
    case Z80_DO_MOVE_WORD:
    case Z80_DO_ADD_WORD: learn(known, action->a, 2, -1); break;
    case Z80_DO_MOVE:
    case Z80_DO_LOAD:
    case Z80_DO_COUNT:
    case Z80_DO_MASK: learn(known, action->a, 1, -1); break;
    // These change only A and F, which are never known.
    case Z80_DO_STORE:
    case Z80_DO_ADD:
    case Z80_DO_ADC:
    case Z80_DO_SUBTRACT:
    case Z80_DO_SBC:
    case Z80_DO_AND:
    case Z80_DO_XOR:
    case Z80_DO_OR:
    case Z80_DO_COMPARE:
    case Z80_DO_LEFT_A:
    case Z80_DO_RIGHT_A:
    case Z80_DO_BIT:
    case Z80_DO_JUMP: break;
    default: forget_all(known); break;
    }
}

static void use_known_addresses(const struct z80_map *map, struct link *chain, size_t length)
{
    struct known known;
    forget_all(&known);
    for (struct link *link = chain; link < chain + length; link++) {
        struct z80_instruction *instruction = &link->instruction;
        if (link->is_entry)
            forget_all(&known);
        for (unsigned i = instruction->wz_count; i < instruction->count; i++)
            use_known_address(map, &known, &instruction->kinds[i], &instruction->actions[i]);
    }
}

// Adds the kind to the last group if a handler can do them all, and else to a new one.
static void place_kind(struct planner *p, uint8_t kind)
{
    if (p->filled < Z80_GROUP_SIZE) {
        p->kinds[p->filled] = kind;
        if (z80_handler_of(p->kinds))
            return;
    }
    memset(p->kinds, Z80_DO_NOTHING, sizeof p->kinds);
    p->kinds[p->filled = 0] = kind;
    p->plan->groups[p->count] = (struct z80_group){.site = z80_site_of(p->count)};
    p->count++;
}

static void place_link(struct planner *p, const struct link *link)
{
    const struct z80_instruction *instruction = &link->instruction;
    if (link->is_entry) {
        p->filled = Z80_GROUP_SIZE;
        p->plan->entries[link->address] = p->count;
    }
    for (unsigned i = instruction->wz_count; i < instruction->count; i++) {
        place_kind(p, instruction->kinds[i]);
        struct z80_group *group = &p->plan->groups[p->count - 1];
        struct z80_origin *origins = p->plan->origins[p->count - 1];
        if (i == instruction->wz_count) {
            group->time += z80_time_of(instruction->cycles, instruction->fetches);
            for (unsigned earlier = 0; earlier < p->filled; earlier++) {
                origins[earlier].later_cycles += instruction->cycles;
                origins[earlier].later_fetches += instruction->fetches;
            }
        }
        group->handler = z80_handler_of(p->kinds);
        group->actions[p->filled] = instruction->actions[i];
        origins[p->filled++] =
            (struct z80_origin){link->address, instruction->cycles, instruction->fetches, 0, 0};
    }
}

static bool resize(struct planner *p, size_t capacity)
{
    struct z80_group *groups = realloc(p->plan->groups, capacity * sizeof *groups);
    if (groups)
        p->plan->groups = groups;
    void *origins = realloc(p->plan->origins, capacity * sizeof *p->plan->origins);
    if (origins)
        p->plan->origins = origins;
    p->capacity = capacity;
    return groups && origins;
}

static bool place_chains(struct planner *p)
{
    enum { MOST_IN_A_CHAIN = MAX_CHAIN * Z80_MAX_ACTIONS };
    p->count = 1; // 0 stands for no entry
    for (unsigned address = 0; address < p->plan->map.code_size; address++) {
        if ((p->marks[address] & (ENTRY | PLACED)) != ENTRY)
            continue;
        size_t needed = p->count + MOST_IN_A_CHAIN;
        if (needed > MAX_GROUPS)
            break;
        if (needed > p->capacity && !resize(p, 2 * needed))
            return false;
        size_t length = read_chain(p, address);
        if (!p->chain[0].is_entry)
            continue;
        drop_unread_wz(p->chain, length);
        use_known_addresses(&p->plan->map, p->chain, length);
        for (size_t i = 0; i < length; i++)
            place_link(p, &p->chain[i]);
    }
    return resize(p, p->count);
}

struct z80_plan *z80_plan_new(const struct z80_map *map)
{
    struct z80_plan *plan = calloc(1, sizeof *plan);
    struct planner *planner = calloc(1, sizeof *planner);
    bool made = plan && planner;
    if (made) {
        plan->map = *map;
        planner->plan = plan;
        find_entries(planner);
        made = place_chains(planner);
    }
    free(planner);
    if (made)
        return plan;
    z80_plan_free(plan);
    return NULL;
}

#else

struct z80_plan *z80_plan_new(const struct z80_map *map)
{
    (void)map;
    return NULL;
}

#endif
