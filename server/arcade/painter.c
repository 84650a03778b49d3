#include "painter.h"

#include "basics.h"
#include "compositor.h"
#include "jpeg_file.h"
#include "metrics.h"
#include "png_file.h"
#include "scene_codec.h"

enum {
    MAX_WAITING = 2 * PAINTER_REQUESTS,
    KEPT_FILES = 32,
    KEPT_ARTWORKS = 8,
    BLANK_DETAIL = 1500, // about three lines of text
};

struct job {
    struct still still;
    enum picture_format format;
    uint32_t call;
};

struct kept_file {
    struct job job;
    struct blob *file; // at its own size, not at an encoder's worst case
};

struct kept_artwork {
    struct blob *encoded;
    struct artwork artwork;
};

struct painter {
    struct loop *loop;
    struct calls *calls;
    int jpeg_quality;
    struct kept_file files[KEPT_FILES];
    struct kept_artwork artworks[KEPT_ARTWORKS];
    size_t next_file, next_artwork;
    struct scene scene;
    uint32_t pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE];
};

static const struct artwork *find_artwork(struct painter *painter, struct blob *encoded)
{
    for (size_t i = 0; i < KEPT_ARTWORKS; i++)
        if (painter->artworks[i].encoded && blob_equals(painter->artworks[i].encoded, encoded))
            return &painter->artworks[i].artwork;
    struct kept_artwork *kept = &painter->artworks[painter->next_artwork++ % KEPT_ARTWORKS];
    artwork_destroy(&kept->artwork);
    bool good = artwork_decode(&kept->artwork, encoded->data, encoded->size);
    blob_keep(&kept->encoded, good ? encoded : NULL);
    return good ? &kept->artwork : NULL;
}

static bool compose(struct painter *painter, const struct artwork *artwork, struct reader scene)
{
    painter->scene.width = 0;
    if (!artwork || !scene_apply(&painter->scene, scene.data, scene.size))
        return false;
    compose_scene(&painter->scene, artwork, painter->pixels);
    return true;
}

static bool encode(struct painter *painter, const struct job *job, struct bytes *file)
{
    const struct scene *scene = &painter->scene;
    const struct artwork *artwork = find_artwork(painter, job->still.artwork);
    bool good = compose(painter, artwork, blob_reader(job->still.scene));
    struct reader poster = blob_reader(job->still.poster);
    if (good && poster.size &&
        picture_detail(painter->pixels, (size_t)scene->width * scene->height) < BLANK_DETAIL)
        good = compose(painter, artwork, poster);
    if (!good)
        return false;
    unsigned width = scene_picture_width(scene), height = scene_picture_height(scene);
    if (job->format == PICTURE_PNG)
        return png_file_encode(painter->pixels, width, height, file);
    metric_add(METRIC_JPEG_FRAMES, 1);
    return jpeg_file_encode(painter->pixels, width, height, painter->jpeg_quality, file);
}

// Their frame numbers do not matter.
static bool look_alike(const struct still *a, const struct still *b)
{
    return blob_equals(a->scene, b->scene) && blob_equals(a->poster, b->poster) &&
           blob_equals(a->artwork, b->artwork);
}

static struct blob *find_file(struct painter *painter, const struct job *job)
{
    for (size_t i = 0; i < KEPT_FILES; i++) {
        const struct kept_file *kept = &painter->files[i];
        if (kept->file && kept->job.format == job->format &&
            look_alike(&kept->job.still, &job->still))
            return kept->file;
    }
    struct bytes file = {0};
    if (!encode(painter, job, &file)) {
        bytes_destroy(&file);
        return NULL;
    }
    struct kept_file *kept = &painter->files[painter->next_file++ % KEPT_FILES];
    kept->job.format = job->format;
    blob_keep(&kept->job.still.artwork, job->still.artwork);
    blob_keep(&kept->job.still.scene, job->still.scene);
    blob_keep(&kept->job.still.poster, job->still.poster);
    blob_drop(kept->file);
    kept->file = blob_of_bytes(&file);
    return kept->file;
}

static void paint(void *target, void *argument)
{
    struct painter *painter = target;
    struct job *job = argument;
    struct blob *file = find_file(painter, job);
    if (file)
        calls_answer(painter->calls, job->call, (struct reply){200, blob_hold(file)});
    else
        calls_refuse(painter->calls, job->call, 500, "The picture could not be made.");
    still_destroy(&job->still);
    free(job);
}

const char painter_busy[] = "The server is busy making pictures. Try again in a moment.";

void painter_paint(struct painter *painter, struct still still, enum picture_format format,
                   uint32_t call)
{
    if (loop_backlog(painter->loop) >= MAX_WAITING) {
        metric_add(METRIC_REFUSED_JPEG, 1);
        calls_refuse(painter->calls, call, 503, painter_busy);
        still_destroy(&still);
        return;
    }
    struct job *job = allocate(sizeof *job);
    *job = (struct job){still, format, call};
    loop_post(painter->loop, paint, painter, job);
}

struct painter *painter_new(struct calls *calls, int jpeg_quality)
{
    struct painter *painter = allocate(sizeof *painter);
    painter->calls = calls;
    painter->jpeg_quality = jpeg_quality;
    painter->loop = loop_new("painter");
    loop_start(painter->loop, 10);
    return painter;
}

void painter_free(struct painter *painter)
{
    loop_stop(painter->loop);
    loop_drain(painter->loop);
    loop_free(painter->loop);
    for (size_t i = 0; i < KEPT_FILES; i++) {
        still_destroy(&painter->files[i].job.still);
        blob_drop(painter->files[i].file);
    }
    for (size_t i = 0; i < KEPT_ARTWORKS; i++) {
        blob_drop(painter->artworks[i].encoded);
        artwork_destroy(&painter->artworks[i].artwork);
    }
    free(painter);
}
