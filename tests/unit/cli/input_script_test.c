#include <iconv.h>
#include <stdlib.h>
#include <string.h>

#include "controls.h"
#include "input_script.h"
#include "text_file.h"
#include "unit.h"

static struct problem problem;

static bool parse(struct input_script *script, const void *data, size_t size)
{
    *script = (struct input_script){0};
    char *text = text_file_decode(data, size, &problem);
    bool good = text && input_script_parse(script, text, "play.txt", &problem);
    free(text);
    return good;
}

static void assert_means_the_sample(const void *data, size_t size)
{
    struct input_script script;
    assert_true(parse(&script, data, size));
    for (uint32_t frame = 0; frame < 1300; frame++) {
        struct input_change now = input_script_at(&script, frame);
        unsigned first = frame >= 1200 ? CONTROL_LEFT | CONTROL_BUTTON1 : 0;
        assert_int_equal(now.held[0], frame >= 60 && frame < 64 ? CONTROL_COIN : first);
        assert_int_equal(now.held[1], frame >= 1200 ? CONTROL_UP : 0);
    }
    input_script_destroy(&script);
}

static void every_way_of_writing_means_the_same(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "60 coin\n64 none\n1200 left button1 p2-up\n",
        "#NAME?s are free\n60 coin #N/As too\n64 #none\n1200 left button1 p2-up\n",
        "# caf\xE9\r\n\r\n  60\tCOIN # go\r\n64\r\n1200 Left+Button1+P2_Up",
        "\uFEFF60:\u00A0coin1\r64: -\r1200 left\r1200 button1 p2.up\r\x1A",
        "Frame,Control 1,Control 2\n60,coin,\n64,,\n\"1200\",\"left button1\",p2-up\n,,\n",
        "sep=;\nframe;controls\n60.0;coin\n64;\n1200;left;button1;p2-up\n",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++)
        assert_means_the_sample(texts[i], strlen(texts[i]));
}

static void wide_encodings_work_with_or_without_a_mark(void **state)
{
    (void)state;
    static const char *const encodings[] = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
    for (size_t i = 0; i < 8; i++) {
        char text[] = "\xEF\xBB\xBF"
                      "60 coin # \xF0\x9F\x91\xBE\r\n64\r\n1200 left button1 p2-up\r\n";
        char wide[4 * sizeof text], *from = text + (i < 4 ? 0 : 3), *to = wide;
        size_t size = strlen(from), room = sizeof wide;
        iconv_t converter = iconv_open(encodings[i % 4], "UTF-8");
        assert_int_equal(iconv(converter, &from, &size, &to, &room), 0);
        iconv_close(converter);
        assert_means_the_sample(wide, (size_t)(to - wide));
    }
}

static void a_fault_names_its_line(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"1 up\n\n2 rihgt", "play.txt:3: \"rihgt\" is not a control. Did you mean right?"},
        {"1 p2-", "play.txt:1: \"p2-\" is not a control."},
        {"coin 60", "play.txt:1: Expected a frame number, found \"coin\""},
        {"frame 60 coin", "play.txt:1: Expected a frame number"},
        {"-1 up", "Expected a frame number"},
        {"1.5 up", "Expected a frame number"},
        {"1,200 up", "\"200\" is not a control"},
        {"1,up\n2,#NAME?", "play.txt:2: #NAME? is a spreadsheet's error"},
        {"\"#N/A\";up", "play.txt:1: #N/A is a spreadsheet's error"},
        {"4294967296 up", "Expected a frame number"},
        {"9 up\r\n8 down", "play.txt:2: Frame 8 comes after frame 9"},
    };
    struct input_script script;
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_false(parse(&script, cases[i][0], strlen(cases[i][0])));
        if (!strstr(problem.text, cases[i][1]))
            fail_msg("%s", problem.text);
        input_script_destroy(&script);
    }
    assert_false(parse(&script, "1 up\n\0\0002 down", 13));
    assert_non_null(strstr(problem.text, "not plain text"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_writing_means_the_same),
        cmocka_unit_test(wide_encodings_work_with_or_without_a_mark),
        cmocka_unit_test(a_fault_names_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
