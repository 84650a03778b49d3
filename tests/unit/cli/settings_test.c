#include <stdlib.h>
#include <string.h>

#include "settings_load.h"
#include "settings_table.h"
#include "text_file.h"
#include "unit.h"

static struct settings settings;
static struct problem problem;

static bool read_ini(const char *ini)
{
    settings_destroy(&settings);
    settings_init(&settings);
    char *text = text_file_decode((const uint8_t *)ini, strlen(ini), &problem);
    bool good = settings_read_ini(&settings, text, "etc/a.ini", &problem);
    free(text);
    return good;
}

static void assert_holds(const char *text, const char *part)
{
    if (!strstr(text, part))
        fail_msg("\"%s\" is not in: %.2000s", part, text);
}

// The caller frees it.
static char *printed(void)
{
    char *text;
    size_t size;
    FILE *out = needed(open_memstream(&text, &size));
    settings_print(&settings, out);
    fclose(out);
    return text;
}

static void every_way_of_writing_means_the_same(void **state)
{
    (void)state;
    static const char *const texts[] = {
        "listen = :80\nmax-rooms = 2000\nroms = my roms\n[room a]\ntitle = Table #1\ndip = "
        "lives=5\n",
        "\xEF\xBB\xBF[Server] ; ours\r\n  LISTEN=*:80\r\n\tMax_Rooms: 2,000 # caf\xE9\r\n"
        "  roms = \"my roms\" ; x\r\n[ Room \"A\" ]\r\nTitle = 'Table #1'\r\ndip = lives = 5",
        "[room:a]\rtitle = “Table #1”\rdip = \"lives=5\"\rlisted = ON\r"
        "[coinop]\r--listen = http://:80/\r\"max rooms\" = '2000'\rroms = my roms\rtls-key =\r",
    };
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        if (!read_ini(texts[i]))
            fail_msg("%s", problem.text);
        assert_null(settings.listen_host);
        assert_null(settings.tls_key);
        assert_int_equal(settings.listen_port, 80);
        assert_int_equal(settings.max_rooms, 2000);
        assert_string_equal(settings.roms.items[0], "etc/my roms");
        assert_int_equal(settings.room_count, 1);
        const struct standing_room *room = settings.rooms;
        assert_string_equal(room->name, "a");
        assert_string_equal(room->game, "a");
        assert_string_equal(room->title, "Table #1");
        assert_int_equal(room->switches.count, 1);
        assert_string_equal(room->switches.items[0], "lives=5");
        assert_true(room->listed && room->open && !room->crowd && room->turn_seconds == -1);
    }
}

static void values_arrive_whole(void **state)
{
    (void)state;
    char ini[6000];
    snprintf(ini, sizeof ini, "# %02000d\nnats-token = \"a ; %03000d\"\n[room one]\n[room two]", 0,
             7);
    assert_true(read_ini(ini));
    assert_int_equal(strlen(settings.nats_token), 3004);
    assert_int_equal(settings.room_count, 2);
    assert_string_equal(settings.rooms[1].origin, "etc/a.ini:4");
}

static void addresses_are_tidied(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"listen = [::1]:0", "listen = [::1]:0\n"},
        {"listen = 9000", "listen = 127.0.0.1:9000\n"},
        {"listen = 0.0.0.0", "listen = 0.0.0.0:8080\n"},
        {"allow-host = https://Play.Example:8443/r/x, b",
         "allow-host = play.example\nallow-host = b\n"},
        {"allow-host = [FD00::1]:80", "allow-host = [fd00::1]\n"},
        {"allow-origin = HTTPS://a.example:443/", "allow-origin = https://a.example\n"},
        {"trusted-proxy = 10.0.0.0/8 ::1", "trusted-proxy = 10.0.0.0/8\ntrusted-proxy = ::1\n"},
        {"nats = nats://a:1 , b:2", "nats = nats://a:1,b:2\n"},
        {"data = ~/state", "data = /home/test/state\n"},
    };
    setenv("HOME", "/home/test", 1);
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_true(read_ini(cases[i][0]));
        char *text = printed();
        assert_holds(text, cases[i][1]);
        free(text);
    }
}

static void a_fault_names_its_line_and_the_cure(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"\n\nmax-room = 5", "a.ini:3: There is no setting \"max-room\". Did you mean max-rooms?"},
        {"port = 80", "Use listen = HOST:PORT"},
        {"threads = 65", "a.ini:1: threads must be a whole number from 1 to 64, not \"65\""},
        {"threads =", "from 1 to 64"},
        {"max-rooms = 1.000", "whole number"},
        {"max-rooms = 18446744073709551617", "whole number"},
        {"game-rooms = maybe", "yes or no"},
        {"create-rooms = all", "anyone, admin or nobody"},
        {"listen = a:65536", "HOST:PORT"},
        {"listen = 80800", "HOST:PORT"},
        {"listen = ::1", "[::1]:8080"},
        {"listen 127.0.0.1:80", "key = value"},
        {"allow-origin = example.org", "https://example.org"},
        {"trusted-proxy = 10.0.0.0/33", "ADDRESS/BITS"},
        {"threads = 1\nTHREADS = 2", "a.ini:2: threads is already set on line 1"},
        {"data = \"open", "never closes"},
        {"data = caf\xE9", "UTF-8"},
        {"[rooms]", "[server] and [room NAME]"},
        {"[room a", "[room NAME]"},
        {"[room Friday Night]", "[room friday-night]"},
        {"[room a]\n[room A]", "a.ini:2: The room a is already declared at etc/a.ini:1"},
        {"[room a]\nthreads = 2", "under [server]"},
        {"[room a]\ndip = lives", "NAME=VALUE"},
        {"game = pacman", "under [room NAME]"},
        {"admin-key = secret", "12 to 128"},
        {"admin-key secret", "key = value"},
        {"nats = http://me:secret@host", "nats://"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        if (read_ini(cases[i][0]))
            fail_msg("accepted: %s", cases[i][0]);
        assert_holds(problem.text, cases[i][1]);
        assert_null(strstr(problem.text, "secret"));
    }
}

static void flags_overrule_the_environment(void **state)
{
    (void)state;
    char *words[] = {"--nats-token=flag", "--game-rooms", "--tls-cert", "a", NULL, "b", NULL};
    setenv("COINOP_NATS_TOKEN", "environment", 1);
    setenv("COINOP_ADMIN_KEY", "from-the-environment", 1);
    bool check;
    settings_destroy(&settings);
    assert_false(settings_load(&settings, &(struct arguments){.words = words}, &check, &problem));
    assert_holds(problem.text, "tls-cert is set without tls-key");
    words[4] = "--tls-key";
    settings_destroy(&settings);
    assert_true(settings_load(&settings, &(struct arguments){.words = words}, &check, &problem));
    assert_string_equal(settings.nats_token, "flag");
    assert_string_equal(settings.admin_key, "from-the-environment");
    assert_false(check);
}

static void check_documented(const struct setting *setting, const char *manual, const char *example)
{
    char part[200];
    for (; setting->key; setting++) {
        int size = snprintf(part, sizeof part, "| `%s` |", setting->key);
        if (setting->initial)
            size += snprintf(part + size, sizeof part - size, " `%s` |", setting->initial);
        if (setting->initial && setting->type == SETTING_NUMBER)
            snprintf(part + size, sizeof part - size, " %d to %d |", setting->least, setting->most);
        assert_holds(manual, part);
        snprintf(part, sizeof part, "\n;%s =%s%s", setting->key, setting->initial ? " " : "",
                 setting->initial ? setting->initial : "");
        assert_holds(example, part);
    }
}

static void the_manual_and_the_example_have_every_key_and_default(void **state)
{
    (void)state;
    char *manual = needed(text_file_load(SOURCE_DIR "/docs/settings.md", "manual", 1, &problem));
    char *example =
        needed(text_file_load(SOURCE_DIR "/deploy/coinop.ini.example", "example", 1, &problem));
    check_documented(server_settings, manual, example);
    check_documented(room_settings, manual, example);
    assert_true(read_ini(example));
    assert_int_equal(settings.room_count, 0);
    for (char *at = example; (at = strstr(at, "\n;"));)
        *++at = ' ';
    assert_true(read_ini(example));
    assert_int_equal(settings.room_count, 1);
    free(example);
    free(manual);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_writing_means_the_same),
        cmocka_unit_test(values_arrive_whole),
        cmocka_unit_test(addresses_are_tidied),
        cmocka_unit_test(a_fault_names_its_line_and_the_cure),
        cmocka_unit_test(flags_overrule_the_environment),
        cmocka_unit_test(the_manual_and_the_example_have_every_key_and_default),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
