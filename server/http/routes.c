#include "routes.h"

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

static void not_found(struct connection *connection)
{
    http_refuse(connection, 404, "There is nothing at this path. The lobby is at /.");
}

static void get_asset(struct connection *connection, const struct wildcards *path)
{
    if (strstr(path->part[0], ".html") || !send_asset(connection, path->part[0], 200))
        not_found(connection);
}

static void get_lobby(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    send_asset(connection, "lobby.html", 200);
}

// The page itself says that there is no such room.
static void get_room_page(struct connection *connection, const struct wildcards *path)
{
    struct channel *channel = arcade_find(connection->worker->net->arcade, path->part[0]);
    send_asset(connection, "room.html", channel ? 200 : 404);
    channel_drop(channel);
}

static void get_replay_page(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    send_asset(connection, "room.html", 200);
}

// The pages' relative links need the path without its trailing slash.
static void drop_slash(struct connection *connection, const struct wildcards *path)
{
    char header[ROOM_NAME_SIZE + 32];
    snprintf(header, sizeof header, "Location: ../%s\r\n", path->part[0]);
    http_respond(connection, (struct response){.status = 308, .headers = header});
}

static void explain_socket(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    http_refuse(connection, 426,
                "This address is a WebSocket, but the request came without an Upgrade header. If "
                "there is a proxy in between, it must pass Upgrade and Connection on.");
}

// A failing disk is reported but is not ill health: restarting would lose what waits in memory.
static void get_health(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    const char *text = metric_value(METRIC_STORAGE_FAILING) ? "ok, but saving fails\n" : "ok\n";
    http_respond(connection, (struct response){200, "text/plain; charset=utf-8", .body = text,
                                               .size = strlen(text)});
}

static void get_metrics(struct connection *connection, const struct wildcards *path)
{
    (void)path;
    struct bytes text = {0};
    metrics_write(&text);
    http_respond(connection, (struct response){200, "text/plain; version=0.0.4; charset=utf-8",
                                               .body = text.data, .size = text.size});
    bytes_destroy(&text);
}

static const struct route {
    enum method method;
    const char *pattern;
    route_handler *handler;
} routes[] = {
    {METHOD_GET, "/", get_lobby},
    {METHOD_GET, "/assets/*", get_asset},
    {METHOD_GET, "/r/*", get_room_page},
    {METHOD_GET, "/r/*/", drop_slash},
    {METHOD_GET, "/r/*/ws", explain_socket},
    {METHOD_POST, "/r/*/ws", explain_socket},
    {METHOD_GET, "/r/*/frame.png", get_png},
    {METHOD_GET, "/r/*/frame.jpg", get_jpeg},
    {METHOD_GET, "/r/*/thumbnail.png", get_thumbnail},
    {METHOD_GET, "/r/*/stream.mjpg", get_mjpeg},
    {METHOD_GET, "/r/*/audio.ogg", get_ogg},
    {METHOD_GET, "/replay/*", get_replay_page},
    {METHOD_GET, "/replay/*/", drop_slash},
    {METHOD_GET, "/api/games", api_games},
    {METHOD_GET, "/api/rooms", api_rooms},
    {METHOD_POST, "/api/rooms", api_create_room},
    {METHOD_GET, "/api/rooms/*", api_room},
    {METHOD_DELETE, "/api/rooms/*", api_close_room},
    {METHOD_GET, "/api/rooms/*/state", api_get_state},
    {METHOD_PUT, "/api/rooms/*/state", api_put_state},
    {METHOD_POST, "/api/rooms/*/*", api_action},
    {METHOD_GET, "/api/replays/*", api_replay},
    {METHOD_GET, "/api/replays/*/file", api_replay_file},
    {METHOD_POST, "/api/replays/*/play", api_play_replay},
    {METHOD_GET, "/healthz", get_health},
    {METHOD_GET, "/metrics", get_metrics},
};

// A wildcard takes only characters that are safe to repeat in a header.
static bool match(const char *pattern, const char *path, struct wildcards *found)
{
    size_t count = 0;
    for (; *pattern; pattern++) {
        if (*pattern != '*') {
            if (*path++ != *pattern)
                return false;
            continue;
        }
        size_t length =
            strspn(path, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_.");
        if (length == 0 || length > ROOM_NAME_LENGTH)
            return false;
        memcpy(found->part[count], path, length);
        found->part[count++][length] = '\0';
        path += length;
    }
    return *path == '\0';
}

bool routes_socket_room(const char *path, struct wildcards *path_parts)
{
    struct wildcards unused;
    return match("/r/*/ws", path, path_parts ? path_parts : &unused);
}

void routes_dispatch(struct connection *connection)
{
    static const char *const names[] = {"GET, HEAD", "", "POST", "PUT", "DELETE"};
    struct request *request = connection->request;
    enum method method = request->method == METHOD_HEAD ? METHOD_GET : request->method;
    char allowed[48] = "";
    for (size_t i = 0; i < COUNT_OF(routes); i++) {
        struct wildcards path;
        if (!match(routes[i].pattern, request->path, &path))
            continue;
        if (routes[i].method == method) {
            routes[i].handler(connection, &path);
            return;
        }
        size_t length = strlen(allowed);
        snprintf(allowed + length, sizeof allowed - length, "%s%s", length ? ", " : "",
                 names[routes[i].method]);
    }
    snprintf(request->extra_header, sizeof request->extra_header, "Allow: %s\r\n", allowed);
    if (!*allowed)
        not_found(connection);
    else if (method == METHOD_OPTIONS)
        http_respond(connection,
                     (struct response){.status = 204, .headers = request->extra_header});
    else
        http_refuse(connection, 405, "This path takes only %s.", allowed);
}
