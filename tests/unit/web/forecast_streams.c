// Writes a random stream of records and presses, good and damaged, with what the C client makes of
// them: `forecast_streams SEED`. Even seeds have a bitmap. The output is a run of wire records.
#include <stdio.h>
#include <stdlib.h>

#include "forecast_pacer.h"
#include "patch_blits.h"
#include "random_bitmaps.h"
#include "random_scenes.h"
#include "scene_codec.h"
#include "unit.h"
#include "view.h"
#include "wire.h"

enum {
    RECORD_PRESS = 100,    // u16 held, and the u8 serial that it gets
    RECORD_CHOICE = 101,   // u32 frame, u8 lost, and the full scene to show, if any
    RECORD_SCHEDULE = 102, // u32 time of arrival and u32 time to show, in microseconds
    TICKS = 1500,
    PERIOD_US = 16500,
};

static uint64_t seed;
static struct bytes out, payload;
static struct scene settled, known, line, other;
static struct artwork art;
static struct blit_log blits;
static struct bitmap scratch;
static struct forecast sent;
static struct view view;
static uint32_t frame = UINT32_MAX - 500;
static uint8_t serial, heard;

static unsigned below(unsigned limit)
{
    return unit_random(&seed) % limit;
}

static void put(int type)
{
    wire_put(&out, type, payload.data, payload.size);
    payload.size = 0;
}

static const struct patch *give_branch(void *unused, enum move move, unsigned age)
{
    (void)unused, (void)move, (void)age;
    static struct patch patch;
    if (below(3) == 0) {
        patch.count = 0;
    } else if (below(4) == 0) {
        scene_copy(&other, &line);
        random_step(&other, &seed);
        other.bitmap.log = &blits;
        if (other.bitmap.width && below(2)) {
            struct blit blit = random_blit(&other.bitmap, &seed);
            draw_as_documented(&other.bitmap, blit);
            blit_log_add(&blits, blit);
        }
        if (patch_make(&patch, &line, &other))
            patch_add_blits(&patch, &line.bitmap, &other.bitmap, &scratch);
    }
    return &patch;
}

static void new_scene(struct scene *scene)
{
    random_scene(scene, &seed);
    if (art.sheet_count)
        random_bitmap(scene, &art, &blits, &seed);
}

static void send_forecast(unsigned lead)
{
    if (below(100) == 0)
        new_scene(&line);
    random_step(&line, &seed);
    if (line.bitmap.width)
        random_drawing(&line.bitmap, &blits, &seed);
    heard = below(6) ? heard : serial;
    unsigned some = below(1 << MOVE_COUNT);
    struct forecast_head head = {lead, heard, some | below(1 << MOVE_COUNT), below(lead + 1),
                                 below(4) ? CONTROL_STICK : CONTROL_LEFT | CONTROL_RIGHT};
    if (view.lost || below(40) == 0)
        sent.serial = 0;
    forecast_encode(&sent, &settled, head, &line, give_branch, NULL, &payload);
    if (below(15) == 0)
        payload.data[below((unsigned)payload.size)] ^= (uint8_t)(1 << below(8));
    view_take(&view, &settled, frame, reader_of(payload.data, payload.size));
    put(RECORD_FORECAST);
}

static void press(void)
{
    static unsigned held;
    held ^= below(4) ? 1u << below(6) : below(64);
    serial = presses_add(&view.presses, held, view.frame + 1);
    bytes_put_u16(&payload, (uint16_t)held);
    bytes_put_u8(&payload, serial);
    put(RECORD_PRESS);
}

static void schedule(unsigned tick)
{
    static struct forecast_pacer pacer;
    static uint32_t now_us;
    uint32_t arrival_us =
        tick * PERIOD_US + below(tick < TICKS / 2 ? 40000 : 5000) + (below(200) ? 0 : 300000);
    now_us = arrival_us > now_us ? arrival_us : now_us;
    bytes_put_u32(&payload, now_us);
    bytes_put_u32(&payload, (uint32_t)forecast_pacer_schedule(&pacer, now_us, PERIOD_US));
    put(RECORD_SCHEDULE);
}

int main(int argc, char **argv)
{
    seed = argc > 1 ? strtoull(argv[1], NULL, 10) : 0;
    if (seed % 2 == 0) {
        random_artwork(&art, &seed);
        artwork_encode(&art, &payload);
        put(RECORD_ARTWORK);
    }
    new_scene(&settled);
    scene_copy(&line, &settled);
    for (unsigned tick = 0; tick < TICKS; tick++) {
        random_step(&settled, &seed);
        bytes_put_u32(&payload, ++frame);
        scene_encode_delta(&known, &settled, &payload);
        put(RECORD_DELTA);
        if (tick % 200 < 180)
            send_forecast(6 + tick / 30 % 3);
        const struct scene *scene = view_choose(&view, &settled, frame);
        bytes_put_u32(&payload, view.frame);
        bytes_put_u8(&payload, view.lost);
        if (scene)
            scene_encode_full(scene, &payload);
        put(RECORD_CHOICE);
        while (below(4) == 0)
            press();
        schedule(tick);
    }
    bool written = !out.failed && fwrite(out.data, 1, out.size, stdout) == out.size;
    view_destroy(&view);
    bytes_destroy(&payload);
    bytes_destroy(&out);
    return written ? 0 : 1;
}
