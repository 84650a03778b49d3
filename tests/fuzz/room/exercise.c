#include "exercise.h"

#include "settings_load.h"

struct settings exercise_settings;
const struct moment exercise_start = {1000000, 1700000000};

__attribute__((constructor)) static void take_default_settings(void)
{
    settings_init(&exercise_settings);
}

static void report(void *unused, const char *sentence)
{
    (void)unused, (void)sentence;
}

const struct titles *exercise_titles(void)
{
    static struct library *library;
    static struct titles titles;
    if (!library) {
        library = must(library_open(NULL, 0, report, NULL));
        titles_init(&titles, library);
    }
    return &titles;
}

void exercise_put_state(const struct title *title, struct bytes *out)
{
    struct bytes state = {0};
    machine_save(title->booted, &state);
    bytes_put_block(out, state.data, state.size);
    bytes_destroy(&state);
}

static void on_letter(void *unused, struct letter *letter)
{
    (void)unused;
    if (letter->head.kind >= LETTER_STATUS) {
        json_t *message = json_loadb((const char *)letter->data, letter->size, 0, NULL);
        if (!json_is_object(message))
            abort();
        json_decref(message);
    }
    letter_drop(letter);
}

static void on_change(void *room)
{
    json_decref(must(room_summarise(room).json));
}

static void on_checkpoint(void *unused, struct letter *record)
{
    (void)unused;
    char error[SENTENCE_SIZE];
    struct room *copy = room_restore(&exercise_settings, exercise_titles(),
                                     reader_of(record->data, record->size), exercise_start, error);
    if (!copy) {
        fprintf(stderr, "%s\n", error);
        abort();
    }
    room_free(copy);
    letter_drop(record);
}

static void on_replay(void *unused, const char *id, struct letter *file)
{
    (void)unused, (void)id;
    letter_drop(file);
}

static void post(struct room *room, enum letter_kind kind, struct bytes *body)
{
    struct letter_head head = {.kind = kind, .audience = 1, .viewer = 1, .number = 1};
    struct letter *letter = letter_of_bytes(head, body);
    room_receive(room, letter, exercise_start);
    letter_drop(letter);
}

void exercise_room(struct room *room)
{
    static const char *const messages[] = {
        "{\"type\":\"go\"}",     "{\"type\":\"chat\",\"text\":\"hi\"}",
        "{\"type\":\"load\"}",   "{\"type\":\"remove\",\"id\":2}",
        "{\"type\":\"people\"}", "{\"type\":\"seek\",\"position\":2}"};
    struct room_outlet outlet = {room, on_letter, on_change, on_checkpoint, on_replay};
    room_start(room, outlet, 0, 0, exercise_start);
    struct bytes body = {0};
    bytes_put(&body, &(struct digest){0}, sizeof(struct digest));
    bytes_put_block(&body, "token", 5);
    bytes_put_block(&body, "", 0);
    post(room, LETTER_JOIN, &body);
    for (size_t i = 0; i < COUNT_OF(messages); i++) {
        bytes_put(&body, messages[i], strlen(messages[i]));
        post(room, LETTER_SAY, &body);
    }
    // The second tick comes after every hold has run out.
    struct moment now = exercise_start;
    for (int i = 0; i < 2 && room_is_awake(room); i++, now.ms += 20000)
        room_tick(room, now);
    room_suspend(room, now);
    room_expire(room, now);
    room_free(room);
}
