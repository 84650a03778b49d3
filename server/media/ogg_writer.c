#include "ogg_writer.h"

#include <ogg/ogg.h>
#include <stdlib.h>

#include "wire.h"

// 50 ms a page: a page header costs as much as most of a packet.
enum { PAGE_PACKETS = 5 };

struct ogg_writer {
    ogg_stream_state stream;
    int64_t packets;
};

static void add(struct ogg_writer *writer, const void *data, size_t size)
{
    ogg_packet packet = {.packet = (unsigned char *)data,
                         .bytes = (long)size,
                         .granulepos = writer->packets * WIRE_PACKET_SAMPLES};
    ogg_stream_packetin(&writer->stream, &packet);
}

static void flush(struct ogg_writer *writer, struct bytes *out)
{
    ogg_page page;
    while (ogg_stream_flush(&writer->stream, &page)) {
        bytes_put(out, page.header, (size_t)page.header_len);
        bytes_put(out, page.body, (size_t)page.body_len);
    }
}

struct ogg_writer *ogg_writer_new(struct bytes *out)
{
    static const char head[] = "OpusHead"
                               "\1\1"         // version, channels
                               "\x78\0"       // samples to skip: the encoder's delay of 2.5 ms
                               "\x80\xBB\0\0" // 48,000 Hz
                               "\0\0\0";      // no gain, plain channel mapping
    static const char tags[] = "OpusTags\6\0\0\0Coinop\0\0\0\0";
    struct ogg_writer *writer = calloc(1, sizeof *writer);
    if (!writer || ogg_stream_init(&writer->stream, 1) != 0) {
        free(writer);
        return NULL;
    }
    add(writer, head, sizeof head - 1);
    flush(writer, out);
    add(writer, tags, sizeof tags - 1);
    flush(writer, out);
    return writer;
}

void ogg_writer_free(struct ogg_writer *writer)
{
    if (writer)
        ogg_stream_clear(&writer->stream);
    free(writer);
}

void ogg_writer_packet(struct ogg_writer *writer, const uint8_t *data, size_t size,
                       struct bytes *out)
{
    writer->packets++;
    add(writer, data, size);
    if (writer->packets % PAGE_PACKETS == 0)
        flush(writer, out);
}

void ogg_writer_silence(struct ogg_writer *writer, struct bytes *out)
{
    // One full-band mono CELT frame of 10 ms with its silence flag set.
    static const uint8_t silence[] = {0xF0, 0xFF, 0xFE};
    ogg_writer_packet(writer, silence, sizeof silence, out);
}
