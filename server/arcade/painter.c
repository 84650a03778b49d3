#include "painter.h"

#include "basics.h"
#include "compositor.h"
#include "jpeg_file.h"
#include "metrics.h"
#include "png_file.h"
#include "scene_codec.h"

enum {
    MAX_WAITING = 2 * PAINTER_REQUESTS,
    // A stream's frames are wanted for a moment, and a lobby's pictures again and again.
    KEPT_FRAMES = 32,
    KEPT_THUMBNAILS = 256,
    KEPT_ARTWORKS = 256,
    KEPT_ARTWORK_BYTES = 16 << 20,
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
    size_t size;
};

// In each list, what was used last comes first.
struct painter {
    struct loop *loop;
    struct calls *calls;
    int jpeg_quality;
    struct kept_file *frames[KEPT_FRAMES], *thumbnails[KEPT_THUMBNAILS];
    struct kept_artwork *artworks[KEPT_ARTWORKS];
    size_t artwork_count, artwork_bytes;
    struct scene scene;
    uint32_t pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE];
};

static void drop_last_artwork(struct painter *painter)
{
    struct kept_artwork *kept = painter->artworks[--painter->artwork_count];
    painter->artwork_bytes -= kept->size;
    blob_drop(kept->encoded);
    artwork_destroy(&kept->artwork);
    free(kept);
}

static bool add_artwork(struct painter *painter, struct blob *encoded)
{
    struct artwork artwork;
    metric_add(METRIC_ARTWORKS_DECODED, 1);
    if (!artwork_decode(&artwork, encoded->data, encoded->size))
        return false;
    size_t size = encoded->size + artwork.palette_count * sizeof *artwork.palettes;
    for (const struct sheet *sheet = artwork.sheets; sheet < artwork.sheets + artwork.sheet_count;
         sheet++)
        size += (size_t)sheet->width * sheet->height * sheet->count;
    while (painter->artwork_count == KEPT_ARTWORKS ||
           (painter->artwork_count && painter->artwork_bytes + size > KEPT_ARTWORK_BYTES))
        drop_last_artwork(painter);
    struct kept_artwork *kept = painter->artworks[painter->artwork_count++] =
        allocate(sizeof *kept);
    *kept = (struct kept_artwork){blob_hold(encoded), artwork, size};
    painter->artwork_bytes += size;
    return true;
}

// NULL if it cannot be decoded.
static const struct kept_artwork *find_artwork(struct painter *painter, struct blob *encoded)
{
    size_t place = 0;
    while (place < painter->artwork_count &&
           !blob_equals(painter->artworks[place]->encoded, encoded))
        place++;
    if (place == painter->artwork_count) {
        if (!add_artwork(painter, encoded))
            return NULL;
        place = painter->artwork_count - 1;
    }
    struct kept_artwork *kept = painter->artworks[place];
    memmove(painter->artworks + 1, painter->artworks, place * sizeof(struct kept_artwork *));
    return painter->artworks[0] = kept;
}

static bool compose(struct painter *painter, const struct artwork *artwork, struct reader scene)
{
    painter->scene.width = 0;
    if (!scene_apply(&painter->scene, scene.data, scene.size))
        return false;
    compose_scene(&painter->scene, artwork, painter->pixels);
    return true;
}

static bool encode(struct painter *painter, const struct job *job, const struct artwork *artwork,
                   struct bytes *file)
{
    const struct scene *scene = &painter->scene;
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

static void free_file(struct kept_file *kept)
{
    if (!kept)
        return;
    still_destroy(&kept->job.still);
    blob_drop(kept->file);
    free(kept);
}

static struct kept_file *make_file(struct painter *painter, const struct job *job)
{
    const struct kept_artwork *artwork = find_artwork(painter, job->still.artwork);
    struct bytes file = {0};
    if (!artwork || !encode(painter, job, &artwork->artwork, &file)) {
        bytes_destroy(&file);
        return NULL;
    }
    struct kept_file *kept = allocate(sizeof *kept);
    kept->job.format = job->format;
    kept->job.still = (struct still){.artwork = blob_hold(artwork->encoded),
                                     .scene = blob_hold(job->still.scene),
                                     .poster = blob_hold(job->still.poster)};
    kept->file = blob_of_bytes(&file);
    return kept;
}

static struct blob *find_file(struct painter *painter, const struct job *job)
{
    bool is_thumbnail = blob_reader(job->still.poster).size > 0;
    struct kept_file **files = is_thumbnail ? painter->thumbnails : painter->frames;
    size_t last = (is_thumbnail ? KEPT_THUMBNAILS : KEPT_FRAMES) - 1, place = 0;
    while (place <= last && !(files[place] && files[place]->job.format == job->format &&
                              look_alike(&files[place]->job.still, &job->still)))
        place++;
    struct kept_file *kept = place <= last ? files[place] : make_file(painter, job);
    if (!kept)
        return NULL;
    if (place > last)
        free_file(files[--place]);
    memmove(files + 1, files, place * sizeof(struct kept_file *));
    files[0] = kept;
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
    for (size_t i = 0; i < KEPT_FRAMES; i++)
        free_file(painter->frames[i]);
    for (size_t i = 0; i < KEPT_THUMBNAILS; i++)
        free_file(painter->thumbnails[i]);
    while (painter->artwork_count)
        drop_last_artwork(painter);
    scene_destroy(&painter->scene);
    free(painter);
}
