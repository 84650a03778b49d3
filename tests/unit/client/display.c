// Drawing only what changed must leave the same window as drawing it all; and the font's fallbacks.
#include "unit.h"

#include "display.h"
#include "glyphs.h"
#include "random_scenes.h"

static struct display display;
static struct overlay overlay;
static struct picture picture;

static void random_overlay(uint64_t *seed)
{
    static const char *const texts[] = {"Ångström, íj!", "Çà y est", "gg", "Ï", "į"};
    display_start_overlay(&display, &overlay);
    for (int i = 0; i < 5; i++) {
        if (unit_random(seed) % 4)
            overlay_fill(&overlay, box_at(90 + 9 * i, 60 + 7 * i, 50, 20), 0x336699u << i, 128);
        if (unit_random(seed) % 4)
            overlay_text(&overlay, 100 + i, 70 + 9 * i, 200, COLOUR_TEXT, texts[i]);
    }
    display_set_overlay(&display, &overlay);
}

static void partial_redraws_equal_a_whole_one(void **state)
{
    (void)state;
    for (uint64_t n = 0; n < 24; n++) {
        uint64_t seed = n;
        struct options options = {.width = 523, .height = 611, .turns = n & 3, .fit = n & 4};
        memset(&display, 0, sizeof display);
        assert_true(display_init(&display, &options) && picture_init(&picture));
        random_artwork(&picture.art, &seed);
        for (int frame = 0; frame < 12; frame++) {
            struct damage changes = {0};
            (frame % 6 ? random_step : random_scene)(&picture.scene, &seed);
            picture.changed = true;
            picture_update(&picture, 0, &changes);
            display_lay_out(&display, &picture);
            random_overlay(&seed);
            display_draw(&display, &picture, &changes);
        }
        SDL_Surface *stepped = SDL_DuplicateSurface(display.surface);
        display.stale = true;
        display_lay_out(&display, &picture);
        display_draw(&display, &picture, &(struct damage){0});
        assert_int_equal(
            memcmp(stepped->pixels, display.surface->pixels, (size_t)stepped->pitch * stepped->h),
            0);
        SDL_FreeSurface(stepped);
        picture_destroy(&picture);
        display_destroy(&display);
    }
}

static void expect_spelling(const char *text, const char *glyphs)
{
    struct letter letters[32];
    char got[33] = {0};
    for (int i = font_spell(text, letters, 32); i--;)
        got[i] = letters[i].glyph == GLYPH_UNKNOWN ? '#' : (char)letters[i].glyph;
    assert_string_equal(got, glyphs);
}

static void other_scripts_degrade_gracefully(void **state)
{
    (void)state;
    expect_spelling("Zoë Straße Łódź", "Zoe Strasse Lodz");
    expect_spelling("Щука Ёж", "Shchuka Yozh");
    expect_spelling("Θησέας", "Thiseas");
    expect_spelling("ゲーム ｏｋ e\u0301 \xFF", "### ok e #");
    struct letter letter;
    font_spell("ë", &letter, 1);
    assert_int_equal(letter.accent, ACCENT_DIAERESIS);
}

static void count_dot(void *user, int x, int y)
{
    assert_in_range(y, 0, FONT_LINE - 1);
    assert_in_range(x + 2, 0, 9);
    ++*(int *)user;
}

static void every_character_has_a_shape(void **state)
{
    (void)state;
    for (unsigned code = 0x21; code < 0x800; code++) {
        char ascii[] = {(char)code, 0};
        char wide[] = {(char)(0xC0 | code >> 6), (char)(0x80 | (code & 63)), 0};
        struct letter letters[8];
        for (int i = font_spell(code < 0x80 ? ascii : wide, letters, 8); i--;) {
            int dots = 0;
            font_trace(letters[i], count_dot, &dots);
            assert_true(dots || code == 0xA0);
        }
    }
}

static void text_stays_inside_its_area(void **state)
{
    (void)state;
    for (int width = 1; width < 200; width += 7) {
        overlay.count = 0;
        overlay_paragraph(&overlay, box_at(10, 10, width, 40), 0, 0,
                          "Short words, and onewordthatisfartoolongforanylineofthisparagraph too.");
        for (int i = 0; i < overlay.count; i++)
            assert_true(overlay.items[i].box.right <= 10 + width &&
                        overlay.items[i].box.bottom <= 50);
        assert_true(overlay.count || width < 8);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(partial_redraws_equal_a_whole_one),
        cmocka_unit_test(other_scripts_degrade_gracefully),
        cmocka_unit_test(every_character_has_a_shape),
        cmocka_unit_test(text_stays_inside_its_area),
    };
    SDL_setenv("SDL_VIDEODRIVER", "dummy", 1);
    int failed = cmocka_run_group_tests(tests, NULL, NULL);
    SDL_Quit();
    return failed;
}
