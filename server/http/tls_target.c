#include "tls_target.h"

#include <libwebsockets.h>
#include <openssl/err.h>

#include "http.h"
#include "routes.h"
#include "target.h"
#include "text.h"

enum { RECORD_BYTES = 16384 }; // the most that TLS carries in one

// Only the query is given, so that a proxy's path in front stays. No route has a % in its path.
static void redirect(struct connection *connection, char *line)
{
    char *query = strchr(line, '?'), *header;
    if (!query || memchr(line, '%', (size_t)(query - line))) {
        routes_not_found(connection);
        return;
    }
    query[strcspn(query, " \r\n")] = '\0';
    text_neutralise(query);
    must(asprintf(&header, "Location: %s\r\n", query) < 0 ? NULL : header);
    http_respond(connection, (struct response){.status = 308, .headers = header});
    free(header);
}

static void on_readable(struct ev_loop *events, ev_io *watcher, int flags)
{
    (void)flags;
    struct connection *connection = OWNER_OF(watcher, struct connection, first_look);
    SSL *tls = connection->phase == PHASE_HANDSHAKE ? lws_get_ssl(connection->wsi) : NULL;
    if (tls && !SSL_is_init_finished(tls))
        return;
    ev_io_stop(events, watcher);
    char head[RECORD_BYTES + 1];
    int size = tls ? SSL_peek(tls, head, RECORD_BYTES) : 0;
    head[size > 0 ? size : 0] = '\0';
    char *line = connection->request ? NULL : target_mend(head);
    if (line && SSL_read(tls, head, size) == size)
        redirect(connection, line);
    ERR_clear_error();
    free(line);
}

void tls_target_watch(struct connection *connection)
{
    ev_io_init(&connection->first_look, on_readable, connection->arrival.fd, EV_READ);
    ev_set_priority(&connection->first_look, EV_MAXPRI);
    ev_io_start(loop_events(connection->worker->loop), &connection->first_look);
}
