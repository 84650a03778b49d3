#include "worker.h"

#include "deadlines.h"
#include "rounds.h"

enum {
    SWEEPS_PER_ROUND = 5,
    CROWD_CONNECTIONS = 2000,
    CROWD_SWEEPS_PER_ROUND = 20,
};

static const double sweep_period_s = 0.1;

// Deadlines are checked in rotation, so that no connection needs a timer of its own.
static void sweep(void *target, void *unused)
{
    (void)unused;
    struct worker *worker = target;
    int64_t now_ms = clock_ms();
    int count = worker->connection_count;
    if (count == 0)
        timer_stop(&worker->sweep_timer, worker->http.loop);
    int sweeps = count < CROWD_CONNECTIONS ? SWEEPS_PER_ROUND : CROWD_SWEEPS_PER_ROUND;
    for (int n = (count + sweeps - 1) / sweeps; n > 0; n--) {
        struct connection *connection = TAILQ_FIRST(&worker->connections);
        TAILQ_REMOVE(&worker->connections, connection, link);
        TAILQ_INSERT_TAIL(&worker->connections, connection, link);
        connection_check(connection, now_ms);
    }
    rounds_sweep(&worker->stream, now_ms);
}

void worker_watch_connections(struct worker *worker)
{
    if (!timer_running(&worker->sweep_timer))
        timer_start(&worker->sweep_timer, worker->http.loop, sweep_period_s, sweep_period_s, sweep,
                    worker);
}

void worker_init(struct worker *worker, struct http_net *http, struct stream_net *stream,
                 struct loop *loop)
{
    worker->http = (struct http_worker){.net = http, .loop = loop, .stream = &worker->stream};
    rounds_init(&worker->stream, stream, loop);
    TAILQ_INIT(&worker->connections);
}

void worker_destroy(struct worker *worker)
{
    timer_stop(&worker->sweep_timer, worker->http.loop);
    rounds_stop(&worker->stream);
    bytes_destroy(&worker->http.message);
    bytes_destroy(&worker->http.packed_list.gzip);
}
