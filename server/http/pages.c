#include "pages.h"

#include "assets.h"
#include "http.h"
#include "metrics.h"

static bool send_asset(struct connection *connection, const char *name, int status)
{
    const struct request *request = connection->request;
    const struct asset *asset = assets;
    while (asset->name && strcmp(asset->name, name) != 0)
        asset++;
    if (!asset->name)
        return false;
    bool packed = request->accepts_gzip && asset->gzip;
    bool cached = status == 200 && strstr(request->if_none_match, asset->etag);
    char headers[192];
    snprintf(headers, sizeof headers, "ETag: W/%s\r\nVary: Accept-Encoding\r\n%s", asset->etag,
             packed && !cached ? "Content-Encoding: gzip\r\n" : "");
    http_respond(
        connection,
        (struct response){cached ? 304 : status, asset->type,
                          asset->immutable ? "public, max-age=31536000, immutable" : "no-cache",
                          headers, packed ? asset->gzip : asset->data,
                          cached   ? 0
                          : packed ? asset->gzip_size
                                   : asset->size,
                          false});
    return true;
}

void get_asset(struct connection *connection, const struct wildcards *path)
{
    if (strstr(path->part[0], ".html") || !send_asset(connection, path->part[0], 200))
        routes_not_found(connection);
}

void get_lobby(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    send_asset(connection, "lobby.html", 200);
}

// The page holds nothing secret. It asks for the admin key, and the API checks it.
void get_admin_page(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    send_asset(connection, "admin.html", 200);
}

void drop_admin_slash(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    drop_slash(connection, &(struct wildcards){{"admin"}});
}

// The page itself says that there is no such room.
void get_room_page(struct connection *connection, const struct wildcards *path)
{
    struct channel *channel = arcade_find(connection->worker->net->arcade, path->part[0]);
    send_asset(connection, "room.html", channel ? 200 : 404);
    channel_drop(channel);
}

void get_replay_page(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    send_asset(connection, "room.html", 200);
}

// The pages' relative links need the path without its trailing slash.
void drop_slash(struct connection *connection, const struct wildcards *path)
{
    char header[ROOM_NAME_SIZE + 32];
    snprintf(header, sizeof header, "Location: ../%s\r\n", path->part[0]);
    http_respond(connection, (struct response){.status = 308, .headers = header});
}

void explain_socket(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    http_refuse(connection, 426,
                "This address is a WebSocket, but the request came without an Upgrade header. If "
                "there is a proxy in between, it must pass Upgrade and Connection on.");
}

// A failing disk is reported but is not ill health: restarting would lose what waits in memory.
void get_health(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    const char *text = metric_value(METRIC_STORAGE_FAILING) ? "ok, but saving fails\n" : "ok\n";
    http_respond(connection, (struct response){200, "text/plain; charset=utf-8", .body = text,
                                               .size = strlen(text)});
}

void get_readiness(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    const struct peers *peers = connection->worker->net->arcade->peers;
    const char *trouble = peers ? peers->trouble(peers->user) : NULL;
    const char *text = trouble ? trouble : "ready\n";
    http_respond(connection, (struct response){trouble ? 503 : 200, "text/plain; charset=utf-8",
                                               .body = text, .size = strlen(text)});
}

void get_metrics(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    struct bytes text = {0};
    metrics_write(&text);
    http_respond(connection, (struct response){200, "text/plain; version=0.0.4; charset=utf-8",
                                               .body = text.data, .size = text.size});
    bytes_destroy(&text);
}
