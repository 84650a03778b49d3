// A script is played by the frames on a client's screen across 100 ms. The room must end in the
// state that `coinop-server run` gives for that script, and for the turn's replay.
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "arena.h"

enum { MAX_LINES = 200, START_FRAMES = 6, PATH_SIZE = 64 };

struct script {
    struct {
        uint32_t frame;
        unsigned held;
    } lines[MAX_LINES];
    size_t count, played;
};

static uint32_t add_line(struct script *script, uint32_t frame, unsigned held, unsigned frames)
{
    script->lines[script->count].frame = frame;
    script->lines[script->count++].held = held;
    return frame + frames;
}

// Only clean presses, which the room's panel passes on as they are. Many come within a round trip.
static void write_script(struct script *script, const struct game *game, uint32_t frame,
                         uint64_t seed)
{
    frame = add_line(script, frame, CONTROL_COIN, game->coin_frames);
    frame = add_line(script, frame, 0, 40);
    frame = add_line(script, frame, CONTROL_START1, START_FRAMES);
    while (script->count < MAX_LINES) {
        unsigned stick = (1u << unit_random(&seed) % 5) & panel_ways(game->stick_ways);
        unsigned buttons =
            game->buttons[0] ? unit_random(&seed) & (CONTROL_BUTTON1 | CONTROL_BUTTON2) : 0;
        frame = add_line(script, frame, stick | buttons, 3 + unit_random(&seed) % 9);
    }
}

static void follow_script(struct arena *arena, int index)
{
    struct script *script = arena->user;
    struct player *player = &arena->players[index];
    if (script->played < script->count && player->frame >= script->lines[script->played].frame)
        arena_hold(arena, player, script->lines[script->played++].held);
}

// A lone player in a room drives both panels.
static void print_script(const struct script *script, struct bytes *out)
{
    static const char *const names[] = {
        "up p2-up",           "down p2-down",       "left p2-left", "right p2-right",
        "button1 p2-button1", "button2 p2-button2", "coin",         "start1"};
    for (size_t i = 0; i < script->count; i++) {
        char line[160];
        int size = snprintf(line, sizeof line, "\n%u", script->lines[i].frame);
        for (size_t bit = 0; bit < COUNT_OF(names); bit++)
            if (script->lines[i].held >> bit & 1)
                size += snprintf(line + size, sizeof line - (size_t)size, " %s", names[bit]);
        bytes_put(out, line, (size_t)size);
    }
}

static void make_file(char path[PATH_SIZE], struct reader content)
{
    text_copy(path, P_tmpdir "/coinop-script-XXXXXX", PATH_SIZE);
    int fd = mkstemp(path);
    assert_int_equal(write(fd, content.data, content.size), content.size);
    close(fd);
}

// Runs `coinop-server run OPTION FILE ARGUMENTS...` with this content in the file.
static void assert_run_gives(const struct machine *expected, const char *option,
                             struct reader content, const char *const arguments[6])
{
    char input[PATH_SIZE], output[PATH_SIZE];
    make_file(input, content);
    make_file(output, reader_of("", 0));
    const char *words[13] = {SERVER_PROGRAM, "run", "--save-state", output, option, input};
    memcpy(words + 6, arguments, 6 * sizeof *arguments);
    pid_t pid;
    int status;
    assert_int_equal(posix_spawn(&pid, words[0], NULL, NULL, (char *const *)words, environ), 0);
    assert_int_equal(waitpid(pid, &status, 0), pid);

    static uint8_t state[1 << 16];
    FILE *file = must(fopen(output, "rb"));
    size_t size = fread(state, 1, sizeof state, file);
    fclose(file);
    unlink(input);
    unlink(output);
    struct bytes saved = {0};
    machine_save(expected, &saved);
    assert_int_equal(status, 0);
    assert_int_equal(size, saved.size);
    assert_true(memcmp(state, saved.data, size) == 0);
    bytes_destroy(&saved);
}

static void a_script_ends_as_it_does_with_no_network(void **state)
{
    struct rig *rig = *state;
    for (size_t i = 0; i < rig_games.count; i++) {
        const struct game *game = rig_games.items[i]->game;
        struct arena *arena = arena_new(rig, game->id, i);
        struct player *player = arena_join(arena, 0, 100, 0, true);
        player->period_us = 4000; // so that its screen shows every frame
        arena_run(arena, 4000);
        struct script script = {0};
        write_script(&script, game, player->frame + 10, i);
        arena->user = &script;
        arena->on_refresh = follow_script;
        while (script.played < script.count)
            arena_run(arena, 100);
        arena_run(arena, 300);
        rig_say(rig, 1, "{'type': 'leave'}");

        const struct timeline *timeline = &rig->room->timeline;
        struct bytes text = {0};
        char frames[16];
        print_script(&script, &text);
        snprintf(frames, sizeof frames, "%u", timeline->frame);
        assert_run_gives(timeline->machine, "--input", reader_of(text.data, text.size),
                         (const char *[6]){game->id, "--frames", frames,
                                           game->take_turns ? "--dip=cabinet=cocktail" : NULL});
        assert_run_gives(timeline->machine, "--replay", blob_reader(rig->replay),
                         (const char *[6]){0});
        bytes_destroy(&text);
        arena_free(arena);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {RIG_TEST(a_script_ends_as_it_does_with_no_network)};
    return cmocka_run_group_tests(tests, rig_load_games, rig_unload_games);
}
