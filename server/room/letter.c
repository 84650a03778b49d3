#include "letter.h"

#include <stdarg.h>

#include "basics.h"

enum { LETTER_VERSION = 1 };

struct letter *letter_new(struct letter_head head, const void *data, size_t size)
{
    struct letter *letter = must(malloc(sizeof *letter + size));
    atomic_init(&letter->holders, 1);
    letter->head = head;
    letter->size = size;
    if (size)
        memcpy(letter->data, data, size);
    return letter;
}

struct letter *letter_of_bytes(struct letter_head head, struct bytes *body)
{
    must(body->failed ? NULL : body);
    struct letter *letter = letter_new(head, body->data, body->size);
    bytes_destroy(body);
    return letter;
}

struct letter *letter_of_json(struct letter_head head, json_t *body)
{
    struct bytes text = {0};
    json_append(&text, body);
    return letter_of_bytes(head, &text);
}

struct letter *letter_hold(struct letter *letter)
{
    atomic_fetch_add_explicit(&letter->holders, 1, memory_order_relaxed);
    return letter;
}

void letter_drop(struct letter *letter)
{
    if (letter && atomic_fetch_sub_explicit(&letter->holders, 1, memory_order_acq_rel) == 1)
        free(letter);
}

void letter_keep(struct letter **slot, struct letter *letter)
{
    struct letter *old = *slot;
    *slot = letter ? letter_hold(letter) : NULL;
    letter_drop(old);
}

void letter_encode(const struct letter *letter, struct bytes *out)
{
    bytes_put_u8(out, LETTER_VERSION);
    bytes_put_u8(out, letter->head.kind);
    bytes_put_u64(out, letter->head.epoch);
    bytes_put_u64(out, letter->head.audience);
    bytes_put_varint(out, letter->head.viewer);
    bytes_put_varint(out, letter->head.number);
    bytes_put_block(out, letter->data, letter->size);
}

struct letter *letter_decode(struct reader *in)
{
    if (read_u8(in) != LETTER_VERSION)
        return NULL;
    struct letter_head head = {.kind = read_u8(in)};
    head.epoch = read_u64(in);
    head.audience = read_u64(in);
    head.viewer = read_varint(in);
    head.number = read_varint(in);
    struct reader body = read_block(in);
    return in->failed ? NULL : letter_new(head, body.data, body.size);
}

struct letter_head letter_reply_head(struct letter_head request, int status)
{
    return (struct letter_head){.kind = LETTER_REPLY,
                                .audience = request.audience,
                                .viewer = request.viewer,
                                .number = (uint32_t)status};
}

struct letter *letter_refusal(struct letter_head request, int status, const char *format, ...)
{
    char sentence[2 * SENTENCE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(sentence, sizeof sentence, format, arguments);
    va_end(arguments);
    return letter_of_json(letter_reply_head(request, status),
                          json_pack("{so}", "error", json_safe_string(sentence)));
}

json_t *bye_message(enum bye_code code, const char *reason)
{
    static const char *const names[] = {"no_room",     "bad_key",     "removed",   "closed",
                                        "replaced",    "bad_message", "too_fast",  "full",
                                        "unavailable", "timeout",     "restarting"};
    return json_pack("{ss ss so sb}", "type", "bye", "code", names[code], "reason",
                     json_safe_string(reason), "retry", code >= BYE_TOO_FAST);
}
