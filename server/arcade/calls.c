#include "calls.h"

#include <pthread.h>

#include "basics.h"

struct call {
    uint32_t id;
    struct loop *loop;
    call_handler *handler;
    void *user;
};

struct calls {
    pthread_mutex_t lock;
    void *by_id;
    uint32_t last_id;
};

struct calls *calls_new(void)
{
    struct calls *calls = allocate(sizeof *calls);
    pthread_mutex_init(&calls->lock, NULL);
    return calls;
}

void calls_free(struct calls *calls)
{
    tdestroy(calls->by_id, free);
    pthread_mutex_destroy(&calls->lock);
    free(calls);
}

uint32_t calls_open(struct calls *calls, struct loop *loop, call_handler *handler, void *user)
{
    struct call *call = allocate(sizeof *call);
    pthread_mutex_lock(&calls->lock);
    uint32_t id = calls->last_id = calls->last_id % UINT32_MAX + 1;
    *call = (struct call){id, loop, handler, user};
    tree_add(&calls->by_id, call, order_u32);
    pthread_mutex_unlock(&calls->lock);
    return id;
}

static struct call *take(struct calls *calls, uint32_t id)
{
    pthread_mutex_lock(&calls->lock);
    struct call *call = tree_find(&calls->by_id, &id, order_u32);
    tdelete(&id, &calls->by_id, order_u32);
    pthread_mutex_unlock(&calls->lock);
    return call;
}

void calls_cancel(struct calls *calls, uint32_t id)
{
    if (id)
        free(take(calls, id));
}

static void hand_over(void *calls, void *argument)
{
    struct letter *reply = argument;
    struct call *call = take(calls, reply->head.viewer);
    if (call)
        call->handler(call->user, reply);
    free(call);
    letter_drop(reply);
}

void calls_answer(struct calls *calls, struct letter *reply)
{
    pthread_mutex_lock(&calls->lock);
    const struct call *call = tree_find(&calls->by_id, &reply->head.viewer, order_u32);
    struct loop *loop = call ? call->loop : NULL;
    pthread_mutex_unlock(&calls->lock);
    if (loop)
        loop_post(loop, hand_over, calls, reply);
    else
        letter_drop(reply);
}
