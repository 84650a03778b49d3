#include "stream_routes.h"

#include "audience.h"
#include "http.h"
#include "operator.h"

enum { DEFAULT_FPS = 25 };

// The response begins when the room's first picture is here, so a room that cannot run gets an
// error.
static void start_stream(struct connection *connection, const char *room, enum viewer_kind kind,
                         struct wishes wishes)
{
    struct channel *channel = http_find_room(connection, room);
    if (!channel)
        return;
    if (kind == VIEWER_MJPEG)
        operator_is_asking(connection);
    struct viewer *viewer = audience_add(connection, channel, kind);
    if (!viewer_wish(viewer, wishes))
        http_refuse(connection, 503, "%s", too_many_jpeg_viewers);
    channel_drop(channel);
}

void get_mjpeg(struct connection *connection, const struct wildcards *path)
{
    const char *given = connection->request->query.fps;
    char *end = "";
    long fps = *given ? strtol(given, &end, 10) : DEFAULT_FPS;
    if (*end || fps < 1 || fps > MAX_FPS)
        http_refuse(connection, 400, "Give fps as a whole number from 1 to %d.", MAX_FPS);
    else
        start_stream(connection, path->part[0], VIEWER_MJPEG,
                     (struct wishes){VIDEO_JPEG, (int)fps, false});
}

void get_ogg(struct connection *connection, const struct wildcards *path)
{
    start_stream(connection, path->part[0], VIEWER_OGG, (struct wishes){VIDEO_NONE, 1, true});
}
