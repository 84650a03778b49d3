#include "streams.h"

#include "connection_output.h"
#include "http.h"
#include "jpeg.h"
#include "ogg_writer.h"
#include "wire.h"

enum {
    PACKET_MS = 10,
    // Sound comes in bunches, so a gap is filled with silence only after a QUIET or this long.
    OGG_PATIENCE_MS = 300,
    OGG_MAX_FILL_MS = 2000,
};

void stream_serve_mjpeg(struct viewer *viewer, int64_t now_ms)
{
    const struct audience *audience = viewer->audience;
    if (viewer->connection->phase == PHASE_WAITING) {
        http_respond(viewer->connection,
                     (struct response){200, "multipart/x-mixed-replace; boundary=frame",
                                       .headers = "X-Accel-Buffering: no\r\n",
                                       .body = "--frame\r\n", .size = 9, .endless = true});
        viewer->written_ms = now_ms;
    }
    // Players take the rate from the frames' arrival, so an unchanged picture is sent again.
    if (connection_is_blocked(viewer->connection) || !jpeg_is_due(viewer, true, now_ms))
        return;
    char head[128];
    int size =
        snprintf(head, sizeof head,
                 "Content-Type: image/jpeg\r\nContent-Length: %zu\r\nX-Coinop-Frame: %u\r\n\r\n",
                 audience->jpeg->size, audience->jpeg_frame);
    struct bytes *message = connection_begin_message(viewer->connection);
    bytes_put(message, head, (size_t)size);
    bytes_put(message, audience->jpeg->data, audience->jpeg->size);
    // The boundary follows at once, as browsers show a part only when they have seen its end.
    bytes_put(message, "\r\n--frame\r\n", 11);
    connection_write(viewer->connection, WRITE_HTTP);
    viewer->written_ms = now_ms;
}

void stream_serve_ogg(struct viewer *viewer, int64_t now_ms)
{
    const struct audience *audience = viewer->audience;
    if (!viewer->ogg) {
        struct bytes pages = {0};
        viewer->ogg = must(ogg_writer_new(&pages));
        viewer->ogg_ms = now_ms;
        http_respond(viewer->connection,
                     (struct response){200, "audio/ogg", .headers = "X-Accel-Buffering: no\r\n",
                                       .body = pages.data, .size = pages.size, .endless = true});
        bytes_destroy(&pages);
        return;
    }
    if (audience->log_end - viewer->log_at > LOG_LENGTH)
        viewer_skip(viewer);
    struct bytes *message = connection_begin_message(viewer->connection);
    for (; viewer->log_at != audience->log_end; viewer->log_at++) {
        const struct blob *records = audience->log[viewer->log_at % LOG_LENGTH].records;
        struct record record;
        for (struct reader in = blob_reader(records); wire_next(&in, &record);) {
            if (record.type == RECORD_SOUND) {
                ogg_writer_packet(viewer->ogg, record.payload.data, record.payload.size, message);
                viewer->ogg_ms += PACKET_MS;
                viewer->written_ms = now_ms;
            } else if (record.type == RECORD_QUIET) {
                viewer->written_ms = 0;
            }
        }
    }
    if (now_ms - viewer->ogg_ms > OGG_MAX_FILL_MS)
        viewer->ogg_ms = now_ms;
    bool quiet = now_ms - viewer->written_ms > OGG_PATIENCE_MS;
    for (; quiet && viewer->ogg_ms + PACKET_MS <= now_ms; viewer->ogg_ms += PACKET_MS)
        ogg_writer_silence(viewer->ogg, message);
    if (message->size > HEADER_SPACE)
        connection_write(viewer->connection, WRITE_HTTP);
}
