// A room's picture and sound over plain HTTP.
#include "http.h"
#include "routes.h"
#include "viewer.h"

enum { DEFAULT_FPS = 25 };

static const char jpeg_type[] = "image/jpeg";

static void paint(void *user, struct letter *reply)
{
    struct connection *connection = user;
    struct request *request = connection->request;
    if (reply->head.number != 200) {
        http_pass_on(connection, reply);
        return;
    }
    struct reader in = reader_of(reply->data, reply->size);
    snprintf(request->extra_header, sizeof request->extra_header, "X-Coinop-Frame: %u\r\n", read_u32(&in));
    painter_paint(connection->worker->net->arcade->painter, letter_hold(reply),
                  request->content_type == jpeg_type ? PICTURE_JPEG : PICTURE_PNG,
                  http_await(connection, http_pass_on));
}

void get_png(struct connection *connection, const struct wildcards *path)
{
    connection->request->content_type = "image/png";
    http_call_room(connection, path->part[0], ":picture", paint);
}

void get_jpeg(struct connection *connection, const struct wildcards *path)
{
    connection->request->content_type = jpeg_type;
    http_call_room(connection, path->part[0], ":picture", paint);
}

void get_thumbnail(struct connection *connection, const struct wildcards *path)
{
    connection->request->content_type = "image/png";
    http_call_room(connection, path->part[0], ":thumbnail", paint);
}

// The response begins when the room's first picture is here, so a room that cannot run gets an error.
static void start_stream(struct connection *connection, const char *room, enum viewer_kind kind,
                         struct wishes wishes)
{
    struct channel *channel = http_find_room(connection, room);
    if (!channel)
        return;
    struct viewer *viewer = viewer_new(connection, channel, kind);
    if (!viewer_wish(viewer, wishes))
        http_refuse(connection, 503, "%s", too_many_jpeg_viewers);
    channel_drop(channel);
}

void get_mjpeg(struct connection *connection, const struct wildcards *path)
{
    const char *given = connection->request->fps;
    char *end = "";
    long fps = *given ? strtol(given, &end, 10) : DEFAULT_FPS;
    if (*end || fps < 1 || fps > MAX_FPS)
        http_refuse(connection, 400, "Give fps as a whole number from 1 to %d.", MAX_FPS);
    else
        start_stream(connection, path->part[0], VIEWER_MJPEG, (struct wishes){VIDEO_JPEG, (int)fps, false});
}

void get_ogg(struct connection *connection, const struct wildcards *path)
{
    start_stream(connection, path->part[0], VIEWER_OGG, (struct wishes){VIDEO_NONE, 1, true});
}
