#include "painter.h"

#include "basics.h"
#include "compositor.h"
#include "jpeg_file.h"
#include "metrics.h"
#include "png_file.h"
#include "scene_codec.h"
#include "title.h"

enum {
    MAX_WAITING = 512,
    KEPT_FILES = 32,
    KEPT_ARTWORKS = 8,
    BLANK_DETAIL = 1500, // about three lines of text
};

struct job {
    struct letter *picture;
    enum picture_format format;
    uint32_t call;
};

struct kept_file {
    struct job job;
    struct letter *file; // at its own size, not at an encoder's worst case
};

struct kept_artwork {
    struct letter *holder;
    struct reader encoded;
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

static bool same_bytes(struct reader a, struct reader b)
{
    return a.size == b.size && a.size && memcmp(a.data, b.data, a.size) == 0;
}

// The picture without its frame number.
static struct reader content_of(const struct letter *picture)
{
    struct reader in = reader_of(picture->data, picture->size);
    read_u32(&in);
    return in;
}

static const struct artwork *find_artwork(struct painter *painter, struct letter *holder,
                                          struct reader encoded)
{
    for (size_t i = 0; i < KEPT_ARTWORKS; i++)
        if (same_bytes(painter->artworks[i].encoded, encoded))
            return &painter->artworks[i].artwork;
    struct kept_artwork *kept = &painter->artworks[painter->next_artwork++ % KEPT_ARTWORKS];
    artwork_destroy(&kept->artwork);
    letter_keep(&kept->holder, holder);
    bool good = artwork_decode(&kept->artwork, encoded.data, encoded.size);
    kept->encoded = good ? encoded : (struct reader){0};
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
    struct reader in = content_of(job->picture);
    const struct artwork *artwork = find_artwork(painter, job->picture, read_block(&in));
    bool good = compose(painter, artwork, read_block(&in));
    struct reader poster = read_block(&in);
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

static const struct letter *find_file(struct painter *painter, const struct job *job)
{
    for (size_t i = 0; i < KEPT_FILES; i++) {
        const struct kept_file *kept = &painter->files[i];
        if (kept->job.picture && kept->job.format == job->format &&
            same_bytes(content_of(kept->job.picture), content_of(job->picture)))
            return kept->file;
    }
    struct bytes file = {0};
    if (!encode(painter, job, &file)) {
        bytes_destroy(&file);
        return NULL;
    }
    struct kept_file *kept = &painter->files[painter->next_file++ % KEPT_FILES];
    kept->job.format = job->format;
    letter_keep(&kept->job.picture, job->picture);
    letter_drop(kept->file);
    kept->file = letter_of_bytes((struct letter_head){0}, &file);
    return kept->file;
}

static void paint(void *target, void *argument)
{
    struct painter *painter = target;
    struct job *job = argument;
    struct letter_head request = {.viewer = job->call};
    const struct letter *file = find_file(painter, job);
    calls_answer(painter->calls,
                 file ? letter_new(letter_reply_head(request, 200), file->data, file->size)
                      : letter_refusal(request, 500, "The picture could not be made."));
    letter_drop(job->picture);
    free(job);
}

void painter_paint(struct painter *painter, struct letter *picture, enum picture_format format,
                   uint32_t call)
{
    if (loop_backlog(painter->loop) >= MAX_WAITING) {
        metric_add(METRIC_REFUSED_JPEG, 1);
        calls_answer(painter->calls,
                     letter_refusal((struct letter_head){.viewer = call}, 503,
                                    "The server is busy making pictures. Try again in a moment."));
        letter_drop(picture);
        return;
    }
    struct job *job = allocate(sizeof *job);
    *job = (struct job){picture, format, call};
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
        letter_drop(painter->files[i].job.picture);
        letter_drop(painter->files[i].file);
    }
    for (size_t i = 0; i < KEPT_ARTWORKS; i++) {
        letter_drop(painter->artworks[i].holder);
        artwork_destroy(&painter->artworks[i].artwork);
    }
    free(painter);
}
