#include "trust.h"

#include <openssl/ssl.h>
#include <openssl/x509v3.h>
#include <stdio.h>
#include <string.h>

static int keep_verdict(int good, X509_STORE_CTX *store)
{
    (void)store;
    return good;
}

static int verify(X509_STORE_CTX *store, void *argument)
{
    struct trust *trust = argument;
    X509_VERIFY_PARAM *wanted = X509_STORE_CTX_get0_param(store);
    X509_VERIFY_PARAM_set_hostflags(wanted, X509_CHECK_FLAG_NO_PARTIAL_WILDCARDS);
    bool named = X509_VERIFY_PARAM_set1_host(wanted, NULL, 0) &&
                 (X509_VERIFY_PARAM_set1_ip_asc(wanted, trust->host) ||
                  X509_VERIFY_PARAM_set1_host(wanted, trust->host, 0));
    // The library's own callback, which may forgive errors, gets no say.
    X509_STORE_CTX_set_verify_cb(store, keep_verdict);
    trust->verified = named && X509_verify_cert(store) > 0;
    trust->error = trust->verified ? 0 : X509_STORE_CTX_get_error(store);
    return trust->verified;
}

bool trust_load(struct trust *trust, const char *ca_file)
{
    if (trust->context)
        return true;
    SSL_CTX *context = SSL_CTX_new(TLS_client_method());
    if (!context || (ca_file && !SSL_CTX_load_verify_locations(context, ca_file, NULL))) {
        SSL_CTX_free(context);
        return false;
    }
    SSL_CTX_set_default_verify_paths(context);
    SSL_CTX_set_min_proto_version(context, TLS1_2_VERSION);
    SSL_CTX_set_mode(context, SSL_MODE_ACCEPT_MOVING_WRITE_BUFFER);
    SSL_CTX_set_verify(context, SSL_VERIFY_PEER, NULL);
    SSL_CTX_set_cert_verify_callback(context, verify, trust);
    // A server's own certificate may be the one that is trusted.
    X509_VERIFY_PARAM_set_flags(SSL_CTX_get0_param(context), X509_V_FLAG_PARTIAL_CHAIN);
    trust->context = context;
    return true;
}

void trust_expect(struct trust *trust, const char *host)
{
    snprintf(trust->host, sizeof trust->host, "%.*s", (int)strcspn(host, "%"), host);
    trust->verified = false;
    trust->error = 0;
}

void trust_explain(const struct trust *trust, char *out, size_t size)
{
    const char *advice = "If it is a private one, give its file with --ca FILE.";
    if (trust->error == X509_V_ERR_HOSTNAME_MISMATCH ||
        trust->error == X509_V_ERR_IP_ADDRESS_MISMATCH)
        advice = "It was made for another name; use that name in the link.";
    if (trust->error == X509_V_ERR_CERT_HAS_EXPIRED ||
        trust->error == X509_V_ERR_CERT_NOT_YET_VALID)
        advice = "Check this machine's date, or ask for the certificate to be renewed.";
    snprintf(out, size, "The certificate of %s is not trusted: %s. %s", trust->host,
             X509_verify_cert_error_string(trust->error), advice);
}

void trust_destroy(struct trust *trust)
{
    SSL_CTX_free(trust->context);
    trust->context = NULL;
}
