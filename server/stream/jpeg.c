#include "jpeg.h"

static void on_painted(void *user, struct reply reply)
{
    struct audience *audience = user;
    audience->paint_call = 0;
    if (reply.status != 200)
        return;
    blob_keep(&audience->jpeg, reply.body);
    audience->jpeg_serial = audience->paint_serial;
    audience->jpeg_frame = audience->paint_frame;
    audience->on_jpeg(audience);
}

// Has the present picture made into a JPEG, unless one is being made.
static void paint(struct audience *audience)
{
    if (audience->paint_call)
        return;
    struct arcade *arcade = audience->worker->net->arcade;
    const struct bytes *scene = audience_full_scene(audience);
    // No poster, as for frame.jpg, which then shares the file.
    struct still still = {.frame = audience->frame,
                          .artwork = blob_hold(audience->artwork),
                          .scene = blob_new(scene->data, scene->size)};
    audience->paint_serial = audience->picture_serial;
    audience->paint_frame = audience->frame;
    audience->paint_call = calls_open(arcade->calls, audience->worker->loop, on_painted, audience);
    painter_paint(arcade->painter, still, PICTURE_JPEG, audience->paint_call);
}

// Times are multiples of the viewer's period, so viewers at one rate want the same frames.
bool jpeg_is_due(struct viewer *viewer, bool repeat, int64_t now_ms)
{
    struct audience *audience = viewer->audience;
    int64_t now_us = now_ms * 1000, period_us = 1000000 / viewer->wishes.fps;
    if (now_us < viewer->jpeg_due_us || !audience->in_step)
        return false;
    if (!viewer->jpeg_wanted)
        viewer->jpeg_wanted = audience->picture_serial;
    bool unchanged = viewer->jpeg_wanted == viewer->jpeg_serial && !repeat;
    bool ready = viewer->acks ? viewer->lag.waiting <= viewer->lag.window
                              : unchanged || connection_is_idle(viewer->connection);
    if (unchanged || !ready) {
        viewer->jpeg_wanted = 0;
        return false;
    }
    if (!audience->jpeg || (int32_t)(audience->jpeg_serial - viewer->jpeg_wanted) < 0) {
        paint(audience);
        return false;
    }
    viewer->jpeg_wanted = 0;
    viewer->jpeg_serial = audience->jpeg_serial;
    viewer->jpeg_due_us = now_us - now_us % period_us + period_us;
    return true;
}
