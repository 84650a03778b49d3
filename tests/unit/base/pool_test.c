// Random parties take and release places. A ledger checks each outcome against the rule.
#include "pool.h"

#include "basics.h"
#include "unit.h"

enum { PLACES = 12, PARTIES = 5, SLOTS = 40 };

struct slot {
    struct share *share;
    int party;
    bool ousted;
};

static void note_ousted(void *slot, void *unused)
{
    (void)unused;
    ((struct slot *)slot)->ousted = true;
}

// Gives the places taken in all.
static int count(const struct slot *slots, int held[PARTIES], int *most)
{
    int total = *most = 0;
    memset(held, 0, PARTIES * sizeof *held);
    for (const struct slot *slot = slots; slot < slots + SLOTS; slot++) {
        if (!slot->share || slot->ousted)
            continue;
        total++;
        if (++held[slot->party] > *most)
            *most = held[slot->party];
    }
    return total;
}

static void only_the_largest_holder_gives_way(void **state)
{
    (void)state;
    struct loop *loop = loop_new("test");
    struct pool *pool = pool_new(PLACES, SLOTS);
    struct slot slots[SLOTS] = {0};
    uint64_t seed = 1;
    int oustings = 0, refusals = 0;
    for (int round = 0; round < 20000; round++) {
        struct slot *slot = &slots[unit_random(&seed) % SLOTS];
        if (slot->share) {
            share_release(slot->share);
            slot->share = NULL;
            continue;
        }
        int before[PARTIES], after[PARTIES], most, unused;
        int party = unit_random(&seed) % 2 ? 0 : (int)(unit_random(&seed) % PARTIES);
        bool full = count(slots, before, &most) == PLACES;
        *slot = (struct slot){pool_take(pool, PARTY_ADDRESS | (uint32_t)party), party, false};
        share_watch(slot->share, loop, note_ousted, slot);
        loop_drain(loop);
        assert_int_equal(slot->share != NULL, !full || most - before[party] >= 2);
        assert_in_range(count(slots, after, &unused), full ? PLACES : 1, PLACES);
        for (int other = 0; other < PARTIES; other++)
            assert_true(after[other] >= before[other] || (full && before[other] == most));
        oustings += full && slot->share;
        refusals += !slot->share;
    }
    assert_true(oustings > 100 && refusals > 100);
    for (size_t i = 0; i < SLOTS; i++)
        share_release(slots[i].share);
    pool_free(pool);
    loop_free(loop);
}

static void the_operator_is_exempt_and_leavers_are_bounded(void **state)
{
    (void)state;
    struct loop *loop = loop_new("test");
    struct pool *pool = pool_new(4, 1);
    struct slot hog[4] = {0};
    for (size_t i = 0; i < COUNT_OF(hog); i++) {
        hog[i].share = pool_take(pool, PARTY_ADDRESS);
        share_watch(hog[i].share, loop, note_ousted, &hog[i]);
    }
    struct share *others[7];
    for (size_t i = 0; i < 5; i++)
        assert_non_null(others[i] = pool_take(pool, PARTY_OPERATOR));
    assert_null(pool_take(pool, PARTY_UNKNOWN));
    assert_non_null(others[5] = pool_take(pool, PARTY_ADDRESS + 1));
    assert_null(pool_take(pool, PARTY_ADDRESS + 2));
    share_release(hog[3].share); // before its notice has come
    assert_non_null(others[6] = pool_take(pool, PARTY_ADDRESS + 2));
    loop_drain(loop);
    assert_true(!hog[0].ousted && !hog[1].ousted && hog[2].ousted && !hog[3].ousted);
    for (size_t i = 0; i < 3; i++)
        share_release(hog[i].share);
    for (size_t i = 0; i < 7; i++)
        share_release(others[i]);
    pool_free(pool);
    loop_free(loop);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_the_largest_holder_gives_way),
        cmocka_unit_test(the_operator_is_exempt_and_leavers_are_bounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
