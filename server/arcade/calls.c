#include "calls.h"

#include <pthread.h>

#include "basics.h"
#include "letter.h"

struct call {
    uint32_t id;
    struct loop *loop;
    call_handler *handler;
    void *user;
};

struct answer {
    uint32_t id;
    struct reply reply;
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
    struct answer *answer = argument;
    struct call *call = take(calls, answer->id);
    if (call)
        call->handler(call->user, answer->reply);
    free(call);
    blob_drop(answer->reply.body);
    free(answer);
}

void calls_answer(struct calls *calls, uint32_t id, struct reply reply)
{
    pthread_mutex_lock(&calls->lock);
    const struct call *call = tree_find(&calls->by_id, &id, order_u32);
    struct loop *loop = call ? call->loop : NULL;
    pthread_mutex_unlock(&calls->lock);
    if (!loop) {
        blob_drop(reply.body);
        return;
    }
    struct answer *answer = allocate(sizeof *answer);
    *answer = (struct answer){id, reply};
    loop_post(loop, hand_over, calls, answer);
}

void calls_refuse(struct calls *calls, uint32_t id, int status, const char *sentence)
{
    calls_answer(calls, id, (struct reply){status, blob_of_json(refusal_json("%s", sentence))});
}
