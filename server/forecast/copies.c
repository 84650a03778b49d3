#include "copies.h"

#include "basics.h"
#include "machine.h"

struct copy *copies_make(struct copies *copies, const struct board *board,
                         const struct machine *machine)
{
    struct copy *copy = copies->spare;
    if (copy) {
        copies->spare = copy->next_spare;
    } else {
        copy = allocate(sizeof *copy);
        copy->machine = must(machine_new(board));
    }
    machine_copy_silent(copy->machine, machine);
    copy->waiting = NULL;
    copy->has_patch = false;
    return copy;
}

void copies_keep(struct copies *copies, struct copy **slot, struct copy *copy)
{
    struct copy *old = *slot;
    *slot = copy;
    if (copy)
        copy->holders++;
    if (old && --old->holders == 0) {
        old->next_spare = copies->spare;
        copies->spare = old;
    }
}

void copies_destroy(struct copies *copies)
{
    for (struct copy *copy = copies->spare, *next; copy; copy = next) {
        next = copy->next_spare;
        machine_free(copy->machine);
        free(copy);
    }
    copies->spare = NULL;
}
