// Runs Arabian's MB8841 on instructions from standard input, wherever its PC may be, and prints
// its state before each as mb8841.test.mjs has MAME do. An instruction is three bytes: whether the
// interrupt pin is active, the opcode and the next byte. The arguments are the five ports.
#include <stdio.h>
#include <stdlib.h>

#include "arabian_mcu.h"

static void print_state(const struct mb8841 *chip, const uint8_t *shared)
{
    const struct mb8841_registers *reg = &chip->reg;
    printf("cycle %d pc %x a %x x %x y %x m %x sb %x t %x e %x depth %x s %d z %d c %d v %d f %d",
           chip->cycle, reg->pc, reg->a, reg->x, reg->y,
           chip->ram[(16 * reg->x + reg->y) % MB8841_RAM_SIZE], reg->serial, reg->timer,
           reg->enables, reg->depth, reg->status, reg->zero, reg->carry, reg->timer_overflowed,
           reg->serial_full);
    if (shared) {
        for (unsigned i = 0; i < MB8841_RAM_SIZE; i++)
            printf("%s%x", i ? "" : " ram ", chip->ram[i]);
        for (unsigned i = 0; i < ARABIAN_RAM_SIZE; i++)
            printf("%s%02x", i ? "" : " shared ", shared[i]);
    }
    putchar('\n');
}

int main(int argc, char **argv)
{
    enum { MEMORY_INTERVAL = 1000 };
    static uint8_t rom[MB8841_ROM_SIZE], ram[ARABIAN_RAM_SIZE];
    struct machine machine = {0};
    struct arabian_mcu mcu = {0};
    for (int port = 0; port < PORT_COUNT && port + 1 < argc; port++)
        machine.ports.value[port] = (uint8_t)strtoul(argv[port + 1], NULL, 16);
    arabian_mcu_power_on(&mcu);

    struct arabian_mcu_links links = {.mcu = &mcu, .rom = rom, .ram = ram, .machine = &machine};
    uint8_t given[3];
    for (unsigned count = 1; fread(given, sizeof given, 1, stdin); count++) {
        mb8841_set_interrupt_pin(&mcu.chip, given[0]);
        rom[mcu.chip.reg.pc] = given[1];
        rom[(mcu.chip.reg.pc + 1) % MB8841_ROM_SIZE] = given[2];
        print_state(&mcu.chip, count % MEMORY_INTERVAL ? NULL : ram);
        arabian_mcu_run(&links, (mcu.chip.cycle + 1) * ARABIAN_CYCLES_PER_MCU_CYCLE);
    }
    return 0;
}
