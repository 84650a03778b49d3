#include "worker.h"

#include "audience.h"
#include "connection.h"

enum {
    SWEEPS_PER_ROUND = 5,
    CROWD_CONNECTIONS = 2000,
    CROWD_SWEEPS_PER_ROUND = 20,
};

static const double sweep_period_s = 0.1;

static void on_idle(struct ev_loop *events, ev_idle *watcher, int flags)
{
    (void)events, (void)watcher, (void)flags;
}

static void on_turn(struct ev_loop *events, ev_check *watcher, int flags)
{
    (void)flags;
    struct worker *worker = OWNER_OF(watcher, struct worker, each_turn);
    for (int budget = SLICE_VIEWERS; budget > 0 && !TAILQ_EMPTY(&worker->busy);)
        budget -= audience_serve_spectators(TAILQ_FIRST(&worker->busy), budget);
    if (TAILQ_EMPTY(&worker->busy)) {
        ev_check_stop(events, &worker->each_turn);
        ev_idle_stop(events, &worker->keep_awake);
    }
}

void worker_watch_busy(struct worker *worker)
{
    ev_check_start(loop_events(worker->loop), &worker->each_turn);
    ev_idle_start(loop_events(worker->loop), &worker->keep_awake);
}

// Deadlines are checked in rotation, so that no connection needs a timer of its own.
static void sweep(void *target, void *unused)
{
    (void)unused;
    struct worker *worker = target;
    int64_t now_ms = clock_ms();
    int count = worker->connection_count;
    if (count == 0)
        timer_stop(&worker->sweep_timer, worker->loop);
    int sweeps = count < CROWD_CONNECTIONS ? SWEEPS_PER_ROUND : CROWD_SWEEPS_PER_ROUND;
    for (int n = (count + sweeps - 1) / sweeps; n > 0; n--) {
        struct connection *connection = TAILQ_FIRST(&worker->connections);
        TAILQ_REMOVE(&worker->connections, connection, link);
        TAILQ_INSERT_TAIL(&worker->connections, connection, link);
        connection_check(connection, now_ms);
    }
    for (struct audience *audience = LIST_FIRST(&worker->audiences), *next; audience;
         audience = next) {
        next = LIST_NEXT(audience, link);
        audience_sweep(audience, now_ms);
    }
}

void worker_watch_connections(struct worker *worker)
{
    if (!timer_running(&worker->sweep_timer))
        timer_start(&worker->sweep_timer, worker->loop, sweep_period_s, sweep_period_s, sweep,
                    worker);
}

struct bytes *worker_begin_message(struct worker *worker)
{
    worker->message.size = 0;
    must(bytes_extend(&worker->message, HEADER_SPACE));
    return &worker->message;
}

void worker_init(struct worker *worker, struct net *net, struct loop *loop)
{
    worker->net = net;
    worker->loop = loop;
    TAILQ_INIT(&worker->connections);
    TAILQ_INIT(&worker->busy);
    ev_idle_init(&worker->keep_awake, on_idle);
    ev_check_init(&worker->each_turn, on_turn);
    ev_set_priority(&worker->each_turn, EV_MINPRI);
}

void worker_destroy(struct worker *worker)
{
    timer_stop(&worker->sweep_timer, worker->loop);
    ev_check_stop(loop_events(worker->loop), &worker->each_turn);
    ev_idle_stop(loop_events(worker->loop), &worker->keep_awake);
    bytes_destroy(&worker->message);
}
