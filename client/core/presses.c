#include "presses.h"

enum { PATIENCE_FRAMES = 90, CONTROL_GROUPS = 3 }; // the stick, and each button
// Between one key and the next, a stick may be in the centre for so long.
enum { PASSING_FRAMES = 3 };

static void drop_first(struct presses *presses, unsigned count)
{
    if (!count)
        return;
    presses->heard = presses->waiting[count - 1];
    presses->count -= count;
    memmove(presses->waiting, presses->waiting + count, presses->count * sizeof(struct press));
}

uint8_t presses_add(struct presses *presses, unsigned held, uint32_t frame)
{
    struct press press = presses->count ? presses->waiting[presses->count - 1] : presses->heard;
    if (held == press.held)
        return press.serial;
    for (unsigned bit = CONTROL_UP; bit <= CONTROL_RIGHT; bit <<= 1)
        if (held & ~press.held & bit)
            directions_press(press.directions, bit);
    press.frame = frame;
    press.serial = press.serial % 255 + 1;
    press.held = (uint16_t)held;
    press.spent = 0;
    drop_first(presses, presses->count == PRESSES_KEPT);
    presses->waiting[presses->count++] = press;
    return press.serial;
}

void presses_hear(struct presses *presses, unsigned serial, uint32_t line_frame)
{
    unsigned count = presses->count;
    while (count && presses->waiting[count - 1].serial != serial &&
           (int32_t)(line_frame - presses->waiting[count - 1].frame) < PATIENCE_FRAMES)
        count--;
    drop_first(presses, count);
}

void presses_forget(struct presses *presses)
{
    drop_first(presses, presses->count);
}

// The move that brings the stick, or a button, to where it is in this press.
static enum move move_to(const struct press *press, unsigned group, unsigned ways)
{
    if (group)
        return move_of_button(group - 1, press->held);
    return move_of_stick(directions_latest(press->directions, press->held & ways));
}

// Letting go of the older half of a diagonal is a move too, though the latest direction stays. Only
// an 8-way stick then has a branch for it.
static bool makes_move(const struct press *before, const struct press *press, unsigned group,
                       unsigned ways)
{
    return move_to(press, group, ways) != move_to(before, group, ways) ||
           (!group && before->held & ~press->held & ways);
}

// Whether the stick has since gone, by this frame, to another place that has a branch.
static bool is_overtaken(const struct presses *presses, unsigned index, enum move move,
                         const struct forecast_head *head, uint32_t line_frame)
{
    for (unsigned i = index + 1; i < presses->count; i++) {
        enum move later = move_to(&presses->waiting[i], 0, head->ways);
        if (later != move && (int32_t)(line_frame - presses->waiting[i].frame) >= 0)
            return true;
    }
    return false;
}

// Adds to `first` the slots that only `second` changes, as far as they fit. Blits cannot be mixed,
// so those of `second` count only if `first` has none and all fit.
static const struct patch *combine(struct patch *both, const struct patch *first,
                                   const struct patch *second)
{
    struct patch result = {0};
    unsigned room = PATCH_MAX_CHANGES - first->count;
    unsigned end = patch_has_blits(first) || second->count > room ? FIRST_BLIT_SLOT : PATCH_SLOTS;
    for (unsigned a = 0, b = 0; a < first->count || b < second->count;) {
        unsigned first_slot = a < first->count ? first->changes[a].slot : PATCH_SLOTS;
        if (b == second->count || second->changes[b].slot > first_slot) {
            result.changes[result.count++] = first->changes[a++];
            continue;
        }
        if (second->changes[b].slot < first_slot && second->changes[b].slot < end && room) {
            result.changes[result.count++] = second->changes[b];
            room--;
        }
        b++;
    }
    patch_copy(both, &result);
    return both;
}

// A branch has one move. So this takes, for the stick and for each button, the first that shows
// anything. They mostly move different things, and where they do not, the earlier wins.
const struct patch *presses_branch(struct presses *presses, const struct forecast *forecast,
                                   uint32_t line_frame)
{
    const struct forecast_head *head = &forecast->head;
    const struct patch *chosen = NULL;
    unsigned shown = 0; // a bit for each group
    for (unsigned i = 0; i < presses->count && head->depth; i++) {
        struct press *press = &presses->waiting[i];
        int32_t age = (int32_t)(line_frame - press->frame);
        if (age < 0)
            break;
        for (unsigned group = 0; group < CONTROL_GROUPS; group++) {
            enum move move = move_to(press, group, head->ways);
            if (shown >> group & 1 ||
                !makes_move(i ? press - 1 : &presses->heard, press, group, head->ways) ||
                !((head->moves & ~press->spent) >> move & 1))
                continue;
            if (move == MOVE_CENTRE &&
                is_overtaken(presses, i, move, head,
                             age < PASSING_FRAMES ? line_frame : press->frame + PASSING_FRAMES))
                continue;
            // One that is older than every branch will land late, like the oldest.
            const struct patch *patch =
                &forecast->branches[move]
                                   [(unsigned)age < head->depth ? (unsigned)age : head->depth - 1];
            if (patch->count) {
                chosen = chosen ? combine(&presses->combined, chosen, patch) : patch;
                shown |= 1u << group;
            } else if (!group && is_overtaken(presses, i, move, head, line_frame)) {
                press->spent |= 1u << move;
            }
        }
    }
    return chosen;
}
