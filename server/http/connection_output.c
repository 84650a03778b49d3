#include "connection_output.h"

#include <libwebsockets.h>

#include "http_io.h"
#include "metrics.h"

_Static_assert(LWS_PRE <= HEADER_SPACE, "room for the library's frame header");

struct bytes *connection_begin_message(const struct connection *connection)
{
    struct bytes *message = &connection->worker->message;
    message->size = 0;
    must(bytes_extend(message, HEADER_SPACE));
    return message;
}

void connection_write(struct connection *connection, enum write_kind kind)
{
    static const enum lws_write_protocol protocols[] = {[WRITE_TEXT] = LWS_WRITE_TEXT,
                                                        [WRITE_BINARY] = LWS_WRITE_BINARY,
                                                        [WRITE_PING] = LWS_WRITE_PING};
    struct bytes *message = &connection->worker->message;
    must(message->failed ? NULL : message);
    uint8_t *payload = message->data + HEADER_SPACE;
    size_t size = message->size - HEADER_SPACE;
    if (connection->phase == PHASE_DROPPED)
        return;
    if (kind == WRITE_HTTP)
        http_io_write(connection, payload, size);
    else if (lws_write(connection->wsi, payload, size, protocols[kind]) < 0)
        connection_drop(connection);
    metric_add(METRIC_BYTES, (int64_t)size);
    if (connection->viewer)
        metric_add(METRIC_MESSAGES, 1);
}

void connection_write_text(struct connection *connection, const void *text, size_t size)
{
    bytes_put(connection_begin_message(connection), text, size);
    connection_write(connection, WRITE_TEXT);
}

void connection_finish(struct connection *connection)
{
    if (connection->phase >= PHASE_CLOSING)
        return;
    connection->phase = PHASE_CLOSING;
    if (!connection->is_socket) {
        http_io_finish(connection);
        return;
    }
    connection->deadline_ms = clock_ms() + CLOSING_MS;
    lws_callback_on_writable(connection->wsi);
}
