// JSON answers that are asked for again and again: compressed, and not sent twice.
#pragma once

#include "connection.h"

// Goes on from the tag `before`, which is 0 at first.
uint32_t packing_tag(uint32_t before, struct reader data);
struct bytes packing_gzip(struct reader data);

// Answers 200 with this JSON text, or 304 if the client has it; and frees it.
void packing_respond(struct connection *connection, struct bytes *text);
// The same for a body that is ready, with the tag of its plain text.
void packing_respond_with(struct connection *connection, struct reader body, bool is_gzip,
                          uint32_t tag);
