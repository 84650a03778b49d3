#include "stills.h"

#include "http.h"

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
    snprintf(request->extra_header, sizeof request->extra_header, "X-Coinop-Frame: %u\r\n",
             read_u32(&in));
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
