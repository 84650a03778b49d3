// The session against docs/protocol.md, with the server's side written out.
#include "unit.h"

#include <stdio.h>
#include <stdlib.h>

#include <jpeglib.h>

#include "clocks.h"
#include "controls.h"
#include "room_list.h"
#include "session.h"

static struct session session;
static int64_t now_us;
static size_t samples_heard, ends_heard;

static void on_sound(void *user, const int16_t *samples, size_t count)
{
    (void)user;
    (void)samples;
    samples_heard += count;
}

static void on_quiet(void *user)
{
    (void)user;
    ends_heard++;
}

// JSON is written here with ' for ".
static json_t *parse(const char *text)
{
    char json[1024];
    size_t size = 0;
    for (; text[size]; size++)
        json[size] = text[size] == '\'' ? '"' : text[size];
    json_t *value = json_loadb(json, size, 0, NULL);
    assert_non_null(value);
    return value;
}

static void say(const char *text)
{
    json_t *value = parse(text);
    char *json = json_dumps(value, 0);
    session_receive(&session, false, json, strlen(json), now_us);
    free(json);
    json_decref(value);
}

#define SEND(...)                                                                                  \
    session_receive(&session, true, (uint8_t[]){__VA_ARGS__}, sizeof(uint8_t[]){__VA_ARGS__},      \
                    now_us)

// The next message, passing over pings; empty if there is none.
static struct reader next_message(bool *binary)
{
    struct reader message;
    while (session_next_message(&session, binary, &message))
        if (!*binary || message.data[0] != RECORD_PING)
            return message;
    return reader_of("", 0);
}

static void expect_text(const char *text)
{
    bool binary = true;
    struct reader message = next_message(&binary);
    json_t *wanted = parse(text), *got = untrusted_json(message.data, message.size);
    if (binary || !json_equal(wanted, got))
        fail_msg("got %.*s", (int)message.size, (const char *)message.data);
    json_decref(wanted);
    json_decref(got);
}

static void expect_bytes(const char *bytes, size_t size)
{
    bool binary = true;
    struct reader message = next_message(&binary);
    assert_true(binary);
    assert_int_equal(message.size, size);
    assert_memory_equal(message.data, bytes, size);
}

#define EXPECT(bytes) expect_bytes(bytes, sizeof(bytes) - 1)

static void pass_ms(int64_t ms)
{
    now_us += ms * MS_US;
    session_tick(&session, now_us);
}

static int join(void **state)
{
    (void)state;
    const struct session_options options = {.name = "Zoë \"Z\"\xFF",
                                            .listener = {.sound = on_sound, .quiet = on_quiet}};
    now_us = 100 * SECOND_US;
    samples_heard = ends_heard = 0;
    assert_true(session_init(&session, &options, "KEY"));
    session_connect(&session, now_us);
    expect_text(
        "{'type': 'hello', 'name': 'Zoë \\'Z\\'?', 'key': 'KEY', 'acks': true, 'bitmaps': 1,"
        " 'video': 'scene', 'sound': true}");
    say("{'type': 'welcome', 'id': 7, 'token': 'T', 'role': 'player',"
        " 'chat': [{'name': 'Al', 'text': 'earlier'}]}");
    return 0;
}

static int leave(void **state)
{
    (void)state;
    session_destroy(&session);
    return 0;
}

static void controls_are_sent_on_change_and_repeated_while_held(void **state)
{
    (void)state;
    session_set_controls(&session, CONTROL_LEFT | CONTROL_START2, now_us);
    EXPECT(""); // a spectator sends none
    say("{'type': 'you', 'seat': 0, 'next': 'coin'}");
    assert_true(session.seat == 0 && session.offer == OFFER_COIN && !session.picture.paced);
    EXPECT("\x40\x02\x04\x01");
    session_set_controls(&session, CONTROL_LEFT | CONTROL_START2, now_us);
    pass_ms(100);
    EXPECT("");
    pass_ms(400);
    EXPECT("\x40\x02\x04\x01");
    session_set_controls(&session, 0, now_us);
    EXPECT("\x40\x02\x00\x00");
    pass_ms(2000);
    EXPECT("");
}

static void the_token_and_the_wishes_come_back_after_a_break(void **state)
{
    (void)state;
    session_set_hidden(&session, true);
    expect_text("{'type': 'stream', 'video': 'none', 'sound': false}");
    session_ask(&session, "go");
    session_disconnect(&session);
    session_ask(&session, "go"); // neither is for the next connection
    session.options.name = NULL;
    session_connect(&session, now_us);
    expect_text(
        "{'type': 'hello', 'key': 'KEY', 'token': 'T', 'acks': true, 'bitmaps': 1, 'video': 'none',"
        " 'sound': false}");
    session_set_hidden(&session, false);
    expect_text("{'type': 'stream', 'video': 'scene', 'sound': true}");
}

static void come_back(const char *mode)
{
    session_disconnect(&session);
    session_connect(&session, now_us);
    bool binary;
    next_message(&binary); // hello
    char room[80];
    snprintf(room, sizeof room, "{'type': 'room', 'room': {'mode': '%s'}}", mode);
    say("{'type': 'welcome', 'id': 8, 'token': 'T', 'role': 'player'}");
    say(room);
    say("{'type': 'you', 'seat': null, 'next': 'sit'}");
}

static void a_voter_joins_the_crowd_again_after_a_break(void **state)
{
    (void)state;
    come_back("crowd");
    EXPECT(""); // it was only watching
    say("{'type': 'you', 'seat': 'crowd'}");
    come_back("crowd");
    expect_text("{'type': 'sit'}");

    say("{'type': 'you', 'seat': 'crowd'}");
    say("{'type': 'you', 'seat': null, 'next': 'sit'}");
    EXPECT(""); // it has left
    say("{'type': 'you', 'seat': 'crowd'}");
    come_back("turns");
    EXPECT(""); // a seat is not what it asked for
}

static void the_offer_is_the_servers_or_else_the_next_step(void **state)
{
    (void)state;
    say("{'type': 'you', 'seat': null, 'next': 'sit', 'offer': 'play', 'carry_on': true}");
    assert_true(session.offer == OFFER_PLAY && session.may_carry_on);
    session_go(&session, false);
    expect_text("{'type': 'go', 'all': true}");
    assert_true(session.seeking_place); // so that quitting now still frees the seat
    session_go(&session, true);
    expect_text("{'type': 'go', 'carry_on': true}");
    say("{'type': 'you', 'seat': 0, 'next': 'coin', 'offer': null}");
    assert_true(session.offer == OFFER_NOTHING && !session.may_carry_on && !session.called_us);
    say("{'type': 'you', 'seat': 0, 'next': 'start'}");
    assert_int_equal(session.offer, OFFER_START);
}

static void the_queue_warnings_and_chat_are_followed(void **state)
{
    (void)state;
    say("{'type': 'room', 'room': {'title': 'Friday', 'queued': 3, 'frame_ns': 17625000,"
        " 'seats': [null, {'name': 'Bo', 'away': true}], 'queue': [{'id': 2}, {'id': 7}, {}]}}");
    say("{'type': 'you', 'seat': null, 'queued': true}");
    assert_true(session.queued && session.seat == SEAT_NONE && session.room.place == 2);
    assert_true(!session.room.seats[0].present && session.room.seats[1].away);
    assert_int_equal(session.picture.pacer.period_us, 17625);

    say("{'type': 'you', 'seat': 'crowd'}");
    assert_int_equal(session.seat, SEAT_CROWD);
    say("{'type': 'warning', 'reason': 'turn', 'seconds': 10}");
    assert_int_equal(session.seat_ends_us, now_us + 10 * SECOND_US);
    say("{'type': 'warning', 'reason': null}");
    assert_int_equal(session.seat_ends_us, 0);

    say("{'type': 'chat', 'name': 'Bo', 'text': 'hi\\u001b[2J'}");
    assert_true(session.chat_count == 2 && !session.chat[0].heard_us);
    assert_string_equal(session.chat[1].text, "hi [2J");
}

static void probes_are_answered_and_unknown_things_ignored(void **state)
{
    (void)state;
    say("{'type': 'news from the future'}");
    session_receive(&session, false, "{not json", 9, now_us);
    SEND(200, 3, 1, 2, 3, /* PROBE with a field to come */ 7, 2, 42, 99);
    EXPECT("\x41\x01\x2A");
    assert_false(session.ended);
}

static void a_bad_delta_asks_for_a_scene_once_a_second(void **state)
{
    (void)state;
    picture_set_paced(&session.picture, false);
    SEND(3, 1, 0x70);
    pass_ms(10);
    EXPECT("\x42\x00");
    pass_ms(900);
    EXPECT("");
    pass_ms(300);
    EXPECT("\x42\x00");
    SEND(2, 6, 9, 0, 0, 0, 0xA4, 0x7E); // an empty scene of one pixel
    pass_ms(2000);
    EXPECT("");
}

static void a_slow_or_silent_link_is_poor_and_then_dead(void **state)
{
    (void)state;
    bool binary;
    struct reader ping;
    pass_ms(1000);
    assert_true(session_next_message(&session, &binary, &ping));
    const uint8_t *stamp = ping.data + 2;
    now_us += 40 * MS_US;
    SEND(8, 4, stamp[0], stamp[1], stamp[2], stamp[3]);
    assert_int_equal(session.round_trip_us, 40 * MS_US);
    assert_false(session_is_poor(&session, now_us));
    say("{'type': 'link', 'poor': true, 'sound': false}");
    assert_true(session_is_poor(&session, now_us) && session.sound_held_back);
    say("{'type': 'link', 'poor': false, 'sound': true}");
    assert_false(session_is_poor(&session, now_us));
    pass_ms(5900);
    assert_true(session_is_poor(&session, now_us) && !session.ended);
    pass_ms(100);
    assert_true(session.ended && session.may_retry);
}

static void bye_says_why_and_whether_to_come_back(void **state)
{
    (void)state;
    say("{'type': 'bye', 'code': 'removed', 'reason': 'The host removed you.', 'retry': false}");
    assert_true(session.ended && !session.may_retry);
    assert_string_equal(session.end_reason, "The host removed you.");
}

static void sound_is_decoded_but_a_flood_of_it_is_not(void **state)
{
    (void)state;
    enum { CELT_10_MS = 0xF0, CELT_20_MS = 0xF8 };
    SEND(4, 1, CELT_10_MS, 4, 1, CELT_20_MS, 4, 0, 5, 0, 5, 0);
    assert_true(samples_heard == 480 && ends_heard == 1);
    struct bytes flood = {0};
    while (flood.size < WIRE_MAX_MESSAGE - 3)
        wire_put(&flood, RECORD_SOUND, &(uint8_t){CELT_10_MS}, 1);
    session_receive(&session, true, flood.data, flood.size, now_us);
    assert_in_range(samples_heard, 960, 2 * WIRE_SAMPLE_RATE);
    bytes_destroy(&flood);
}

static void a_server_that_never_reads_costs_bounded_memory(void **state)
{
    (void)state;
    for (int i = 0; i < 100000; i++)
        SEND(7, 1, 0);
    assert_true(session.ended);
    assert_in_range(session.outbox.capacity, 0, 1 << 16);
}

static void numbers_out_of_range_are_forced_into_it(void **state)
{
    (void)state;
    say("{'type': 'you', 'seat': 1e30}");
    say("{'type': 'room', 'room': {'frame_ns': 0, 'spectators': -5, 'seats': 3, 'frame': 1e99,"
        " 'playback': {'frames': 600, 'position': 1e99}}}");
    assert_true(session.seat == 1 && session.room.spectators == 0);
    session_seek(&session, 10);
    expect_text("{'type': 'seek', 'position': 600}");
    SEND(1, 1, 0);
    assert_true(session.ended && !session.may_retry);
}

static void a_replay_moves_with_the_frames_but_not_while_seeking(void **state)
{
    (void)state;
    session.picture.frame = 130;
    say("{'type': 'room', 'room': {'frame': 100, 'playback': {'frames': 900, 'position': 40}}}");
    assert_int_equal(session_replay_position(&session), 70);
    say("{'type': 'room', 'room': {'frame': 100,"
        " 'playback': {'frames': 900, 'position': 600, 'seeking': true}}}");
    assert_int_equal(session_replay_position(&session), 600);
}

// Sends a grey JPEG picture, less its last `cut` bytes, and returns the width then shown.
static int show_jpeg(unsigned width, bool progressive, size_t cut)
{
    struct jpeg_compress_struct codec;
    struct jpeg_error_mgr errors;
    unsigned char *file = NULL, row[600];
    unsigned long size = 0;
    codec.err = jpeg_std_error(&errors);
    jpeg_create_compress(&codec);
    jpeg_mem_dest(&codec, &file, &size);
    codec.image_width = width;
    codec.image_height = codec.input_components = 1;
    codec.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&codec);
    if (progressive)
        jpeg_simple_progression(&codec);
    jpeg_start_compress(&codec, TRUE);
    jpeg_write_scanlines(&codec, &(JSAMPROW){memset(row, 0x80, sizeof row)}, 1);
    jpeg_finish_compress(&codec);
    jpeg_destroy_compress(&codec);
    struct bytes message = {0};
    wire_put_frame(&message, RECORD_JPEG, 1, file, size - cut);
    session_receive(&session, true, message.data, message.size, now_us);
    picture_update(&session.picture, now_us, &(struct damage){0});
    bytes_destroy(&message);
    free(file);
    return session.picture.width;
}

static void only_sound_jpeg_files_of_a_sane_size_are_shown(void **state)
{
    (void)state;
    assert_int_equal(show_jpeg(512, false, 0), 512);
    assert_int_equal(session.picture.pixels[511] & 0xFFFFFF, 0x808080);
    assert_int_equal(show_jpeg(513, false, 0), 512);
    assert_int_equal(show_jpeg(100, true, 0), 512);
    assert_int_equal(show_jpeg(100, false, 8), 512);
}

static void a_list_keeps_only_rooms_with_safe_names(void **state)
{
    (void)state;
    struct room_list list = {0};
    json_t *answer = parse("{'rooms': [{'name': '../api'}, 5, {'name': 'a-1', 'players': 2}]}");
    assert_true(room_list_read(&list, answer));
    assert_false(room_list_read(&list, NULL));
    assert_true(list.count == 1 && list.rooms[0].players == 2);
    assert_string_equal(list.rooms[0].title, "a-1");
    json_decref(answer);
    room_list_destroy(&list);

    struct bytes bomb = {0};
    for (int i = 0; i < 600000; i++)
        bytes_put(&bomb, i ? ",{}" : "[{}", 3);
    bytes_put_u8(&bomb, ']');
    assert_null(untrusted_json(bomb.data, bomb.size));
    bytes_destroy(&bomb);
}

int main(void)
{
#define JOINED(name) cmocka_unit_test_setup_teardown(name, join, leave)
    const struct CMUnitTest tests[] = {
        JOINED(controls_are_sent_on_change_and_repeated_while_held),
        JOINED(the_token_and_the_wishes_come_back_after_a_break),
        JOINED(a_voter_joins_the_crowd_again_after_a_break),
        JOINED(the_offer_is_the_servers_or_else_the_next_step),
        JOINED(the_queue_warnings_and_chat_are_followed),
        JOINED(probes_are_answered_and_unknown_things_ignored),
        JOINED(a_bad_delta_asks_for_a_scene_once_a_second),
        JOINED(a_slow_or_silent_link_is_poor_and_then_dead),
        JOINED(bye_says_why_and_whether_to_come_back),
        JOINED(sound_is_decoded_but_a_flood_of_it_is_not),
        JOINED(a_server_that_never_reads_costs_bounded_memory),
        JOINED(numbers_out_of_range_are_forced_into_it),
        JOINED(a_replay_moves_with_the_frames_but_not_while_seeking),
        JOINED(only_sound_jpeg_files_of_a_sane_size_are_shown),
        cmocka_unit_test(a_list_keeps_only_rooms_with_safe_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
