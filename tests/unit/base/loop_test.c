#include "loop.h"

#include <semaphore.h>

#include "basics.h"
#include "unit.h"

enum { SENDERS = 3, TASKS = 20000 };

struct sender {
    struct loop *from, *to;
    char tickets[TASKS];
    size_t in_order;
};

static void receive(void *target, void *ticket)
{
    struct sender *sender = target;
    sender->in_order += ticket == sender->tickets + sender->in_order;
}

static void send_all(void *target, void *unused)
{
    (void)unused;
    struct sender *sender = target;
    for (size_t i = 0; i < TASKS; i++)
        loop_post(sender->to, receive, sender, sender->tickets + i);
}

static void nothing(void *a, void *b)
{
    (void)a, (void)b;
}

static void each_senders_tasks_run_in_order(void **state)
{
    (void)state;
    static struct sender senders[SENDERS];
    // The first sender is the receiving loop itself.
    for (size_t i = 0; i < SENDERS; i++) {
        senders[i].from = loop_new("sender");
        senders[i].to = senders[0].from;
        loop_start(senders[i].from, 0);
        loop_post(senders[i].from, send_all, &senders[i], NULL);
    }
    for (size_t i = 0; i < SENDERS; i++)
        loop_call(senders[i].from, nothing, NULL, NULL);
    loop_call(senders[0].from, nothing, NULL, NULL);
    for (size_t i = 0; i < SENDERS; i++) {
        assert_int_equal(senders[i].in_order, TASKS);
        loop_stop(senders[i].from);
        loop_free(senders[i].from);
    }
}

static void count(void *counter, void *unused)
{
    (void)unused;
    ++*(int *)counter;
}

static void a_stopped_loop_keeps_its_tasks_until_drained(void **state)
{
    (void)state;
    int counter = 0;
    struct loop *loop = loop_new("stopped");
    loop_start(loop, 0);
    loop_stop(loop);
    loop_post(loop, count, &counter, NULL);
    assert_int_equal(loop_backlog(loop), 1);
    assert_int_equal(counter, 0);
    assert_true(loop_drain(loop));
    assert_false(loop_drain(loop));
    assert_int_equal(counter, 1);
    loop_free(loop);
}

static void ring(void *semaphore, void *unused)
{
    (void)unused;
    sem_post(semaphore);
}

static void timers_fire_once_or_repeat_or_are_stopped(void **state)
{
    (void)state;
    struct loop *loop = loop_new("timers");
    struct timer once = {0}, stopped = {0}, repeating = {0};
    int once_count = 0, stopped_count = 0;
    sem_t rings;
    sem_init(&rings, 0, 0);
    timer_start(&once, loop, 0.001, 0, count, &once_count);
    timer_start(&stopped, loop, 0.001, 0, count, &stopped_count);
    timer_stop(&stopped, loop);
    timer_start(&repeating, loop, 0.002, 0.002, ring, &rings);
    loop_start(loop, 0);
    for (int i = 0; i < 3; i++)
        sem_wait(&rings);
    loop_stop(loop);
    assert_int_equal(once_count, 1);
    assert_int_equal(stopped_count, 0);
    assert_true(timer_running(&repeating) && !timer_running(&once));
    loop_free(loop);
    sem_destroy(&rings);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_senders_tasks_run_in_order),
        cmocka_unit_test(a_stopped_loop_keeps_its_tasks_until_drained),
        cmocka_unit_test(timers_fire_once_or_repeat_or_are_stopped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
