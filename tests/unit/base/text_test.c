// Users' text and JSON.
#include "basics.h"
#include "json_text.h"
#include "text.h"
#include "unit.h"

static void tidying_counts_characters_and_drops_what_is_not_text(void **state)
{
    (void)state;
    static const struct {
        const char *from, *to;
        bool whole;
    } cases[] = {
        {"", "", true},
        {" \t a \r\n b\xC2\xA0 ", "a b", true},
        {"日本語です", "日本語です", true},
        {"日本語ですよ", "日本語です", false},
        {"abcd e", "abcd", false},
        {"abcde  ", "abcde", true},
        {"x\x1B[2J", "x [2J", true},
        {"x\xC0\xAFy\xED\xA0\x80z", "x y z", true},  // overlong, and a surrogate
        {"x\xF4\x90\x80\x80y\xE2\x82", "x y", true}, // beyond Unicode, and cut off
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char to[TEXT_SIZE(5)];
        assert_int_equal(text_tidy(to, cases[i].from, 5), cases[i].whole);
        assert_string_equal(to, cases[i].to);
    }
}

static void tidying_keeps_scripts_and_drops_what_cannot_be_seen(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"\u200B\u3164\u2800\uFE0F\u200D\u00AD\U000E0041\u0301", ""},
        {"a\u200Bb\u2003\u0301c", "ab c"},
        {"\u0E01\u0E49\u0E49\u0E49\u200B\u0E49\u0E49\u0E49\u0E49",
         "\u0E01\u0E49\u0E49\u0E49\u0E49\u0E49"},
        {"Vie\u0323\u0302t", NULL},
        {"\u0645\u06CC\u200C\u0631\u0648\u0645", NULL}, // Persian
        {"\u1019\u103C\u103E\u1031\u102C\u103A", NULL}, // Burmese
        {"\u2764\uFE0F\u200D\U0001F525 1\uFE0F\u20E3", NULL},
        {"\U0001F3F4\U000E0067\U000E0062\U000E0077\U000E006C\U000E0073\U000E007F", NULL}, // Wales
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char to[TEXT_SIZE(24)];
        assert_true(text_tidy(to, cases[i][0], 24));
        assert_string_equal(to, cases[i][1] ? cases[i][1] : cases[i][0]);
    }
}

// jansson has a UTF-8 check of its own.
static void assert_utf8(const char *text)
{
    json_t *string = json_string(text);
    assert_non_null(string);
    json_decref(string);
    assert_null(strpbrk(text, "\n\x1B"));
}

static void any_bytes_become_valid_text(void **state)
{
    (void)state;
    static const char alphabet[] =
        "a \n\x1B\x80\x8F\x90\x9F\xA0\xBF\xC0\xC2\xE0\xE2\xED\xF0\xF4\xFF";
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        char from[17] = "", tidy[TEXT_SIZE(4)], copy[6];
        for (size_t i = 0; i < 16; i++)
            from[i] = alphabet[unit_random(&seed) % (sizeof alphabet - 1)];
        text_tidy(tidy, from, 4);
        assert_utf8(tidy);
        text_neutralise(from);
        assert_utf8(from);
        text_copy(copy, from, sizeof copy);
        assert_utf8(copy);
    }
}

static void names_keep_their_marks_and_labels_lose_their_accents(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        // the text, as a name, as a label
        {"_Café (2)", "_caf-2", "cafe-2"}, {"Cafe\xCC\x81s", "cafe-s", "cafes"},
        {"-a--b__", "-a--b__", "a-b"},     {"a_ b _c", "a_-b-_c", "a_b-c"},
        {"2×Ñ\xC3", "2", "2-n"},           {"eleven_long_x", "eleven_long_", "eleven_long"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char slug[13];
        text_slug(slug, cases[i][0], sizeof slug);
        assert_string_equal(slug, cases[i][1]);
        text_slug_of_label(slug, cases[i][0], sizeof slug);
        assert_string_equal(slug, cases[i][2]);
    }
}

static void slugs_are_the_nearest_plain_name(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"Friday Night!", "friday-night"},
                                           {"../a//b_c", "a-b_c"},
                                           {"金曜日", ""},
                                           {"twelve letters more", "twelve-lette"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char slug[13];
        text_slug(slug, cases[i][0], sizeof slug);
        assert_string_equal(slug, cases[i][1]);
        assert_int_equal(text_is_slug(slug, 12), *slug != '\0');
        assert_false(text_is_slug(cases[i][0], 40));
    }
    assert_false(text_is_slug("abcd", 3));
}

static void json_must_be_a_shallow_object(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"", NULL},
        {"\xEF\xBB\xBF{\"a\": [1], \"b\": {}}", NULL},
        {"{\"a\": \"[[[[\\\"{{{{\"}", NULL},
        {"{\"a\": \"\\\\\", \"b\": [[1]]}", "nested more than 2 deep"},
        {"[1]", "JSON object"},
        {"{\"a\":\n", "line 2"},
        {"{\"a\": \"\xFF\"}", "not valid JSON"},
        {"{\"a\": \"x\\u0000y\"}", "not valid JSON"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char error[SENTENCE_SIZE] = "";
        json_t *value = json_parse_object(cases[i][0], strlen(cases[i][0]), 2, error);
        assert_int_equal(json_is_object(value), !cases[i][1]);
        assert_true(!cases[i][1] || strstr(error, cases[i][1]));
        json_decref(value);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tidying_counts_characters_and_drops_what_is_not_text),
        cmocka_unit_test(tidying_keeps_scripts_and_drops_what_cannot_be_seen),
        cmocka_unit_test(any_bytes_become_valid_text),
        cmocka_unit_test(slugs_are_the_nearest_plain_name),
        cmocka_unit_test(names_keep_their_marks_and_labels_lose_their_accents),
        cmocka_unit_test(json_must_be_a_shallow_object),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
