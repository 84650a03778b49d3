#include "lookahead.h"

#include "basics.h"
#include "copies.h"
#include "machine.h"
#include "patch_blits.h"

enum {
    SCOUT_GAP = 4, // frames between the branches of a move that always run
    RING = 2 * PLAN_FRAMES,
    MAX_RUNNERS = 1 + MOVE_COUNT * RING,
};

// The line, or a branch.
struct runner {
    struct copy *copy;  // NULL for a branch that sleeps
    struct ports ports; // for the present frame
    struct runner *next_waiting;
    struct panel panel;
};

struct lookahead {
    const struct plan *plan;
    uint32_t frame;   // that all have run
    uint32_t settled; // of the plan before
    uint32_t first;   // the frame of the oldest branches that are wanted
    unsigned moves;   // for which there are branches
    struct copies copies;

    struct runner line;
    struct ports ran[PLAN_FRAMES];  // what the line read, by frame
    struct copy *past[PLAN_FRAMES]; // the line after each frame, for branches that wake

    // The machines with runners that have yet to run the next frame.
    struct copy *pending[MAX_RUNNERS];
    unsigned pending_count;

    // At the head: the moves whose branches are yet to be compared, and one that is catching up.
    bool has_scene;
    unsigned unresolved;
    struct runner *waking;
    uint32_t waking_frame;
    struct scene line_scene;
    struct bitmap scratch;

    uint32_t oldest[MOVE_COUNT]; // each move's oldest running branch: `first`, or a scout before it
    struct runner branches[MOVE_COUNT][RING]; // by the frame of their move
};

// Runs with `move` as each of the set bits.
#define EACH_MOVE(moves)                                                                           \
    for (unsigned left = (moves), move; left && (move = (unsigned)__builtin_ctz(left), true);      \
         left &= left - 1)

static struct runner *branch_at(struct lookahead *ahead, unsigned move, uint32_t frame)
{
    return &ahead->branches[move][frame % RING];
}

static struct copy *copy_of(struct lookahead *ahead, const struct machine *machine)
{
    return copies_make(&ahead->copies, ahead->plan->timeline->prepared->game->board, machine);
}

static void put_on(struct lookahead *ahead, struct runner *runner, struct copy *copy)
{
    copies_keep(&ahead->copies, &runner->copy, copy);
}

static void keep_past(struct lookahead *ahead, uint32_t frame, struct copy *copy)
{
    copies_keep(&ahead->copies, &ahead->past[frame % PLAN_FRAMES], copy);
}

static void drop_all(struct lookahead *ahead)
{
    EACH_MOVE (ahead->moves)
        for (uint32_t start = ahead->oldest[move]; frames_after(start, ahead->frame + 1) <= 0;
             start++)
            put_on(ahead, branch_at(ahead, move, start), NULL);
    for (uint32_t frame = 0; frame < PLAN_FRAMES; frame++)
        keep_past(ahead, frame, NULL);
    put_on(ahead, &ahead->line, NULL);
    ahead->pending_count = 0;
    ahead->waking = NULL;
}

// Of the running branches that are no longer wanted, the newest stays, to vouch for those after it.
static void move_first(struct lookahead *ahead, uint32_t first)
{
    ahead->first = first;
    EACH_MOVE (ahead->moves) {
        for (uint32_t start = ahead->oldest[move] + 1; frames_after(start, first) <= 0; start++) {
            if (!branch_at(ahead, move, start)->copy)
                continue;
            put_on(ahead, branch_at(ahead, move, ahead->oldest[move]), NULL);
            ahead->oldest[move] = start;
        }
    }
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
    copies_destroy(&ahead->copies);
    bitmap_destroy(&ahead->scratch);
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
    bool follows = ahead->line.copy && !ahead->pending_count && !ahead->waking &&
                   plan->settled == ahead->settled + 1 &&
                   frames_after(ahead->frame, plan->settled) >= 0;
    bool wrong = follows && !agrees(ahead, plan);
    ahead->plan = plan;
    ahead->settled = plan->settled;
    if (follows && !wrong && !anew && plan->moves == ahead->moves) {
        keep_past(ahead, plan->settled - 1, NULL);
        move_first(ahead, plan->first_free);
        return false;
    }
    drop_all(ahead);
    put_on(ahead, &ahead->line, copy_of(ahead, plan->timeline->machine));
    keep_past(ahead, plan->settled, ahead->line.copy);
    ahead->frame = plan->settled;
    ahead->first = plan->first_free;
    ahead->moves = plan->moves;
    EACH_MOVE (ahead->moves)
        ahead->oldest[move] = ahead->first;
    return wrong;
}

static void start_branch(struct lookahead *ahead, unsigned move, uint32_t frame, struct copy *copy)
{
    struct runner *branch = branch_at(ahead, move, frame);
    branch->panel = plan_frame(ahead->plan, frame)->panel;
    plan_move(ahead->plan, &branch->panel, move);
    put_on(ahead, branch, copy);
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
    uint32_t frame = ahead->frame + 1;
    EACH_MOVE (ahead->moves) {
        uint32_t newest = frame - 1;
        while (frames_after(newest, ahead->oldest[move]) > 0 &&
               !branch_at(ahead, move, newest)->copy)
            newest--;
        if (frame == ahead->oldest[move] ||
            (frames_after(frame, ahead->oldest[move]) > 0 && frame - newest >= SCOUT_GAP))
            start_branch(ahead, move, frame, ahead->line.copy);
        for (uint32_t start = ahead->oldest[move]; frames_after(start, frame) <= 0; start++) {
            struct runner *branch = branch_at(ahead, move, start);
            if (branch->copy)
                enter(ahead, branch, plan_ports_with(ahead->plan, frame, &branch->panel));
        }
    }
    enter(ahead, &ahead->line, plan_frame(ahead->plan, frame)->ports);
    ahead->ran[frame % PLAN_FRAMES] = ahead->line.ports;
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
    unsigned alike = 0;
    for (const struct runner *r = from->waiting; r; r = r->next_waiting)
        alike += same_ports(r->ports, ports);
    struct copy *to = alike == from->holders ? from : copy_of(ahead, from->machine);
    machine_step_silent(to->machine, ports, NULL);
    to->has_patch = false;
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
    for (uint32_t start = ahead->frame; frames_after(start, ahead->oldest[move]) >= 0; start--) {
        struct runner *branch = branch_at(ahead, move, start);
        struct copy *copy = branch->copy;
        if (!copy)
            continue;
        if (copy == was ||
            (copy != younger && copy != line && machine_alike(copy->machine, younger->machine)))
            put_on(ahead, branch, younger);
        was = copy;
        younger = branch->copy;
    }
}

static void run_on(struct lookahead *ahead)
{
    if (!ahead->pending_count)
        begin_frame(ahead);
    struct copy *copy = ahead->pending[ahead->pending_count - 1];
    run_some(ahead, copy);
    if (copy->waiting || --ahead->pending_count)
        return;
    keep_past(ahead, ++ahead->frame, ahead->line.copy);
    EACH_MOVE (ahead->moves)
        merge_row(ahead, move);
    ahead->has_scene = false;
}

// One that differs too much for a patch looks like the line.
static const struct patch *patch_of(struct lookahead *ahead, struct copy *copy)
{
    if (copy == ahead->line.copy) {
        copy->patch.count = 0;
    } else if (!copy->has_patch) {
        struct scene scene;
        timeline_scene(ahead->plan->timeline, copy->machine, &scene);
        if (patch_make(&copy->patch, &ahead->line_scene, &scene))
            patch_add_blits(&copy->patch, &ahead->line_scene.bitmap, &scene.bitmap,
                            &ahead->scratch);
    }
    copy->has_patch = true;
    return &copy->patch;
}

// Wakes the middle one of the first wanted branches that sleep between two whose pictures differ.
// The line stands for a move that is yet to come.
static bool wake_one(struct lookahead *ahead, unsigned move)
{
    struct copy *younger = ahead->line.copy;
    uint32_t gap_end = ahead->frame + 1;
    for (uint32_t start = ahead->frame; frames_after(start, ahead->oldest[move]) >= 0; start--) {
        struct copy *copy = branch_at(ahead, move, start)->copy;
        if (!copy)
            continue;
        uint32_t gap = frames_after(start, ahead->first) < 0 ? ahead->first : start + 1;
        if (frames_after(gap_end, gap) > 0 &&
            !patch_equals(patch_of(ahead, copy), patch_of(ahead, younger))) {
            uint32_t middle = gap + (gap_end - gap) / 2;
            start_branch(ahead, move, middle,
                         copy_of(ahead, ahead->past[(middle - 1) % PLAN_FRAMES]->machine));
            ahead->waking = branch_at(ahead, move, middle);
            ahead->waking_frame = middle;
            return true;
        }
        younger = copy;
        gap_end = start;
    }
    return false;
}

static void catch_up(struct lookahead *ahead)
{
    struct runner *branch = ahead->waking;
    machine_step_silent(branch->copy->machine,
                        plan_ports_with(ahead->plan, ahead->waking_frame, &branch->panel), NULL);
    if (ahead->waking_frame++ == ahead->frame)
        ahead->waking = NULL;
}

bool lookahead_step(struct lookahead *ahead)
{
    if (ahead->frame != ahead->plan->head) {
        run_on(ahead);
        return true;
    }
    if (!ahead->has_scene) {
        timeline_scene(ahead->plan->timeline, ahead->line.copy->machine, &ahead->line_scene);
        ahead->has_scene = true;
        ahead->unresolved = ahead->moves;
    }
    // Comparing bitmaps takes as long as running a frame, so a step does it for one move at most.
    if (ahead->waking)
        catch_up(ahead);
    else if (!ahead->unresolved)
        return false;
    else if (!wake_one(ahead, (unsigned)__builtin_ctz(ahead->unresolved)))
        ahead->unresolved &= ahead->unresolved - 1;
    return true;
}

const struct scene *lookahead_line(const struct lookahead *ahead)
{
    return &ahead->line_scene;
}

unsigned lookahead_depth(const struct lookahead *ahead)
{
    int32_t depth = frames_after(ahead->frame, ahead->first) + 1;
    return ahead->moves && depth > 0 ? (unsigned)depth : 0;
}

// One that sleeps looks like the next older that runs.
const struct patch *lookahead_branch(void *user, enum move move, unsigned age)
{
    struct lookahead *ahead = user;
    uint32_t start = ahead->frame - age;
    while (!branch_at(ahead, move, start)->copy)
        start--;
    return patch_of(ahead, branch_at(ahead, move, start)->copy);
}
