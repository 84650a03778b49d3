#include "untrusted.h"

#include <string.h>

// Enough for a list of 10,000 rooms. Parsed, a value takes up to 300 bytes.
enum { MAX_VALUES = 200000, REPLACEMENT = 0xFFFD };

json_t *untrusted_json(const void *data, size_t size)
{
    size_t values = 0;
    for (const char *c = data; size && c < (const char *)data + size; c++)
        values += *c == ',' || *c == '[' || *c == '{';
    return size && values <= MAX_VALUES ? json_loadb(data, size, 0, NULL) : NULL;
}

bool untrusted_is(const json_t *object, const char *field, const char *value)
{
    const char *text = json_string_value(json_object_get(object, field));
    return text && strcmp(text, value) == 0;
}

int64_t untrusted_number(const json_t *object, const char *field, int64_t low, int64_t high)
{
    const json_t *value = json_object_get(object, field);
    double number = json_number_value(value);
    if (!json_is_number(value) || number <= (double)low)
        return low;
    return number >= (double)high ? high : (int64_t)number;
}

void untrusted_text(char *out, size_t size, const json_t *object, const char *field)
{
    const char *text = json_string_value(json_object_get(object, field));
    untrusted_copy(out, size, text ? text : "");
}

uint32_t utf8_take(const char **text)
{
    static const uint32_t smallest[] = {0, 0x80, 0x800, 0x10000};
    uint32_t code = (unsigned char)*(*text)++;
    if (code < 0x80)
        return code;
    if (code < 0xC0 || code > 0xF4)
        return REPLACEMENT;
    unsigned more = code < 0xE0 ? 1 : code < 0xF0 ? 2 : 3;
    code &= 0x3Fu >> more;
    for (unsigned i = 0; i < more; i++) {
        if ((**text & 0xC0) != 0x80)
            return REPLACEMENT;
        code = code << 6 | (*(*text)++ & 0x3F);
    }
    bool surrogate = code >= 0xD800 && code < 0xE000;
    return code < smallest[more] || code > 0x10FFFF || surrogate ? REPLACEMENT : code;
}

static bool is_control(uint32_t code)
{
    return code < ' ' || (code >= 0x7F && code < 0xA0) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

void untrusted_copy(char *out, size_t size, const char *text)
{
    size_t used = 0;
    while (*text) {
        const char *start = text;
        uint32_t code = utf8_take(&text);
        size_t length = (size_t)(text - start);
        if (is_control(code) || code == REPLACEMENT) {
            start = code == REPLACEMENT ? "?" : " ";
            length = 1;
        }
        if (used + length >= size)
            break;
        memcpy(out + used, start, length);
        used += length;
    }
    out[used] = '\0';
}
