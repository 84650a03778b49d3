#include "lookahead.h"

#include "basics.h"
#include "machine.h"

enum { MAX_RUNNERS = 1 + MOVE_COUNT * PLAN_FRAMES };

// A machine, and how many runners are on it.
struct copy {
    struct machine *machine;
    unsigned users;
    struct runner *waiting; // those that have yet to run the present frame
    struct copy *next_spare;
};

// The line, or a branch.
struct runner {
    struct copy *copy;
    struct ports ports; // for the present frame
    struct runner *next_waiting;
    struct panel panel;
};

struct lookahead {
    const struct plan *plan;
    uint32_t frame;                // that all have run
    uint32_t settled;              // of the plan before
    uint32_t first;                // the frame of the oldest branches' move
    unsigned moves;                // for which there are branches
    struct ports ran[PLAN_FRAMES]; // what the line read, by frame
    struct runner line;
    struct copy *spare;

    // The machines with runners that have yet to run the next frame.
    struct copy *pending[MAX_RUNNERS];
    unsigned pending_count;

    const struct copy *patched; // what `patch` is of
    struct patch patch;
    struct scene line_scene;
    struct runner branches[PLAN_FRAMES][MOVE_COUNT]; // by the frame of their move
};

#define EACH_MOVE(move, moves)                                                                     \
    for (unsigned left = (moves), move; left && (move = (unsigned)__builtin_ctz(left), true);      \
         left &= left - 1)

static struct runner *branch_at(struct lookahead *ahead, uint32_t frame, unsigned move)
{
    return &ahead->branches[frame % PLAN_FRAMES][move];
}

static struct copy *copy_of(struct lookahead *ahead, const struct machine *machine)
{
    struct copy *copy = ahead->spare;
    if (copy) {
        ahead->spare = copy->next_spare;
    } else {
        copy = allocate(sizeof *copy);
        copy->machine = must(machine_new(ahead->plan->timeline->prepared->game->board));
    }
    machine_copy_silent(copy->machine, machine);
    copy->waiting = NULL;
    return copy;
}

// `copy` may be NULL.
static void put_on(struct lookahead *ahead, struct runner *runner, struct copy *copy)
{
    struct copy *old = runner->copy;
    runner->copy = copy;
    if (copy)
        copy->users++;
    if (old && --old->users == 0) {
        old->next_spare = ahead->spare;
        ahead->spare = old;
    }
}

static void drop_branches_before(struct lookahead *ahead, uint32_t frame)
{
    for (; frames_after(frame, ahead->first) > 0; ahead->first++)
        EACH_MOVE (move, ahead->moves)
            put_on(ahead, branch_at(ahead, ahead->first, move), NULL);
}

static void drop_all(struct lookahead *ahead)
{
    drop_branches_before(ahead, ahead->first + PLAN_FRAMES);
    put_on(ahead, &ahead->line, NULL);
    ahead->pending_count = 0;
}

struct lookahead *lookahead_new(void)
{
    return allocate(sizeof(struct lookahead));
}

void lookahead_free(struct lookahead *ahead)
{
    if (!ahead)
        return;
    drop_all(ahead);
    for (struct copy *copy = ahead->spare, *next; copy; copy = next) {
        next = copy->next_spare;
        machine_free(copy->machine);
        free(copy);
    }
    free(ahead);
}

static bool same_ports(struct ports a, struct ports b)
{
    return memcmp(&a, &b, sizeof a) == 0;
}

// Whether the line has read what the settled machine since did, and what the plan now says.
static bool agrees(const struct lookahead *ahead, const struct plan *plan)
{
    for (uint32_t frame = plan->settled; frames_after(frame, ahead->frame) <= 0; frame++) {
        struct ports ports =
            frame == plan->settled ? plan->timeline->ports : plan_frame(plan, frame)->ports;
        if (!same_ports(ahead->ran[frame % PLAN_FRAMES], ports))
            return false;
    }
    return true;
}

bool lookahead_aim(struct lookahead *ahead, const struct plan *plan, bool anew)
{
    bool follows = ahead->line.copy && !ahead->pending_count &&
                   plan->settled == ahead->settled + 1 &&
                   frames_after(ahead->frame, plan->settled) >= 0;
    bool wrong = follows && !agrees(ahead, plan);
    ahead->plan = plan;
    ahead->settled = plan->settled;
    if (follows && !wrong && !anew && plan->moves == ahead->moves) {
        drop_branches_before(ahead, plan->first_free);
        return false;
    }
    drop_all(ahead);
    put_on(ahead, &ahead->line, copy_of(ahead, plan->timeline->machine));
    ahead->frame = plan->settled;
    ahead->first = plan->first_free;
    ahead->moves = plan->moves;
    return wrong;
}

static void enter(struct lookahead *ahead, struct runner *runner, struct ports ports)
{
    struct copy *copy = runner->copy;
    if (!copy->waiting)
        ahead->pending[ahead->pending_count++] = copy;
    runner->ports = ports;
    runner->next_waiting = copy->waiting;
    copy->waiting = runner;
}

static void begin_frame(struct lookahead *ahead)
{
    const struct plan *plan = ahead->plan;
    uint32_t frame = ahead->frame + 1;
    const struct planned_frame *planned = plan_frame(plan, frame);
    EACH_MOVE (move, frames_after(frame, ahead->first) >= 0 ? ahead->moves : 0) {
        struct runner *branch = branch_at(ahead, frame, move);
        branch->panel = planned->panel;
        panel_set(&branch->panel, move_apply(move, branch->panel.held), plan->now_ms);
        put_on(ahead, branch, ahead->line.copy);
    }
    for (uint32_t start = ahead->first; frames_after(start, frame) <= 0; start++) {
        EACH_MOVE (move, ahead->moves) {
            struct runner *branch = branch_at(ahead, start, move);
            enter(ahead, branch, plan_ports_with(plan, frame, &branch->panel));
        }
    }
    enter(ahead, &ahead->line, planned->ports);
    ahead->ran[frame % PLAN_FRAMES] = planned->ports;
}

static bool agree_where_read(struct ports a, struct ports b, struct ports read)
{
    unsigned differences = 0;
    for (unsigned i = 0; i < PORT_COUNT; i++)
        differences |= (a.value[i] ^ b.value[i]) & read.value[i];
    return !differences;
}

// Runs the frame for one of the machine's waiting runners, and all that it cannot tell from that
// one.
static void run_some(struct lookahead *ahead, struct copy *from)
{
    struct ports ports = from->waiting->ports;
    bool alike = true;
    for (const struct runner *r = from->waiting; r && alike; r = r->next_waiting)
        alike = same_ports(r->ports, ports);
    struct copy *to = alike ? from : copy_of(ahead, from->machine);
    machine_step_silent(to->machine, ports, NULL);
    struct ports read = machine_ports_read(to->machine);
    for (struct runner **link = &from->waiting, *runner; (runner = *link);) {
        if (!agree_where_read(runner->ports, ports, read)) {
            link = &runner->next_waiting;
            continue;
        }
        *link = runner->next_waiting;
        put_on(ahead, runner, to);
    }
}

// A branch that changed nothing comes to agree with the line, and one whose timing did not matter
// with the next younger. The line never changes its machine, so it stays exact.
static void merge_row(struct lookahead *ahead, unsigned move)
{
    struct copy *line = ahead->line.copy, *younger = line, *was = NULL;
    for (uint32_t start = ahead->frame; frames_after(start, ahead->first) >= 0; start--) {
        struct runner *branch = branch_at(ahead, start, move);
        struct copy *copy = branch->copy;
        if (copy == was || (copy != younger && copy != line &&
                            machine_same_silent(copy->machine, younger->machine)))
            put_on(ahead, branch, younger);
        was = copy;
        younger = branch->copy;
    }
}

bool lookahead_step(struct lookahead *ahead)
{
    if (ahead->frame == ahead->plan->head)
        return false;
    if (!ahead->pending_count)
        begin_frame(ahead);
    struct copy *copy = ahead->pending[ahead->pending_count - 1];
    run_some(ahead, copy);
    if (copy->waiting || --ahead->pending_count)
        return true;
    ahead->frame++;
    EACH_MOVE (move, ahead->moves)
        merge_row(ahead, move);
    return true;
}

static void take_scene(const struct lookahead *ahead, const struct copy *copy, struct scene *scene)
{
    machine_scene(copy->machine, scene);
    if (ahead->plan->timeline->upright)
        scene_turn_back(copy->machine, scene);
}

const struct scene *lookahead_line(struct lookahead *ahead)
{
    take_scene(ahead, ahead->line.copy, &ahead->line_scene);
    ahead->patched = NULL;
    return &ahead->line_scene;
}

unsigned lookahead_depth(const struct lookahead *ahead)
{
    int32_t depth = frames_after(ahead->frame, ahead->first) + 1;
    return ahead->moves && depth > 0 ? (unsigned)depth : 0;
}

// One that differs too much for a patch looks like the line.
const struct patch *lookahead_branch(void *user, enum move move, unsigned age)
{
    struct lookahead *ahead = user;
    const struct copy *copy = branch_at(ahead, ahead->frame - age, move)->copy;
    if (copy == ahead->line.copy) {
        ahead->patch.count = 0;
    } else if (copy != ahead->patched) {
        struct scene scene;
        take_scene(ahead, copy, &scene);
        patch_make(&ahead->patch, &ahead->line_scene, &scene);
    }
    ahead->patched = copy;
    return &ahead->patch;
}
