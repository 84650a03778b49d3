#include "audience_state.h"

#include "metrics.h"
#include "scene_codec.h"

enum {
    // A send costs the same however little it carries, so each further so many spectators on a
    // thread add a frame to their messages, up to as many as span 100 ms.
    SPECTATORS_PER_FRAME = 400,
    MAX_BATCH_NS = 100000000,
};

int audience_batch(const struct audience *audience)
{
    int wanted = 1 + audience->worker->spectator_count / SPECTATORS_PER_FRAME;
    int most = audience->frame_ns ? (int)(MAX_BATCH_NS / audience->frame_ns) : 1;
    return wanted < most ? wanted : most < 1 ? 1 : most;
}

bool audience_apply(struct audience *audience, struct reader delta)
{
    struct scene *scene = audience->scene;
    if (!scene_apply(scene, delta.data, delta.size))
        return false;
    if (scene->bitmap.width && !audience->sheets) {
        // If it is damaged it has no sheets, and the first blit fails.
        struct reader encoded = blob_reader(audience->artwork);
        scene->bitmap.art = audience->sheets = allocate(sizeof *audience->sheets);
        artwork_decode(audience->sheets, encoded.data, encoded.size);
    }
    return true;
}

void audience_drop_sheets(struct audience *audience)
{
    if (audience->sheets)
        artwork_destroy(audience->sheets);
    free(audience->sheets);
    audience->scene->bitmap.art = audience->sheets = NULL;
}

const struct bytes *audience_full_scene(struct audience *audience)
{
    if (audience->full_scene_serial != audience->picture_serial) {
        audience->full_scene_serial = audience->picture_serial;
        audience->full_scene.size = 0;
        scene_encode_full(audience->scene, &audience->full_scene);
        metric_add(METRIC_FULL_SCENES, 1);
    }
    return &audience->full_scene;
}
