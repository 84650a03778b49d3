#include "basics.h"
#include "secret.h"
#include "unit.h"

static void a_digest_is_sha_256(void **state)
{
    (void)state;
    char hex[DIGEST_HEX_SIZE];
    struct digest digest = digest_of("abc"), other = digest_of("abd");
    digest_to_hex(&digest, hex);
    // The first example of FIPS 180.
    assert_string_equal(hex, "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");
    struct digest parsed = digest_from_hex(hex);
    assert_true(digest_matches(&digest, &parsed));
    assert_false(digest_matches(&digest, &other));
    hex[63] = 'g';
    parsed = digest_from_hex(hex);
    assert_false(digest_is_set(&parsed));
}

static void no_secret_matches_nothing(void **state)
{
    (void)state;
    const struct digest none[] = {digest_of(NULL), digest_of(""), digest_from_hex("ba78")};
    for (size_t i = 0; i < COUNT_OF(none); i++)
        assert_false(digest_is_set(&none[i]) || digest_matches(&none[i], &none[i]));
}

static void each_character_of_a_secret_carries_five_bits(void **state)
{
    (void)state;
    bool seen[SECRET_LENGTH][256] = {{0}};
    size_t distinct = 0;
    // The odds that 2,000 draws miss a value are below 10^-24.
    for (int round = 0; round < 2000; round++) {
        char secret[SECRET_SIZE];
        secret_new(secret);
        for (size_t i = 0; secret[i]; i++) {
            distinct += !seen[i][(uint8_t)secret[i]];
            seen[i][(uint8_t)secret[i]] = true;
        }
    }
    assert_int_equal(distinct, 26 * 32);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_digest_is_sha_256),
        cmocka_unit_test(no_secret_matches_nothing),
        cmocka_unit_test(each_character_of_a_secret_carries_five_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
