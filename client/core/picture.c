#include "picture.h"

#include <stdlib.h>
#include <string.h>

#include "jpeg_picture.h"
#include "scene_codec.h"

enum { MAX_QUEUED_BYTES = 1 << 18, USUAL_PERIOD_US = 16500 };

bool picture_init(struct picture *p)
{
    memset(p, 0, sizeof *p);
    p->paced = true;
    p->pacer.period_us = USUAL_PERIOD_US;
    p->pixels = calloc((size_t)SCENE_MAX_SIDE * SCENE_MAX_SIDE, sizeof *p->pixels);
    return p->pixels;
}

void picture_destroy(struct picture *p)
{
    artwork_destroy(&p->art);
    bytes_destroy(&p->jpeg);
    bytes_destroy(&p->queue);
    free(p->pixels);
    p->pixels = NULL;
}

static void apply(struct picture *p, struct reader delta)
{
    p->lost = !scene_apply(&p->scene, delta.data, delta.size);
    p->changed |= delta.size != 0;
    p->frame++;
}

static void apply_due(struct picture *p, int64_t now_us)
{
    while (p->queued && p->due_us[p->first] <= now_us) {
        struct reader rest = reader_of(p->queue.data, p->queue.size);
        read_bytes(&rest, p->queue_start);
        apply(p, read_block(&rest));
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
    if (!paced)
        catch_up(p);
    p->paced = paced;
}

static void take_delta(struct picture *p, struct reader delta, int64_t now_us)
{
    if (p->paced) {
        int64_t due_us = pacer_schedule(&p->pacer, now_us);
        if (due_us - now_us <= PACER_MAX_DELAY_US && p->queued < PICTURE_MAX_QUEUED &&
            p->queue.size + delta.size <= MAX_QUEUED_BYTES) {
            bytes_put_block(&p->queue, delta.data, delta.size);
            p->due_us[(p->first + p->queued++) % PICTURE_MAX_QUEUED] = due_us;
            if (p->queue.failed) // without memory, show frames as they come
                picture_set_paced(p, false);
            return;
        }
        catch_up(p);
    }
    apply(p, delta);
}

bool picture_take(struct picture *p, struct record record, int64_t now_us)
{
    struct reader *in = &record.payload;
    if (record.type == RECORD_DELTA) {
        take_delta(p, *in, now_us);
        return true;
    }
    drop_queue(p);
    p->jpeg.size = 0;
    p->scene.width = 0;
    p->lost = false;
    if (record.type == RECORD_ARTWORK) {
        p->shown.width = 0;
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
    return p->changed ? 0 : p->queued ? p->due_us[p->first] : INT64_MAX;
}

void picture_update(struct picture *p, int64_t now_us, struct damage *damage)
{
    apply_due(p, now_us);
    if (!p->changed)
        return;
    p->changed = false;
    if (p->jpeg.size) {
        p->shown.width = 0;
        if (jpeg_picture_decode(p->jpeg.data, p->jpeg.size, p->pixels, &p->width, &p->height))
            damage_add(damage, box_at(0, 0, p->width, p->height));
        p->jpeg.size = 0;
    } else if (p->scene.width) {
        compose_changes(&p->shown, &p->scene, &p->art, p->pixels, damage);
        p->width = (int)scene_picture_width(&p->scene);
        p->height = (int)scene_picture_height(&p->scene);
        memcpy(&p->shown, &p->scene,
               offsetof(struct scene, cells) + scene_cell_count(&p->scene) * sizeof(struct cell));
    }
}
