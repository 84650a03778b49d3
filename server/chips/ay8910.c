// Rendering jumps from one audible edge to the next. Dividers that cannot be heard are moved on by
// division instead.
#include "ay8910.h"

enum { VOLUME_LEVEL = 0x0F, VOLUME_ENVELOPE = 0x10, ALL_CHANNELS = 7 };
enum { SHAPE_HOLD = 1, SHAPE_ALTERNATE = 2, SHAPE_ATTACK = 4, SHAPE_CONTINUE = 8 };
enum { RAMP_STEPS = AY8910_ENVELOPE_STEPS / 2, NOISE_TAP = 3 };

// A channel is a resistor from the supply to the load. Conductances are in 1/65536 of the load's.
enum { LOAD = 65536, FULL_SCALE = 51330 };
#define CONDUCTANCE(ohms) ((470 * LOAD + (ohms) / 2) / (ohms))

static const uint16_t conductances[RAMP_STEPS] = {
    CONDUCTANCE(15950), CONDUCTANCE(15350), CONDUCTANCE(15090), CONDUCTANCE(14760),
    CONDUCTANCE(14275), CONDUCTANCE(13620), CONDUCTANCE(12890), CONDUCTANCE(11370),
    CONDUCTANCE(10600), CONDUCTANCE(8590),  CONDUCTANCE(7190),  CONDUCTANCE(5985),
    CONDUCTANCE(4820),  CONDUCTANCE(3945),  CONDUCTANCE(3017),  CONDUCTANCE(2345),
};

// What a high channel adds where they add linearly.
static const uint16_t linear_levels[RAMP_STEPS] = {0,   111,  144,  189,  257,  357,  479,  779,
                                                   962, 1576, 2181, 2897, 3871, 4904, 6491, 8190};

// Functions that take `linear` are compiled once for each of its values.
#define EACH_MIX static inline __attribute__((always_inline))

// In parallel with any channel that is above level 0 or follows the envelope.
enum { PULL_UP = CONDUCTANCE(800000) };

const uint8_t ay8910_register_masks[AY8910_REGISTER_COUNT] = {
    0xFF, 0x0F, 0xFF, 0x0F, 0xFF, 0x0F, 0x1F, 0xFF, 0x1F, 0x1F, 0x1F, 0xFF, 0xFF, 0x0F, 0xFF, 0xFF,
};

void ay8910_reset(struct ay8910 *ay)
{
    *ay = (struct ay8910){.address = AY8910_REGISTER_COUNT, .noise = 1};
}

bool ay8910_write_is_audible(const struct ay8910 *ay, uint8_t data)
{
    if (ay->address >= AY8910_SHAPE)
        return ay->address == AY8910_SHAPE;
    return (data ^ ay->registers[ay->address]) & ay8910_register_masks[ay->address];
}

void ay8910_write(struct ay8910 *ay, uint8_t data)
{
    if (ay->address >= AY8910_REGISTER_COUNT)
        return;
    ay->registers[ay->address] = data & ay8910_register_masks[ay->address];
    if (ay->address == AY8910_SHAPE) {
        ay->envelope_step = 0;
        ay->elapsed[AY8910_ENVELOPE_DIVIDER] = 0;
    }
}

uint8_t ay8910_read(const struct ay8910 *ay)
{
    return ay->address < AY8910_REGISTER_COUNT ? ay->registers[ay->address] : 0xFF;
}

uint8_t ay8910_port_output(const struct ay8910 *ay, unsigned port)
{
    return ay->registers[AY8910_MIXER] & ay8910_output_bit(port) ? ay->registers[port] : 0xFF;
}

static inline uint32_t period_ticks(const struct ay8910 *ay, unsigned divider)
{
    const uint8_t *r = ay->registers;
    if (divider == AY8910_NOISE_DIVIDER)
        return r[AY8910_NOISE] ? 2 * r[AY8910_NOISE] : 2;
    uint32_t period = divider == AY8910_ENVELOPE_DIVIDER
                          ? 2 * (r[AY8910_ENVELOPE] | r[AY8910_ENVELOPE + 1] << 8)
                          : r[AY8910_TONE + 2 * divider] | r[AY8910_TONE + 2 * divider + 1] << 8;
    return period ? period : 1;
}

static bool envelope_repeats(uint8_t shape)
{
    return (shape & (SHAPE_CONTINUE | SHAPE_HOLD)) == SHAPE_CONTINUE;
}

static unsigned envelope_level(uint8_t shape, unsigned step)
{
    bool rising = shape & SHAPE_ATTACK;
    if (step >= RAMP_STEPS) {
        if (!(shape & SHAPE_CONTINUE))
            return 0;
        rising ^= (shape & SHAPE_ALTERNATE) != 0;
        if (shape & SHAPE_HOLD)
            return rising ? VOLUME_LEVEL : 0;
    }
    return (rising ? step : ~step) & VOLUME_LEVEL;
}

static void step_envelope(struct ay8910 *ay, uint32_t steps)
{
    uint32_t step = ay->envelope_step + steps;
    if (envelope_repeats(ay->registers[AY8910_SHAPE]))
        ay->envelope_step = step % AY8910_ENVELOPE_STEPS;
    else
        ay->envelope_step = step < RAMP_STEPS ? step : RAMP_STEPS;
}

// Up to 14 shifts at once, since a new bit takes that many to reach the tap.
static uint32_t shift_noise(uint32_t noise, unsigned shifts)
{
    uint32_t fed = (noise ^ noise >> NOISE_TAP) & ((1u << shifts) - 1);
    return noise >> shifts | fed << (AY8910_NOISE_BITS - shifts);
}

// Moves a divider on by `ticks`, and with it whatever it drives.
static inline void advance(struct ay8910 *ay, unsigned divider, uint32_t period, uint32_t ticks)
{
    uint32_t elapsed = ay->elapsed[divider] + ticks;
    ay->elapsed[divider] = elapsed;
    if (elapsed < period)
        return;
    uint32_t firings = elapsed / period;
    ay->elapsed[divider] = elapsed % period;
    if (divider == AY8910_ENVELOPE_DIVIDER) {
        step_envelope(ay, firings);
    } else if (divider == AY8910_NOISE_DIVIDER) {
        enum { MOST = AY8910_NOISE_BITS - NOISE_TAP };
        uint32_t noise = ay->noise;
        for (; firings > MOST; firings -= MOST)
            noise = shift_noise(noise, MOST);
        ay->noise = shift_noise(noise, firings);
    } else {
        ay->tones ^= (firings & 1) << divider;
    }
}

static int output_level(uint32_t conductance)
{
    const uint32_t scale = (uint32_t)FULL_SCALE * LOAD;
    return (int)(scale / (LOAD + AY8910_CHANNELS * conductances[0]) - scale / (LOAD + conductance));
}

// The total conductance, or linear level, for each set of high channels, given the envelope's.
struct network {
    uint16_t by_channels[ALL_CHANNELS + 1]; // with the envelope at 0
    uint8_t enveloped[ALL_CHANNELS + 1];    // how many of those channels follow it
};

EACH_MIX unsigned rise_at(unsigned level, bool linear)
{
    return linear ? linear_levels[level] : conductances[level] - conductances[0];
}

EACH_MIX struct network network_of(const struct ay8910 *ay, bool linear)
{
    struct network network = {0};
    unsigned all_low = 0, rise[AY8910_CHANNELS], follows[AY8910_CHANNELS];
    for (unsigned channel = 0; channel < AY8910_CHANNELS; channel++) {
        unsigned volume = ay->registers[AY8910_VOLUME + channel];
        follows[channel] = (volume & VOLUME_ENVELOPE) != 0;
        all_low += conductances[0] + (follows[channel] ? PULL_UP : 0);
        rise[channel] = 0;
        if (volume && !follows[channel])
            rise[channel] = rise_at(volume & VOLUME_LEVEL, linear) + (linear ? 0 : PULL_UP);
    }
    network.by_channels[0] = linear ? 0 : all_low;
    for (unsigned set = 1; set <= ALL_CHANNELS; set++) {
        unsigned channel = __builtin_ctz(set), rest = set & (set - 1);
        network.by_channels[set] = network.by_channels[rest] + rise[channel];
        network.enveloped[set] = network.enveloped[rest] + follows[channel];
    }
    return network;
}

EACH_MIX unsigned envelope_rise(const struct ay8910 *ay, bool linear)
{
    return rise_at(envelope_level(ay->registers[AY8910_SHAPE], ay->envelope_step), linear);
}

// Bit n: divider n can change the output.
static inline unsigned audible_dividers(const struct ay8910 *ay)
{
    uint8_t shape = ay->registers[AY8910_SHAPE], mixer = ay->registers[AY8910_MIXER];
    bool envelope_moves = ay->envelope_step < RAMP_STEPS || envelope_repeats(shape);
    unsigned channels = 0, dividers = 0;
    for (unsigned channel = 0; channel < AY8910_CHANNELS; channel++) {
        unsigned volume = ay->registers[AY8910_VOLUME + channel];
        if ((volume & VOLUME_ENVELOPE) && envelope_moves)
            dividers = 1 << AY8910_ENVELOPE_DIVIDER;
        else if (volume & VOLUME_ENVELOPE)
            volume = envelope_level(shape, ay->envelope_step);
        channels |= (volume != 0) << channel;
    }
    if (channels & ~mixer >> AY8910_CHANNELS)
        dividers |= 1 << AY8910_NOISE_DIVIDER;
    return dividers | (channels & ~mixer);
}

static uint32_t earlier(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

// `due` holds the tick at which each divider fires next. The tones and the noise are stepped
// without branches, because the order of their edges cannot be predicted.
EACH_MIX bool render_edges(struct ay8910 *ay, int16_t *changes, uint32_t ticks, bool linear,
                           const uint32_t period[AY8910_DIVIDERS], uint32_t due[AY8910_DIVIDERS])
{
    const struct network network = network_of(ay, linear);
    const unsigned tones_off = ay->registers[AY8910_MIXER] & ALL_CHANNELS;
    const unsigned noise_off = ay->registers[AY8910_MIXER] >> AY8910_CHANNELS & ALL_CHANNELS;
    uint32_t due_a = due[0], due_b = due[1], due_c = due[2];
    uint32_t due_noise = due[AY8910_NOISE_DIVIDER], noise = ay->noise;
    unsigned tones = ay->tones, rise = envelope_rise(ay, linear);
    int level = ay->level, changed = 0;
    for (uint32_t tick = 0;;) {
        uint32_t stop = earlier(due[AY8910_ENVELOPE_DIVIDER], ticks + 1);
        while (tick < stop) {
            unsigned high = (tones | tones_off) & (-(noise & 1) | noise_off) & ALL_CHANNELS;
            unsigned total = network.by_channels[high] + network.enveloped[high] * rise;
            int next = linear ? (int)total : output_level(total);
            changes[tick] += next - level;
            changed |= next - level;
            level = next;

            tick = earlier(earlier(earlier(due_a, due_b), earlier(due_c, due_noise)), stop);
            if (tick > ticks)
                break;
            uint32_t a = -(due_a == tick), b = -(due_b == tick), c = -(due_c == tick);
            uint32_t n = -(due_noise == tick);
            due_a += period[0] & a;
            due_b += period[1] & b;
            due_c += period[2] & c;
            due_noise += period[AY8910_NOISE_DIVIDER] & n;
            tones ^= (a & 1) | (b & 2) | (c & 4);
            noise ^= (noise ^ shift_noise(noise, 1)) & n;
        }
        if (tick > ticks)
            break;
        due[AY8910_ENVELOPE_DIVIDER] += period[AY8910_ENVELOPE_DIVIDER];
        step_envelope(ay, 1);
        rise = envelope_rise(ay, linear);
    }
    due[0] = due_a;
    due[1] = due_b;
    due[2] = due_c;
    due[AY8910_NOISE_DIVIDER] = due_noise;
    ay->tones = tones;
    ay->noise = noise;
    ay->level = (int16_t)level;
    return changed;
}

EACH_MIX bool render(struct ay8910 *ay, int16_t *changes, uint32_t ticks, bool linear)
{
    if (ticks == 0)
        return false;
    unsigned audible = audible_dividers(ay);
    uint32_t period[AY8910_DIVIDERS], due[AY8910_DIVIDERS];
    for (unsigned i = 0; i < AY8910_DIVIDERS; i++) {
        period[i] = period_ticks(ay, i);
        // A period shortened to less than has elapsed ends at the next tick.
        ay->elapsed[i] = earlier(ay->elapsed[i], period[i] - 1);
        due[i] = audible >> i & 1 ? period[i] - ay->elapsed[i] : UINT32_MAX;
    }
    bool changed = render_edges(ay, changes, ticks, linear, period, due);
    for (unsigned i = 0; i < AY8910_DIVIDERS; i++) {
        if (audible >> i & 1)
            ay->elapsed[i] = period[i] - (due[i] - ticks);
        else
            advance(ay, i, period[i], ticks);
    }
    return changed;
}

bool ay8910_render(struct ay8910 *ay, int16_t *changes, uint32_t ticks)
{
    return render(ay, changes, ticks, false);
}

bool ay8910_render_linear(struct ay8910 *ay, int16_t *changes, uint32_t ticks)
{
    return render(ay, changes, ticks, true);
}
