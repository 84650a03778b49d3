// Expected values are worked out from Motorola's data sheet. tests/oracle/m52 covers the opcodes in
// bulk; these cover the edges, and what MAME does not emulate.
#include "unit.h"

#include <string.h>

#include "mc6803.h"

enum { START = 0xF000, STACK = 0xFF };
enum { C = 0x01, V = 0x02, Z = 0x04, N = 0x08, I = 0x10, H = 0x20, ONES = 0xC0 };
enum { SERIAL, OVERFLOW, COMPARE, CAPTURE, IRQ, SWI, NMI };

struct rig {
    struct mc6803 cpu;
    struct mc6803_bus bus;
    uint8_t rom[0x1000];
    uint8_t inputs[2], outputs[2];
    unsigned reads;
};

static struct rig rig;

static uint8_t read_memory(void *context, uint16_t address)
{
    (void)address;
    ((struct rig *)context)->reads++;
    return 0x01; // NOP
}

static void write_memory(void *context, uint16_t address, uint8_t data)
{
    (void)context;
    fail_msg("wrote %02X to %04X", data, address);
}

static uint8_t read_port(void *context, enum mc6803_port port)
{
    return ((struct rig *)context)->inputs[port];
}

static void write_port(void *context, enum mc6803_port port, uint8_t pins)
{
    ((struct rig *)context)->outputs[port] = pins;
}

static uint16_t handler(unsigned source)
{
    return 0xFE00 + 16 * source;
}

// The program is followed by a branch to itself, and so is every interrupt handler.
static void load(const uint8_t *program, size_t size)
{
    static const uint8_t spin[] = {0x20, 0xFE};
    rig = (struct rig){
        .bus = {0xFFFF, START, rig.rom, &rig, read_memory, write_memory, read_port, write_port}};
    memcpy(rig.rom, program, size);
    memcpy(rig.rom + size, spin, sizeof spin);
    for (unsigned source = SERIAL; source <= NMI; source++) {
        memcpy(rig.rom + handler(source) - START, spin, sizeof spin);
        rig.rom[0xFF0 + 2 * source] = handler(source) >> 8;
        rig.rom[0xFF1 + 2 * source] = handler(source) & 0xFF;
    }
    rig.rom[0xFFE] = START >> 8;
    mc6803_reset(&rig.cpu, &rig.bus);
    rig.cpu.sp = STACK;
}

#define LOAD(...) load((const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__}))

static void run_to(int32_t cycle)
{
    mc6803_run(&rig.cpu, &rig.bus, cycle);
}

static void step(unsigned instructions)
{
    while (instructions--)
        run_to(rig.cpu.cycle + 1);
}

static void arithmetic_sets_flags_and_takes_its_cycles(void **state)
{
    (void)state;
    static const struct {
        uint8_t code[3];
        uint16_t d, x;
        uint8_t cc;
        uint16_t d_after, x_after;
        uint8_t cc_after, cycles;
    } cases[] = {
        {{0x8B, 0x01}, 0x7F00, 0, 0, 0x8000, 0, H | N | V, 2},       // ADDA #1
        {{0xC9, 0x00}, 0x00FF, 0, C, 0x0000, 0, H | Z | C, 2},       // ADCB #0
        {{0x82, 0x00}, 0x8000, 0, C | H, 0x7F00, 0, H | V, 2},       // SBCA #0
        {{0x40}, 0x8000, 0, 0, 0x8000, 0, N | V | C, 2},             // NEGA
        {{0x5A}, 0x0080, 0, C, 0x007F, 0, V | C, 2},                 // DECB
        {{0x46}, 0x0100, 0, 0, 0x0000, 0, Z | V | C, 2},             // RORA
        {{0x4D}, 0x8000, 0, V | C, 0x8000, 0, N, 2},                 // TSTA
        {{0x19}, 0x9A00, 0, 0, 0x0000, 0, Z | C, 2},                 // DAA: 55 + 45
        {{0x19}, 0x3200, 0, H | C, 0x9800, 0, H | N | C, 2},         // DAA: 99 + 99
        {{0x3D}, 0x0C20, 0, Z, 0x0180, 0, Z | C, 10},                // MUL: 12 x 32
        {{0x05}, 0x4001, 0, 0, 0x8002, 0, N | V, 3},                 // ASLD
        {{0xC3, 0x80, 0x00}, 0x8000, 0, 0, 0x0000, 0, Z | V | C, 4}, // ADDD #8000
        {{0x8C, 0x12, 0x35}, 0, 0x1234, 0, 0, 0x1234, N | C, 4},     // CPX #1235
        {{0x3A}, 0x00FF, 0xFF02, 0, 0x00FF, 0x0001, 0, 3},           // ABX
        {{0x08}, 0, 0xFFFF, N, 0, 0x0000, N | Z, 3},                 // INX
        {{0x07}, 0, 0, N | Z, 0xCC00, 0, N | Z, 2},                  // TPA
        {{0xEC, 0xFF}, 0, 0xEF01, V, 0xECFF, 0xEF01, N, 5},          // LDD FF,X
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        load(cases[i].code, sizeof cases[i].code);
        rig.cpu.a = cases[i].d >> 8;
        rig.cpu.b = cases[i].d & 0xFF;
        rig.cpu.x = cases[i].x;
        rig.cpu.cc = cases[i].cc;
        step(1);
        assert_int_equal(rig.cpu.a << 8 | rig.cpu.b, cases[i].d_after);
        assert_int_equal(rig.cpu.x, cases[i].x_after);
        assert_int_equal(rig.cpu.cc, ONES | cases[i].cc_after);
        assert_int_equal(rig.cpu.cycle, cases[i].cycles);
    }
}

static void irq_waits_one_instruction_after_cli_and_stacks_everything(void **state)
{
    (void)state;
    LOAD(0xCE, 0x12, 0x34, 0xC6, 0x56, 0x0E, 0x4C, 0x4C); // LDX, LDAB, CLI, INCA, INCA
    mc6803_set_irq(&rig.cpu, true);
    step(5);
    assert_int_equal(rig.cpu.pc, handler(IRQ));
    assert_int_equal(rig.cpu.cycle, 3 + 2 + 2 + 2 + 12);
    assert_int_equal(rig.cpu.cc, ONES | I);
    assert_int_equal(rig.cpu.sp, STACK - 7);
    const uint8_t stacked[] = {ONES, 0x56, 0x01, 0x12, 0x34, 0xF0, 0x07};
    assert_memory_equal(rig.cpu.ram + MC6803_RAM_SIZE - 7, stacked, 7);
}

static void wai_sleeps_through_a_masked_irq_until_an_nmi(void **state)
{
    (void)state;
    LOAD(0x3E);
    mc6803_set_irq(&rig.cpu, true);
    run_to(1000);
    assert_int_equal(rig.cpu.pc, START + 1);
    mc6803_nmi(&rig.cpu);
    step(1);
    assert_int_equal(rig.cpu.pc, handler(NMI));
    assert_int_equal(rig.cpu.cycle, 1004);
    assert_int_equal(rig.cpu.sp, STACK - 7);
}

static void a_branch_to_itself_keeps_its_three_cycle_beat(void **state)
{
    (void)state;
    LOAD(0x01);
    for (int32_t end = 1000; end < 200000; end += 1000) {
        run_to(end);
        assert_int_equal(rig.cpu.cycle, 2 + (end - 2 + 2) / 3 * 3);
    }
}

static void interrupts_have_their_priorities(void **state)
{
    (void)state;
    for (unsigned highest = SERIAL; highest <= IRQ; highest++) {
        LOAD(0x01);
        rig.cpu.cc = 0;
        rig.cpu.serial.status |= 0x04;
        rig.cpu.timer.status = 0x1C | (0xE0 & ((0x20 << highest) - 1));
        rig.cpu.irq = highest == IRQ;
        step(1);
        assert_int_equal(rig.cpu.pc, handler(highest));
    }
}

static void compare_interrupts_on_time_and_drives_its_pin(void **state)
{
    (void)state;
    // Compare at 1000 with the interrupt on and level 1; P21 is an output. CLI, WAI.
    LOAD(0xCC, 0x03, 0xE8, 0xDD, 0x0B, 0xCC, 0x09, 0x02, 0x97, 0x08, 0xD7, 0x01, 0x0E, 0x3E);
    run_to(999);
    assert_int_equal(rig.outputs[MC6803_PORT2], 0x1D);
    run_to(1001);
    assert_int_equal(rig.outputs[MC6803_PORT2], 0x1F);
    assert_int_equal(rig.cpu.pc, handler(COMPARE));
    assert_int_equal(rig.cpu.cycle, 1004);
}

static void overflow_clears_only_after_its_status_was_read(void **state)
{
    (void)state;
    // Preset to FFF8, MUL; read the counter; read the status; read both again.
    LOAD(0x97, 0x09, 0x3D, 0xDE, 0x09, 0x96, 0x08, 0xD6, 0x09, 0xD6, 0x08);
    step(6);
    assert_int_equal(rig.cpu.x, (0xFFF8 + 3 + 10) & 0xFFFF);
    assert_int_equal(rig.cpu.a, 0x60); // the compare register starts at FFFF
    assert_int_equal(rig.cpu.b, 0x40);
}

static void capture_senses_the_chosen_edge_of_its_own_output(void **state)
{
    (void)state;
    // P20 is an output and captures interrupt. It rises at cycle 11 and falls at cycle 14.
    LOAD(0xCC, 0x01, 0x10, 0x97, 0x01, 0xD7, 0x08, 0x0E, 0x97, 0x03, 0xD7, 0x03);
    run_to(100);
    assert_int_equal(rig.cpu.pc, handler(CAPTURE));
    assert_int_equal(rig.cpu.timer.capture, 14);
    assert_int_equal(rig.cpu.ram[MC6803_RAM_SIZE - 1], 12);
}

static void ports_mix_inputs_and_outputs(void **state)
{
    (void)state;
    LOAD(0xCC, 0x0F, 0x35, 0x97, 0x00, 0xD7, 0x02, 0x96, 0x02, 0xD6, 0x00);
    rig.inputs[MC6803_PORT1] = 0xAA;
    step(5);
    assert_int_equal(rig.outputs[MC6803_PORT1], 0xF5);
    assert_int_equal(rig.cpu.a, 0xA5);
    assert_int_equal(rig.cpu.b, 0xFF);
}

static void serial_sends_a_preamble_and_then_a_framed_byte(void **state)
{
    (void)state;
    // 128 cycles a bit, sender on; read the status; send 53.
    LOAD(0xCC, 0x05, 0x02, 0xDD, 0x10, 0x96, 0x11, 0x86, 0x53, 0x97, 0x13);
    char line[22] = "";
    for (int bit = 0; bit < 21; bit++) {
        run_to(128 * (bit + 1) + 64);
        line[bit] = rig.outputs[MC6803_PORT2] & 0x10 ? '1' : '0';
        assert_int_equal(rig.cpu.serial.status, bit < 9 ? 0x02 : 0x22);
    }
    assert_string_equal(line, "111111111"
                              "0"
                              "11001010"
                              "111");
}

static void receive(const char *line)
{
    for (; *line; line++) {
        rig.inputs[MC6803_PORT2] = *line == '1' ? 0x08 : 0;
        run_to(rig.cpu.cycle / 128 * 128 + 128 + 64);
    }
}

static void serial_receives_and_reports_errors(void **state)
{
    (void)state;
    LOAD(0xCC, 0x05, 0x18, 0xDD, 0x10, 0x0E);
    receive("110110010101");
    assert_int_equal(rig.cpu.serial.received, 0x53);
    assert_int_equal(rig.cpu.serial.status, 0xB8);
    assert_int_equal(rig.cpu.pc, handler(SERIAL));
    receive("0111111111"); // an overrun keeps the first byte
    assert_int_equal(rig.cpu.serial.received, 0x53);
    assert_int_equal(rig.cpu.serial.status, 0xF8);

    LOAD(0xCC, 0x05, 0x09, 0xDD, 0x10); // asleep until the line has been idle for a frame
    receive("0101010101111111111");
    assert_int_equal(rig.cpu.serial.status, 0x28);
    receive("0100000000"); // no stop bit
    assert_int_equal(rig.cpu.serial.status, 0x68);
    assert_int_equal(rig.cpu.serial.received, 0x01);
}

static void code_outside_the_rom_is_fetched_a_byte_at_a_time(void **state)
{
    (void)state;
    LOAD(0x7E, 0x40, 0x00);
    step(4);
    assert_int_equal(rig.cpu.pc, 0x4003);
    assert_int_equal(rig.reads, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arithmetic_sets_flags_and_takes_its_cycles),
        cmocka_unit_test(irq_waits_one_instruction_after_cli_and_stacks_everything),
        cmocka_unit_test(wai_sleeps_through_a_masked_irq_until_an_nmi),
        cmocka_unit_test(a_branch_to_itself_keeps_its_three_cycle_beat),
        cmocka_unit_test(interrupts_have_their_priorities),
        cmocka_unit_test(compare_interrupts_on_time_and_drives_its_pin),
        cmocka_unit_test(overflow_clears_only_after_its_status_was_read),
        cmocka_unit_test(capture_senses_the_chosen_edge_of_its_own_output),
        cmocka_unit_test(ports_mix_inputs_and_outputs),
        cmocka_unit_test(serial_sends_a_preamble_and_then_a_framed_byte),
        cmocka_unit_test(serial_receives_and_reports_errors),
        cmocka_unit_test(code_outside_the_rom_is_fetched_a_byte_at_a_time),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
