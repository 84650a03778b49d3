// Reads an HTTP request out of libwebsockets, and applies the checks that every route shares.
#pragma once

#include "body.h"
#include "connection.h"

enum method {
    METHOD_GET,
    METHOD_HEAD,
    METHOD_POST,
    METHOD_PUT,
    METHOD_DELETE,
    METHOD_OPTIONS,
    METHOD_OTHER
};

struct request {
    enum method method;
    char path[256];
    char fps[12]; // the one query argument that there is
    char if_none_match[96];
    char invited_origin[300]; // set if the page of an allow-origin site is asking
    bool accepts_gzip;
    struct digest key;

    struct body body;

    // Set if it fails one of the shared checks.
    int refusal_status;
    char refusal[SENTENCE_SIZE];

    // A route's notes while it waits for an answer.
    const char *content_type;
    char extra_header[128], replay_id[SECRET_SIZE];
    json_t *additions;
};

// These return what the library's callback does.
int request_on_upgrade(struct connection *connection, char *protocol);
int request_on_headers(struct connection *connection);
void request_on_body(struct connection *connection, struct reader data);
// NULL is fine.
void request_free(struct request *request);
