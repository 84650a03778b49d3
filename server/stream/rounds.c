#include "rounds.h"

#include "audience.h"

static void on_idle(struct ev_loop *events, ev_idle *watcher, int flags)
{
    (void)events, (void)watcher, (void)flags;
}

static void on_turn(struct ev_loop *events, ev_check *watcher, int flags)
{
    (void)flags;
    struct stream_worker *worker = OWNER_OF(watcher, struct stream_worker, each_turn);
    for (int budget = SLICE_VIEWERS; budget > 0 && !TAILQ_EMPTY(&worker->busy);)
        budget -= audience_serve_spectators(TAILQ_FIRST(&worker->busy), budget);
    if (TAILQ_EMPTY(&worker->busy)) {
        ev_check_stop(events, &worker->each_turn);
        ev_idle_stop(events, &worker->keep_awake);
    }
}

void rounds_init(struct stream_worker *worker, struct stream_net *net, struct loop *loop)
{
    worker->net = net;
    worker->loop = loop;
    TAILQ_INIT(&worker->busy);
    ev_idle_init(&worker->keep_awake, on_idle);
    ev_check_init(&worker->each_turn, on_turn);
    ev_set_priority(&worker->each_turn, EV_MINPRI);
}

void rounds_stop(struct stream_worker *worker)
{
    ev_check_stop(loop_events(worker->loop), &worker->each_turn);
    ev_idle_stop(loop_events(worker->loop), &worker->keep_awake);
}

void rounds_sweep(struct stream_worker *worker, int64_t now_ms)
{
    for (struct audience *audience = LIST_FIRST(&worker->audiences), *next; audience;
         audience = next) {
        next = LIST_NEXT(audience, link);
        audience_sweep(audience, now_ms);
    }
}
