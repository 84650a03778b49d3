// Collects an HTTP request's body, sent whole or in chunks, from pieces of any size.
#pragma once

#include "bytes.h"

enum body_verdict { BODY_INCOMPLETE, BODY_COMPLETE, BODY_MALFORMED, BODY_TOO_LONG };

// Starts zeroed. The owner destroys `data`.
struct body {
    struct bytes data;
    size_t limit, left; // `left` of the whole, or of the present chunk
    enum { EXPECT_NO_LINE, EXPECT_SIZE, EXPECT_CHUNK_END, EXPECT_TRAILER } expects;
    char line[256];
    size_t line_length, trailers;
};

// `length` is the Content-Length header, or empty.
enum body_verdict body_begin(struct body *body, const char *length, bool chunked, size_t limit);
// Only while the body is incomplete. Whatever follows its end is ignored.
enum body_verdict body_take(struct body *body, struct reader piece);
