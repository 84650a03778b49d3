// Writes a random stream of artwork and deltas, good and damaged, with what the C decoder and
// compositor make of each: `scene_streams SEED`. The output is a run of wire records, in which
// every ARTWORK or DELTA is followed by one RECORD_INVALID or RECORD_PICTURE.
#include <stdio.h>
#include <stdlib.h>

#include "compositor.h"
#include "random_bitmaps.h"
#include "scene_codec.h"
#include "wire.h"

enum {
    RECORD_INVALID = 100,
    RECORD_PICTURE = 101, // u16 width, u16 height, then red, green and blue; empty for artwork
};
enum { ARTWORKS = 16, SCENES_PER_ARTWORK = 6, DELTAS_PER_SCENE = 10 };

static uint64_t random_state;
static struct artwork art;
static struct scene scene, sent, received = {.bitmap.art = &art};
static struct blit_log blits;
static uint32_t pixels[SCENE_MAX_SIDE * SCENE_MAX_SIDE];
static struct bytes out, payload;

static unsigned below(unsigned limit)
{
    random_state = random_state * 6364136223846793005u + 1442695040888963407u;
    return (unsigned)(random_state >> 33) % limit;
}

// Usually below `limit`, sometimes just past it, and now and then anything.
static uint16_t mostly_below(unsigned limit)
{
    unsigned dice = below(40);
    return (uint16_t)(dice == 0 ? below(65536) : dice == 1 ? limit : below(limit ? limit : 1));
}

static void put_record(int type, const struct bytes *data)
{
    bytes_put_u8(&out, (uint8_t)type);
    bytes_put_block(&out, data->data, data->size);
}

static void damage(struct bytes *data)
{
    if (data->size == 0)
        return;
    if (below(5) == 0) {
        data->size = below((unsigned)data->size);
        return;
    }
    for (unsigned flips = 1 + below(3); flips; flips--) {
        unsigned at = below((unsigned)data->size);
        data->data[at] ^= (uint8_t)(1 << below(8));
    }
}

static void send_delta(void)
{
    put_record(RECORD_DELTA, &payload);
    bool valid = scene_apply(&received, payload.data, payload.size);
    payload.size = 0;
    if (valid) {
        compose_scene(&received, &art, pixels);
        bytes_put_u16(&payload, (uint16_t)scene_picture_width(&received));
        bytes_put_u16(&payload, (uint16_t)scene_picture_height(&received));
        for (unsigned i = 0; i < (unsigned)received.width * received.height; i++)
            for (int shift = 16; shift >= 0; shift -= 8)
                bytes_put_u8(&payload, (uint8_t)(pixels[i] >> shift));
    }
    put_record(valid ? RECORD_PICTURE : RECORD_INVALID, &payload);
    payload.size = 0;
}

// Like a client, keeps the artwork that it has if the new one does not decode.
static void send_artwork(const struct artwork *source, bool damaged)
{
    artwork_encode(source, &payload);
    if (damaged)
        damage(&payload);
    put_record(RECORD_ARTWORK, &payload);
    struct artwork decoded;
    bool valid = artwork_decode(&decoded, payload.data, payload.size);
    if (valid) {
        artwork_destroy(&art);
        art = decoded;
    }
    payload.size = 0;
    put_record(valid ? RECORD_PICTURE : RECORD_INVALID, &payload);
}

static void add_sheet(struct artwork *made, unsigned width, unsigned height, unsigned count)
{
    struct sheet *sheet = artwork_add_sheet(made, width, height, count);
    if (!sheet)
        abort();
    for (unsigned i = 0; i < width * height * count; i++)
        sheet->pens[i] =
            i >= width && below(4) ? sheet->pens[i - width] : (uint8_t)below(1u << made->depth);
}

static void new_artwork(bool huge_sprites)
{
    struct artwork made;
    unsigned depth = 1 + below(ARTWORK_MAX_DEPTH);
    if (!artwork_init(&made, depth, 1 + below(40)))
        abort();
    for (unsigned i = 0; i < made.palette_count; i++) {
        made.palettes[i].transparent = (uint16_t)(below(4) ? below(65536) & ~2u : 0);
        for (unsigned pen = 0; pen < 1u << depth; pen++)
            made.palettes[i].rgb[pen] =
                i && below(3) == 0 ? made.palettes[i - 1].rgb[pen] : below(1 << 24);
    }
    if (huge_sprites)
        add_sheet(&made, SCENE_MAX_SIDE, SCENE_MAX_SIDE, 1);
    for (unsigned left = 1 + below(3); left; left--) {
        unsigned width = 1 + below(20), height = 1 + below(20);
        add_sheet(&made, width, height, 1 + below(24));
    }
    send_artwork(&made, false);
    for (unsigned i = 0; !huge_sprites && i < 3; i++)
        send_artwork(&made, true);
    artwork_destroy(&made);
}

static struct cell random_cell(void)
{
    struct cell cell = {.image = mostly_below(8)};
    cell.palette = mostly_below(art.palette_count < 8 ? art.palette_count : 8);
    return cell;
}

static void change_layer(struct layer *layer)
{
    layer->kind = mostly_below(4);
    layer->x = below(2) ? 0 : mostly_below(scene.width);
    layer->y = below(2) ? 0 : mostly_below(scene.height);
    layer->width = mostly_below(2u * scene.width);
    layer->height = mostly_below(2u * scene.height);
    layer->source = mostly_below(layer->kind == LAYER_SPRITES ? art.sheet_count : scene.map_count);
    layer->scroll_x = (int16_t)(mostly_below(600) - 300);
    layer->scroll_y = (int16_t)(mostly_below(600) - 300);
    layer->first = mostly_below(scene.sprite_count / 2u);
    layer->count = mostly_below(scene.sprite_count + 4u);
    layer->rgb = below(1 << 24);
}

static void change_sprite(struct sprite *sprite)
{
    sprite->x = (int16_t)(mostly_below(scene.width + 20u) - 15);
    sprite->y = (int16_t)(mostly_below(scene.height + 20u) - 15);
    if (below(3))
        sprite->image = mostly_below(8);
    if (below(2)) {
        sprite->palette = mostly_below(art.palette_count);
        sprite->flags = (uint16_t)(below(8) | (below(2) ? SPRITE_VISIBLE : 0));
    }
}

// Changes about one in `rarity` of everything.
static void change_scene(unsigned rarity)
{
    for (unsigned i = 0; i < scene.layer_count; i++)
        if (below(rarity) == 0)
            change_layer(&scene.layers[i]);
    for (unsigned i = 0; i < scene.sprite_count; i++)
        if (below(rarity) == 0)
            change_sprite(&scene.sprites[i]);
    for (unsigned i = 0; i < scene_cell_count(&scene); i++)
        if (below(rarity) == 0)
            scene.cells[i] = random_cell();
}

static void send_whole_scene(void)
{
    scene_copy(&sent, &scene);
    scene_encode_full(&scene, &payload);
    send_delta();
}

static void new_scene(void)
{
    scene_destroy(&scene);
    scene = (struct scene){.width = (uint16_t)(1 + below(70))};
    scene.height = (uint16_t)(1 + below(70));
    scene.turns = (uint16_t)below(4);
    scene.layer_count = (uint16_t)below(SCENE_MAX_LAYERS + 1);
    scene.sprite_count = (uint16_t)(below(8) ? below(30) : SCENE_MAX_SPRITES);
    for (unsigned left = below(SCENE_MAX_MAPS + 1); left; left--) {
        struct tile_map map = {.first = (uint16_t)scene_cell_count(&scene)};
        map.sheet = (uint16_t)(below(8) ? below(2) : below(ARTWORK_MAX_SHEETS));
        map.columns = (uint16_t)(1 + below(20));
        map.rows = (uint16_t)(1 + below(20));
        scene.maps[scene.map_count++] = map;
    }
    change_scene(1);
    if (below(2))
        random_bitmap(&scene, &art, &blits, &random_state);
    send_whole_scene();
}

static void send_changes(void)
{
    if (scene.bitmap.width)
        random_drawing(&scene.bitmap, &blits, &random_state);
    if (!scene.bitmap.width || below(4) == 0)
        change_scene(1 + below(30));
    bool damaged = below(3) == 0;
    if (damaged && below(3) == 0)
        scene_encode_full(&scene, &payload);
    else
        scene_encode_delta(&sent, &scene, &payload);
    if (damaged)
        damage(&payload);
    send_delta();
    if (damaged) {
        send_delta(); // an empty one, which is valid only if the damaged one was
        send_whole_scene();
    }
}

// Asks for more sprite pixels than a compositor may paint.
static void send_scene_over_budget(void)
{
    new_artwork(true);
    scene_destroy(&scene);
    scene = (struct scene){.width = SCENE_MAX_SIDE, .height = SCENE_MAX_SIDE, .layer_count = 2};
    scene.sprite_count = 12;
    for (unsigned i = 0; i < scene.sprite_count; i++)
        scene.sprites[i] = (struct sprite){.x = (int16_t)(i * 3),
                                           .palette = (uint16_t)below(art.palette_count),
                                           .flags = SPRITE_VISIBLE};
    scene.layers[0] = scene.layers[1] = (struct layer){
        .kind = LAYER_SPRITES, .width = SCENE_MAX_SIDE, .height = SCENE_MAX_SIDE, .count = 12};
    send_whole_scene();
}

int main(int argc, char **argv)
{
    random_state = argc > 1 ? strtoull(argv[1], NULL, 10) : 0;
    for (unsigned i = 0; i < ARTWORKS * SCENES_PER_ARTWORK; i++) {
        if (i % SCENES_PER_ARTWORK == 0)
            new_artwork(false);
        new_scene();
        for (unsigned delta = 0; delta < DELTAS_PER_SCENE; delta++)
            send_changes();
    }
    send_scene_over_budget();
    bool written = !out.failed && fwrite(out.data, 1, out.size, stdout) == out.size;
    artwork_destroy(&art);
    bytes_destroy(&payload);
    bytes_destroy(&out);
    return written ? 0 : 1;
}
