// URLs, hosts and IP addresses, taken apart.
#include "basics.h"
#include "unit.h"
#include "url.h"

static void a_url_falls_into_its_parts(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        struct url parts;
    } rows[] = {
        {"https://Pi.test:8443/r/a:1", {"https", "Pi.test", false, 8443, "/r/a:1"}},
        {"pi.test", {"", "pi.test", false, URL_NO_PORT, ""}},
        {"pi.test:/", {"", "pi.test", false, URL_EMPTY_PORT, "/"}},
        {"ws://[fe80::1%eth0]:65535", {"ws", "fe80::1%eth0", true, 65535, ""}},
        {"[::1]/", {"", "::1", true, URL_NO_PORT, "/"}},
        {":0", {"", "", false, 0, ""}},
        {"", {"", "", false, URL_NO_PORT, ""}},
        {"extension://pi.test", {"", "pi.test", false, URL_NO_PORT, ""}},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct url url;
        assert_true(url_parse(&url, rows[i].text));
        assert_string_equal(url.scheme, rows[i].parts.scheme);
        assert_string_equal(url.host, rows[i].parts.host);
        assert_int_equal(url.bracketed, rows[i].parts.bracketed);
        assert_int_equal(url.port, rows[i].parts.port);
        assert_string_equal(url.path, rows[i].parts.path);
    }
}

static void a_malformed_url_is_refused(void **state)
{
    (void)state;
    static const char *const bad[] = {"a:65536", "a:18446744073709551696",
                                      "a:-1",    "a:+80",
                                      "a: 80",   "a:80x",
                                      "a:80@b",  "::1",
                                      "[::1",    "[::1]80"};
    struct url url;
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        if (url_parse(&url, bad[i]))
            fail_msg("\"%s\" was taken", bad[i]);
    char name[URL_HOST_SIZE + 1] = "";
    memset(name, 'a', URL_HOST_SIZE);
    assert_false(url_parse(&url, name));
    assert_true(url_parse(&url, name + 1));
    assert_string_equal(url.host, name + 1);
}

static void expect_host(const char *text, bool good)
{
    struct url url;
    assert_true(url_parse(&url, text));
    if (url_has_host(&url) != good)
        fail_msg("\"%s\" was %s", text, good ? "refused" : "taken");
}

static void a_host_is_a_plain_name_or_an_address(void **state)
{
    (void)state;
    static const char *const good[] = {"a-b_c.test.", "1a", "10.0.0.1", "[::1]", "[fe80::1%eth0]"};
    static const char *const bad[] = {"",       "*",          "a b", "café", "me@a",
                                      "10.0.0", "10.0.0.256", "[]",  "[a]",  "[10.0.0.1]"};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        expect_host(good[i], true);
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        expect_host(bad[i], false);
}

static void ranges_count_their_bits_within_ipv6(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        uint8_t bytes[16];
        int bits;
    } rows[] = {
        {"10.1.2.3", {[10] = 255, 255, 10, 1, 2, 3}, 128},
        {"10.0.0.0/8", {[10] = 255, 255, 10}, 104},
        {"::ffff:10.0.0.0/104", {[10] = 255, 255, 10}, 104},
        {"fd00::1/0", {0xFD, [15] = 1}, 0},
    };
    static const char *const bad[] = {"",       "/0",    "a.test", "10.0.0.0/", "10.0.0.0/33",
                                      "::/129", "::/-1", "::/8/8", "[::1]",     "10.0.0.1:80"};
    uint8_t bytes[16];
    int bits;
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_true(ip_parse_range(bytes, &bits, rows[i].text));
        assert_memory_equal(bytes, rows[i].bytes, sizeof bytes);
        assert_int_equal(bits, rows[i].bits);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        if (ip_parse_range(bytes, &bits, bad[i]))
            fail_msg("\"%s\" was taken", bad[i]);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_url_falls_into_its_parts),
        cmocka_unit_test(a_malformed_url_is_refused),
        cmocka_unit_test(a_host_is_a_plain_name_or_an_address),
        cmocka_unit_test(ranges_count_their_bits_within_ipv6),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
