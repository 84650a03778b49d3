#include "origin.h"
#include "basics.h"
#include "unit.h"

static char *hosts[] = {"arcade.test"}, *sites[] = {"https://friend.test/", "http://lan.test:3000"};
static const struct settings settings = {.allow_hosts = {hosts, 1}, .allow_origins = {sites, 2}};

struct row {
    bool allowed;
    const char *text, *host;
};

static void expect(struct row row, bool allowed)
{
    if (allowed != row.allowed)
        fail_msg("\"%s\" was %s", row.text, allowed ? "allowed" : "refused");
}

static void hosts_must_be_loopback_or_named(void **state)
{
    (void)state;
    static const char *const good[] = {
        "",         "localhost",       "LocalHost.:80", "game.localhost", "127.9.9.9:1",
        "[::1]:80", "Arcade.test:8443"};
    static const char *const bad[] = {"other.test",
                                      "localhost.other.test",
                                      "127.0.0.1.other.test",
                                      "notlocalhost",
                                      "x.arcade.test",
                                      "192.0.2.1",
                                      "[::2]",
                                      "[[::1]",
                                      "localhost:80x",
                                      "localhost:99999",
                                      "[",
                                      ":",
                                      "?"};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        expect((struct row){.allowed = true, .text = good[i]}, host_is_allowed(&settings, good[i]));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        expect((struct row){.text = bad[i]}, host_is_allowed(&settings, bad[i]));
}

static void an_own_origin_matches_the_host_or_a_name_behind_a_proxy(void **state)
{
    (void)state;
    static const struct row rows[] = {
        {true, "http://pi.test:8080", "PI.test:8080"},
        {true, "https://pi.test", "pi.test"},
        {true, "https://pi.test", "pi.test:443"},
        {true, "http://[::1]:8080", "[::1]:8080"},
        {true, "https://arcade.test", "127.0.0.1:8080"},
        {true, "https://arcade.test:8443", "arcade.test"},
        {false, "http://arcade.test:3000", "arcade.test:8080"},
        {false, "http://pi.test:3000", "pi.test:8080"},
        {false, "http://pi.test:3000", "pi.test"},
        {false, "http://pi.test.other.test", "pi.test"},
        {false, "http://pi.test:80@other.test", "pi.test"},
        {false, "https://friend.test", "pi.test"},
        {false, "null", "null"},
        {false, "file://", ""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        expect(rows[i], origin_is_own(&settings, rows[i].text, rows[i].host));
}

static void an_invited_origin_matches_in_scheme_name_and_port(void **state)
{
    (void)state;
    static const char *const good[] = {"https://friend.test", "https://FRIEND.test:443",
                                       "http://lan.test:3000"};
    static const char *const bad[] = {"http://friend.test",    "https://friend.test:444",
                                      "https://a.friend.test", "http://lan.test",
                                      "friend.test",           "null"};
    for (size_t i = 0; i < COUNT_OF(good); i++)
        expect((struct row){.allowed = true, .text = good[i]},
               origin_is_invited(&settings, good[i]));
    for (size_t i = 0; i < COUNT_OF(bad); i++)
        expect((struct row){.text = bad[i]}, origin_is_invited(&settings, bad[i]));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hosts_must_be_loopback_or_named),
        cmocka_unit_test(an_own_origin_matches_the_host_or_a_name_behind_a_proxy),
        cmocka_unit_test(an_invited_origin_matches_in_scheme_name_and_port),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
