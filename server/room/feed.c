#include "feed.h"

#include "basics.h"
#include "scene_codec.h"
#include "wire.h"

void feed_destroy(struct feed *feed)
{
    sound_encoder_free(feed->encoder);
    if (feed->shown)
        scene_destroy(feed->shown);
    free(feed->shown);
    bytes_destroy(&feed->picture);
    bytes_destroy(&feed->sound);
}

void feed_show(struct feed *feed, const struct scene *scene)
{
    if (!feed->shown)
        feed->shown = allocate(sizeof *feed->shown);
    scene_copy(feed->shown, scene);
    must(feed->shown->width ? feed : NULL);
}

void feed_put_scene(struct feed *feed, const struct scene *scene)
{
    // Nearly every delta is under 128 bytes, so it is written in place behind a one-byte size.
    struct bytes *picture = &feed->picture;
    wire_put(picture, RECORD_DELTA, NULL, 0);
    scene_encode_delta(feed->shown, scene, picture);
    must(picture->failed ? NULL : picture);
    size_t size = picture->size - 2;
    if (size < 128) {
        picture->data[1] = (uint8_t)size;
        return;
    }
    void *delta = memcpy(must(malloc(size)), picture->data + 2, size);
    picture->size = 0;
    wire_put(picture, RECORD_DELTA, delta, size);
    free(delta);
}

void feed_put_sound(struct feed *feed, const int16_t *samples, unsigned count)
{
    if (!feed->encoder)
        feed->encoder = must(sound_encoder_new());
    sound_encoder_push(feed->encoder, samples, count, &feed->sound);
}

void feed_put_applied(struct feed *feed, int seat, uint8_t tag)
{
    wire_put(&feed->picture, RECORD_APPLIED, (uint8_t[]){(uint8_t)seat, tag}, 2);
}

struct blob *feed_end_frame(struct feed *feed)
{
    bytes_put(&feed->picture, feed->sound.data, feed->sound.size);
    struct blob *records = blob_new(feed->picture.data, feed->picture.size);
    feed->picture.size = feed->sound.size = 0;
    return records;
}

struct blob *feed_rest(struct feed *feed)
{
    struct bytes quiet = {0};
    if (feed->encoder)
        sound_encoder_stop(feed->encoder, &quiet);
    sound_encoder_free(feed->encoder);
    feed->encoder = NULL;
    return quiet.size ? blob_of_bytes(&quiet) : NULL;
}

struct blob *feed_full_scene(const struct feed *feed)
{
    struct bytes scene = {0};
    scene_encode_full(feed->shown, &scene);
    return blob_of_bytes(&scene);
}

void feed_prefetch(const struct feed *feed)
{
    prefetch(feed->shown->cells, scene_cell_count(feed->shown) * sizeof(struct cell));
}
