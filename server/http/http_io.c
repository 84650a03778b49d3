#include "http_io.h"

#include <errno.h>
#include <libwebsockets.h>
#include <openssl/err.h>
#include <poll.h>

static void on_ready(struct ev_loop *events, ev_io *watcher, int flags);

static void watch(struct connection *connection)
{
    const struct http_io *io = &connection->io;
    struct ev_loop *events = loop_events(connection->worker->loop);
    ev_io *watcher = &connection->watcher;
    int wanted =
        (io->taken_over && !io->input_ended ? EV_READ : 0) | (io->unsent.size ? EV_WRITE : 0);
    if (io->done || (watcher->active && (watcher->events & (EV_READ | EV_WRITE)) == wanted))
        return;
    ev_io_stop(events, watcher);
    ev_io_init(watcher, on_ready, connection->arrival.fd, wanted);
    if (wanted)
        ev_io_start(events, watcher);
}

// Returns how much the kernel took. A broken connection is dropped.
static size_t send_some(struct connection *connection, const uint8_t *data, size_t size)
{
    SSL *tls = lws_get_ssl(connection->wsi);
    size_t sent = 0;
    bool broken;
    if (tls) {
        ERR_clear_error();
        SSL_set_mode(tls, SSL_MODE_ENABLE_PARTIAL_WRITE | SSL_MODE_ACCEPT_MOVING_WRITE_BUFFER);
        for (size_t piece; sent < size && SSL_write_ex(tls, data + sent, size - sent, &piece);)
            sent += piece;
        broken = sent < size && SSL_get_error(tls, 0) != SSL_ERROR_WANT_WRITE;
        ERR_clear_error();
    } else {
        ssize_t result = send(connection->arrival.fd, data, size, MSG_NOSIGNAL);
        broken = result < 0 && errno != EAGAIN;
        sent = result < 0 ? 0 : (size_t)result;
    }
    if (broken)
        connection_drop(connection);
    return sent;
}

static void discard_input(struct connection *connection)
{
    uint8_t waste[16384];
    ssize_t size = recv(connection->arrival.fd, waste, sizeof waste, 0);
    // A peer that has only finished sending still wants its answer.
    connection->io.input_ended = size == 0;
    if (size < 0 && errno != EAGAIN)
        connection_drop(connection);
}

static void flush(struct connection *connection)
{
    struct http_io *io = &connection->io;
    io->sent += send_some(connection, io->unsent.data + io->sent, io->unsent.size - io->sent);
    if (io->sent == io->unsent.size) {
        bytes_destroy(&io->unsent);
        io->sent = 0;
    }
    if (connection->phase == PHASE_CLOSING)
        http_io_finish(connection);
    else if (connection->viewer)
        connection->worker->net->serve_viewer(connection->viewer, clock_ms());
}

static void on_ready(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)events;
    struct connection *connection = OWNER_OF(watcher, struct connection, watcher);
    const struct http_io *io = &connection->io;
    if (!io->done && flags & EV_READ)
        discard_input(connection);
    if (!io->done && flags & EV_WRITE && io->unsent.size)
        flush(connection);
    if (io->done || (io->flushed && io->input_ended))
        lws_set_timeout(connection->wsi, PENDING_TIMEOUT_USER_OK, LWS_TO_KILL_SYNC);
    else
        watch(connection);
}

void http_io_take_over(struct connection *connection)
{
    if (connection->io.taken_over)
        return;
    connection->io.taken_over = true;
    lws_rx_flow_control(connection->wsi, 0);
    // The library ends a connection that holds its header table for long.
    lws_http_headers_detach(connection->wsi);
    watch(connection);
}

void http_io_write(struct connection *connection, const uint8_t *data, size_t size)
{
    struct bytes *unsent = &connection->io.unsent;
    size_t sent = unsent->size ? 0 : send_some(connection, data, size);
    if (sent == size || connection->phase == PHASE_DROPPED)
        return;
    bytes_put(unsent, data + sent, size - sent);
    must(unsent->failed ? NULL : unsent);
    watch(connection);
}

bool http_io_is_broken(const struct connection *connection)
{
    struct pollfd state = {.fd = connection->arrival.fd}; // errors and hang-ups are always reported
    return connection->io.input_ended && poll(&state, 1, 0) == 1;
}

void http_io_finish(struct connection *connection)
{
    struct http_io *io = &connection->io;
    http_io_take_over(connection);
    io->flushed = io->unsent.size == 0;
    connection->deadline_ms =
        clock_ms() + (io->flushed ? CLOSING_MS : connection_patience_ms(connection));
    if (!io->flushed)
        return;
    SSL *tls = lws_get_ssl(connection->wsi);
    if (tls && SSL_shutdown(tls) < 0)
        ERR_clear_error();
    shutdown(connection->arrival.fd, SHUT_WR);
    if (io->input_ended)
        connection_close_soon(connection);
}
