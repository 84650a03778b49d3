// The server's certificate and key, checked before any thread is given them, so that a bad renewal
// leaves the old ones in use.
#pragma once

#include <openssl/ssl.h>

#include "json_text.h"
#include "settings.h"

// A context that holds just the two. On failure, returns NULL and explains in `error`.
SSL_CTX *tls_load(const struct settings *settings, char error[SENTENCE_SIZE]);
// Makes `context` present whatever `*loaded` holds at each handshake, or its own while that is
// NULL.
void tls_follow(SSL_CTX *context, SSL_CTX **loaded);
