#include "connection.h"

#include <libwebsockets.h>
#include <linux/sockios.h>
#include <netinet/tcp.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "http.h"
#include "metrics.h"
#include "request.h"
#include "socket.h"
#include "viewer.h"
#include "wire.h"

_Static_assert(LWS_PRE <= HEADER_SPACE, "room for the library's frame header");

enum { SOCKET_CLOSING_MS = 2000, BODY_LINGER_MS = 1000, UNSENT_BYTES = 4096 };

static void set_option(const struct connection *connection, int level, int name, int value)
{
    setsockopt(connection->arrival.fd, level, name, &value, sizeof value);
}

void connection_limit_queue(struct connection *connection, int bytes)
{
    set_option(connection, SOL_SOCKET, SO_SNDBUF, bytes / 2); // the kernel doubles it
    set_option(connection, IPPROTO_TCP, TCP_NOTSENT_LOWAT, UNSENT_BYTES);
}

bool connection_is_idle(const struct connection *connection)
{
    int unsent = 0;
    ioctl(connection->arrival.fd, SIOCOUTQNSD, &unsent);
    return unsent == 0;
}

bool connection_is_blocked(struct connection *connection)
{
    if (connection->phase >= PHASE_CLOSING)
        return true;
    if (!lws_partial_buffered(connection->wsi)) {
        connection->blocked_ms = 0;
        return false;
    }
    if (!connection->blocked_ms)
        connection->blocked_ms = clock_ms();
    return true;
}

void connection_write(struct connection *connection, enum write_kind kind)
{
    static const enum lws_write_protocol protocols[] = {LWS_WRITE_HTTP, LWS_WRITE_TEXT,
                                                        LWS_WRITE_BINARY, LWS_WRITE_PING};
    struct bytes *message = &connection->worker->message;
    must(message->failed ? NULL : message);
    size_t size = message->size - HEADER_SPACE;
    if (connection->phase == PHASE_DROPPED)
        return;
    if (lws_write(connection->wsi, message->data + HEADER_SPACE, size, protocols[kind]) < 0)
        connection_drop(connection);
    metric_add(METRIC_BYTES, (int64_t)size);
    if (connection->viewer)
        metric_add(METRIC_MESSAGES, 1);
}

void connection_write_text(struct connection *connection, const void *text, size_t size)
{
    bytes_put(worker_begin_message(connection->worker), text, size);
    connection_write(connection, WRITE_TEXT);
}

// The library notices at its next read or write, and frees the connection from there.
void connection_drop(struct connection *connection)
{
    if (connection->phase == PHASE_DROPPED)
        return;
    connection->phase = PHASE_DROPPED;
    struct linger discard = {.l_onoff = 1};
    setsockopt(connection->arrival.fd, SOL_SOCKET, SO_LINGER, &discard, sizeof discard);
    shutdown(connection->arrival.fd, SHUT_RDWR);
    lws_callback_on_writable(connection->wsi);
}

void connection_finish(struct connection *connection)
{
    if (connection->phase >= PHASE_CLOSING)
        return;
    connection->phase = PHASE_CLOSING;
    int64_t patience_ms = connection->is_socket ? SOCKET_CLOSING_MS
                          : connection->body_pending && !lws_partial_buffered(connection->wsi)
                              ? BODY_LINGER_MS
                              : connection->worker->net->settings->dead_peer_seconds * INT64_C(1000);
    connection->deadline_ms = clock_ms() + patience_ms;
    // Closing in the middle of a refused body would reset the connection and lose the answer.
    if (!connection->body_pending)
        lws_callback_on_writable(connection->wsi);
}

void connection_dismiss(struct connection *connection, struct letter *bye)
{
    if (connection->phase >= PHASE_CLOSING)
        return;
    enum bye_code code = bye->head.number;
    if (connection->is_socket) {
        if (!connection->close_code)
            connection->close_code = code == BYE_RESTARTING ? 1012
                                     : code == BYE_CLOSED   ? 1000
                                     : code >= BYE_FULL     ? 1013
                                                            : 1008;
        letter_keep(&connection->farewell, bye);
        connection_finish(connection);
    } else if (connection->phase == PHASE_WAITING) {
        json_t *message = json_loadb((const char *)bye->data, bye->size, 0, NULL);
        http_refuse(connection, code == BYE_CLOSED ? 404 : 503, "%s",
                    json_get_string(message, "reason", "The room is not available."));
        json_decref(message);
    } else if (connection->phase == PHASE_STREAM) {
        connection_finish(connection);
    } else {
        connection_drop(connection);
    }
}

void connection_refuse(struct connection *connection, enum bye_code code, const char *sentence)
{
    struct letter *bye = letter_of_json((struct letter_head){.number = code}, bye_message(code, sentence));
    connection_dismiss(connection, bye);
    letter_drop(bye);
}

static void miss_deadline(struct connection *connection)
{
    if (connection->phase < PHASE_CLOSING)
        metric_add(METRIC_REFUSED_TIMEOUT, 1);
    if (connection->phase == PHASE_BODY)
        http_refuse(connection, 408, "%s", http_too_slow);
    else if (connection->phase == PHASE_SOCKET && !connection->viewer)
        connection_refuse(connection, BYE_TIMEOUT, "No hello came in time (handshake-seconds).");
    else if (connection->phase == PHASE_SOCKET || connection->phase == PHASE_WAITING)
        connection_refuse(connection, BYE_UNAVAILABLE,
                          "The room did not answer. It may be moving to another server; try again "
                          "in a few seconds.");
    else
        connection_drop(connection);
}

void connection_check(struct connection *connection, int64_t now_ms)
{
    if (connection->deadline_ms && now_ms >= connection->deadline_ms) {
        miss_deadline(connection);
        return;
    }
    if (!connection->viewer || connection->phase >= PHASE_CLOSING)
        return;
    int64_t limit_ms = connection->worker->net->settings->dead_peer_seconds * INT64_C(1000);
    int64_t quiet_ms = connection->is_socket ? now_ms - connection->heard_ms : 0;
    bool blocked = connection_is_blocked(connection);
    if (quiet_ms > limit_ms || (blocked && now_ms - connection->blocked_ms > limit_ms) ||
        viewer_stuck_ms(connection->viewer, now_ms) > limit_ms) {
        metric_add(METRIC_REFUSED_TIMEOUT, 1);
        connection_drop(connection);
    } else if (!blocked && quiet_ms > limit_ms / 3 && now_ms - connection->pinged_ms > limit_ms / 3) {
        connection->pinged_ms = now_ms;
        worker_begin_message(connection->worker);
        connection_write(connection, WRITE_PING);
    }
}

// Returns what the library's callback does: -1 closes.
static int on_writable(struct connection *connection)
{
    if (connection->phase == PHASE_DROPPED)
        return -1;
    if (connection->phase != PHASE_CLOSING) {
        if (connection->viewer)
            viewer_serve(connection->viewer, clock_ms());
        return 0;
    }
    if (connection->farewell) {
        connection_write_text(connection, connection->farewell->data, connection->farewell->size);
        letter_keep(&connection->farewell, NULL);
        lws_callback_on_writable(connection->wsi);
        return 0;
    }
    if (connection->is_socket)
        lws_close_reason(connection->wsi, (enum lws_close_status)connection->close_code, NULL, 0);
    return connection->body_pending ? 0 : -1;
}

static void on_receive(struct connection *connection, const uint8_t *data, size_t size)
{
    struct bytes *incoming = &connection->incoming;
    if (connection->phase != PHASE_SOCKET)
        return;
    connection->heard_ms = clock_ms();
    size_t promised = incoming->size + size + lws_remaining_packet_payload(connection->wsi);
    if (promised > (size_t)connection->worker->net->settings->max_message_bytes) {
        metric_add(METRIC_REFUSED_SIZE, 1);
        connection->close_code = LWS_CLOSE_STATUS_MESSAGE_TOO_LARGE;
        connection_refuse(connection, BYE_BAD_MESSAGE, "That message is too long (max-message-bytes).");
        return;
    }
    bool last = lws_is_final_fragment(connection->wsi);
    if (!last || incoming->size) {
        bytes_put(incoming, data, size);
        data = must(incoming->data);
        size = incoming->size;
    }
    if (!last)
        return;
    socket_receive(connection, lws_frame_is_binary(connection->wsi), reader_of(data, size));
    bytes_destroy(incoming);
}

// After the body, the library reports any further bytes as its end again, without consuming them.
static int on_body_end(struct connection *connection)
{
    if (connection->body_complete)
        return -1;
    connection->body_complete = true;
    connection->body_pending = false;
    if (connection->phase == PHASE_CLOSING)
        lws_callback_on_writable(connection->wsi);
    return 0;
}

static void destroy(struct connection *connection)
{
    struct worker *worker = connection->worker;
    if (connection->viewer)
        viewer_free(connection->viewer);
    calls_cancel(worker->net->arcade->calls, connection->call);
    request_free(connection->request);
    letter_drop(connection->farewell);
    bytes_destroy(&connection->incoming);
    arrival_uncount(worker->net, &connection->arrival);
    TAILQ_REMOVE(&worker->connections, connection, link);
    worker->connection_count--;
    free(connection);
}

static int on_event(struct lws *wsi, enum lws_callback_reasons reason, void *user, void *in,
                    size_t size)
{
    if (reason == LWS_CALLBACK_OPENSSL_LOAD_EXTRA_SERVER_VERIFY_CERTS) {
        ((struct worker *)lws_context_user(lws_get_context(wsi)))->tls = user;
        return 0;
    }
    // For events that concern no connection, `wsi` is only the front part of one.
    switch (reason) {
    case LWS_CALLBACK_HTTP_CONFIRM_UPGRADE:
    case LWS_CALLBACK_HTTP:
    case LWS_CALLBACK_HTTP_BODY:
    case LWS_CALLBACK_HTTP_BODY_COMPLETION:
    case LWS_CALLBACK_HTTP_WRITEABLE:
    case LWS_CALLBACK_SERVER_WRITEABLE:
    case LWS_CALLBACK_ESTABLISHED:
    case LWS_CALLBACK_RECEIVE:
    case LWS_CALLBACK_RECEIVE_PONG:
    case LWS_CALLBACK_WS_PEER_INITIATED_CLOSE:
    case LWS_CALLBACK_WSI_DESTROY: break;
    case LWS_CALLBACK_RAW_ADOPT: return -1; // the CONNECT method
    default: return 0;
    }
    struct connection *connection = lws_get_opaque_user_data(wsi);
    if (!connection)
        return 0;
    connection->wsi = wsi;
    switch (reason) {
    case LWS_CALLBACK_HTTP_CONFIRM_UPGRADE: return request_on_upgrade(connection, in);
    case LWS_CALLBACK_HTTP: return request_on_headers(connection);
    case LWS_CALLBACK_HTTP_BODY: request_on_body(connection, reader_of(in, size)); break;
    case LWS_CALLBACK_HTTP_BODY_COMPLETION: return on_body_end(connection);
    case LWS_CALLBACK_ESTABLISHED: socket_open(connection); break;
    case LWS_CALLBACK_RECEIVE: on_receive(connection, in, size); break;
    case LWS_CALLBACK_RECEIVE_PONG: connection->heard_ms = clock_ms(); break;
    case LWS_CALLBACK_WS_PEER_INITIATED_CLOSE: // the library answers it; nothing else may follow
        connection->phase = PHASE_CLOSING;
        connection->deadline_ms = clock_ms() + SOCKET_CLOSING_MS;
        letter_keep(&connection->farewell, NULL);
        break;
    case LWS_CALLBACK_WSI_DESTROY:
        lws_set_opaque_user_data(wsi, NULL);
        if (!connection->adopting)
            destroy(connection);
        break;
    default: return on_writable(connection);
    }
    return 0;
}

void connection_adopt(struct worker *worker, const struct arrival *arrival)
{
    struct connection *connection = allocate(sizeof *connection);
    *connection = (struct connection){
        .worker = worker, .arrival = *arrival, .adopting = true, .deadline_ms = arrival->deadline_ms};
    TAILQ_INSERT_TAIL(&worker->connections, connection, link);
    worker->connection_count++;
    worker_watch_connections(worker);
    // On failure the library closes the socket.
    connection->wsi = lws_adopt_descriptor_vhost_via_info(
        &(lws_adopt_desc_t){.vh = worker->vhost,
                            .type = LWS_ADOPT_SOCKET | LWS_ADOPT_HTTP | LWS_ADOPT_ALLOW_SSL,
                            .fd.sockfd = arrival->fd,
                            .opaque = connection});
    connection->adopting = false;
    if (!connection->wsi)
        destroy(connection);
}

bool connections_start(struct worker *worker)
{
    static const struct lws_protocols protocols[] = {
        {.name = WIRE_SUBPROTOCOL, .callback = on_event, .rx_buffer_size = 256, .tx_packet_size = 1 << 20},
        {0},
    };
    // The library's own pings keep a timer for each connection in a sorted list. Ours do not.
    static const lws_retry_bo_t no_pings = {0};
    const struct settings *settings = worker->net->settings;
    void *loops[] = {loop_events(worker->loop)};
    struct lws_context_creation_info info = {
        .port = CONTEXT_PORT_NO_LISTEN_SERVER,
        .protocols = protocols,
        .user = worker,
        .gid = -1,
        .uid = -1,
        .foreign_loops = loops,
        .options = LWS_SERVER_OPTION_LIBEV | LWS_SERVER_OPTION_EXPLICIT_VHOSTS |
                   LWS_SERVER_OPTION_VALIDATE_UTF8 |
                   (settings->tls_cert ? LWS_SERVER_OPTION_DO_SSL_GLOBAL_INIT : 0),
        .ssl_cert_filepath = settings->tls_cert,
        .ssl_private_key_filepath = settings->tls_key,
        .alpn = "http/1.1",
        .retry_and_idle_policy = &no_pings,
        // Above our own limits, which come with an explanation.
        .max_http_header_data = (unsigned short)(2 * settings->max_header_bytes),
        .timeout_secs = (unsigned)settings->handshake_seconds + 2,
        .timeout_secs_ah_idle = (unsigned)settings->handshake_seconds + 2,
    };
    // Its log shares one buffer between threads, and would show the paths of unlisted rooms.
    lws_set_log_level(0, NULL);
    worker->context = lws_create_context(&info);
    if (worker->context)
        worker->vhost = lws_create_vhost(worker->context, &info);
    return worker->vhost != NULL;
}

void connections_stop(struct worker *worker)
{
    if (worker->context)
        lws_context_destroy(worker->context);
}
