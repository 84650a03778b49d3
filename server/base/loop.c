#include "loop.h"

#include <pthread.h>
#include <semaphore.h>
#include <sys/resource.h>
#include <unistd.h>

#include "basics.h"
#include "log.h"

struct errand {
    loop_task *task;
    void *target, *argument;
};

struct batch {
    struct errand *entries;
    size_t count, capacity;
};

struct loop {
    const char *name;
    int niceness;
    pthread_t thread;
    bool started;
    struct ev_loop *events;
    ev_async doorbell;
    ev_prepare before_sleep;
    bool posted_to_self;
    pthread_mutex_t lock;
    struct batch waiting; // under `lock`
    struct batch running;
};

static _Thread_local struct loop *current;

bool loop_drain(struct loop *loop)
{
    pthread_mutex_lock(&loop->lock);
    struct batch batch = loop->waiting;
    loop->waiting = loop->running;
    pthread_mutex_unlock(&loop->lock);
    for (size_t i = 0; i < batch.count; i++)
        batch.entries[i].task(batch.entries[i].target, batch.entries[i].argument);
    loop->running = (struct batch){batch.entries, 0, batch.capacity};
    return batch.count > 0;
}

static void on_doorbell(struct ev_loop *events, ev_async *watcher, int flags)
{
    (void)events, (void)flags;
    loop_drain(watcher->data);
}

// A loop's posts to itself need no system call: they run before it next waits.
static void on_before_sleep(struct ev_loop *events, ev_prepare *watcher, int flags)
{
    (void)events, (void)flags;
    struct loop *loop = watcher->data;
    while (loop->posted_to_self) {
        loop->posted_to_self = false;
        loop_drain(loop);
    }
}

struct loop *loop_new(const char *name)
{
    struct loop *loop = allocate(sizeof *loop);
    loop->name = name;
    loop->events = ev_loop_new(EVBACKEND_EPOLL | EVFLAG_NOENV | EVFLAG_NOSIGMASK);
    if (!loop->events) {
        log_error("Cannot make an event loop. Raise the limit on open files, or lower --threads.");
        _exit(1);
    }
    pthread_mutex_init(&loop->lock, NULL);
    ev_async_init(&loop->doorbell, on_doorbell);
    ev_prepare_init(&loop->before_sleep, on_before_sleep);
    loop->doorbell.data = loop->before_sleep.data = loop;
    ev_async_start(loop->events, &loop->doorbell);
    ev_prepare_start(loop->events, &loop->before_sleep);
    return loop;
}

static void *run(void *argument)
{
    struct loop *loop = current = argument;
    pthread_setname_np(pthread_self(), loop->name);
    if (loop->niceness) // on Linux, 0 means this thread alone
        setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + loop->niceness);
    ev_run(loop->events, 0);
    return NULL;
}

void loop_start(struct loop *loop, int niceness)
{
    loop->niceness = niceness;
    loop->started = pthread_create(&loop->thread, NULL, run, loop) == 0;
    if (!loop->started) {
        log_error("Cannot start a thread. Raise the limit on processes, or lower --threads.");
        _exit(1);
    }
}

static void quit(void *loop, void *unused)
{
    (void)unused;
    ev_break(loop_events(loop), EVBREAK_ALL);
}

void loop_stop(struct loop *loop)
{
    if (!loop->started)
        return;
    loop_post(loop, quit, loop, NULL);
    pthread_join(loop->thread, NULL);
    loop->started = false;
}

void loop_free(struct loop *loop)
{
    ev_loop_destroy(loop->events);
    pthread_mutex_destroy(&loop->lock);
    free(loop->waiting.entries);
    free(loop->running.entries);
    free(loop);
}

void loop_post(struct loop *loop, loop_task *task, void *target, void *argument)
{
    pthread_mutex_lock(&loop->lock);
    struct batch *batch = &loop->waiting;
    if (batch->count == batch->capacity) {
        batch->capacity = 2 * batch->capacity + 64;
        batch->entries = must(realloc(batch->entries, batch->capacity * sizeof *batch->entries));
    }
    batch->entries[batch->count++] = (struct errand){task, target, argument};
    pthread_mutex_unlock(&loop->lock);
    if (loop == current)
        loop->posted_to_self = true;
    else
        ev_async_send(loop->events, &loop->doorbell);
}

static void run_and_signal(void *entry, void *done)
{
    struct errand *e = entry;
    e->task(e->target, e->argument);
    sem_post(done);
}

void loop_call(struct loop *loop, loop_task *task, void *target, void *argument)
{
    sem_t done;
    sem_init(&done, 0, 0);
    loop_post(loop, run_and_signal, &(struct errand){task, target, argument}, &done);
    while (sem_wait(&done) != 0)
        continue;
    sem_destroy(&done);
}

size_t loop_backlog(struct loop *loop)
{
    pthread_mutex_lock(&loop->lock);
    size_t count = loop->waiting.count;
    pthread_mutex_unlock(&loop->lock);
    return count;
}

struct ev_loop *loop_events(struct loop *loop)
{
    return loop->events;
}

static void on_timer(struct ev_loop *events, ev_timer *watcher, int flags)
{
    (void)events, (void)flags;
    OWNER_OF(watcher, struct timer, watcher)->task(watcher->data, NULL);
}

void timer_start(struct timer *timer, struct loop *loop, double delay_s, double period_s,
                 loop_task *task, void *target)
{
    timer_stop(timer, loop);
    ev_timer_init(&timer->watcher, on_timer, delay_s, period_s);
    timer->watcher.data = target;
    timer->task = task;
    ev_timer_start(loop->events, &timer->watcher);
}

void timer_stop(struct timer *timer, struct loop *loop)
{
    ev_timer_stop(loop->events, &timer->watcher);
}
