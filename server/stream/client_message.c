#include "client_message.h"

#include "basics.h"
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
        record->value = read_u16(in);
        record->value |= in->size ? (uint32_t)read_u8(in) << 16 : 0;
    } else if (raw.type == RECORD_ACK) {
        record->value = read_u8(in);
    } else if (raw.type == RECORD_PING) {
        record->value = read_u32(in);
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
    *hello = (struct hello){.wishes = {VIDEO_SCENE, DEFAULT_FPS, true},
                            .acks = json_get_boolean(message, "acks", false),
                            .key = digest_of(json_get_string(message, "key", NULL))};
    if (strcmp(json_get_string(message, "type", ""), "hello") != 0)
        return "The first message must be {\"type\": \"hello\"}.";
    const char *token = json_get_string(message, "token", "");
    if (text_is_slug(token, MAX_TOKEN_LENGTH) && strlen(token) >= MIN_TOKEN_LENGTH)
        text_copy(hello->token, token, sizeof hello->token);
    else
        secret_new(hello->token);
    text_tidy(hello->name, json_get_string(message, "name", ""), PERSON_NAME_LENGTH);
    return wishes_read(&hello->wishes, message);
}

void hello_write_join(const struct hello *hello, struct bytes *out)
{
    bytes_put(out, &hello->key, sizeof hello->key);
    bytes_put_block(out, hello->token, strlen(hello->token));
    bytes_put_block(out, hello->name, strlen(hello->name));
}
