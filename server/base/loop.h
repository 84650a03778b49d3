// A thread with an event loop and a mailbox. Everything in the server belongs to one loop, and
// other threads reach it by posting a task there.
//
// Tasks from one sender run in order. The mailbox has no limit of its own: whoever could flood it
// is rate-limited, has one task under way at a time, or checks loop_backlog.
#pragma once

#include <ev.h>
#include <stdbool.h>
#include <stddef.h>

struct loop;

typedef void loop_task(void *target, void *argument);

struct loop *loop_new(const char *name);
// Starts the thread. A `niceness` above 0 lets the 60 Hz threads go first.
void loop_start(struct loop *loop, int niceness);
// Waits for the thread to end. The caller then owns the loop, and tasks wait for loop_drain.
void loop_stop(struct loop *loop);
// Runs the waiting tasks of a loop that is not running. False if there were none.
bool loop_drain(struct loop *loop);
void loop_free(struct loop *loop);

// The task never runs inside this call, even on the loop's own thread.
void loop_post(struct loop *loop, loop_task *task, void *target, void *argument);
// Posts a task to another, running loop and waits until it is done.
void loop_call(struct loop *loop, loop_task *task, void *target, void *argument);
size_t loop_backlog(struct loop *loop);
struct ev_loop *loop_events(struct loop *loop);

// Calls `task(target, NULL)` after `delay_s`, and then every `period_s` unless that is 0.
struct timer {
    ev_timer watcher;
    loop_task *task;
};

void timer_start(struct timer *timer, struct loop *loop, double delay_s, double period_s,
                 loop_task *task, void *target);
// Safe on a zeroed or finished timer.
void timer_stop(struct timer *timer, struct loop *loop);

static inline bool timer_running(const struct timer *timer)
{
    return timer->watcher.active || timer->watcher.pending;
}
