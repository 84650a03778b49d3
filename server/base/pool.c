#include "pool.h"

#include <pthread.h>

#include "basics.h"

// Holders are filed by how much they hold, so a flood of refusals costs no search. Those with more
// than this count as equals.
enum { TOP_RANK = 4096 };

struct holder {
    uint32_t party; // first, as the key
    int count;
    LIST_HEAD(, share) shares; // newest first
    LIST_ENTRY(holder) link;
};

struct share {
    struct pool *pool;
    struct holder *holder; // NULL once it is ousted or released
    int references;        // its owner's, and one for each notice under way
    struct loop *loop;
    loop_task *task;
    void *target;
    LIST_ENTRY(share) link;
};

struct pool {
    pthread_mutex_t lock; // for the shares too
    int places, taken, max_leaving, leaving;
    int top; // no rank above it has a holder
    void *by_party;
    LIST_HEAD(, holder) ranks[TOP_RANK + 1];
};

struct pool *pool_new(int places, int max_leaving)
{
    struct pool *pool = allocate(sizeof *pool);
    pthread_mutex_init(&pool->lock, NULL);
    pool->places = places;
    pool->max_leaving = max_leaving;
    return pool;
}

void pool_free(struct pool *pool)
{
    if (!pool)
        return;
    pthread_mutex_destroy(&pool->lock);
    free(pool);
}

static void file_holder(struct pool *pool, struct holder *holder)
{
    bool safe = holder->party == PARTY_UNKNOWN || holder->party == PARTY_OPERATOR;
    int rank = safe ? 0 : holder->count < TOP_RANK ? holder->count : TOP_RANK;
    LIST_INSERT_HEAD(&pool->ranks[rank], holder, link);
    if (rank > pool->top)
        pool->top = rank;
}

static void enter(struct pool *pool, struct share *share, uint32_t party)
{
    struct holder *holder = tree_find(&pool->by_party, &party, order_u32);
    if (holder) {
        LIST_REMOVE(holder, link);
    } else {
        holder = allocate(sizeof *holder);
        holder->party = party;
        tree_add(&pool->by_party, holder, order_u32);
    }
    LIST_INSERT_HEAD(&holder->shares, share, link);
    share->holder = holder;
    holder->count++;
    pool->taken++;
    file_holder(pool, holder);
}

static void leave(struct pool *pool, struct share *share)
{
    struct holder *holder = share->holder;
    LIST_REMOVE(share, link);
    LIST_REMOVE(holder, link);
    share->holder = NULL;
    pool->taken--;
    if (--holder->count) {
        file_holder(pool, holder);
        return;
    }
    tdelete(holder, &pool->by_party, order_u32);
    free(holder);
}

static void unlock_and_drop(struct share *share)
{
    bool last = --share->references == 0;
    pthread_mutex_unlock(&share->pool->lock);
    if (last)
        free(share);
}

// The share may have been released, or have moved to another loop, since this was posted.
static void deliver_notice(void *argument, void *loop)
{
    struct share *share = argument;
    pthread_mutex_lock(&share->pool->lock);
    loop_task *task = share->loop == loop ? share->task : NULL;
    void *target = share->target;
    if (task)
        share->loop = NULL;
    unlock_and_drop(share);
    if (task)
        task(target, NULL);
}

static void post_notice(struct share *share)
{
    if (!share->loop)
        return;
    share->references++;
    loop_post(share->loop, deliver_notice, share, share->loop);
}

static bool oust_for(struct pool *pool, uint32_t party)
{
    while (pool->top && LIST_EMPTY(&pool->ranks[pool->top]))
        pool->top--;
    const struct holder *own = tree_find(&pool->by_party, &party, order_u32);
    const struct holder *largest = pool->top ? LIST_FIRST(&pool->ranks[pool->top]) : NULL;
    if (!largest || pool->leaving >= pool->max_leaving ||
        !party_gives_way(largest->count, own ? own->count : 0))
        return false;
    struct share *share = LIST_FIRST(&largest->shares);
    leave(pool, share);
    pool->leaving++;
    post_notice(share);
    return true;
}

struct share *pool_take(struct pool *pool, uint32_t party)
{
    struct share *share = NULL;
    pthread_mutex_lock(&pool->lock);
    if (pool->taken < pool->places || party == PARTY_OPERATOR ||
        (party != PARTY_UNKNOWN && oust_for(pool, party))) {
        share = allocate(sizeof *share);
        *share = (struct share){.pool = pool, .references = 1};
        enter(pool, share, party);
    }
    pthread_mutex_unlock(&pool->lock);
    return share;
}

void share_move(struct share *share, uint32_t party)
{
    if (!share)
        return;
    struct pool *pool = share->pool;
    pthread_mutex_lock(&pool->lock);
    if (share->holder) {
        leave(pool, share);
        enter(pool, share, party);
    }
    pthread_mutex_unlock(&pool->lock);
}

void share_watch(struct share *share, struct loop *loop, loop_task *task, void *target)
{
    if (!share)
        return;
    pthread_mutex_lock(&share->pool->lock);
    share->loop = loop;
    share->task = task;
    share->target = target;
    if (!share->holder)
        post_notice(share);
    pthread_mutex_unlock(&share->pool->lock);
}

void share_release(struct share *share)
{
    if (!share)
        return;
    pthread_mutex_lock(&share->pool->lock);
    if (share->holder)
        leave(share->pool, share);
    else
        share->pool->leaving--;
    share->loop = NULL;
    unlock_and_drop(share);
}
