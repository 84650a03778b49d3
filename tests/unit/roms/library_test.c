// What the server sees of a library. The ways of storing sets are tested in tests/e2e/roms.
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "catalogue.h"
#include "library.h"
#include "phrases.h"
#include "timeline.h"
#include "unit.h"

struct fixture {
    char folder[32];
    char *reports;
    size_t report_count;
};

static int set_up(void **state)
{
    struct fixture *fixture = *state = or_exit(calloc(1, sizeof *fixture));
    snprintf(fixture->folder, sizeof fixture->folder, "/tmp/coinop-library-XXXXXX");
    return mkdtemp(fixture->folder) ? 0 : -1;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status, (void)type, (void)place;
    return remove(path);
}

static int tear_down(void **state)
{
    struct fixture *fixture = *state;
    int result = nftw(fixture->folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    free(fixture->reports);
    free(fixture);
    return result;
}

static void collect(void *user, const char *sentence)
{
    struct fixture *fixture = user;
    phrase_add(&fixture->reports, "\n", "%s", sentence);
    fixture->report_count++;
}

// Writes the first `count` files of a set, with random bytes.
static void write_set(const struct fixture *fixture, const char *name, const char *set,
                      size_t count)
{
    char *folder = phrase("%s/%s", fixture->folder, name);
    assert_int_equal(mkdir(folder, 0700), 0);
    uint64_t seed = strlen(name);
    for (const struct rom *rom = catalogue_set(set)->roms; rom->name && count--; rom++) {
        char *path = phrase("%s/%s", folder, rom->name);
        FILE *file = or_exit(fopen(path, "wb"));
        for (size_t i = 0; i < rom->size; i++)
            fputc((uint8_t)unit_random(&seed), file);
        assert_int_equal(fclose(file), 0);
        free(path);
    }
    free(folder);
}

static void write_file(const struct fixture *fixture, const char *name, const char *data,
                       size_t size)
{
    char *path = phrase("%s/%s", fixture->folder, name);
    FILE *file = or_exit(fopen(path, "wb"));
    assert_int_equal(fwrite(data, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    free(path);
}

static struct library *open_fixture(struct fixture *fixture)
{
    return library_open((const char *const[]){fixture->folder}, 1, collect, fixture);
}

static void the_built_in_games_come_first(void **state)
{
    struct fixture *fixture = *state;
    write_set(fixture, "D\xC3\xA9j\xC3\xA0 \xFF\nVu", "mpatrol", SET_MAX_ROMS);
    struct library *library = open_fixture(fixture);
    assert_int_equal(library_count(library), 5);
    for (size_t i = 0; i < 4; i++) {
        const struct game *game = library_game(library, i);
        assert_string_equal(game->id, catalogue_built_ins[i].id);
        assert_true(game->built_in && !game->note);
    }
    const struct game *game = library_game(library, 4);
    assert_ptr_equal(library_find(library, "deja-vu"), game);
    assert_string_equal(game->title, "D\xC3\xA9j\xC3\xA0 Vu");
    assert_string_equal(game->set, "mpatrol");
    assert_string_equal(game->buttons[1], "jump");
    assert_true(game->take_turns && !game->built_in && game->stick_ways == 2);
    assert_non_null(strstr(game->note, "homebrew"));
    assert_null(library_find(library, "mpatrol"));
    library_close(library);
}

static void without_a_cocktail_setting_the_second_seat_works_the_first_panel(void **state)
{
    struct fixture *fixture = *state;
    write_set(fixture, "pengojpm", "pengojpm", SET_MAX_ROMS);
    write_set(fixture, "pacman", "pacman", SET_MAX_ROMS);
    struct library *library = open_fixture(fixture);
    for (int shared = 0; shared < 2; shared++) {
        struct prepared_game prepared = {.game =
                                             library_find(library, shared ? "pengojpm" : "pacman")};
        struct timeline timeline = {.prepared = &prepared, .idle = prepared.game->idle};
        struct ports ports = timeline_ports(&timeline, (unsigned[]){0, CONTROL_UP}, false);
        assert_int_equal(ports.value[PORT_IN0], shared ? 0xFE : 0xFF);
    }
    library_close(library);
}

static void players_who_play_at_once_keep_their_own_panels(void **state)
{
    struct fixture *fixture = *state;
    write_set(fixture, "pengojpm", "pengojpm", SET_MAX_ROMS);
    static const char ini[] = "take-turns = no";
    write_file(fixture, "pengojpm/coinop.ini", ini, strlen(ini));
    struct library *library = open_fixture(fixture);
    assert_false(library_find(library, "pengojpm")->shares_panel);
    library_close(library);
}

static void many_faults_make_few_messages(void **state)
{
    struct fixture *fixture = *state;
    for (int i = 0; i < 50; i++) {
        char *name = phrase("broken%d", i);
        write_set(fixture, name, "pacman", 1);
        free(name);
    }
    write_set(fixture, "eyes", "eyes", SET_MAX_ROMS);
    struct library *library = open_fixture(fixture);
    assert_non_null(library_find(library, "eyes"));
    assert_non_null(strstr(fixture->reports, "broken0 (pacman) cannot run: Missing pacman.6f"));
    assert_non_null(strstr(fixture->reports, "30 more"));
    assert_in_range(fixture->report_count, 22, 25); // a slow machine adds progress
    library_close(library);
}

// Later scans leave it unopened, though this one had to unpack it to rule out homebrew.
static void an_archive_of_one_foreign_file_is_useless(void **state)
{
    struct fixture *fixture = *state;
    // Stored, with no date: the CRC-32 and sizes of the one byte 01, and the name's length.
#define FIELDS "\12\0\0\0\0\0\0\0\0\0\x1B\xDF\5\xA5\1\0\0\0\1\0\0\0\5\0\0\0"
    static const char zip[] = "PK\3\4" FIELDS "x.bin\1"
                              "PK\1\2\12\0" FIELDS "\0\0\0\0\0\0\0\0\0\0\0\0\0\0x.bin"
                              "PK\5\6\0\0\0\0\1\0\1\0\x33\0\0\0\x24\0\0\0\0\0";
    write_file(fixture, "other.zip", zip, sizeof zip - 1);
    struct library *library = open_fixture(fixture);
    size_t count;
    const struct finding *finding = library_findings(library, &count);
    assert_int_equal(count, 1);
    assert_non_null(strstr(finding->remarks, "program = x.bin"));
    assert_true(finding->useless);
    library_close(library);
}

static void an_unreadable_path_is_an_error(void **state)
{
    struct fixture *fixture = *state;
    const char *const paths[] = {fixture->folder, "/nowhere/roms"};
    assert_null(library_open(paths, 2, collect, fixture));
    assert_non_null(strstr(fixture->reports, "/nowhere/roms"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_built_in_games_come_first, set_up, tear_down),
        cmocka_unit_test_setup_teardown(
            without_a_cocktail_setting_the_second_seat_works_the_first_panel, set_up, tear_down),
        cmocka_unit_test_setup_teardown(players_who_play_at_once_keep_their_own_panels, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(many_faults_make_few_messages, set_up, tear_down),
        cmocka_unit_test_setup_teardown(an_archive_of_one_foreign_file_is_useless, set_up,
                                        tear_down),
        cmocka_unit_test_setup_teardown(an_unreadable_path_is_an_error, set_up, tear_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
