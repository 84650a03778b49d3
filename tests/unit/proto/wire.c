// Bytes, bit strings and records, against docs/protocol.md.
#include "unit.h"

#include "bits.h"
#include "wire.h"

static void expect_bytes(struct bytes *got, const uint8_t *wanted, size_t size)
{
    assert_int_equal(got->size, size);
    assert_memory_equal(got->data, wanted, size);
    bytes_destroy(got);
}

static void numbers_are_little_endian(void **state)
{
    (void)state;
    static const uint8_t wanted[] = {
        0x01,                                           // u8
        0x03, 0x02,                                     // u16
        0x07, 0x06, 0x05, 0x04,                         // u32
        0x0F, 0x0E, 0x0D, 0x0C, 0x0B, 0x0A, 0x09, 0x88, // u64
        0x7F,                                           // varint 127
        0xAC, 0x02,                                     // varint 300
        0xFF, 0xFF, 0xFF, 0xFF, 0x0F,                   // the largest varint
    };
    struct bytes out = {0};
    bytes_put_u8(&out, 1);
    bytes_put_u16(&out, 0x0203);
    bytes_put_u32(&out, 0x04050607);
    bytes_put_u64(&out, 0x88090A0B0C0D0E0F);
    bytes_put_varint(&out, 127);
    bytes_put_varint(&out, 300);
    bytes_put_varint(&out, UINT32_MAX);
    expect_bytes(&out, wanted, sizeof wanted);

    struct reader in = reader_of(wanted, sizeof wanted);
    assert_int_equal(read_u8(&in), 1);
    assert_int_equal(read_u16(&in), 0x0203);
    assert_int_equal(read_u32(&in), 0x04050607);
    assert_int_equal(read_u64(&in), 0x88090A0B0C0D0E0F);
    assert_int_equal(read_varint(&in), 127);
    assert_int_equal(read_varint(&in), 300);
    assert_int_equal(read_varint(&in), UINT32_MAX);
    assert_false(in.failed);
    assert_int_equal(read_u8(&in), 0);
    assert_true(in.failed);
}

static void records_have_a_type_a_size_and_a_payload(void **state)
{
    (void)state;
    static const uint8_t wanted[] = {
        5,  0,                               // QUIET
        64, 2, 0x41, 0x01,                   // CONTROLS: up, coin, start 2
        2,  6, 0x10, 0x27, 0, 0, 0xAB, 0xCD, // SCENE, frame 10,000
    };
    struct bytes out = {0};
    wire_put(&out, RECORD_QUIET, NULL, 0);
    wire_put(&out, RECORD_CONTROLS, "\x41\x01", 2);
    wire_put_frame(&out, RECORD_SCENE, 10000, "\xAB\xCD", 2);
    expect_bytes(&out, wanted, sizeof wanted);

    // Every cut but those between records must be noticed.
    for (size_t size = 0; size <= sizeof wanted; size++) {
        struct reader message = reader_of(wanted, size);
        struct record record;
        unsigned count = 0;
        while (wire_next(&message, &record))
            count++;
        assert_int_equal(count, (size >= 2) + (size >= 6) + (size >= 14));
        assert_int_equal(message.failed, size != 0 && size != 2 && size != 6 && size != 14);
    }
}

static void hostile_sizes_are_refused(void **state)
{
    (void)state;
    static const uint8_t huge[] = {3, 0xFF, 0xFF, 0xFF, 0xFF, 0x0F, 1};
    static const uint8_t endless[] = {3, 0x80, 0x80, 0x80, 0x80, 0x80, 0};
    struct reader messages[] = {reader_of(huge, sizeof huge), reader_of(endless, sizeof endless)};
    for (size_t i = 0; i < 2; i++) {
        struct record record;
        assert_false(wire_next(&messages[i], &record));
        assert_true(messages[i].failed);
    }
}

static void exp_golomb_codes_are_as_documented(void **state)
{
    (void)state;
    // ue 0, 1, 2, 7: 1 010 011 0001000. se 1, -1, -2: 010 011 00101. bits(3) 5: 101. Then padding.
    static const uint8_t wanted[] = {0xA6, 0x21, 0x32, 0xD0};
    static const uint32_t naturals[] = {0, 1, 2, 7};
    static const int32_t integers[] = {1, -1, -2};
    struct bytes out = {0};
    struct bit_writer w = {.out = &out};
    struct bit_reader r = {.data = wanted, .size = sizeof wanted};
    for (size_t i = 0; i < 4; i++) {
        bits_put_unsigned(&w, naturals[i]);
        assert_int_equal(bits_get_unsigned(&r), naturals[i]);
    }
    for (size_t i = 0; i < 3; i++) {
        bits_put_signed(&w, integers[i]);
        assert_int_equal(bits_get_signed(&r), integers[i]);
    }
    bits_put(&w, 5, 3);
    assert_int_equal(bits_get(&r, 3), 5);
    assert_false(r.failed);
    bits_finish(&w);
    expect_bytes(&out, wanted, sizeof wanted);
}

static void a_number_has_at_most_26_zeros(void **state)
{
    (void)state;
    struct bit_reader r = {.data = (const uint8_t[]){0, 0, 0, 0x20, 0, 0, 0}, .size = 7};
    assert_int_equal(bits_get_unsigned(&r), (1 << 26) - 1);
    assert_false(r.failed);
    r = (struct bit_reader){.data = (const uint8_t[]){0, 0, 0, 0x10, 0, 0, 0}, .size = 7};
    bits_get_unsigned(&r);
    assert_true(r.failed);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_little_endian),
        cmocka_unit_test(records_have_a_type_a_size_and_a_payload),
        cmocka_unit_test(hostile_sizes_are_refused),
        cmocka_unit_test(exp_golomb_codes_are_as_documented),
        cmocka_unit_test(a_number_has_at_most_26_zeros),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
