#include "rig.h"

#include "scene_codec.h"
#include "settings_load.h"
#include "wire.h"

struct titles rig_titles;
static struct library *library;

static void report(void *unused, const char *sentence)
{
    (void)unused;
    print_message("%s\n", sentence);
}

int rig_load_games(void **state)
{
    (void)state;
    library = must(library_open(NULL, 0, report, NULL));
    titles_init(&rig_titles, library);
    return 0;
}

int rig_unload_games(void **state)
{
    (void)state;
    titles_destroy(&rig_titles);
    library_close(library);
    return 0;
}

int rig_new(void **state)
{
    struct rig *rig = *state = allocate(sizeof *rig);
    settings_init(&rig->settings);
    rig->now_ms = 1000000;
    rig->inbox = json_array();
    return 0;
}

int rig_free(void **state)
{
    struct rig *rig = *state;
    room_free(rig->room);
    json_decref(rig->inbox);
    letter_drop(rig->record);
    letter_drop(rig->replay);
    letter_drop(rig->reply);
    settings_destroy(&rig->settings);
    free(rig);
    return 0;
}

struct moment rig_now(const struct rig *rig)
{
    return (struct moment){rig->now_ms, RIG_EPOCH_S + rig->now_ms / 1000};
}

static char *exchange(char *text, char from, char to)
{
    for (char *at = text; (at = strchr(at, from));)
        *at = to;
    return text;
}

static void on_letter(void *user, struct letter *letter)
{
    struct rig *rig = user;
    struct reader in = reader_of(letter->data, letter->size);
    struct record record;
    if (letter->head.kind == LETTER_SNAPSHOT) {
        read_bytes(&in, 5);
        read_block(&in);
        struct reader scene = read_block(&in);
        assert_true(scene_apply(&rig->scene, scene.data, scene.size));
    } else if (letter->head.kind == LETTER_FRAME) {
        rig->frames++;
        while (wire_next(&in, &record))
            if (record.type == RECORD_DELTA && rig->scene.width)
                assert_true(scene_apply(&rig->scene, record.payload.data, record.payload.size));
    } else if (letter->head.kind == LETTER_REPLY) {
        letter_keep(&rig->reply, letter);
    } else if (letter->head.kind != LETTER_HUSH) {
        json_t *message = json_loadb((const char *)letter->data, letter->size, 0, NULL);
        assert_non_null(message);
        json_object_set_new(message, "viewer", json_integer(letter->head.viewer));
        json_array_append_new(rig->inbox, message);
        rig->broadcasts += letter->head.viewer == 0;
    }
    letter_drop(letter);
}

static void on_change(void *user)
{
    (void)user;
}

static void on_checkpoint(void *user, struct letter *record)
{
    struct rig *rig = user;
    rig->checkpoints++;
    letter_drop(rig->record);
    rig->record = record;
}

static void on_replay(void *user, const char *id, struct letter *file)
{
    struct rig *rig = user;
    assert_int_equal(strlen(id), SECRET_LENGTH);
    rig->replays++;
    letter_drop(rig->replay);
    rig->replay = file;
}

static void start(struct rig *rig, struct room *room)
{
    if (!room)
        fail_msg("%s", rig->error);
    room_free(rig->room);
    rig->room = room;
    rig->scene.width = 0;
    json_array_clear(rig->inbox);
    struct room_outlet outlet = {rig, on_letter, on_change, on_checkpoint, on_replay};
    room_start(room, outlet, audience_node(RIG_AUDIENCE), 0, rig_now(rig));
}

static void create(struct rig *rig, json_t *description, struct reader replay)
{
    char hex[DIGEST_HEX_SIZE];
    struct digest key = digest_of(RIG_HOST_KEY);
    digest_to_hex(&key, hex);
    json_object_update_new(description, json_pack("{ss ss}", "name", "rig", "host_key", hex));
    start(rig,
          room_create(&rig->settings, &rig_titles, description, replay, rig_now(rig), rig->error));
    json_decref(description);
}

void rig_open(struct rig *rig, const char *description)
{
    char *text = exchange(must(strdup(description)), '\'', '"');
    create(rig, json_loads(text, 0, NULL), (struct reader){0});
    free(text);
}

void rig_play_back(struct rig *rig, const char *game, const struct letter *file)
{
    create(rig, json_pack("{ss}", "game", game), reader_of(file->data, file->size));
}

bool rig_restore(struct rig *rig, const struct titles *titles, const struct letter *record)
{
    struct room *room = room_restore(&rig->settings, titles, reader_of(record->data, record->size),
                                     rig_now(rig), rig->error);
    if (room)
        start(rig, room);
    return room != NULL;
}

static void post(struct rig *rig, enum letter_kind kind, uint32_t viewer, uint32_t number,
                 struct bytes *body)
{
    struct letter_head head = {
        .kind = kind, .audience = RIG_AUDIENCE, .viewer = viewer, .number = number};
    struct letter *letter = letter_of_bytes(head, body);
    room_receive(rig->room, letter, rig_now(rig));
    letter_drop(letter);
}

void rig_send(struct rig *rig, enum letter_kind kind, uint32_t viewer, uint32_t number)
{
    post(rig, kind, viewer, number, &(struct bytes){0});
}

static struct bytes keyed_body(const char *key, const char *text)
{
    struct bytes body = {0};
    struct digest digest = digest_of(key);
    bytes_put(&body, &digest, sizeof digest);
    bytes_put_block(&body, text, strlen(text));
    return body;
}

void rig_join(struct rig *rig, uint32_t viewer, const char *key)
{
    char token[32];
    snprintf(token, sizeof token, "token-%u", viewer);
    struct bytes body = keyed_body(key, token);
    bytes_put_block(&body, "", 0);
    post(rig, LETTER_JOIN, viewer, 0, &body);
}

void rig_sit(struct rig *rig, uint32_t viewer, int seat)
{
    rig_join(rig, viewer, NULL);
    rig_say(rig, viewer, "{'type': 'sit', 'seat': %d}", seat);
}

void rig_say(struct rig *rig, uint32_t viewer, const char *format, ...)
{
    char text[4096];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    struct bytes body = {0};
    bytes_put(&body, exchange(text, '\'', '"'), strlen(text));
    post(rig, LETTER_SAY, viewer, 0, &body);
}

void rig_hold(struct rig *rig, uint32_t viewer, unsigned controls)
{
    rig_send(rig, LETTER_CONTROLS, viewer, controls);
}

uint32_t rig_call(struct rig *rig, const char *verb, const char *body)
{
    char *text = exchange(must(strdup(body)), '\'', '"');
    struct bytes call = keyed_body(RIG_HOST_KEY, verb);
    bytes_put(&call, text, strlen(text));
    free(text);
    post(rig, LETTER_CALL, 1, 0, &call);
    return rig->reply->head.number;
}

static void tick(struct rig *rig, int64_t step_ms)
{
    rig->now_ms += step_ms;
    if (room_is_awake(rig->room))
        room_tick(rig->room, rig_now(rig));
}

void rig_run(struct rig *rig, unsigned frames)
{
    while (frames--)
        tick(rig, RIG_FRAME_MS);
}

void rig_wait(struct rig *rig, int64_t ms)
{
    for (; ms > 0; ms -= 100)
        tick(rig, 100);
}

json_t *rig_last(const struct rig *rig, uint32_t viewer, const char *type, const char *field)
{
    for (size_t i = json_array_size(rig->inbox); i--;) {
        json_t *message = json_array_get(rig->inbox, i);
        if (json_get_integer(message, "viewer", -1) == viewer &&
            strcmp(json_get_string(message, "type", ""), type) == 0)
            return json_object_get(
                viewer || strcmp(type, "room") != 0 ? message : json_object_get(message, "room"),
                field);
    }
    return NULL;
}

const char *rig_text(const struct rig *rig, uint32_t viewer, const char *type, const char *field)
{
    static char text[4096];
    json_t *value = rig_last(rig, viewer, type, field);
    if (!value)
        return "none";
    size_t size = json_dumpb(value, text, sizeof text - 1, JSON_COMPACT | JSON_ENCODE_ANY);
    assert_in_range(size, 1, sizeof text - 1);
    text[size] = '\0';
    return exchange(text, '"', '\'');
}

static void assert_same_bytes(struct bytes *a, struct bytes *b)
{
    assert_int_equal(a->size, b->size);
    assert_true(memcmp(a->data, b->data, a->size) == 0);
    bytes_destroy(a);
    bytes_destroy(b);
}

void assert_same_machine(const struct machine *a, const struct machine *b)
{
    struct bytes x = {0}, y = {0};
    machine_save(a, &x);
    machine_save(b, &y);
    assert_same_bytes(&x, &y);
}

void assert_same_scene(const struct scene *a, const struct scene *b)
{
    struct bytes x = {0}, y = {0};
    scene_encode_full(a, &x);
    scene_encode_full(b, &y);
    assert_same_bytes(&x, &y);
}
