#include "body.h"

#include "basics.h"

enum { MAX_TRAILERS = 32 };

static enum body_verdict expect_bytes(struct body *body, const char *number, bool hexadecimal)
{
    const char *end =
        number + strspn(number, hexadecimal ? "0123456789abcdefABCDEF" : "0123456789");
    const char *rest = end + strspn(end, " \t");
    if (end == number || (*rest && !(hexadecimal && *rest == ';')))
        return BODY_MALFORMED;
    unsigned long long size = strtoull(number, NULL, hexadecimal ? 16 : 10);
    if (size > body->limit - body->data.size)
        return BODY_TOO_LONG;
    body->left = (size_t)size;
    return BODY_INCOMPLETE;
}

enum body_verdict body_begin(struct body *body, const char *length, bool chunked, size_t limit)
{
    body->limit = limit;
    if (chunked) {
        body->expects = EXPECT_SIZE;
        return *length ? BODY_MALFORMED : BODY_INCOMPLETE;
    }
    enum body_verdict verdict = *length ? expect_bytes(body, length, false) : BODY_INCOMPLETE;
    return verdict == BODY_INCOMPLETE && !body->left ? BODY_COMPLETE : verdict;
}

static enum body_verdict take_line(struct body *body)
{
    bool empty = *body->line == '\0';
    if (body->expects == EXPECT_TRAILER)
        return empty                             ? BODY_COMPLETE
               : ++body->trailers > MAX_TRAILERS ? BODY_MALFORMED
                                                 : BODY_INCOMPLETE;
    if (body->expects == EXPECT_CHUNK_END) {
        body->expects = EXPECT_SIZE;
        return empty ? BODY_INCOMPLETE : BODY_MALFORMED;
    }
    enum body_verdict verdict = expect_bytes(body, body->line, true);
    body->expects = body->left ? EXPECT_CHUNK_END : EXPECT_TRAILER;
    return verdict;
}

static enum body_verdict take_line_byte(struct body *body, uint8_t byte)
{
    if (byte == '\0' || body->line_length == sizeof body->line - 1)
        return BODY_MALFORMED;
    if (byte != '\n') {
        body->line[body->line_length++] = (char)byte;
        return BODY_INCOMPLETE;
    }
    size_t length = body->line_length;
    body->line[length - (length && body->line[length - 1] == '\r')] = '\0';
    body->line_length = 0;
    return take_line(body);
}

enum body_verdict body_take(struct body *body, struct reader piece)
{
    enum body_verdict verdict = BODY_INCOMPLETE;
    while (verdict == BODY_INCOMPLETE && piece.size) {
        if (!body->left) {
            verdict = take_line_byte(body, read_u8(&piece));
            continue;
        }
        size_t size = piece.size < body->left ? piece.size : body->left;
        bytes_put(&body->data, read_bytes(&piece, size), size);
        must(body->data.failed ? NULL : body);
        body->left -= size;
        if (!body->left && body->expects == EXPECT_NO_LINE)
            verdict = BODY_COMPLETE;
    }
    return verdict;
}
