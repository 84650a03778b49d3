#include "dismissal.h"

#include "connection_output.h"
#include "http.h"
#include "metrics.h"

void connection_dismiss(struct connection *connection, struct letter_bye bye)
{
    if (connection->phase >= PHASE_CLOSING)
        return;
    enum bye_code code = bye.code;
    if (connection->is_socket) {
        if (!connection->close_code)
            connection->close_code = code == BYE_RESTARTING ? 1012
                                     : code == BYE_CLOSED   ? 1000
                                     : code >= BYE_FULL     ? 1013
                                                            : 1008;
        blob_keep(&connection->farewell, bye.json);
        connection_finish(connection);
    } else if (connection->phase == PHASE_WAITING) {
        json_t *message = json_loadb((const char *)bye.json->data, bye.json->size, 0, NULL);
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
    struct letter_bye bye = {blob_of_json(bye_message(code, sentence)), code};
    connection_dismiss(connection, bye);
    blob_drop(bye.json);
}

// Others wait for the descriptor, so the peer has only a moment to take what is left.
static void on_ousted(void *target, void *unused)
{
    (void)unused;
    struct connection *connection = target;
    metric_add(METRIC_REFUSED_CONNECTIONS, 1);
    connection_refuse(connection, BYE_FULL, connection_ousted);
    connection->deadline_ms = clock_ms() + CLOSING_MS;
}

void connection_watch_share(struct connection *connection)
{
    share_watch(connection->arrival.share, connection->worker->loop, on_ousted, connection);
}

void connection_identify(struct connection *connection, uint32_t party)
{
    arrival_identify(connection->worker->net, &connection->arrival, party);
    connection_watch_share(connection);
}
