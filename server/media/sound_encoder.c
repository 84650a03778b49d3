#include "sound_encoder.h"

#include <opus.h>
#include <stdlib.h>
#include <string.h>

#include "wire.h"

enum {
    BITRATE = 32000,
    // Higher settings cost up to four times as much for about the same error on chip sound.
    COMPLEXITY = 0,
    // Silent packets still encoded after a sound: they carry the codec's overlap, and keep the
    // short rests between notes from restarting the listeners' buffers.
    TAIL_PACKETS = 12,
    // Voices that rest on a level instead of at zero are silent too, within this much.
    SILENT_SWING = 2,
    MAX_PACKET = 127,
};

struct sound_encoder {
    OpusEncoder *opus;
    int16_t packet[WIRE_PACKET_SAMPLES];
    size_t filled;
    unsigned tail; // packets to go until quiet; 0 while quiet
};

struct sound_encoder *sound_encoder_new(void)
{
    struct sound_encoder *encoder = calloc(1, sizeof *encoder);
    if (!encoder)
        return NULL;
    encoder->opus =
        opus_encoder_create(WIRE_SAMPLE_RATE, 1, OPUS_APPLICATION_RESTRICTED_LOWDELAY, NULL);
    if (!encoder->opus) {
        free(encoder);
        return NULL;
    }
    opus_encoder_ctl(encoder->opus, OPUS_SET_BITRATE(BITRATE));
    opus_encoder_ctl(encoder->opus, OPUS_SET_COMPLEXITY(COMPLEXITY));
    // Up to 12 kHz: at this rate, leaving out the top bands is both cheaper and more accurate.
    opus_encoder_ctl(encoder->opus, OPUS_SET_MAX_BANDWIDTH(OPUS_BANDWIDTH_SUPERWIDEBAND));
    return encoder;
}

void sound_encoder_free(struct sound_encoder *encoder)
{
    if (encoder)
        opus_encoder_destroy(encoder->opus);
    free(encoder);
}

static bool is_silent(const int16_t *packet)
{
    for (size_t i = 1; i < WIRE_PACKET_SAMPLES; i++)
        if (abs(packet[i] - packet[0]) > SILENT_SWING)
            return false;
    return true;
}

static void go_quiet(struct sound_encoder *encoder, struct bytes *out)
{
    encoder->tail = 0;
    opus_encoder_ctl(encoder->opus, OPUS_RESET_STATE);
    wire_put(out, RECORD_QUIET, NULL, 0);
}

static void encode_packet(struct sound_encoder *encoder, struct bytes *out)
{
    if (!is_silent(encoder->packet))
        encoder->tail = TAIL_PACKETS + 1;
    if (!encoder->tail)
        return;
    uint8_t data[MAX_PACKET];
    int size = opus_encode(encoder->opus, encoder->packet, WIRE_PACKET_SAMPLES, data, sizeof data);
    if (size > 0)
        wire_put(out, RECORD_SOUND, data, (size_t)size);
    if (--encoder->tail == 0)
        go_quiet(encoder, out);
}

void sound_encoder_push(struct sound_encoder *encoder, const int16_t *samples, size_t count,
                        struct bytes *out)
{
    while (count) {
        size_t room = WIRE_PACKET_SAMPLES - encoder->filled;
        size_t taken = count < room ? count : room;
        memcpy(encoder->packet + encoder->filled, samples, taken * sizeof *samples);
        samples += taken;
        count -= taken;
        encoder->filled = (encoder->filled + taken) % WIRE_PACKET_SAMPLES;
        if (encoder->filled == 0)
            encode_packet(encoder, out);
    }
}

void sound_encoder_stop(struct sound_encoder *encoder, struct bytes *out)
{
    encoder->filled = 0;
    if (encoder->tail)
        go_quiet(encoder, out);
}
