#include "body.h"
#include "basics.h"
#include "unit.h"

enum { LIMIT = 10 };

static const struct row {
    const char *length; // NULL for chunks
    const char *sent;
    enum body_verdict verdict;
    const char *content;
} rows[] = {
    {"", "GET", BODY_COMPLETE, ""},
    {"0", "GET", BODY_COMPLETE, ""},
    {"10 ", "0123456789GET", BODY_COMPLETE, "0123456789"},
    {"3", "ab", BODY_INCOMPLETE, "ab"},
    {"11", "", BODY_TOO_LONG, ""},
    {"18446744073709551617", "", BODY_TOO_LONG, ""},
    {"-1", "", BODY_MALFORMED, ""},
    {"1,1", "", BODY_MALFORMED, ""},
    {NULL, "2\r\n\r\n\r\n1 ;a=b\nc\n000\r\nA: b\r\n\r\nGET", BODY_COMPLETE, "\r\nc"},
    {NULL, "A\r\n0123456789\r\n0\r\n", BODY_INCOMPLETE, "0123456789"},
    {NULL, "6\r\n012345\r\n5\r\n", BODY_TOO_LONG, "012345"},
    {NULL, "1\r\nab\r\n", BODY_MALFORMED, "a"},
    {NULL, "\r\n", BODY_MALFORMED, ""},
    {NULL, "+1\r\n", BODY_MALFORMED, ""},
};

static void every_way_of_cutting_a_body_gives_the_same(void **state)
{
    (void)state;
    for (const struct row *row = rows; row < rows + COUNT_OF(rows); row++) {
        size_t size = strlen(row->sent);
        for (size_t step = 1; step <= size + 1; step++) {
            struct body body = {0};
            enum body_verdict verdict =
                body_begin(&body, row->length ? row->length : "", !row->length, LIMIT);
            for (size_t at = 0; at < size && verdict == BODY_INCOMPLETE; at += step)
                verdict = body_take(&body,
                                    reader_of(row->sent + at, step < size - at ? step : size - at));
            assert_int_equal(verdict, row->verdict);
            bytes_put_u8(&body.data, '\0');
            assert_string_equal((const char *)body.data.data, row->content);
            bytes_destroy(&body.data);
        }
    }
}

static void lines_and_trailers_cannot_go_on_for_ever(void **state)
{
    (void)state;
    for (size_t piece_size = 1; piece_size <= 2; piece_size++) {
        struct body body = {0};
        body_begin(&body, "", true, LIMIT);
        enum body_verdict verdict = body_take(&body, reader_of("0\n", 2));
        for (int i = 0; i < 1000 && verdict == BODY_INCOMPLETE; i++)
            verdict = body_take(&body, reader_of("x\n", piece_size));
        assert_int_equal(verdict, BODY_MALFORMED);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_cutting_a_body_gives_the_same),
        cmocka_unit_test(lines_and_trailers_cannot_go_on_for_ever),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
