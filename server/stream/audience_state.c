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
