#include "view.h"

#include <stdlib.h>

void view_destroy(struct view *view)
{
    scene_destroy(&view->patched);
    if (view->forecast)
        scene_destroy(&view->forecast->line);
    free(view->forecast);
    view->forecast = NULL;
}

void view_take(struct view *view, const struct scene *settled, uint32_t settled_frame,
               struct reader payload)
{
    if (!view->forecast)
        view->forecast = calloc(1, sizeof *view->forecast);
    view->has_line = view->forecast && forecast_decode(view->forecast, settled, payload);
    view->lost = !view->has_line;
    if (!view->has_line)
        return;
    view->line_frame = settled_frame + view->forecast->head.lead;
    presses_hear(&view->presses, view->forecast->head.heard, view->line_frame);
}

void view_break(struct view *view)
{
    view->has_line = false;
    if (view->forecast)
        view->forecast->serial = 0;
}

const struct scene *view_choose(struct view *view, const struct scene *settled,
                                uint32_t settled_frame)
{
    // A number far behind is of another timeline, as after a crash, and is not waited for.
    uint32_t behind = view->frame - settled_frame;
    view->ahead &= behind && behind <= FORECAST_MAX_LEAD;
    view->has_line &= (int32_t)(view->line_frame - settled_frame) > 0;
    if (view->has_line && (!view->ahead || (int32_t)(view->line_frame - view->frame) >= 0)) {
        view->frame = view->line_frame;
        view->ahead = true;
        const struct patch *patch = presses_branch(&view->presses, view->forecast, view->frame);
        if (!patch)
            return &view->forecast->line;
        scene_copy(&view->patched, &view->forecast->line);
        patch_apply(patch, &view->patched);
        return &view->patched;
    }
    if (view->ahead)
        return NULL;
    view->frame = settled_frame;
    return settled;
}

unsigned view_lead(const struct view *view)
{
    return view->has_line ? view->forecast->head.lead : 0;
}
