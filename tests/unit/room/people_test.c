// Coming and going, chat, and a room that nobody is in.
#include "rig.h"
#include "room_expiry.h"

static void chat(struct rig *rig, uint32_t viewer, const char *text, int copies)
{
    char line[2048], *end = line;
    while (copies--)
        end = stpcpy(end, text);
    rig_say(rig, viewer, "{'type': 'chat', 'text': '%s'}", line);
}

static void names_and_chat_are_text_in_any_script(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    rig_join(rig, 1, NULL);
    rig_say(rig, 1, "{'type': 'name', 'name': '  Ζωή\\n\\u202e花子 '}");
    chat(rig, 1, "<b>مرحبا</b> %s 👩\u200d🚀", 1);
    assert_told(rig, 0, "chat", "name", "'Ζωή 花子'");
    assert_told(rig, 0, "chat", "text", "'<b>مرحبا</b> %s 👩\u200d🚀'");

    chat(rig, 1, "👾", 280);
    assert_int_equal(json_string_length(rig_last(rig, 0, "chat", "text")), 4 * 280);
    assert_told(rig, 1, "error", "error", "none");
    chat(rig, 1, "a", 281);
    assert_told(rig, 1, "error", "error", "'A chat line has 1 to 280 characters.'");
    rig_say(rig, 1, "{'type': 'name', 'name': '1234567890123456789012345'}");
    assert_told(rig, 1, "error", "error", "'A name has 1 to 24 characters.'");
    rig_join(rig, 2, NULL);
    assert_int_equal(json_array_size(rig_last(rig, 2, "welcome", "chat")), 2);
}

static void chat_is_limited_for_a_person_and_for_the_room(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    rig_join(rig, 1, NULL);
    rig_wait(rig, 1000);
    size_t before = rig->broadcasts;
    for (int i = 0; i < 20; i++)
        chat(rig, 1, "hi", 1);
    assert_int_equal(rig->broadcasts - before, 5);
    rig_wait(rig, 2000);
    chat(rig, 1, "hi", 1);
    chat(rig, 1, "hi", 1);
    assert_int_equal(rig->broadcasts - before, 6);

    for (uint32_t viewer = 2; viewer <= 100; viewer++)
        rig_join(rig, viewer, NULL);
    rig_wait(rig, 6000);
    before = rig->broadcasts;
    for (uint32_t viewer = 1; viewer <= 100; viewer++)
        chat(rig, viewer, "hello", 1);
    assert_int_equal(rig->broadcasts - before, 20);
    assert_told(rig, 100, "error", "error", "'The chat is very busy. Try again in a moment.'");
}

static void churn_among_5000_spectators_costs_two_messages_in_ten_seconds(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    for (uint32_t viewer = 1; viewer <= 5000; viewer++)
        rig_join(rig, viewer, NULL);
    rig_wait(rig, 5000);
    json_array_clear(rig->inbox);
    for (uint32_t viewer = 1; viewer <= 1000; viewer++) {
        rig_send(rig, LETTER_LEAVE, viewer);
        rig_join(rig, 5000 + viewer, NULL);
        rig_wait(rig, viewer % 10 ? 0 : 100);
    }
    // Besides those, only each newcomer's own `welcome` and `you`.
    assert_in_range(json_array_size(rig->inbox), 2000 + 1, 2000 + 2);
    rig_wait(rig, 5000);
    assert_told(rig, 0, "room", "spectators", "5000");
}

static void someone_removed_loses_the_seat_and_stays_out(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    for (uint32_t viewer = 1; viewer <= 4; viewer++)
        rig_sit(rig, viewer, -1);
    rig_send(rig, LETTER_LEAVE, 2);
    assert_int_equal(rig_call(rig, "remove", "{'id': 1}"), 200);
    assert_int_equal(rig_call(rig, "remove", "{'id': 2}"), 200);
    assert_int_equal(rig_call(rig, "remove", "{'id': 2}"), 404);
    assert_told(rig, 1, "bye", "code", "'removed'");
    assert_told(rig, 3, "you", "seat", "0");
    assert_told(rig, 4, "you", "seat", "1");
    rig_join(rig, 2, NULL);
    assert_told(rig, 2, "bye", "code", "'removed'");
}

static void an_empty_room_sleeps_once_no_seat_is_held(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    assert_false(room_is_awake(rig->room));
    rig_sit(rig, 1, 0);
    rig_run(rig, 30);
    rig_send(rig, LETTER_DEPART, 0);
    assert_true(room_is_awake(rig->room));
    rig_wait(rig, 15000);
    assert_false(room_is_awake(rig->room));
    assert_int_equal(rig->frames, 30);
    assert_null(rig->room->feed.encoder);
    // All was saved before it fell asleep.
    struct blob *now = room_checkpoint(rig->room);
    assert_int_equal(now->size, rig->record->size);
    assert_memory_equal(now->data, rig->record->data, now->size);
    blob_drop(now);
    rig_join(rig, 2, NULL);
    rig_run(rig, 1);
    assert_int_equal(rig->frames, 31);
}

static bool expires_after(struct rig *rig, int64_t seconds)
{
    rig->now_ms += 1000 * seconds;
    room_expire(rig->room, rig_now(rig));
    return room_is_closed(rig->room);
}

static void only_an_abandoned_room_expires(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    rig_join(rig, 1, NULL);
    assert_false(expires_after(rig, 2 * 604800));
    rig_send(rig, LETTER_DEPART, 0);
    assert_false(expires_after(rig, 604799));
    rig_call(rig, "save", "");
    assert_false(expires_after(rig, 604799));
    assert_true(expires_after(rig, 1));
}

static void a_room_that_returns_late_does_not_expire_at_once(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    rig_call(rig, "people", "");
    assert_false(expires_after(rig, 604800 - 60));
    assert_true(rig_restore(rig, rig_registry, rig->record));
    assert_false(expires_after(rig, 12 * 3600 - 1));
    assert_true(expires_after(rig, 1));
}

static void a_room_that_nobody_entered_has_an_hour_from_each_start(void **state)
{
    struct rig *rig = *state;
    rig_open(rig, "{'game': 'glowworm'}");
    assert_false(expires_after(rig, 3599));
    assert_true(rig_restore(rig, rig_registry, rig->record));
    assert_false(expires_after(rig, 3599));
    assert_true(expires_after(rig, 1));
}

static void no_jump_of_the_date_moves_an_expiry(void **state)
{
    struct rig *rig = *state;
    for (int64_t jump_s = -864000; jump_s <= 864000; jump_s += 2 * INT64_C(864000)) {
        rig_open(rig, "{'game': 'glowworm'}");
        rig_call(rig, "people", "");
        rig->date_error_s += jump_s;
        assert_false(expires_after(rig, 4800));
        rig->date_error_s += jump_s;
        assert_true(rig_restore(rig, rig_registry, rig->record));
        assert_false(expires_after(rig, 600000 - 1));
        assert_true(expires_after(rig, 1));
    }
}

static void the_date_of_expiry_is_steady_and_follows_a_clock_that_is_set(void **state)
{
    struct rig *rig = *state;
    rig->now_ms += 700;
    rig_open(rig, "{'game': 'glowworm'}");
    int64_t date = room_expiry_date(rig->room);
    assert_true(date > rig_now(rig).unix_s);
    for (int i = 0; i < 30; i++) {
        rig->now_ms += 100;
        room_expire(rig->room, rig_now(rig));
        assert_int_equal(room_expiry_date(rig->room), date);
    }
    room_expire(rig->room, (struct moment){rig->now_ms, rig_now(rig).unix_s + 86400});
    assert_int_equal(room_expiry_date(rig->room), date + 86400);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(names_and_chat_are_text_in_any_script),
        RIG_TEST(chat_is_limited_for_a_person_and_for_the_room),
        RIG_TEST(churn_among_5000_spectators_costs_two_messages_in_ten_seconds),
        RIG_TEST(someone_removed_loses_the_seat_and_stays_out),
        RIG_TEST(an_empty_room_sleeps_once_no_seat_is_held),
        RIG_TEST(no_jump_of_the_date_moves_an_expiry),
        RIG_TEST(only_an_abandoned_room_expires),
        RIG_TEST(a_room_that_nobody_entered_has_an_hour_from_each_start),
        RIG_TEST(a_room_that_returns_late_does_not_expire_at_once),
        RIG_TEST(the_date_of_expiry_is_steady_and_follows_a_clock_that_is_set),
    };
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
