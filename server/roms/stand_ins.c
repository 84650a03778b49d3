#include "stand_ins.h"

#define RGB(red, green, blue) ((red) | (green) << 3 | (blue) << 6)

static const uint8_t colours[16] = {
    RGB(0, 0, 0), RGB(7, 7, 3), RGB(7, 1, 0), RGB(1, 3, 3), RGB(7, 7, 1), RGB(1, 6, 1),
    RGB(7, 3, 2), RGB(2, 7, 3), RGB(7, 4, 0), RGB(5, 2, 3), RGB(5, 7, 1), RGB(7, 6, 2),
    RGB(0, 5, 2), RGB(5, 5, 2), RGB(6, 3, 1), RGB(4, 5, 3),
};

// Steps of 5 round the 15 visible colours keep a group's three pens apart.
static uint8_t colour_of(unsigned group, unsigned pen)
{
    return pen == 0 ? 0 : (uint8_t)(1 + (group + 5 * pen) % 15);
}

// Eight waves of 32 samples: triangles, saws and squares, each kind at more than one pitch.
static uint8_t wave_sample(unsigned wave, unsigned at)
{
    unsigned phase = at * (wave < 6 ? 1 + wave / 3 : 3) % 32;
    switch (wave % 3) {
    case 0: return (uint8_t)(phase < 16 ? phase : 31 - phase);
    case 1: return (uint8_t)(phase / 2);
    default: return phase < 16 ? 13 : 3;
    }
}

// Rally-X's eight dots are squares of 2 x 2 pixels in pens 0 to 2. Pen 3 is transparent.
static uint8_t dot_pen(unsigned shape, unsigned x, unsigned y)
{
    return x < 2 && y < 2 ? shape % 3 : 3;
}

static uint8_t stand_in_byte(enum board_kind kind, unsigned region, unsigned at)
{
    // The dots' three colours come after the other 16, and must be bright enough to bear dimming.
    static const uint8_t dot_colours[3] = {RGB(7, 7, 3), RGB(7, 1, 0), RGB(7, 7, 0)};
    if (kind == BOARD_RALLYX && region == REGION_PALETTE && at >= 16)
        return dot_colours[(at - 16) % 3];
    bool m52 = kind == BOARD_M52;
    switch (region) {
    case REGION_WAVE: return wave_sample(at / 32, at % 32);
    case REGION_DOTS: return dot_pen(at / 16, at % 4, at / 4 % 4);
    case REGION_LOOKUP: return colour_of(at / (m52 ? 8 : 4), at % 4);
    // The M52's text layer has no lookup: its PROM holds four colours for each group.
    case REGION_PALETTE: return colours[m52 ? colour_of(at / 4, at % 4) : at % 16];
    default: return colours[at % 16];
    }
}

void stand_in_prom(const struct rom_set *set, const struct rom *rom, uint8_t *data)
{
    // Jr. Pac-Man's colours are in two PROMs of four bits, the low digits first.
    bool in_halves = rom->region == REGION_PALETTE && rom->size == 0x100;
    for (unsigned at = 0; at < rom->size; at++) {
        uint8_t byte = stand_in_byte(set->kind, rom->region, at);
        data[at] = !in_halves ? byte : rom->offset ? byte >> 4 : byte & 15;
    }
}
