#include "arabian_turns.h"

#include <string.h>

void arabian_turns_init(struct arabian_turns *turns, struct arabian_mcu_links links,
                        struct arabian_watch *watch)
{
    turns->links = links;
    turns->watch = watch;
    turns->taken = 0;
}

static void drop_copy(struct arabian_turns *turns)
{
    turns->copy_is_right = false;
    turns->watch->reads = turns->watch->writes = (struct arabian_range){0, ARABIAN_RAM_SIZE};
}

void arabian_turns_begin(struct arabian_turns *turns, int32_t end, bool run_ahead)
{
    turns->end = end;
    if (!run_ahead) {
        drop_copy(turns);
        return;
    }
    turns->copy = *turns->links.mcu;
    turns->copy_inputs = *turns->links.machine;
    memcpy(turns->copy_ram, turns->links.ram, sizeof turns->copy_ram);
    struct arabian_mcu_links links = {.mcu = &turns->copy,
                                      .rom = turns->links.rom,
                                      .ram = turns->copy_ram,
                                      .machine = &turns->copy_inputs};
    arabian_mcu_run(&links, end);
    turns->copy_is_right = true;
    *turns->watch = (struct arabian_watch){.reads = links.changed, .writes = links.used};
}

void arabian_turns_meet(struct arabian_turns *turns, int32_t cycle)
{
    drop_copy(turns);
    if (cycle >= turns->taken + ARABIAN_TURN_CYCLES) {
        turns->taken = cycle - cycle % ARABIAN_TURN_CYCLES;
        arabian_mcu_run(&turns->links, turns->taken);
    }
}

bool arabian_turns_end(struct arabian_turns *turns)
{
    if (!turns->copy_is_right) {
        arabian_turns_meet(turns, turns->end);
        return false;
    }
    struct arabian_range changed = turns->watch->reads;
    turns->taken = turns->end;
    *turns->links.mcu = turns->copy;
    memcpy(turns->links.ram + changed.first, turns->copy_ram + changed.first, changed.count);
    for (int port = 0; port < PORT_COUNT; port++)
        turns->links.machine->ports_read.value[port] |= turns->copy_inputs.ports_read.value[port];
    return true;
}
