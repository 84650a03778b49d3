// An input that is a JSON object is given a playable game, its checksum and a valid state, unless
// it names its own. Any other input is a whole record.
#include "exercise.h"

static void make_record(json_t *json, const struct prepared_game *prepared, struct bytes *record)
{
    json_t *defaults = json_pack("{ss ss sI s{}}", "name", "room", "game", prepared->game->id,
                                 "checksum", (json_int_t)prepared->checksum, "switches");
    json_object_update_missing_new(json, defaults);
    struct bytes text = {0};
    json_append(&text, json_incref(json));
    bytes_put(record, "CNRM\1\0", 6);
    bytes_put_block(record, text.data, text.size);
    exercise_put_state(prepared, record);
    exercise_put_state(prepared, record);
    for (int slot = 1; slot < 4; slot++)
        bytes_put_block(record, text.data, slot == 1 ? text.size : 0);
    bytes_destroy(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct registry *games = exercise_games();
    json_t *json = json_loadb((const char *)data, size, 0, NULL);
    struct bytes record = {0};
    if (json_is_object(json))
        make_record(json, exercise_game(size), &record);
    else
        bytes_put(&record, data, size);
    char error[SENTENCE_SIZE];
    struct room *room = room_restore(&exercise_settings, games, reader_of(record.data, record.size),
                                     exercise_start, error);
    if (room)
        exercise_room(room);
    json_decref(json);
    bytes_destroy(&record);
    return 0;
}
