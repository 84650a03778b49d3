#include "connection.h"

#include <libwebsockets.h>
#include <linux/sockios.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>

#include "metrics.h"

enum { UNSENT_BYTES = 4096, LIBRARY_STATE_BYTES = 1024 /* roughly */ };

static void set_option(const struct connection *connection, int level, int name, int value)
{
    setsockopt(connection->arrival.fd, level, name, &value, sizeof value);
}

void connection_limit_queue(struct connection *connection, int bytes)
{
    set_option(connection, SOL_SOCKET, SO_SNDBUF, bytes / 2); // the kernel doubles it
    set_option(connection, IPPROTO_TCP, TCP_NOTSENT_LOWAT, UNSENT_BYTES);
    // A thin stream to a peer that has vanished would take minutes to fill even that.
    set_option(connection, IPPROTO_TCP, TCP_USER_TIMEOUT, (int)connection_patience_ms(connection));
}

void connection_prefetch(const struct connection *connection)
{
    prefetch(connection->wsi, LIBRARY_STATE_BYTES);
}

bool connection_is_idle(const struct connection *connection)
{
    int unsent = 0;
    ioctl(connection->arrival.fd, SIOCOUTQNSD, &unsent);
    return unsent == 0;
}

// The library would spin on the end of a WebSocket's input for as long as it has output left over.
static void on_readable_while_blocked(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)flags;
    struct pollfd state = {.fd = watcher->fd, .events = POLLRDHUP};
    if (poll(&state, 1, 0) != 1)
        return;
    ev_io_stop(events, watcher);
    connection_drop(OWNER_OF(watcher, struct connection, watcher));
}

static void set_blocked(struct connection *connection, bool blocked)
{
    connection->blocked_ms = blocked ? clock_ms() : 0;
    if (!connection->is_socket)
        return;
    struct ev_loop *events = loop_events(connection->worker->loop);
    ev_io_stop(events, &connection->watcher);
    if (!blocked)
        return;
    ev_io_init(&connection->watcher, on_readable_while_blocked, connection->arrival.fd, EV_READ);
    ev_io_start(events, &connection->watcher);
}

// On a broken frame the library sends a close of its own, and tells nobody.
static void notice_library_close(struct connection *connection)
{
    if (connection->phase != PHASE_SOCKET || !lws_get_close_length(connection->wsi))
        return;
    metric_add(METRIC_REFUSED_MALFORMED, 1);
    connection->phase = PHASE_CLOSING;
    connection->close_sent = true;
    connection->deadline_ms = clock_ms() + CLOSING_MS;
}

bool connection_is_blocked(struct connection *connection)
{
    notice_library_close(connection);
    if (connection->phase >= PHASE_CLOSING)
        return true;
    bool blocked = connection->is_socket ? lws_partial_buffered(connection->wsi)
                                         : connection->io.unsent.size > 0;
    if (blocked != (connection->blocked_ms != 0))
        set_blocked(connection, blocked);
    return blocked;
}

void connection_drop(struct connection *connection)
{
    if (connection->phase == PHASE_DROPPED)
        return;
    connection->phase = PHASE_DROPPED;
    struct linger discard = {.l_onoff = 1};
    setsockopt(connection->arrival.fd, SOL_SOCKET, SO_LINGER, &discard, sizeof discard);
    shutdown(connection->arrival.fd, SHUT_RDWR);
    if (connection->io.taken_over)
        connection_close_soon(connection);
    else // the library notices at its next read or write, and frees the connection from there
        lws_callback_on_writable(connection->wsi);
}

void connection_close_soon(struct connection *connection)
{
    connection->io.done = true;
    ev_feed_event(loop_events(connection->worker->loop), &connection->watcher, EV_CUSTOM);
}
