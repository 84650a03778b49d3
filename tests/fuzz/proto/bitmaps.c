// Deltas with a bitmap, from a hostile server. The input is blocks: each is a delta, or with bit 0
// of its first byte set, a blit for the encoder's log. Every scene that decodes must be painted
// alike whole and by its changes, and must survive being encoded again.
#include <stdlib.h>

#include "compositor.h"
#include "scene_codec.h"

enum { MAX_BLOCKS = 12, MAX_PAINTED = 1 << 12, MAX_ENCODED = 1 << 14 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static uint8_t pens[4 * 6 * 3];
static struct palette palette;
static const struct artwork art = {4, 1, 1, {{4, 6, 3, pens}}, &palette};
static struct scene scene, shown, known, again;
static struct blit_log blits;

static void check_painting(void)
{
    static uint32_t changed[MAX_PAINTED], whole[MAX_PAINTED];
    size_t count = (size_t)scene.width * scene.height;
    if (count > MAX_PAINTED)
        return;
    struct damage damage = {0};
    compose_changes(&shown, &scene, &art, changed, &damage);
    compose_scene(&scene, &art, whole);
    if (memcmp(changed, whole, count * sizeof *whole) != 0)
        abort();
    scene_copy(&shown, &scene);
}

static void check_encoding(void)
{
    struct bytes out = {0};
    scene.bitmap.log = &blits;
    scene_encode_delta(&known, &scene, &out);
    if (!scene_apply(&again, out.data, out.size) || !bitmap_equals(&again.bitmap, &scene.bitmap))
        abort();
    bytes_destroy(&out);
}

static void take_blit(struct reader block)
{
    struct blit blit = {0};
    if (block.size)
        memcpy(&blit, block.data, block.size < sizeof blit ? block.size : sizeof blit);
    blit_log_add(&blits, blit);
    if (blit_fits(&blit, &scene.bitmap))
        blit_draw(&blit, &scene.bitmap);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    for (size_t i = 0; i < sizeof pens; i++)
        pens[i] = (uint8_t)(i * i / 3 % 16);
    scene.bitmap.art = again.bitmap.art = &art;
    blits = (struct blit_log){0};
    struct reader in = reader_of(data, size);
    for (unsigned n = 0; n < MAX_BLOCKS && in.size; n++) {
        struct reader block = read_block(&in);
        if (read_u8(&block) & 1) {
            take_blit(block);
        } else if (scene_apply(&scene, block.data, block.size) &&
                   bitmap_size(&scene.bitmap) <= MAX_ENCODED) {
            check_painting();
            check_encoding();
        }
    }
    struct scene *const all[] = {&scene, &shown, &known, &again};
    for (size_t i = 0; i < 4; i++) {
        scene_destroy(all[i]);
        all[i]->width = 0;
    }
    return 0;
}
