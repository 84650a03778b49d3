// Which TLS servers to believe. The check is ours, not libwebsockets', which cuts an IPv6 address
// short at its first colon and does not pass on why a certificate was refused.
#pragma once

#include <stdbool.h>
#include <stddef.h>

// Starts zeroed, and must not move once loaded.
struct trust {
    struct ssl_ctx_st *context;
    char host[256];
    bool verified;
    int error; // OpenSSL's reason for refusing the certificate, or 0
};

// Trusts the system's authorities, and those in `ca_file` if it is not NULL. Does nothing the
// second time. False if the file holds no certificate.
bool trust_load(struct trust *trust, const char *ca_file);
// Names the host that the next handshake must prove to be.
void trust_expect(struct trust *trust, const char *host);
// Puts `error` in a sentence.
void trust_explain(const struct trust *trust, char *out, size_t size);
void trust_destroy(struct trust *trust);
