#include "picture.h"

#include <stdlib.h>
#include <string.h>

#include "jpeg_picture.h"
#include "scene_codec.h"

enum { MAX_QUEUED_BYTES = 1 << 18, USUAL_PERIOD_US = 16500, FORECAST_GAP_TICKS = 8 };

bool picture_init(struct picture *p)
{
    memset(p, 0, sizeof *p);
    p->paced = true;
    p->scene.bitmap.art = &p->art;
    p->pacer.period_us = USUAL_PERIOD_US;
    p->pixels = calloc((size_t)SCENE_MAX_SIDE * SCENE_MAX_SIDE, sizeof *p->pixels);
    return p->pixels;
}

void picture_destroy(struct picture *p)
{
    artwork_destroy(&p->art);
    scene_destroy(&p->scene);
    scene_destroy(&p->shown);
    bytes_destroy(&p->jpeg);
    bytes_destroy(&p->queue);
    view_destroy(&p->view);
    free(p->pixels);
    p->pixels = NULL;
}

static void apply(struct picture *p, struct reader delta)
{
    p->lost = !scene_apply(&p->scene, delta.data, delta.size);
    p->changed |= delta.size != 0;
    p->advanced = true;
    p->frame++;
}

static void apply_record(struct picture *p, struct record record)
{
    if (record.type == RECORD_DELTA) {
        apply(p, record.payload);
        return;
    }
    view_take(&p->view, &p->scene, p->frame, record.payload);
    p->changed = true;
}

static void apply_due(struct picture *p, int64_t now_us)
{
    while (p->queued && p->due_us[p->first] <= now_us) {
        struct reader rest = reader_of(p->queue.data, p->queue.size);
        read_bytes(&rest, p->queue_start);
        struct record record;
        if (wire_next(&rest, &record))
            apply_record(p, record);
        p->queue_start = p->queue.size - rest.size;
        p->first = (p->first + 1) % PICTURE_MAX_QUEUED;
        p->queued--;
    }
    if (p->queue_start > p->queue.size / 2) {
        p->queue.size -= p->queue_start;
        memmove(p->queue.data, p->queue.data + p->queue_start, p->queue.size);
        p->queue_start = 0;
    }
}

static void drop_queue(struct picture *p)
{
    p->queue.size = p->queue_start = p->queued = 0;
    pacer_restart(&p->pacer);
}

static void catch_up(struct picture *p)
{
    apply_due(p, INT64_MAX);
    drop_queue(p);
}

void picture_set_paced(struct picture *p, bool paced)
{
    if (paced == p->paced)
        return;
    if (!paced)
        catch_up(p);
    p->forecast_pacer = (struct forecast_pacer){0};
    presses_forget(&p->view.presses);
    p->paced = paced;
}

static int64_t last_due_us(const struct picture *p)
{
    return p->queued ? p->due_us[(p->first + p->queued - 1) % PICTURE_MAX_QUEUED] : 0;
}

int64_t picture_wait_us(const struct picture *p, int64_t now_us)
{
    return last_due_us(p) > now_us ? last_due_us(p) - now_us : 0;
}

// When the record is to be applied; 0 for now, with all before it.
static int64_t schedule(struct picture *p, struct record record, int64_t now_us)
{
    if (record.type == RECORD_FORECAST) { // with the DELTA before it
        p->forecast_credit = FORECAST_GAP_TICKS;
        return last_due_us(p);
    }
    p->cut |= p->paused;
    if (p->paced)
        return pacer_schedule(&p->pacer, now_us);
    int64_t due_us = forecast_pacer_schedule(&p->forecast_pacer, now_us, p->pacer.period_us);
    if (!p->forecast_credit)
        return 0;
    p->forecast_credit--;
    return due_us;
}

static void take_in_turn(struct picture *p, struct record record, int64_t now_us)
{
    int64_t due_us = schedule(p, record, now_us);
    if (due_us && due_us - now_us <= PACER_MAX_DELAY_US && p->queued < PICTURE_MAX_QUEUED &&
        p->queue.size + record.payload.size <= MAX_QUEUED_BYTES) {
        size_t size = p->queue.size;
        wire_put(&p->queue, record.type, record.payload.data, record.payload.size);
        if (!p->queue.failed) {
            p->due_us[(p->first + p->queued++) % PICTURE_MAX_QUEUED] = due_us;
            return;
        }
        p->queue.size = size; // without memory, frames are shown as they come
    }
    if (due_us || p->queued)
        catch_up(p);
    apply_record(p, record);
}

bool picture_take(struct picture *p, struct record record, int64_t now_us)
{
    struct reader *in = &record.payload;
    if (record.type == RECORD_DELTA || record.type == RECORD_FORECAST) {
        take_in_turn(p, record, now_us);
        return true;
    }
    drop_queue(p);
    p->forecast_pacer = (struct forecast_pacer){0};
    view_break(&p->view);
    p->view.ahead &= record.type == RECORD_SCENE;
    p->jpeg.size = 0;
    p->scene.width = 0;
    p->lost = false;
    if (record.type == RECORD_ARTWORK) {
        p->shown.width = 0;
        presses_forget(&p->view.presses); // it may be another game's
        artwork_destroy(&p->art);
        return artwork_decode(&p->art, in->data, in->size);
    }
    uint32_t frame = read_u32(in);
    if (record.type == RECORD_SCENE)
        apply(p, *in);
    else
        bytes_put(&p->jpeg, in->data, in->size);
    p->frame = frame;
    p->changed = true;
    return true;
}

int64_t picture_next_due_us(const struct picture *p)
{
    return p->changed || (p->advanced && !p->paced) ? 0
           : p->queued                              ? p->due_us[p->first]
                                                    : INT64_MAX;
}

const struct scene *picture_advance(struct picture *p, int64_t now_us)
{
    apply_due(p, now_us);
    if (!p->changed && !p->advanced)
        return NULL;
    bool changed = p->changed || p->view.ahead, cut = p->cut && !p->queued;
    p->changed = p->advanced = false;
    p->cut &= !cut;
    const struct scene *scene = view_choose(&p->view, &p->scene, p->frame);
    if (!scene && cut)
        scene = &p->scene;
    return changed && scene && scene->width ? scene : NULL;
}

void picture_update(struct picture *p, int64_t now_us, struct damage *damage)
{
    const struct scene *scene = picture_advance(p, now_us);
    if (p->jpeg.size) {
        p->shown.width = 0;
        if (jpeg_picture_decode(p->jpeg.data, p->jpeg.size, p->pixels, &p->width, &p->height))
            damage_add(damage, box_at(0, 0, p->width, p->height));
        p->jpeg.size = 0;
    } else if (scene) {
        compose_changes(&p->shown, scene, &p->art, p->pixels, damage);
        p->width = (int)scene_picture_width(scene);
        p->height = (int)scene_picture_height(scene);
        scene_copy(&p->shown, scene);
    }
}
