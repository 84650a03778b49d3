#include "client_message.h"

#include "basics.h"
#include "bitmap_codec.h"
#include "forecast_codec.h"
#include "wire.h"

enum { DEFAULT_FPS = 30, MIN_TOKEN_LENGTH = 16 };

bool client_record_next(struct reader *message, struct client_record *record)
{
    struct record raw;
    if (!wire_next(message, &raw))
        return false;
    struct reader *in = &raw.payload;
    *record = (struct client_record){.type = raw.type};
    if (raw.type == RECORD_CONTROLS) {
        record->controls.held = read_u16(in);
        record->controls.tag = in->size ? read_u8(in) : 0;
        // Fewer bytes than a stamp are passed over, like any that follow a record's last field.
        record->controls.stamped = in->size >= 5;
        if (record->controls.stamped) {
            record->controls.serial = read_u8(in);
            record->controls.frame = read_u32(in);
        }
    } else if (raw.type == RECORD_SHOWN && in->size >= 6 && read_u8(in) >= FORECAST_VERSION) {
        record->shown.frame = read_u32(in);
        record->shown.lost = read_u8(in) & 1;
    } else if (raw.type == RECORD_SHOWN) {
        record->type = 0;
    } else if (raw.type == RECORD_ACK) {
        record->probe = read_u8(in);
    } else if (raw.type == RECORD_PING) {
        record->ping = read_u32(in);
    }
    message->failed = in->failed;
    return !in->failed;
}

const char *wishes_read(struct wishes *wishes, const json_t *message)
{
    static const char *const videos[] = {"scene", "jpeg", "none"};
    struct wishes changed = *wishes;
    if (json_object_get(message, "video")) {
        changed.video = VIDEO_SCENE;
        while (strcmp(videos[changed.video], json_get_string(message, "video", "")) != 0)
            if (changed.video++ == VIDEO_NONE)
                return "Give \"video\" as \"scene\", \"jpeg\" or \"none\".";
    }
    if (json_object_get(message, "fps")) {
        double fps = json_number_value(json_object_get(message, "fps"));
        if (fps < 1 || fps > MAX_FPS)
            return "Give \"fps\" as a number from 1 to 60.";
        changed.fps = (int)fps;
    }
    changed.sound = json_get_boolean(message, "sound", changed.sound);
    *wishes = changed;
    return NULL;
}

const char *hello_read(struct hello *hello, const json_t *message)
{
    *hello = (struct hello){
        .wishes = {VIDEO_SCENE, DEFAULT_FPS, true},
        .acks = json_get_boolean(message, "acks", false),
        .reads_bitmaps = json_number_value(json_object_get(message, "bitmaps")) >= BITMAP_VERSION,
        .join.key = digest_of(json_get_string(message, "key", NULL)),
        .join.browser = digest_of(json_get_string(message, "browser", NULL))};
    if (strcmp(json_get_string(message, "type", ""), "hello") != 0)
        return "The first message must be {\"type\": \"hello\"}.";
    const char *token = json_get_string(message, "token", "");
    if (text_is_slug(token, TOKEN_LENGTH) && strlen(token) >= MIN_TOKEN_LENGTH)
        text_copy(hello->join.token, token, sizeof hello->join.token);
    else
        secret_new(hello->join.token);
    text_tidy(hello->join.name, json_get_string(message, "name", ""), PERSON_NAME_LENGTH);
    return wishes_read(&hello->wishes, message);
}
