// Finds the plots that light surrounds. A row of plots is a byte, with bit 0 on the left, so a
// flood from outside the garden takes only a few steps a row.
#include "garden.h"

#include <string.h>

enum { ALL_PLOTS = (1 << PLOT_COLUMNS) - 1 };

struct plot_row {
    uint8_t lit_above; // the path above each plot
    uint8_t lit_left;  // the path on its left, with one more bit for the last path on the right
    uint8_t inside, dark;
};

struct ringed ringed;
// With an empty row beyond each end.
static struct plot_row rows[1 + PLOT_ROWS + 1];
static const uint8_t bits[] = {1, 2, 4, 8, 16, 32, 64};

void rings_reset(void)
{
    memset(rows, 0, sizeof rows);
    for (uint8_t row = 1; row <= PLOT_ROWS; row++)
        rows[row].dark = ALL_PLOTS;
}

// Crossings are left out: a ring is closed when every stretch between them is lit.
void rings_note(uint8_t block)
{
    uint8_t kind = block & BLOCK(1, 1);
    if (kind == BLOCK(1, 0))
        return;
    struct plot_row *row = rows + 1 + (uint8_t)(block >> 5);
    uint8_t *lit = kind ? &row->lit_left : &row->lit_above;
    uint8_t bit = bits[(uint8_t)((block & 15) - 1) >> 1];
    if (blocks[block] & LIT)
        *lit |= bit;
    else
        *lit &= ~bit;
}

// A plot stays inside if each of its sides is lit or leads to another that is inside. Returns
// whether any was lost.
static bool flood(struct plot_row *row)
{
    uint8_t inside = row->inside;
    if (!inside)
        return false;
    inside &= row->lit_above | row[-1].inside;
    inside &= row[1].lit_above | row[1].inside;
    uint8_t lit_left = row->lit_left, before;
    do {
        before = inside;
        inside &= lit_left | (uint8_t)(inside << 1);
        inside &= (uint8_t)(lit_left | inside) >> 1;
    } while (inside != before);
    if (inside == row->inside)
        return false;
    row->inside = inside;
    return true;
}

void rings_begin_search(void)
{
    for (struct plot_row *row = rows + 1; row != rows + 1 + PLOT_ROWS; row++)
        row->inside = ALL_PLOTS;
}

// One sweep, down and up by turns. The flood is over when a sweep changes nothing.
bool rings_search(void)
{
    static bool upward, changed;
    upward = !upward;
    changed = false;
    for (uint8_t i = 1; i <= PLOT_ROWS; i++)
        if (flood(rows + (uint8_t)(upward ? PLOT_ROWS + 1 - i : i)))
            changed = true;
    return !changed;
}

void rings_bloom(void)
{
    ringed.beds = ringed.plots = 0;
    uint8_t first_block = BLOCK(2, 1);
    for (struct plot_row *row = rows + 1; row != rows + 1 + PLOT_ROWS; row++) {
        uint8_t fresh = row->inside & row->dark;
        row->dark ^= fresh;
        for (uint8_t block = first_block; fresh; fresh >>= 1, block += 2)
            if (fresh & 1) {
                ringed.plots++;
                ringed.beds += garden_bloom(block);
            }
        first_block += 2 * ROW_STEP;
    }
}

bool rings_cover(uint8_t block)
{
    uint8_t column = block & 15, row = block >> 4;
    uint8_t inside = rows[(uint8_t)(row + 1) >> 1].inside | rows[1 + (row >> 1)].inside;
    // A block in an odd column touches the plots on both sides of it.
    if (column & 1)
        inside |= inside << 1;
    return inside & bits[(uint8_t)(column - 1) >> 1];
}
