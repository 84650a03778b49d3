// Random people sit, leave, drop and idle. A ledger, kept from the events and from what they did,
// checks each promise without reading the rules' own clocks.
#include "basics.h"
#include "seats.h"
#include "unit.h"

enum { PEOPLE = 7, HOLD_MS = 15000, NOWHERE = -2, IN_QUEUE = -1 };

struct visitor {
    int where; // a seat, IN_QUEUE or NOWHERE
    bool away;
    unsigned ticket;
    enum seat_cause warning;
    int64_t dropped_ms;                       // on the wall clock
    int64_t seated_ms, touched_ms, warned_ms; // on the play clock, which a pause stops
};

struct ledger {
    struct seats seats;
    struct visitor people[PEOPLE];
    const struct visitor *leaving;
    unsigned tickets, endings[CAUSE_TURN + 1];
    int64_t wall_ms, play_ms;
};

static int count_waiting(const struct ledger *ledger, unsigned before_ticket)
{
    int count = 0;
    for (const struct visitor *v = ledger->people; v < ledger->people + PEOPLE; v++)
        count += v->where == IN_QUEUE && !v->away && v->ticket < before_ticket;
    return count;
}

static int64_t notice_for(int64_t limit_ms)
{
    return limit_ms < 20000 ? limit_ms / 2 : 10000;
}

static void check_ending(struct ledger *ledger, const struct visitor *v, enum seat_cause cause)
{
    ledger->endings[cause]++;
    if (cause == CAUSE_LEFT) {
        assert_ptr_equal(v, ledger->leaving);
    } else if (cause == CAUSE_GONE) {
        assert_true(v->away && ledger->wall_ms - v->dropped_ms >= HOLD_MS);
    } else {
        bool turn = cause == CAUSE_TURN;
        int64_t limit_ms = turn ? ledger->seats.turn_ms : ledger->seats.idle_ms;
        assert_int_equal(v->warning, cause);
        assert_true(limit_ms && ledger->play_ms - v->warned_ms >= notice_for(limit_ms));
        assert_true(ledger->play_ms - (turn ? v->seated_ms : v->touched_ms) >= limit_ms);
        assert_true(!turn || count_waiting(ledger, UINT32_MAX) > 0);
    }
}

static void on_event(void *user, enum seat_event event, enum seat_cause cause, void *who, int seat)
{
    struct ledger *ledger = user;
    struct visitor *v = who;
    if (event == EVENT_SEATED) {
        assert_true(v->where < 0 && !v->away);
        assert_int_equal(count_waiting(ledger, v->where == IN_QUEUE ? v->ticket : UINT32_MAX), 0);
        *v = (struct visitor){
            .where = seat, .seated_ms = ledger->play_ms, .touched_ms = ledger->play_ms};
    } else if (event == EVENT_QUEUED) {
        assert_int_equal(v->where, NOWHERE);
        *v = (struct visitor){.where = IN_QUEUE, .ticket = ++ledger->tickets};
    } else if (event == EVENT_WARNED) {
        assert_true(v->where == seat && (!cause || !v->away));
        v->warning = cause;
        v->warned_ms = ledger->play_ms;
    } else {
        assert_int_equal(v->where, seat);
        check_ending(ledger, v, cause);
        *v = (struct visitor){.where = NOWHERE};
    }
}

// A warning is given in time, and is acted on in time.
static void check_seated(const struct ledger *ledger, const struct visitor *v)
{
    int64_t idle_ms = ledger->seats.idle_ms, turn_ms = ledger->seats.turn_ms;
    if (idle_ms && !v->away && ledger->play_ms - v->touched_ms >= idle_ms - notice_for(idle_ms))
        assert_true(v->warning);
    if (v->warning)
        assert_true(ledger->play_ms - v->warned_ms <
                    notice_for(v->warning == CAUSE_TURN ? turn_ms : idle_ms));
}

static void check_all(const struct ledger *ledger)
{
    const struct seats *seats = &ledger->seats;
    int seated = 0, turn_warnings = 0, overdue = 0, unwarned = 0;
    bool holding = false;
    for (const struct visitor *v = ledger->people; v < ledger->people + PEOPLE; v++) {
        int ahead = 0;
        for (const struct visitor *w = ledger->people; w < ledger->people + PEOPLE; w++)
            ahead += w->where == IN_QUEUE && w->ticket < v->ticket;
        assert_int_equal(seats_place_of(seats, v), v->where == IN_QUEUE ? ahead : -1);
        assert_int_equal(seats_seat_of(seats, v), v->where >= 0 ? v->where : -1);
        assert_true(!v->away || ledger->wall_ms - v->dropped_ms < HOLD_MS);
        holding |= v->away;
        if (v->where < 0)
            continue;
        check_seated(ledger, v);
        seated++;
        turn_warnings += v->warning == CAUSE_TURN;
        bool late = seats->turn_ms && ledger->play_ms - v->seated_ms >= seats->turn_ms;
        overdue += late;
        unwarned += late && !v->away && !v->warning;
    }
    int waiting = count_waiting(ledger, UINT32_MAX);
    assert_true(seated == SEAT_COUNT || waiting == 0);
    assert_true(turn_warnings <= waiting);
    assert_true(unwarned <= (overdue > waiting ? overdue - waiting : 0));
    assert_int_equal(seats_holding(seats), holding);
}

static void act(struct ledger *ledger, uint64_t *seed)
{
    struct visitor *v = &ledger->people[unit_random(seed) % PEOPLE];
    unsigned dice = unit_random(seed) % 100;
    if (dice < 45) {
        bool paused = dice < 4;
        int64_t step_ms = unit_random(seed) % 3000;
        ledger->wall_ms += step_ms;
        ledger->play_ms += paused ? 0 : step_ms;
        seats_advance(&ledger->seats, ledger->wall_ms, paused);
    } else if (dice < 60 && !v->away) {
        assert_true(seats_request(&ledger->seats, v, (int)(dice % 3) - 1));
        assert_int_not_equal(v->where, NOWHERE);
    } else if (dice >= 60 && dice < 66) {
        ledger->leaving = v;
        seats_release(&ledger->seats, v);
        ledger->leaving = NULL;
        assert_int_equal(v->where, NOWHERE);
    } else if (dice >= 66 && dice < 78 && (v->away || dice < 70)) {
        bool has_claim = v->where != NOWHERE;
        v->away = has_claim && !v->away;
        v->dropped_ms = ledger->wall_ms;
        assert_int_equal(seats_set_away(&ledger->seats, v, v->away), has_claim);
    } else if (dice >= 78 && v->where >= 0 && !v->away) {
        for (struct visitor *w = ledger->people; w < ledger->people + PEOPLE; w++)
            if (w == v || ledger->seats.alternating)
                w->touched_ms = ledger->play_ms;
        seats_touch(&ledger->seats, v->where);
    }
}

static void random_evenings_keep_every_promise(void **state)
{
    (void)state;
    static const int64_t limits_ms[] = {0, 4000, 25000, 60000};
    unsigned endings[CAUSE_TURN + 1] = {0};
    for (uint64_t round = 0; round < 192; round++) {
        uint64_t seed = round;
        struct ledger ledger = {.seats = {.turn_ms = limits_ms[round % 4],
                                          .idle_ms = limits_ms[round / 4 % 4],
                                          .hold_ms = HOLD_MS,
                                          .alternating = round / 16 % 2,
                                          .listener = on_event,
                                          .user = &ledger}};
        for (int i = 0; i < PEOPLE; i++)
            ledger.people[i].where = NOWHERE;
        for (int step = 0; step < 2000; step++) {
            act(&ledger, &seed);
            check_all(&ledger);
        }
        for (int cause = CAUSE_LEFT; cause <= CAUSE_TURN; cause++)
            endings[cause] += ledger.endings[cause];
    }
    for (int cause = CAUSE_LEFT; cause <= CAUSE_TURN; cause++)
        assert_true(endings[cause] > 500);
}

static void ignore(void *user, enum seat_event event, enum seat_cause cause, void *who, int seat)
{
    (void)user, (void)event, (void)cause, (void)who, (void)seat;
}

static void a_full_queue_refuses_until_someone_leaves(void **state)
{
    (void)state;
    struct seats seats = {.listener = ignore};
    char people[SEAT_COUNT + QUEUE_LIMIT], late;
    for (size_t i = 0; i < sizeof people; i++)
        assert_true(seats_request(&seats, &people[i], -1));
    assert_false(seats_request(&seats, &late, -1));
    seats_release(&seats, &people[1]);
    assert_int_equal(seats_seat_of(&seats, &people[2]), 1);
    assert_true(seats_request(&seats, &late, -1));
    assert_int_equal(seats_place_of(&seats, &late), QUEUE_LIMIT - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_evenings_keep_every_promise),
        cmocka_unit_test(a_full_queue_refuses_until_someone_leaves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
