#include "address_limits.h"
#include "basics.h"
#include "unit.h"

static const int64_t second_ns = 1000000000, start_ns = 5000 * second_ns;

static struct address address(const char *text)
{
    struct address parsed;
    assert_true(address_parse(&parsed, text));
    return parsed;
}

static struct address_limits *limits_trusting(char **proxies, size_t count,
                                              char error[SENTENCE_SIZE])
{
    const struct settings settings = {.max_connections_per_address = 2,
                                      .max_requests_per_second = 10,
                                      .max_new_rooms_per_hour = 3,
                                      .max_key_failures_per_minute = 6,
                                      .trusted_proxies = {proxies, count}};
    return address_limits_new(&settings, error);
}

static int set_up(void **state)
{
    char error[SENTENCE_SIZE];
    *state = limits_trusting((char *[]){"10.0.0.0/9", "::1", "fd00::/8"}, 3, error);
    return *state == NULL;
}

static int tear_down(void **state)
{
    address_limits_free(*state);
    return 0;
}

static bool enter(struct address_limits *limits, const char *text)
{
    struct address visitor = address(text);
    return address_limits_enter(limits, &visitor);
}

static int spend_all(struct address_limits *limits, const char *text, enum allowance allowance,
                     int64_t now_ns)
{
    struct address visitor = address(text);
    int count = 0;
    while (count < 1000 && address_limits_spend(limits, &visitor, allowance, now_ns))
        count++;
    return count;
}

static void connections_count_by_address_or_household(void **state)
{
    assert_true(enter(*state, "192.0.2.1") && enter(*state, "::ffff:192.0.2.1"));
    assert_true(enter(*state, "2001:db8::1") && enter(*state, "[2001:db8::ffff:2]:80"));
    address_limits_sweep(*state, start_ns);
    assert_false(enter(*state, "192.0.2.1:443") || enter(*state, "2001:db8::3"));
    assert_true(enter(*state, "192.0.2.2") && enter(*state, "2001:db8:0:1::1"));
    struct address first = address("192.0.2.1");
    address_limits_leave(*state, &first);
    assert_true(enter(*state, "192.0.2.1"));
    assert_false(enter(*state, "192.0.2.1"));
}

static void allowances_refill_at_their_rate_and_outlast_a_sweep(void **state)
{
    assert_int_equal(spend_all(*state, "192.0.2.1", ALLOW_REQUEST, start_ns), 40);
    assert_int_equal(spend_all(*state, "192.0.2.1", ALLOW_NEW_ROOM, start_ns), 3);
    assert_int_equal(spend_all(*state, "192.0.2.2", ALLOW_NEW_ROOM, start_ns), 3);
    assert_int_equal(spend_all(*state, "192.0.2.1", ALLOW_REQUEST, start_ns + second_ns), 10);
    address_limits_sweep(*state, start_ns + 1199 * second_ns);
    assert_int_equal(spend_all(*state, "192.0.2.1", ALLOW_NEW_ROOM, start_ns + 1199 * second_ns),
                     0);
    assert_int_equal(spend_all(*state, "192.0.2.1", ALLOW_NEW_ROOM, start_ns + 1200 * second_ns),
                     1);
    assert_int_equal(spend_all(*state, "192.0.2.1", ALLOW_NEW_ROOM, start_ns + 99999 * second_ns),
                     3);
}

static void guesses_made_at_once_are_paid_for_in_full(void **state)
{
    struct address guesser = address("192.0.2.1");
    for (int i = 0; i < 60; i++)
        address_limits_charge(*state, &guesser, ALLOW_KEY_FAILURE, start_ns);
    // Six were allowed; the other 54 and the next one take 10 s each.
    assert_false(
        address_limits_has(*state, &guesser, ALLOW_KEY_FAILURE, start_ns + 549 * second_ns));
    assert_true(
        address_limits_has(*state, &guesser, ALLOW_KEY_FAILURE, start_ns + 550 * second_ns));
}

static void only_trusted_proxies_vouch_for_a_visitor(void **state)
{
    static const char *const cases[][3] = {
        // peer, X-Forwarded-For, visitor
        {"192.0.2.1", "192.0.2.2", "192.0.2.1"},
        {"10.128.0.0", "192.0.2.2", "10.128.0.0"},
        {"10.127.255.255", "192.0.2.2", "192.0.2.2"},
        {"::1", "192.0.2.9, 192.0.2.2,fd12::1 , 10.0.0.1:80", "192.0.2.2"},
        {"::1", "10.0.0.1, [2001:db8::1]:443", "2001:db8::1"},
        {"::1", "192.0.2.9, unknown", "::1"},
        {"::1", "192.0.2.9,", "::1"},
        {"::1", "", "::1"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char header[80];
        snprintf(header, sizeof header, "%s", cases[i][1]);
        struct address found = address_limits_visitor(*state, address(cases[i][0]), header);
        struct address expected = address(cases[i][2]);
        assert_memory_equal(&found, &expected, sizeof found);
    }
}

static void a_bad_proxy_is_named(void **state)
{
    (void)state;
    char *bad[] = {"proxy.test", "10.0.0.0/33", "10.0.0.0/", "::/129", "10.0.0.0/-1"};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        char error[SENTENCE_SIZE];
        assert_null(limits_trusting(&bad[i], 1, error));
        assert_non_null(strstr(error, bad[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(connections_count_by_address_or_household, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(allowances_refill_at_their_rate_and_outlast_a_sweep, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(guesses_made_at_once_are_paid_for_in_full, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(only_trusted_proxies_vouch_for_a_visitor, set_up,
                                        tear_down),
        cmocka_unit_test(a_bad_proxy_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
