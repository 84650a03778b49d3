#include "request_reader.h"

#include <libwebsockets.h>
#include <stdarg.h>

#include "board.h"
#include "dismissal.h"
#include "http.h"
#include "http_io.h"
#include "metrics.h"
#include "operator.h"
#include "origin.h"
#include "routes.h"
#include "site.h"
#include "target.h"
#include "text.h"
#include "wire.h"

// Empty if it is absent; "?" if it does not fit.
static char *header(struct lws *wsi, enum lws_token_indexes token, char *to, size_t size)
{
    if (lws_hdr_copy(wsi, to, (int)size, token) < 0)
        text_copy(to, "?", size);
    return to;
}

static bool header_has(struct lws *wsi, enum lws_token_indexes token, const char *word)
{
    char value[256];
    return strcasestr(header(wsi, token, value, sizeof value), word) != NULL;
}

// The first refusal stands.
__attribute__((format(printf, 4, 5))) static void
refuse(struct request *request, enum metric metric, int status, const char *format, ...)
{
    if (request->refusal_status)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(request->refusal, sizeof request->refusal, format, arguments);
    va_end(arguments);
    request->refusal_status = status;
    if (metric != METRIC_COUNT)
        metric_add(metric, 1);
}

static void read_query(struct lws *wsi, struct query *query)
{
    char argument[1024];
    for (int i = 0; i < 16; i++)
        if (lws_hdr_copy_fragment(wsi, argument, sizeof argument, WSI_TOKEN_HTTP_URI_ARGS, i) > 0)
            query_take(query, argument);
}

static size_t depth_of(struct lws *wsi, enum lws_token_indexes path_token)
{
    size_t size = (size_t)lws_hdr_total_length(wsi, path_token) + 8, depth = 0;
    char *path = header(wsi, path_token, allocate(size), size);
    for (const char *at = path; *at; at++)
        depth += *at == '/' && at != path;
    free(path);
    return depth;
}

// A proxy with a password of its own takes Authorization, so a key has another way too.
static void read_key(struct lws *wsi, struct request *request)
{
    static const char own[] = "x-coinop-key:";
    char value[512];
    request->key_in_own_header =
        lws_hdr_custom_copy(wsi, value, sizeof value, own, sizeof own - 1) > 0;
    size_t start = 0;
    if (!request->key_in_own_header) {
        header(wsi, WSI_TOKEN_HTTP_AUTHORIZATION, value, sizeof value);
        start = strncasecmp(value, "Bearer ", 7) == 0 ? 7 : strlen(value);
    }
    request->key = digest_of(value + start + strspn(value + start, " "));
}

static void read_line(struct lws *wsi, struct request *request)
{
    static const enum lws_token_indexes tokens[] = {
        WSI_TOKEN_GET_URI,    WSI_TOKEN_HEAD_URI,    WSI_TOKEN_POST_URI, WSI_TOKEN_PUT_URI,
        WSI_TOKEN_DELETE_URI, WSI_TOKEN_OPTIONS_URI, WSI_TOKEN_PATCH_URI};
    while (request->method < METHOD_OTHER && !lws_hdr_total_length(wsi, tokens[request->method]))
        request->method++;
    header(wsi, tokens[request->method], request->path, sizeof request->path);
    request->depth = depth_of(wsi, tokens[request->method]);
    read_query(wsi, &request->query);
}

// Behind a trusted proxy, the visitor is known, and counted, only now. False if they are past
// their address's limit.
static bool identify_behind_proxy(struct connection *connection)
{
    struct http_net *net = connection->worker->net;
    struct arrival *arrival = &connection->arrival;
    // The end of the header is the part that can be trusted, so all of it is read.
    size_t size = (size_t)lws_hdr_total_length(connection->wsi, WSI_TOKEN_X_FORWARDED_FOR) + 64;
    char *chain = header(connection->wsi, WSI_TOKEN_X_FORWARDED_FOR, allocate(size), size);
    arrival->address = address_limits_visitor(net->limits, arrival->address, chain);
    free(chain);
    if (!address_limits_is_proxy(net->limits, &arrival->address) &&
        !(arrival->counted_by_address = address_limits_enter(net->limits, &arrival->address)))
        return false;
    connection_identify(connection, address_limits_party(net->limits, &arrival->address));
    return true;
}

static void check_visitor(struct connection *connection, struct request *request)
{
    struct http_net *net = connection->worker->net;
    struct arrival *arrival = &connection->arrival;
    bool fits = arrival->party != PARTY_UNKNOWN || identify_behind_proxy(connection);
    if ((!fits || arrival->refusal) && !operator_is_asking(connection))
        refuse(request, METRIC_REFUSED_CONNECTIONS, 503, "%s",
               fits ? arrival->refusal : too_many_from_address);
    if (arrival->counted_by_address &&
        !address_limits_spend(net->limits, &arrival->address, ALLOW_REQUEST, clock_ns()))
        refuse(request, METRIC_REFUSED_RATE, 429,
               "Your address is making too many requests (max-requests-per-second). Slow down.");
}

static void check_site(struct connection *connection, struct request *request, bool upgrading)
{
    const struct http_net *net = connection->worker->net;
    char host[300], origin[sizeof request->invited_origin];
    header(connection->wsi, WSI_TOKEN_HOST, host, sizeof host);
    header(connection->wsi, WSI_TOKEN_ORIGIN, origin, sizeof origin);
    if (net->on_loopback && !host_is_allowed(net->settings, host)) {
        char *colon = strrchr(host, ':');
        if (colon && !strchr(colon, ']'))
            *colon = '\0';
        refuse(request, METRIC_REFUSED_ORIGIN, 403,
               "This server listens on loopback, and answers only to loopback names. To reach it "
               "by this name, start it with --allow-host %.200s",
               host);
    }
    if (!*origin || origin_is_own(net->settings, origin, host))
        return;
    if (origin_is_invited(net->settings, origin)) {
        text_neutralise(origin);
        text_copy(request->invited_origin, origin, sizeof request->invited_origin);
    } else if (upgrading || request->method > METHOD_HEAD) {
        refuse(request, METRIC_REFUSED_ORIGIN, 403,
               "A page from %.200s may not use this server. If that is the server's own address "
               "behind a proxy, pass the Host header on or add --allow-host; for another site, add "
               "--allow-origin.",
               origin);
    }
}

static struct request *read_request(struct connection *connection, bool upgrading)
{
    struct lws *wsi = connection->wsi;
    struct request *request = connection->request = allocate(sizeof *request);
    read_line(wsi, request);
    // The acceptor cannot see into TLS, so the size is checked here too.
    int size = 0;
    for (int token = 0; token < WSI_TOKEN_COUNT; token++)
        size += lws_hdr_total_length(wsi, token);
    if (size > connection->worker->net->settings->max_header_bytes)
        refuse(request, METRIC_REFUSED_SIZE, 431, "%s", http_headers_too_large);
    check_site(connection, request, upgrading);
    read_key(wsi, request);
    site_read(connection, request);
    check_visitor(connection, request);

    header(wsi, WSI_TOKEN_HTTP_IF_NONE_MATCH, request->if_none_match,
           sizeof request->if_none_match);
    request->accepts_html = header_has(wsi, WSI_TOKEN_HTTP_ACCEPT, "text/html");
    char encodings[256];
    request->accepts_gzip = encodings_have_gzip(
        header(wsi, WSI_TOKEN_HTTP_ACCEPT_ENCODING, encodings, sizeof encodings));
    return request;
}

int request_on_upgrade(struct connection *connection, char *protocol)
{
    bool websocket = strcasecmp(protocol, "websocket") == 0;
    if (connection->request || (!websocket && strcasecmp(protocol, "h2c") != 0))
        return -1;
    struct request *request = read_request(connection, websocket);
    if (websocket && lws_hdr_total_length(connection->wsi, WSI_TOKEN_PROTOCOL) &&
        !header_has(connection->wsi, WSI_TOKEN_PROTOCOL, WIRE_SUBPROTOCOL))
        refuse(request, METRIC_REFUSED_MALFORMED, 400,
               "Ask for the subprotocol " WIRE_SUBPROTOCOL ".");
    // A browser shows nothing of a refused upgrade, so a full server upgrades and then says so.
    int status = request->refusal_status;
    bool upgrade = websocket && request->method == METHOD_GET &&
                   routes_socket_room(request->path, NULL) &&
                   (!status || status == 429 || status == 503);
    // Spoiling the protocol's name makes the library serve the request as plain HTTP.
    if (!upgrade)
        protocol[0] = '-';
    return 0;
}

static bool brings_a_state(const struct request *request)
{
    const char *last = strrchr(request->path, '/');
    return request->method == METHOD_PUT && last && strcmp(last, "/state") == 0;
}

// A saved state may have its own size, whatever the setting.
static size_t body_limit(const struct connection *connection)
{
    size_t limit = (size_t)connection->worker->net->settings->max_body_bytes;
    bool raised = brings_a_state(connection->request) && limit < MACHINE_MAX_STATE_SIZE;
    return raised ? MACHINE_MAX_STATE_SIZE : limit;
}

// Answers the request, unless more of its body is to come.
static void proceed(struct connection *connection, enum body_verdict verdict)
{
    struct request *request = connection->request;
    if (verdict == BODY_MALFORMED)
        refuse(request, METRIC_REFUSED_MALFORMED, 400,
               "The body's length is unclear. Send either a Content-Length or well-formed chunks.");
    else if (verdict == BODY_TOO_LONG)
        refuse(request, METRIC_REFUSED_SIZE, 413, "The body is longer than %zu bytes (%s).",
               request->body.limit,
               brings_a_state(request) ? "the longest saved state, or max-body-bytes"
                                       : "max-body-bytes");
    if (verdict == BODY_INCOMPLETE && !request->refusal_status)
        return;
    connection->phase = PHASE_WAITING;
    http_io_take_over(connection);
    if (request->refusal_status)
        http_refuse(connection, request->refusal_status, "%s", request->refusal);
    else
        routes_dispatch(connection);
}

int request_on_headers(struct connection *connection)
{
    struct lws *wsi = connection->wsi;
    if (connection->phase != PHASE_HANDSHAKE)
        return -1;
    struct request *request =
        connection->request ? connection->request : read_request(connection, false);
    char length[31];
    header(wsi, WSI_TOKEN_HTTP_CONTENT_LENGTH, length, sizeof length);
    // For these methods, the library passes on whatever follows the headers, chunk sizes and all.
    bool chunked = (request->method == METHOD_POST || request->method == METHOD_PUT) &&
                   header_has(wsi, WSI_TOKEN_HTTP_TRANSFER_ENCODING, "chunked");
    bool expects = header_has(wsi, WSI_TOKEN_HTTP_EXPECT, "100-continue");
    lws_set_timeout(wsi, NO_PENDING_TIMEOUT, 0);
    connection->phase = PHASE_BODY;
    proceed(connection, body_begin(&request->body, length, chunked, body_limit(connection)));
    if (connection->phase == PHASE_BODY && expects) {
        static const char go_on[] = "HTTP/1.1 100 Continue\r\n\r\n";
        http_io_write(connection, (const uint8_t *)go_on, sizeof go_on - 1);
    }
    return 0;
}

void request_on_body(struct connection *connection, struct reader data)
{
    if (connection->phase == PHASE_BODY)
        proceed(connection, body_take(&connection->request->body, data));
}
