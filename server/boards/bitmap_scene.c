#include "bitmap_scene.h"

enum { GLYPH_WIDTH = 5, GLYPH_HEIGHT = 7, SIDE = 8, LINE_PITCH = 14, LINES = 4, LONGEST = 20 };

static const char sentence[LINES][LONGEST] = {"UPDATE COINOP", "TO SEE THIS GAME",
                                              "OR OPEN THE ROOM", "IN A BROWSER"};
static const char letters[] = "ABCDEGHIMNOPRSTUW";
static const char *const glyphs[GLYPH_HEIGHT] = {
    ".###. ####. .###. ####. ##### .###. #...# .###. #...# #...# .###. ####. ####. .#### ##### "
    "#...# #...#",
    "#...# #...# #...# #...# #.... #...# #...# ..#.. ##.## ##..# #...# #...# #...# #.... ..#.. "
    "#...# #...#",
    "#...# #...# #.... #...# #.... #.... #...# ..#.. #.#.# #.#.# #...# #...# #...# #.... ..#.. "
    "#...# #...#",
    "##### ####. #.... #...# ####. #.### ##### ..#.. #.#.# #..## #...# ####. ####. .###. ..#.. "
    "#...# #.#.#",
    "#...# #...# #.... #...# #.... #...# #...# ..#.. #...# #...# #...# #.... #.#.. ....# ..#.. "
    "#...# #.#.#",
    "#...# #...# #...# #...# #.... #...# #...# ..#.. #...# #...# #...# #.... #..#. ....# ..#.. "
    "#...# ##.##",
    "#...# ####. .###. ####. ##### .###. #...# .###. #...# #...# .###. #.... #...# ####. ..#.. "
    ".###. #...#",
};

// Each letter has four images, one to be upright after each number of turns.
bool bitmap_artwork_init(struct artwork *art)
{
    unsigned count = 4 * (sizeof letters - 1);
    struct sheet *sheet =
        artwork_init(art, 4, 1) ? artwork_add_sheet(art, SIDE, SIDE, count) : NULL;
    if (!sheet)
        return false;
    art->palettes[0] = (struct palette){.rgb = {0, 0xFFFFFF}, .transparent = 1};
    for (int image = 0; image < (int)count; image++) {
        for (int y = 0; y < GLYPH_HEIGHT; y++) {
            for (int x = 0; x < GLYPH_WIDTH; x++) {
                struct box at = box_turn(box_at(x, y, 1, 1), SIDE, SIDE, 4 - (unsigned)image % 4);
                sheet->pens[(image * SIDE + at.top) * SIDE + at.left] =
                    glyphs[y][image / 4 * (GLYPH_WIDTH + 1) + x] == '#';
            }
        }
    }
    return true;
}

static void write_sentence(struct scene *scene)
{
    int width = (int)scene_picture_width(scene), height = (int)scene_picture_height(scene);
    scene->sprite_count = 0;
    for (int line = 0; line < LINES; line++) {
        int x = (width - SIDE * (int)strlen(sentence[line])) / 2;
        int y = (height - LINE_PITCH * LINES) / 2 + LINE_PITCH * line;
        for (const char *c = sentence[line]; *c; c++, x += SIDE) {
            const char *letter = strchr(letters, *c);
            struct box at = box_turn(box_at(x, y, SIDE, SIDE), width, height, 4u - scene->turns);
            if (letter)
                scene->sprites[scene->sprite_count++] = (struct sprite){
                    (int16_t)at.left, (int16_t)at.top,
                    (uint16_t)(4 * (letter - letters) + scene->turns), 0, SPRITE_VISIBLE};
        }
    }
}

void bitmap_scene(struct scene *scene, struct bitmap bitmap, struct box window, unsigned turns)
{
    scene->bitmap = bitmap;
    scene->width = (uint16_t)box_width(window);
    scene->height = (uint16_t)box_height(window);
    scene->turns = turns & 3;
    scene->map_count = 0;
    write_sentence(scene);
    scene->layer_count = 2;
    scene->layers[0] = (struct layer){.kind = LAYER_SPRITES,
                                      .width = scene->width,
                                      .height = scene->height,
                                      .count = scene->sprite_count};
    scene->layers[1] = (struct layer){.kind = LAYER_BITMAP,
                                      .width = scene->width,
                                      .height = scene->height,
                                      .source = (uint16_t)(bitmap_colour_count(&bitmap) - 1),
                                      .scroll_x = (int16_t)window.left,
                                      .scroll_y = (int16_t)window.top};
}
