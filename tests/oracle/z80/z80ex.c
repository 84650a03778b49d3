// The Z80 against libz80ex, on what single-instruction vectors cannot show: interrupts, HALT,
// chains of prefixes, the ends of loops and the unassigned ED opcodes.
#include "flat_z80.h"
#include "unit.h"

#include <string.h>
#include <z80ex/z80ex.h>

static struct flat_z80 ours, theirs; // of `theirs`, only the memory and the log are used
static Z80EX_CONTEXT *reference;
static uint64_t seed;

static Z80EX_BYTE on_read(Z80EX_CONTEXT *cpu, Z80EX_WORD address, int m1, void *user)
{
    (void)cpu, (void)user;
    theirs.opcode_fetches += m1 != 0;
    return theirs.memory[address];
}

static void on_write(Z80EX_CONTEXT *cpu, Z80EX_WORD address, Z80EX_BYTE value, void *user)
{
    (void)cpu, (void)user;
    theirs.memory[address] = value;
    access_log_add(&theirs.log, ACCESS_WRITE, address, value);
}

static Z80EX_BYTE on_in(Z80EX_CONTEXT *cpu, Z80EX_WORD port, void *user)
{
    (void)cpu, (void)user;
    access_log_add(&theirs.log, ACCESS_IN, port, ours.port_value);
    return ours.port_value;
}

static void on_out(Z80EX_CONTEXT *cpu, Z80EX_WORD port, Z80EX_BYTE value, void *user)
{
    (void)cpu, (void)user;
    access_log_add(&theirs.log, ACCESS_OUT, port, value);
}

static Z80EX_BYTE on_acknowledge(Z80EX_CONTEXT *cpu, void *user)
{
    (void)cpu, (void)user;
    return ours.vector;
}

static unsigned below(unsigned limit)
{
    return unit_random(&seed) % limit;
}

static void poke(uint16_t address, uint8_t value)
{
    ours.memory[address] = theirs.memory[address] = value;
}

static const struct {
    Z80_REG_T name;
    uint16_t *ours;
} pairs[] = {
    {regSP, &ours.cpu.sp},   {regAF, &ours.cpu.af},   {regBC, &ours.cpu.bc},
    {regDE, &ours.cpu.de},   {regHL, &ours.cpu.hl},   {regIX, &ours.cpu.ix},
    {regIY, &ours.cpu.iy},   {regAF_, &ours.cpu.af2}, {regBC_, &ours.cpu.bc2},
    {regDE_, &ours.cpu.de2}, {regHL_, &ours.cpu.hl2}, {regPC, &ours.cpu.pc},
};

// Gives both CPUs the same random registers. Counters are often small, so that loops end.
static void start_afresh(void)
{
    z80_power_on(&ours.cpu);
    z80ex_reset(reference);
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        *pairs[i].ours = below(0x10000);
        if (pairs[i].name == regBC && below(4))
            *pairs[i].ours &= below(2) ? 0x0003 : 0x03FF;
        z80ex_set_reg(reference, pairs[i].name, *pairs[i].ours);
    }
    z80ex_set_reg(reference, regI, ours.cpu.i = below(256));
    z80ex_set_reg(reference, regR, ours.cpu.r = below(256));
    z80ex_set_reg(reference, regR7, ours.cpu.r);
    z80ex_set_reg(reference, regIM, ours.cpu.im = below(3));
    z80ex_set_reg(reference, regIFF1, ours.cpu.iff1 = below(2));
    z80ex_set_reg(reference, regIFF2, ours.cpu.iff2 = ours.cpu.iff1 || below(2));
}

// The flags in which libz80ex predates what is now known, for the instruction at `pc`; the vectors
// check those. Its WZ cannot be set, so what BIT n,(HL) shows of it is left to them too.
static unsigned outdated_flags(uint16_t pc)
{
    for (; ours.memory[pc] == 0xDD || ours.memory[pc] == 0xFD; pc++)
        if (ours.memory[(uint16_t)(pc + 1)] == 0xCB)
            return 0;
    uint8_t first = ours.memory[pc], second = ours.memory[(uint16_t)(pc + 1)];
    if (first == 0x37 || first == 0x3F || (first == 0xCB && (second & 0xC7) == 0x46))
        return Z80_X | Z80_Y;
    if (first != 0xED || (second & 0xF4) != 0xB0)
        return 0;
    bool is_io = second & 2;
    if (is_io)
        return ours.cpu.bc >> 8 == 1 ? 0 : Z80_X | Z80_Y | Z80_H | Z80_PV;
    return ours.cpu.bc == 1 ? 0 : Z80_X | Z80_Y;
}

static int step_reference(void)
{
    theirs.log.count = theirs.opcode_fetches = 0;
    int cycles = ours.cpu.nmi ? z80ex_nmi(reference) : ours.cpu.irq ? z80ex_int(reference) : 0;
    if (cycles)
        return cycles;
    do
        cycles += z80ex_step(reference);
    while (z80ex_last_op_type(reference));
    return cycles;
}

static void assert_same_registers(void)
{
    for (size_t i = 0; i < sizeof pairs / sizeof pairs[0]; i++) {
        // libz80ex keeps PC on a HALT; the chip has moved past it.
        uint16_t past_halt = pairs[i].name == regPC && z80ex_doing_halt(reference);
        assert_int_equal(*pairs[i].ours,
                         (uint16_t)(z80ex_get_reg(reference, pairs[i].name) + past_halt));
    }
    assert_int_equal(ours.cpu.r, (z80ex_get_reg(reference, regR) & 0x7F) |
                                     (z80ex_get_reg(reference, regR7) & 0x80));
    assert_int_equal(ours.cpu.i, z80ex_get_reg(reference, regI));
    assert_int_equal(ours.cpu.im, z80ex_get_reg(reference, regIM));
    assert_int_equal(ours.cpu.iff1, z80ex_get_reg(reference, regIFF1));
    assert_int_equal(ours.cpu.iff2, z80ex_get_reg(reference, regIFF2));
    assert_int_equal(ours.cpu.halted, z80ex_doing_halt(reference));
}

static void step_both(void)
{
    // libz80ex keeps fetching the HALT, which therefore must not have been overwritten.
    if (ours.cpu.halted)
        poke(ours.cpu.pc - 1, 0x76);
    unsigned outdated = outdated_flags(ours.cpu.pc);
    bool undisturbed = !ours.cpu.irq && !ours.cpu.nmi && !ours.cpu.halted;
    ours.port_value = below(256);
    int cycles = step_reference();
    assert_int_equal(flat_z80_step(&ours), cycles);

    uint16_t af = z80ex_get_reg(reference, regAF);
    z80ex_set_reg(reference, regAF, (af & ~outdated) | (ours.cpu.af & outdated));
    assert_same_registers();
    assert_int_equal(ours.log.count, theirs.log.count);
    for (unsigned i = 0; i < ours.log.count; i++) {
        const struct access *access = &theirs.log.entries[i];
        if (access->kind == ACCESS_WRITE)
            assert_int_equal(ours.memory[access->address], theirs.memory[access->address]);
        else
            assert_memory_equal(&ours.log.entries[i], access, sizeof *access);
    }
    // Pengo decrypts opcode fetches differently from other reads.
    if (undisturbed)
        assert_int_equal(ours.opcode_fetches, theirs.opcode_fetches);
}

static void place_instruction(const uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count + 4; i++)
        poke(ours.cpu.pc + i, i < count ? bytes[i] : below(256));
}

static void test_every_extended_opcode_to_its_end(void **unused)
{
    (void)unused;
    for (unsigned i = 0; i < 256 * 40; i++) {
        start_afresh();
        uint16_t start = ours.cpu.pc;
        place_instruction((const uint8_t[]){0xED, (uint8_t)i}, 2);
        for (int round = 0; round < 8 && ours.cpu.pc == start; round++)
            step_both();
    }
}

static void test_every_opcode_after_chains_of_prefixes(void **unused)
{
    (void)unused;
    for (unsigned i = 0; i < 256 * 100; i++) {
        uint8_t bytes[5];
        size_t count = below(sizeof bytes);
        for (size_t j = 0; j < count; j++)
            bytes[j] = below(2) ? 0xDD : 0xFD;
        bytes[count] = (uint8_t)i;
        start_afresh();
        place_instruction(bytes, count + 1);
        step_both();
    }
}

static void test_random_programs_under_interrupts(void **unused)
{
    (void)unused;
    // Those that bear on interrupts: EI, DI, HALT, RETN, RETI, LD A,I, LD A,R, IM 0, 1 and 2, LDIR.
    static const uint8_t favourites[][2] = {
        {0xFB, 0xFB}, {0xFB, 0x76}, {0xF3, 0x00}, {0x76, 0x00}, {0xED, 0x45},
        {0xED, 0x4D}, {0xED, 0x57}, {0xED, 0x5F}, {0xED, 0x46}, {0xED, 0x56},
        {0xED, 0x5E}, {0xED, 0xB0}, {0xDD, 0xFB}, {0xDD, 0xFD},
    };
    static const uint8_t one_byte_opcodes[] = {0xFF, 0xCF, 0xD7, 0x00, 0x3C, 0xFB, 0xC5, 0xAF};
    unsigned accepted = 0, woken = 0;
    for (unsigned i = 0; i < 200000; i++) {
        if (i % 40 == 0)
            start_afresh();
        if (!ours.cpu.halted && below(2))
            place_instruction(favourites[below(sizeof favourites / sizeof favourites[0])], 2);
        ours.cpu.irq = below(3) == 0;
        // libz80ex holds an NMI back after EI, and lets it alter LD A,I; the chip does neither.
        ours.cpu.nmi = below(20) == 0 && !ours.cpu.after_ei && !ours.cpu.after_ld_ir;
        ours.vector = ours.cpu.im ? below(256) : one_byte_opcodes[below(sizeof one_byte_opcodes)];
        bool was_halted = ours.cpu.halted;
        accepted += ours.cpu.irq && ours.cpu.iff1 && !ours.cpu.after_ei;
        step_both();
        woken += was_halted && !ours.cpu.halted;
    }
    assert_true(accepted > 5000 && woken > 1000);
}

// One long run takes the core's short cuts: marks in place of flags, and HALT in a single step.
static void test_one_run_equals_its_single_steps(void **unused)
{
    (void)unused;
    for (unsigned i = 0; i < 1000; i++) {
        start_afresh();
        for (unsigned j = 0; j < 64; j++)
            poke(ours.cpu.pc + j, below(8) ? below(256) : below(2) ? 0xFB : 0x37);
        ours.cpu.irq = below(2);
        theirs = ours;
        int32_t until = 1 + (int32_t)below(3000);
        flat_z80_run(&ours, until);
        while (theirs.cpu.cycle < until)
            flat_z80_run(&theirs, theirs.cpu.cycle + 1);
        assert_in_range(ours.cpu.cycle, until, until + Z80_MAX_OVERSHOOT - 1);
        assert_memory_equal(&ours.cpu, &theirs.cpu, offsetof(struct z80, nmi));
        assert_int_equal(ours.cpu.cycle, theirs.cpu.cycle);
        assert_int_equal(memcmp(ours.memory, theirs.memory, sizeof ours.memory), 0);
    }
}

static void test_endless_prefixes_end_the_run_and_hold_off_interrupts(void **unused)
{
    (void)unused;
    memset(ours.memory, 0xDD, sizeof ours.memory);
    ours.cpu = (struct z80){.iff1 = true, .im = 1};
    flat_z80_run(&ours, 1000);
    ours.cpu.irq = ours.cpu.nmi = true;
    flat_z80_run(&ours, 2000);
    assert_in_range(ours.cpu.cycle, 2000, 2004);
    assert_int_equal(ours.cpu.pc, ours.cpu.cycle / 4);
    assert_true(ours.cpu.iff1 && ours.cpu.nmi);
}

static int set_up(void **unused)
{
    (void)unused;
    seed = 1;
    for (unsigned address = 0; address < sizeof ours.memory; address++)
        poke(address, below(256));
    reference = z80ex_create(on_read, NULL, on_write, NULL, on_in, NULL, on_out, NULL,
                             on_acknowledge, NULL);
    return reference ? 0 : -1;
}

static int tear_down(void **unused)
{
    (void)unused;
    z80ex_destroy(reference);
    return 0;
}

#define TEST(function) cmocka_unit_test_setup_teardown(function, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(test_every_extended_opcode_to_its_end),
        TEST(test_every_opcode_after_chains_of_prefixes),
        TEST(test_random_programs_under_interrupts),
        TEST(test_one_run_equals_its_single_steps),
        TEST(test_endless_prefixes_end_the_run_and_hold_off_interrupts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
