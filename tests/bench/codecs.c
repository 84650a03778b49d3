// Plays a game under a script, and gives the same frames to the scene codec and to x264,
// and the same sound to Opus: `bench-codecs GAME SCRIPT FRAMES [ROMS]`. Prints a line of JSON.
#include <opus.h>
#include <stdint.h>
#include <x264.h>

#include "basics.h"
#include "compositor.h"
#include "input_script.h"
#include "library.h"
#include "scene_codec.h"
#include "scripted_game.h"
#include "wire.h"

enum { OPUS_BITRATE = 32000, DEFAULT_COMPLEXITY = -1 };

struct video {
    x264_t *encoder;
    x264_picture_t picture;
    size_t width, height, bytes;
    double cpu_us;
};

struct scenes {
    struct scene made, known, decoded;
    uint32_t pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE],
        decoded_pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE];
    struct artwork decoded_artwork;
    struct bytes artwork, delta, records;
    unsigned wrong_frames;
};

static double cpu_us(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec * 1e6 + (double)now.tv_nsec / 1e3;
}

static void video_open(struct video *video, const struct scene *scene, uint32_t frame_ns)
{
    video->width = scene_picture_width(scene);
    video->height = scene_picture_height(scene);
    x264_param_t settings;
    x264_param_default_preset(&settings, "superfast", "zerolatency");
    settings.i_width = (int)video->width;
    settings.i_height = (int)video->height;
    settings.i_fps_num = 1000000;
    settings.i_fps_den = frame_ns / 1000;
    settings.i_threads = 1;
    settings.i_log_level = X264_LOG_ERROR;
    settings.rc.i_rc_method = X264_RC_CRF;
    settings.rc.f_rf_constant = 23;
    x264_param_apply_profile(&settings, "baseline");
    video->encoder = must(x264_encoder_open(&settings));
    if (x264_picture_alloc(&video->picture, X264_CSP_I420, settings.i_width, settings.i_height) < 0)
        abort();
}

// BT.601 in studio range, with each colour sample the mean of four pixels.
static void convert(struct video *video, const uint32_t *pixels)
{
    uint8_t **planes = video->picture.img.plane;
    for (size_t y = 0; y < video->height; y += 2) {
        for (size_t x = 0; x < video->width; x += 2) {
            int u = 0, v = 0;
            for (size_t corner = 0; corner < 4; corner++) {
                size_t at = (y + corner / 2) * video->width + x + corner % 2;
                int r = (uint8_t)(pixels[at] >> 16), g = (uint8_t)(pixels[at] >> 8),
                    b = (uint8_t)pixels[at];
                planes[0][at] = (uint8_t)(16 + (66 * r + 129 * g + 25 * b + 128) / 256);
                u += 112 * b - 38 * r - 74 * g;
                v += 112 * r - 94 * g - 18 * b;
            }
            size_t at = y / 2 * (video->width / 2) + x / 2;
            planes[1][at] = (uint8_t)(128 + u / 1024);
            planes[2][at] = (uint8_t)(128 + v / 1024);
        }
    }
}

// Only the encoder is timed: x264 gets its pixels for nothing.
static void video_push(struct video *video, const uint32_t *pixels)
{
    convert(video, pixels);
    x264_nal_t *units;
    x264_picture_t encoded;
    int count;
    double start_us = cpu_us();
    int size = x264_encoder_encode(video->encoder, &units, &count, &video->picture, &encoded);
    video->cpu_us += cpu_us() - start_us;
    if (size <= 0)
        abort();
    video->bytes += (size_t)size;
    video->picture.i_pts++;
}

// Encodes the scene just made, and checks every pixel that a viewer would paint from that.
static void scenes_push(struct scenes *scenes, const struct artwork *artwork)
{
    scenes->delta.size = 0;
    scene_encode_delta(&scenes->known, &scenes->made, &scenes->delta);
    wire_put(&scenes->records, RECORD_DELTA, scenes->delta.data, scenes->delta.size);
    compose_scene(&scenes->made, artwork, scenes->pixels);
    scenes->decoded.bitmap.art = &scenes->decoded_artwork;
    bool decoded = scene_apply(&scenes->decoded, scenes->delta.data, scenes->delta.size);
    compose_scene(&scenes->decoded, &scenes->decoded_artwork, scenes->decoded_pixels);
    size_t size = sizeof *scenes->pixels * scenes->made.width * scenes->made.height;
    scenes->wrong_frames += !decoded || memcmp(scenes->pixels, scenes->decoded_pixels, size) != 0;
}

static void print_opus(const char *name, const int16_t *samples, size_t count, int complexity,
                       unsigned frames)
{
    int error;
    OpusEncoder *encoder = must(
        opus_encoder_create(WIRE_SAMPLE_RATE, 1, OPUS_APPLICATION_RESTRICTED_LOWDELAY, &error));
    opus_encoder_ctl(encoder, OPUS_SET_BITRATE(OPUS_BITRATE));
    if (complexity != DEFAULT_COMPLEXITY)
        opus_encoder_ctl(encoder, OPUS_SET_COMPLEXITY(complexity));
    opus_encoder_ctl(encoder, OPUS_GET_COMPLEXITY(&complexity));
    uint8_t packet[1275];
    double start_us = cpu_us();
    for (size_t at = 0; at + WIRE_PACKET_SAMPLES <= count; at += WIRE_PACKET_SAMPLES)
        if (opus_encode(encoder, samples + at, WIRE_PACKET_SAMPLES, packet, sizeof packet) < 0)
            abort();
    printf(",\"%s\":{\"complexity\":%d,\"us\":%.2f}", name, complexity,
           (cpu_us() - start_us) / frames);
    opus_encoder_destroy(encoder);
}

static void measure(const struct game *game, struct input_script *script, unsigned frames)
{
    static struct scenes scenes;
    struct video video = {0};
    const struct artwork *artwork = board_artwork(game->board);
    artwork_encode(artwork, &scenes.artwork);
    artwork_decode(&scenes.decoded_artwork, scenes.artwork.data, scenes.artwork.size);
    struct machine *machine = must(machine_new(game->board));
    int16_t *samples = allocate(sizeof *samples * MACHINE_MAX_SAMPLES * frames);
    size_t count = 0;
    for (unsigned frame = 0; frame < frames; frame++) {
        struct input_change now = input_script_at(script, frame);
        count += machine_step(machine, game_press(game, game->idle, now.held[0], now.held[1]),
                              &scenes.made, samples + count);
        scenes_push(&scenes, artwork);
        if (!video.encoder)
            video_open(&video, &scenes.made, board_frame_ns(game->board));
        video_push(&video, scenes.pixels);
    }
    printf("{\"frameMs\":%.4f,\"artworkBytes\":%zu,\"sceneBytes\":%zu,\"wrongFrames\":%u,"
           "\"x264Bytes\":%zu,\"x264Us\":%.2f",
           board_frame_ns(game->board) / 1e6, scenes.artwork.size, scenes.records.size,
           scenes.wrong_frames, video.bytes, video.cpu_us / frames);
    print_opus("opus", samples, count, DEFAULT_COMPLEXITY, frames);
    print_opus("cheapestOpus", samples, count, 0, frames);
    puts("}");
    free(samples);
    machine_free(machine);
    x264_picture_clean(&video.picture);
    x264_encoder_close(video.encoder);
}

int main(int argc, char **argv)
{
    unsigned frames = argc == 4 || argc == 5 ? (unsigned)strtoul(argv[3], NULL, 10) : 0;
    if (!frames) {
        fputs("Usage: bench-codecs GAME SCRIPT FRAMES [ROMS]\n", stderr);
        return 2;
    }
    struct library *library =
        library_open_one(argv[1], (const char *const *)argv + 4, argc - 4, say_sentence, NULL);
    return measure_scripted_game(library, argv[2], frames, measure);
}
