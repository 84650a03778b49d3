// FORECAST records from a hostile server, with presses between them. The input is blocks. Each has
// a byte of controls and then a payload, whose serial is put right if the controls' top bit is set.
// What decodes must survive being encoded again.
#include <stdlib.h>

#include "scene_codec.h"
#include "view.h"

enum { MAX_RECORDS = 12 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static uint8_t pens[16] = {1, 2, 3}, pixels[16 * 16];
static const uint32_t colours[64];
static const struct artwork art = {.depth = 4, .sheet_count = 1, .sheets = {{4, 4, 1, pens}}};
static const struct scene settled = {
    .bitmap = {16, 16, 6, .pixels = pixels, .colours = colours, .art = &art},
    .width = 64,
    .height = 64,
    .layer_count = 3,
    .sprite_count = 8,
    .map_count = 1,
    .maps = {{0, 8, 8, 0}}};

static const struct patch *give_branch(void *user, enum move move, unsigned age)
{
    return &((const struct forecast *)user)->branches[move][age];
}

static void check_round_trip(struct forecast *forecast)
{
    static struct forecast sent, received;
    struct bytes out = {0};
    sent.serial = 0;
    forecast_encode(&sent, &settled, forecast->head, &forecast->line, give_branch, forecast, &out);
    struct patch difference;
    if (!forecast_decode(&received, &settled, reader_of(out.data, out.size)) ||
        !patch_make(&difference, &received.line, &forecast->line) || difference.count ||
        !bitmap_equals(&received.line.bitmap, &forecast->line.bitmap))
        abort();
    for (unsigned move = 0; move < MOVE_COUNT; move++)
        for (unsigned age = 0; forecast->head.moves >> move & 1 && age < forecast->head.depth;
             age++)
            if (!patch_equals(&received.branches[move][age], &forecast->branches[move][age]))
                abort();
    scene_destroy(&sent.line);
    scene_destroy(&received.line);
    bytes_destroy(&out);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct view view;
    memset(&view, 0, offsetof(struct view, patched));
    struct reader in = reader_of(data, size);
    for (uint32_t frame = 1; frame <= MAX_RECORDS && in.size; frame++) {
        struct reader block = read_block(&in);
        uint8_t controls = read_u8(&block);
        presses_add(&view.presses, controls & 0x3F, view.frame + 1);
        struct bytes payload = {0};
        if (controls & 0x80)
            bytes_put_u16(&payload, view.forecast ? view.forecast->serial : 0);
        bytes_put(&payload, block.data, block.size);
        view_take(&view, &settled, frame, reader_of(payload.data, payload.size));
        bytes_destroy(&payload);
        if (view.has_line)
            check_round_trip(view.forecast);
        uint32_t before = view.frame;
        view_choose(&view, &settled, frame);
        if (view.frame < before || view.frame > frame + FORECAST_MAX_LEAD)
            abort();
    }
    view_destroy(&view);
    return 0;
}
