#include "mc6803_peripherals.h"

enum {
    REG_DIRECTION1,
    REG_DIRECTION2,
    REG_DATA1,
    REG_DATA2,
    REG_DIRECTION3,
    REG_DIRECTION4,
    REG_DATA3,
    REG_DATA4,
    REG_TIMER_STATUS,
    REG_COUNTER_HIGH,
    REG_COUNTER_LOW,
    REG_COMPARE_HIGH,
    REG_COMPARE_LOW,
    REG_CAPTURE_HIGH,
    REG_CAPTURE_LOW,
    REG_PORT3_CONTROL,
    REG_SERIAL_MODE,
    REG_SERIAL_STATUS,
    REG_RECEIVED,
    REG_TO_SEND,
    REG_RAM_CONTROL,
};

// In both status registers the top three bits are flags, which a write leaves alone.
enum { STATUS_FLAGS = 0xE0 };

// Each of the timer's flags has its interrupt enable three bits below.
enum {
    TIMER_OUTPUT_LEVEL = 0x01,
    TIMER_RISING_EDGE = 0x02,
    TIMER_OVERFLOWED = 0x20,
    TIMER_COMPARED = 0x40,
    TIMER_CAPTURED = 0x80,
};

enum {
    SERIAL_ASLEEP = 0x01,
    SERIAL_SEND = 0x02,
    SERIAL_SEND_INTERRUPT = 0x04,
    SERIAL_RECEIVE = 0x08,
    SERIAL_RECEIVE_INTERRUPT = 0x10,
    SERIAL_SEND_EMPTY = 0x20,
    SERIAL_ERROR = 0x40, // overrun or framing
    SERIAL_RECEIVED = 0x80,
};

enum { MODE_SPEED = 0x03, MODE_EXTERNAL_CLOCK = 0x0C };
enum { PIN_CAPTURE = 0x01, PIN_COMPARE = 0x02, PIN_RECEIVE = 0x08, PIN_SEND = 0x10 };
enum { PORT2_PINS = 0x1F, RAM_ENABLED = 0x40 };
enum { FRAME_BITS = 10, PREAMBLE = 0x3FF }; // nine ones below the marking bit

void mc6803_reset_peripherals(struct mc6803 *cpu)
{
    cpu->timer = (struct mc6803_timer){.compare = 0xFFFF};
    cpu->serial = (struct mc6803_serial){.status = SERIAL_SEND_EMPTY, .send_level = true};
    cpu->ram_control = RAM_ENABLED;
}

// An event that comes between the two steps of clearing its flag is not lost.
static void raise_flag(struct mc6803_timer *timer, uint8_t flag)
{
    timer->status |= flag;
    timer->seen &= ~flag;
}

// A pin set as input floats high.
static uint8_t driven_pins(const struct mc6803 *cpu, enum mc6803_port port)
{
    return cpu->data[port] | (uint8_t)~cpu->direction[port];
}

static void drive_port2(struct mc6803 *cpu, const struct mc6803_bus *bus)
{
    // With no pin set as output MAME drives the data register, and programs may count on it.
    bool any_output = cpu->direction[MC6803_PORT2] & PORT2_PINS;
    uint8_t pins = any_output ? driven_pins(cpu, MC6803_PORT2) : cpu->data[MC6803_PORT2];
    if (cpu->serial.status & SERIAL_SEND)
        pins = (pins & ~PIN_SEND) | (cpu->serial.send_level ? PIN_SEND : 0);

    // The capture input senses its pin even when that is an output.
    struct mc6803_timer *timer = &cpu->timer;
    bool high = pins & PIN_CAPTURE, wants_high = timer->status & TIMER_RISING_EDGE;
    if (((pins ^ cpu->port2_pins) & PIN_CAPTURE) && high == wants_high) {
        timer->capture = timer->counter;
        raise_flag(timer, TIMER_CAPTURED);
    }
    cpu->port2_pins = pins & PORT2_PINS;
    bus->write_port(bus->context, MC6803_PORT2, cpu->port2_pins);
}

static uint8_t read_port(const struct mc6803 *cpu, const struct mc6803_bus *bus,
                         enum mc6803_port port)
{
    uint8_t outputs = cpu->direction[port];
    uint8_t pins = port <= MC6803_PORT2 ? bus->read_port(bus->context, port) : 0xFF;
    return (cpu->data[port] & outputs) | (pins & ~outputs);
}

static void send_bit(struct mc6803 *cpu, const struct mc6803_bus *bus)
{
    struct mc6803_serial *serial = &cpu->serial;
    if (serial->send_shift <= 1) {
        serial->send_shift = 0;
        if (serial->status & SERIAL_SEND_EMPTY)
            return;
        serial->send_shift = 0x600 | serial->to_send << 1; // mark, stop bit, data, start bit
        serial->status |= SERIAL_SEND_EMPTY;
    }
    serial->send_level = serial->send_shift & 1;
    serial->send_shift >>= 1;
    drive_port2(cpu, bus);
}

static void receive_bit(struct mc6803_serial *serial, bool level)
{
    if (serial->status & SERIAL_ASLEEP) {
        serial->receive_bits = level ? serial->receive_bits + 1 : 0;
        if (serial->receive_bits >= FRAME_BITS) {
            serial->status &= ~SERIAL_ASLEEP;
            serial->receive_bits = 0;
        }
    } else if (serial->receive_bits == 0) {
        serial->receive_bits = !level;
    } else if (serial->receive_bits < FRAME_BITS - 1) {
        serial->receive_shift = serial->receive_shift >> 1 | level << 7;
        serial->receive_bits++;
    } else {
        bool overrun = serial->status & (SERIAL_RECEIVED | SERIAL_ERROR);
        if (!overrun)
            serial->received = serial->receive_shift;
        serial->status |= level && !overrun ? SERIAL_RECEIVED : SERIAL_ERROR;
        serial->receive_bits = 0;
    }
}

// The bit clock is a tap on the timer's counter. 0 if nothing is using it.
static unsigned bit_cycles(const struct mc6803_serial *serial)
{
    static const uint16_t cycles[] = {16, 128, 1024, 4096};
    if (!(serial->status & (SERIAL_SEND | SERIAL_RECEIVE)) ||
        (serial->mode & MODE_EXTERNAL_CLOCK) == MODE_EXTERNAL_CLOCK)
        return 0;
    return cycles[serial->mode & MODE_SPEED];
}

static int32_t cycles_until(const struct mc6803_timer *timer, uint16_t count)
{
    return (uint16_t)(count - timer->counter - 1) + 1;
}

static int32_t cycles_to_event(const struct mc6803 *cpu)
{
    int32_t compare = cycles_until(&cpu->timer, cpu->timer.compare);
    int32_t overflow = cycles_until(&cpu->timer, 0xFFFF);
    int32_t cycles = compare < overflow ? compare : overflow;
    unsigned bit = bit_cycles(&cpu->serial);
    int32_t to_bit = bit ? (int32_t)(bit - (cpu->timer.counter & (bit - 1))) : cycles;
    return to_bit < cycles ? to_bit : cycles;
}

static void serve_events(struct mc6803 *cpu, const struct mc6803_bus *bus)
{
    struct mc6803_timer *timer = &cpu->timer;
    if (timer->counter == 0xFFFF)
        raise_flag(timer, TIMER_OVERFLOWED);
    if (timer->counter == timer->compare) {
        raise_flag(timer, TIMER_COMPARED);
        if (cpu->direction[MC6803_PORT2] & PIN_COMPARE) {
            cpu->data[MC6803_PORT2] &= ~PIN_COMPARE;
            cpu->data[MC6803_PORT2] |= timer->status & TIMER_OUTPUT_LEVEL ? PIN_COMPARE : 0;
            drive_port2(cpu, bus);
        }
    }
    unsigned bit = bit_cycles(&cpu->serial);
    if (bit == 0 || (timer->counter & (bit - 1)))
        return;
    if (cpu->serial.status & SERIAL_SEND)
        send_bit(cpu, bus);
    if (cpu->serial.status & SERIAL_RECEIVE)
        receive_bit(&cpu->serial, bus->read_port(bus->context, MC6803_PORT2) & PIN_RECEIVE);
}

int32_t mc6803_catch_up(struct mc6803 *cpu, const struct mc6803_bus *bus)
{
    int32_t behind = cpu->cycle - cpu->peripheral_cycle;
    cpu->peripheral_cycle = cpu->cycle;
    for (;;) {
        int32_t cycles = cycles_to_event(cpu);
        if (cycles > behind) {
            cpu->timer.counter += behind;
            return cycles - behind;
        }
        cpu->timer.counter += cycles;
        behind -= cycles;
        serve_events(cpu, bus);
    }
}

// The core pauses at every event, so during an instruction only the counter can be out of date.
static void update_counter(struct mc6803 *cpu)
{
    cpu->timer.counter += cpu->cycle - cpu->peripheral_cycle;
    cpu->peripheral_cycle = cpu->cycle;
}

enum mc6803_vector mc6803_request(const struct mc6803 *cpu)
{
    if (cpu->irq)
        return MC6803_VECTOR_IRQ;
    unsigned timer = cpu->timer.status & cpu->timer.status << 3;
    if (timer & TIMER_CAPTURED)
        return MC6803_VECTOR_CAPTURE;
    if (timer & TIMER_COMPARED)
        return MC6803_VECTOR_COMPARE;
    if (timer & TIMER_OVERFLOWED)
        return MC6803_VECTOR_OVERFLOW;
    unsigned serial = cpu->serial.status;
    if (((serial & SERIAL_RECEIVE_INTERRUPT) && (serial & (SERIAL_RECEIVED | SERIAL_ERROR))) ||
        ((serial & SERIAL_SEND_INTERRUPT) && (serial & SERIAL_SEND_EMPTY)))
        return MC6803_VECTOR_SERIAL;
    return MC6803_VECTOR_NONE;
}

// A flag is cleared in two steps: a read of its status register, then an access to its data.
static void clear_if_seen(uint8_t *status, uint8_t *seen, uint8_t flags)
{
    *status &= ~(*seen & flags);
    *seen &= ~flags;
}

uint8_t mc6803_read_register(struct mc6803 *cpu, const struct mc6803_bus *bus, unsigned address)
{
    struct mc6803_timer *timer = &cpu->timer;
    struct mc6803_serial *serial = &cpu->serial;
    update_counter(cpu);
    switch (address) {
    case REG_DATA1: return read_port(cpu, bus, MC6803_PORT1);
    case REG_DATA2: return read_port(cpu, bus, MC6803_PORT2);
    case REG_DATA3: return read_port(cpu, bus, MC6803_PORT3);
    case REG_DATA4: return read_port(cpu, bus, MC6803_PORT4);
    case REG_TIMER_STATUS: timer->seen = timer->status & STATUS_FLAGS; return timer->status;
    case REG_COUNTER_HIGH:
        clear_if_seen(&timer->status, &timer->seen, TIMER_OVERFLOWED);
        return timer->counter >> 8;
    case REG_COUNTER_LOW: return timer->counter & 0xFF;
    case REG_COMPARE_HIGH: return timer->compare >> 8;
    case REG_COMPARE_LOW: return timer->compare & 0xFF;
    case REG_CAPTURE_HIGH:
        clear_if_seen(&timer->status, &timer->seen, TIMER_CAPTURED);
        return timer->capture >> 8;
    case REG_CAPTURE_LOW: return timer->capture & 0xFF;
    case REG_PORT3_CONTROL: return cpu->port3_control;
    case REG_SERIAL_MODE: return serial->mode;
    case REG_SERIAL_STATUS: serial->seen = serial->status & STATUS_FLAGS; return serial->status;
    case REG_RECEIVED:
        clear_if_seen(&serial->status, &serial->seen, SERIAL_RECEIVED | SERIAL_ERROR);
        return serial->received;
    case REG_TO_SEND: return 0;
    case REG_RAM_CONTROL: return cpu->ram_control;
    default: return 0xFF; // write-only
    }
}

static void write_serial_status(struct mc6803 *cpu, uint8_t data)
{
    struct mc6803_serial *serial = &cpu->serial;
    uint8_t switched_on = data & ~serial->status;
    if (switched_on & SERIAL_SEND) {
        serial->send_shift = PREAMBLE;
        serial->send_level = true;
        cpu->direction[MC6803_PORT2] |= PIN_SEND;
    }
    if (switched_on & (SERIAL_RECEIVE | SERIAL_ASLEEP))
        serial->receive_bits = 0;
    serial->status = (serial->status & STATUS_FLAGS) | (data & ~STATUS_FLAGS);
}

void mc6803_write_register(struct mc6803 *cpu, const struct mc6803_bus *bus, unsigned address,
                           uint8_t data)
{
    struct mc6803_timer *timer = &cpu->timer;
    struct mc6803_serial *serial = &cpu->serial;
    update_counter(cpu);
    switch (address) {
    case REG_DIRECTION1:
    case REG_DATA1:
        (address == REG_DATA1 ? cpu->data : cpu->direction)[MC6803_PORT1] = data;
        bus->write_port(bus->context, MC6803_PORT1, driven_pins(cpu, MC6803_PORT1));
        return;
    case REG_DIRECTION2:
    case REG_DATA2:
        (address == REG_DATA2 ? cpu->data : cpu->direction)[MC6803_PORT2] = data;
        drive_port2(cpu, bus);
        if (!(timer->status & timer->status << 3 & TIMER_CAPTURED))
            return;
        break;
    case REG_DIRECTION3: cpu->direction[MC6803_PORT3] = data; return;
    case REG_DIRECTION4: cpu->direction[MC6803_PORT4] = data; return;
    case REG_DATA3: cpu->data[MC6803_PORT3] = data; return;
    case REG_DATA4: cpu->data[MC6803_PORT4] = data; return;
    case REG_TIMER_STATUS:
        timer->status = (timer->status & STATUS_FLAGS) | (data & ~STATUS_FLAGS);
        break;
    case REG_COUNTER_HIGH: timer->counter = 0xFFF8; break; // whatever is written
    case REG_COMPARE_HIGH:
        timer->compare = data << 8 | (timer->compare & 0xFF);
        clear_if_seen(&timer->status, &timer->seen, TIMER_COMPARED);
        break;
    case REG_COMPARE_LOW:
        timer->compare = (timer->compare & 0xFF00) | data;
        clear_if_seen(&timer->status, &timer->seen, TIMER_COMPARED);
        break;
    case REG_PORT3_CONTROL: cpu->port3_control = data; return;
    case REG_SERIAL_MODE: serial->mode = data; break;
    case REG_SERIAL_STATUS: write_serial_status(cpu, data); break;
    case REG_TO_SEND:
        serial->to_send = data;
        clear_if_seen(&serial->status, &serial->seen, SERIAL_SEND_EMPTY);
        return;
    case REG_RAM_CONTROL: cpu->ram_control = data; return;
    default: return; // read-only
    }
    // An interrupt or the next event may have come nearer.
    cpu->pause_cycle = cpu->cycle;
}
