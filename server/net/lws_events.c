#include "lws_events.h"

#include <libwebsockets.h>

#include "audience.h"
#include "connection_output.h"
#include "dismissal.h"
#include "keys.h"
#include "metrics.h"
#include "request.h"
#include "request_reader.h"
#include "socket.h"
#include "tls.h"
#include "tls_target.h"
#include "viewer_send.h"
#include "wire.h"

enum { MAX_FORGIVEN_BYTES = 1 << 20 }; // of a text that someone has pasted

// Returns what the library's callback does: -1 closes.
static int on_writable(struct connection *connection)
{
    if (connection->phase == PHASE_DROPPED)
        return -1;
    if (!connection->is_socket)
        return 0;
    if (connection->phase != PHASE_CLOSING) {
        if (connection->viewer)
            viewer_serve(connection->viewer, clock_ms());
        return 0;
    }
    if (connection->farewell) {
        connection_write_text(connection, connection->farewell->data, connection->farewell->size);
        blob_keep(&connection->farewell, NULL);
        lws_callback_on_writable(connection->wsi);
        return 0;
    }
    // The library now waits for the peer's close. Asked again, it would reset the connection, and a
    // peer that is still sending would never read why.
    if (connection->close_sent)
        return 0;
    connection->close_sent = true;
    lws_close_reason(connection->wsi, (enum lws_close_status)connection->close_code, NULL, 0);
    return -1;
}

static void refuse_length(struct connection *connection)
{
    metric_add(METRIC_REFUSED_SIZE, 1);
    connection->close_code = LWS_CLOSE_STATUS_MESSAGE_TOO_LARGE;
    connection_refuse(connection, BYE_BAD_MESSAGE, message_too_long);
}

// Keeps the start of a message that is too long, and counts the rest.
static void skip(struct connection *connection, const uint8_t *data, size_t size, size_t limit)
{
    struct bytes *incoming = &connection->incoming;
    size_t kept = size < limit - incoming->size ? size : limit - incoming->size;
    bytes_put(incoming, data, kept);
    connection->skipped += size - kept;
    struct reader start = reader_of(incoming->data, incoming->size);
    if (connection->skipped && !socket_may_forgive(start)) {
        refuse_length(connection);
    } else if (lws_is_final_fragment(connection->wsi)) {
        socket_forgive(connection, start, connection->skipped / limit);
        connection->skipped = 0;
        bytes_destroy(incoming);
    }
}

static void on_receive(struct connection *connection, const uint8_t *data, size_t size)
{
    struct bytes *incoming = &connection->incoming;
    if (connection->phase != PHASE_SOCKET)
        return;
    connection->heard_ms = clock_ms();
    size_t limit = (size_t)connection->worker->net->settings->max_message_bytes;
    size_t promised =
        incoming->size + connection->skipped + size + lws_remaining_packet_payload(connection->wsi);
    if (promised > limit) {
        if (connection->viewer && !lws_frame_is_binary(connection->wsi) &&
            promised <= MAX_FORGIVEN_BYTES)
            skip(connection, data, size, limit);
        else
            refuse_length(connection);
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

static void destroy(struct connection *connection)
{
    struct worker *worker = OWNER_OF(connection->worker, struct worker, http);
    if (connection->viewer)
        audience_remove(connection->viewer);
    calls_cancel(worker->http.net->arcade->calls, connection->call);
    // Otherwise a guesser could hang up before each answer, and watch the room for the effect.
    if (connection->key_unjudged)
        key_note_verdict(connection, false);
    ev_io_stop(loop_events(worker->http.loop), &connection->watcher);
    ev_io_stop(loop_events(worker->http.loop), &connection->first_look);
    bytes_destroy(&connection->io.unsent);
    request_free(connection->request);
    blob_drop(connection->farewell);
    bytes_destroy(&connection->incoming);
    arrival_uncount(worker->http.net, &connection->arrival);
    TAILQ_REMOVE(&worker->connections, connection, link);
    worker->connection_count--;
    free(connection);
}

static int on_event(struct lws *wsi, enum lws_callback_reasons reason, void *user, void *in,
                    size_t size)
{
    if (reason == LWS_CALLBACK_OPENSSL_LOAD_EXTRA_SERVER_VERIFY_CERTS) {
        struct worker *worker = lws_context_user(lws_get_context(wsi));
        tls_follow(user, &worker->credentials);
        return 0;
    }
    // For events that concern no connection, `wsi` is only the front part of one.
    switch (reason) {
    case LWS_CALLBACK_HTTP_CONFIRM_UPGRADE:
    case LWS_CALLBACK_HTTP:
    case LWS_CALLBACK_HTTP_BODY:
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
    if (!connection) {
        struct worker *worker = lws_context_user(lws_get_context(wsi));
        lws_set_opaque_user_data(wsi, connection = worker->adopting);
    }
    if (!connection)
        return 0;
    connection->wsi = wsi;
    switch (reason) {
    case LWS_CALLBACK_HTTP_CONFIRM_UPGRADE: return request_on_upgrade(connection, in);
    case LWS_CALLBACK_HTTP: return request_on_headers(connection);
    case LWS_CALLBACK_HTTP_BODY: request_on_body(connection, reader_of(in, size)); break;
    case LWS_CALLBACK_ESTABLISHED: socket_open(connection); break;
    case LWS_CALLBACK_RECEIVE: on_receive(connection, in, size); break;
    case LWS_CALLBACK_RECEIVE_PONG: connection->heard_ms = clock_ms(); break;
    case LWS_CALLBACK_WS_PEER_INITIATED_CLOSE: // the library answers it; nothing else may follow
        connection->phase = PHASE_CLOSING;
        connection->deadline_ms = clock_ms() + CLOSING_MS;
        blob_keep(&connection->farewell, NULL);
        break;
    case LWS_CALLBACK_WSI_DESTROY:
        lws_set_opaque_user_data(wsi, NULL);
        connection->wsi = NULL;
        if (!connection->adopting)
            destroy(connection);
        else
            OWNER_OF(connection->worker, struct worker, http)->adopting = NULL;
        break;
    default: return on_writable(connection);
    }
    return 0;
}

// This way of adopting takes no pointer of ours, and may report events before it returns.
static struct lws *adopt_mended(struct worker *worker, struct connection *connection)
{
    char *line = connection->arrival.mended_line;
    worker->adopting = connection;
    struct lws *wsi =
        lws_adopt_socket_vhost_readbuf(worker->vhost, connection->arrival.fd, line, strlen(line));
    if (!worker->adopting) // it has been closed already
        wsi = NULL;
    if (wsi)
        lws_set_opaque_user_data(wsi, connection);
    worker->adopting = NULL;
    connection->arrival.mended_line = NULL;
    free(line);
    return wsi;
}

void connection_adopt(struct worker *worker, const struct arrival *arrival)
{
    struct connection *connection = allocate(sizeof *connection);
    *connection = (struct connection){.worker = &worker->http,
                                      .arrival = *arrival,
                                      .adopting = true,
                                      .deadline_ms = arrival->deadline_ms};
    TAILQ_INSERT_TAIL(&worker->connections, connection, link);
    worker->connection_count++;
    worker_watch_connections(worker);
    // On failure the library closes the socket.
    lws_adopt_desc_t plain = {.vh = worker->vhost,
                              .type = LWS_ADOPT_SOCKET | LWS_ADOPT_HTTP | LWS_ADOPT_ALLOW_SSL,
                              .fd.sockfd = arrival->fd,
                              .opaque = connection};
    connection->wsi = arrival->mended_line ? adopt_mended(worker, connection)
                                           : lws_adopt_descriptor_vhost_via_info(&plain);
    connection->adopting = false;
    if (!connection->wsi) {
        destroy(connection);
        return;
    }
    connection_watch_share(connection);
    if (worker->http.net->settings->tls_cert)
        tls_target_watch(connection);
}

bool connections_start(struct worker *worker)
{
    static const struct lws_protocols protocols[] = {
        {.name = WIRE_SUBPROTOCOL,
         .callback = on_event,
         .rx_buffer_size = 256,
         .tx_packet_size = 1 << 20},
        {0},
    };
    // The library's own pings keep a timer for each connection in a sorted list. Ours do not.
    static const lws_retry_bo_t no_pings = {0};
    const struct settings *settings = worker->http.net->settings;
    void *loops[] = {loop_events(worker->http.loop)};
    // The server makes no connections. Left to itself, the library would load every authority that
    // the system trusts for each thread, and leak all but the last.
    SSL_CTX *unused_client = settings->tls_cert ? must(SSL_CTX_new(TLS_client_method())) : NULL;
    struct lws_context_creation_info info = {
        .port = CONTEXT_PORT_NO_LISTEN_SERVER,
        .protocols = protocols,
        .user = worker,
        .gid = -1,
        .uid = -1,
        .foreign_loops = loops,
        // UTF-8 is checked with the JSON, where the refusal can say why.
        .options = LWS_SERVER_OPTION_LIBEV | LWS_SERVER_OPTION_EXPLICIT_VHOSTS |
                   (settings->tls_cert ? LWS_SERVER_OPTION_DO_SSL_GLOBAL_INIT : 0),
        .ssl_cert_filepath = settings->tls_cert,
        .ssl_private_key_filepath = settings->tls_key,
        .provided_client_ssl_ctx = unused_client,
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
    SSL_CTX_free(unused_client); // the library neither uses nor frees it
    return worker->vhost != NULL;
}

void connections_stop(struct worker *worker)
{
    if (worker->context)
        lws_context_destroy(worker->context);
    SSL_CTX_free(worker->credentials);
}
