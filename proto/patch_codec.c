#include "patch_codec.h"

// Walks through a patch by rising slots.
struct cursor {
    const struct change *at, *end;
};

static struct cursor cursor_of(const struct patch *patch)
{
    return (struct cursor){patch->changes, patch->changes + patch->count};
}

static unsigned next_slot(const struct cursor *cursor)
{
    return cursor->at < cursor->end ? cursor->at->slot : PATCH_SLOTS;
}

static uint16_t take(struct cursor *cursor, unsigned slot)
{
    return next_slot(cursor) == slot ? cursor->at++->addend : 0;
}

static unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

// A layer's field, each of a sprite's, each of a cell's, and each of a blit's.
static unsigned slot_kind(unsigned slot)
{
    if (slot >= FIRST_BLIT_SLOT)
        return 8 + (slot - FIRST_BLIT_SLOT) % BLIT_SLOTS;
    return slot < FIRST_SPRITE_SLOT ? 0
           : slot < FIRST_CELL_SLOT ? 1 + (slot - FIRST_SPRITE_SLOT) % SPRITE_SLOTS
                                    : 6 + (slot - FIRST_CELL_SLOT) % CELL_SLOTS;
}

// Any 16 bits but 0, as a signed number: 1, -1, 2, -2 and so on.
static uint16_t code_addend(struct range_coder *coder, struct number_odds *chances, uint16_t addend)
{
    int value = (int16_t)addend;
    unsigned number =
        range_number(coder, chances, (unsigned)(value > 0 ? 2 * value - 2 : -2 * value - 1));
    return (uint16_t)(number & 1 ? 0 - (number + 1) / 2 : number / 2 + 1);
}

// `outcome` is which guess was right for the slot before, and becomes this slot's.
static uint16_t code_expected(struct range_coder *coder, struct patch_odds *chances, unsigned slot,
                              const uint16_t near[3], unsigned *outcome, uint16_t addend)
{
    uint16_t before = near[0], above = near[1], corner = near[2];
    const uint16_t guesses[PATCH_GUESSES] = {(uint16_t)(above + before - corner), above, before,
                                             corner, 0};
    unsigned pattern = (before == corner) | (above == corner) << 1 | (before == above) << 2 |
                       !before << 3 | !above << 4;
    odds *row = chances->guess[pattern][*outcome];
    for (*outcome = 0; *outcome < PATCH_GUESSES; ++*outcome) {
        uint16_t guess = guesses[*outcome];
        bool tried = false;
        for (unsigned i = 0; i < *outcome; i++)
            tried |= guesses[i] == guess;
        if (!tried && range_bit(coder, &row[*outcome], addend == guess))
            return guess;
    }
    return (uint16_t)(above + code_addend(coder, &chances->miss[slot_kind(slot)],
                                          (uint16_t)(addend - above)));
}

static bool add(struct patch *patch, unsigned slot, uint16_t addend)
{
    if (patch->count == PATCH_MAX_CHANGES || slot >= PATCH_SLOTS || !addend)
        return false;
    patch->changes[patch->count++] = (struct change){(uint16_t)slot, addend};
    return true;
}

// Codes the slots that any neighbour has, into `expected`. What else `given` has goes to `others`.
static bool code_expected_slots(struct range_coder *coder, struct patch_odds *chances,
                                struct patch_neighbours near, struct cursor given,
                                struct patch *expected, struct patch *others)
{
    struct cursor before = cursor_of(near.before), above = cursor_of(near.above),
                  corner = cursor_of(near.corner);
    for (unsigned outcome = 0;;) {
        unsigned slot = least(next_slot(&before), least(next_slot(&above), next_slot(&corner)));
        while (next_slot(&given) < slot)
            others->changes[others->count++] = *given.at++;
        if (slot == PATCH_SLOTS)
            return true;
        const uint16_t values[3] = {take(&before, slot), take(&above, slot), take(&corner, slot)};
        uint16_t addend = code_expected(coder, chances, slot, values, &outcome, take(&given, slot));
        if (addend && !add(expected, slot, addend))
            return false;
    }
}

static bool code_other_slots(struct range_coder *coder, struct patch_odds *chances,
                             struct patch *others)
{
    unsigned count = range_number(coder, &chances->others, others->count), first_free = 0;
    unsigned given_count = others->count;
    uint16_t latest[SLOT_KINDS] = {0};
    others->count = 0;
    for (unsigned i = 0; i < count && i < PATCH_MAX_CHANGES; i++) {
        struct change given =
            i < given_count ? others->changes[i] : (struct change){(uint16_t)first_free, 1};
        unsigned slot =
            first_free + range_number(coder, &chances->gap[i > 0], given.slot - first_free);
        unsigned kind = slot_kind(slot);
        if (!latest[kind] ||
            !range_bit(coder, &chances->same_addend[kind], given.addend == latest[kind]))
            latest[kind] = code_addend(coder, &chances->addend[kind], given.addend);
        if (!add(others, slot, latest[kind]))
            return false;
        first_free = slot + 1;
    }
    return others->count == count;
}

static bool merge(struct patch *patch, const struct patch *first, const struct patch *second)
{
    struct cursor a = cursor_of(first), b = cursor_of(second);
    patch->count = 0;
    for (unsigned slot; (slot = least(next_slot(&a), next_slot(&b))) < PATCH_SLOTS;)
        if (!add(patch, slot, (uint16_t)(take(&a, slot) + take(&b, slot))))
            return false;
    return true;
}

bool patch_code(struct range_coder *coder, struct patch_odds *chances, struct patch_neighbours near,
                struct patch *patch)
{
    if (!coder->out)
        patch->count = 0;
    unsigned context = patch_equals(near.above, near.corner) | !near.before->count << 1;
    if (range_bit(coder, &chances->as_before[context], patch_equals(patch, near.before))) {
        patch_copy(patch, near.before);
        return true;
    }
    struct patch expected, others;
    expected.count = others.count = 0;
    return code_expected_slots(coder, chances, near, cursor_of(patch), &expected, &others) &&
           code_other_slots(coder, chances, &others) &&
           (coder->out || merge(patch, &expected, &others));
}
