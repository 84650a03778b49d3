#include "tls.h"

#include <errno.h>
#include <openssl/err.h>
#include <unistd.h>

#include "basics.h"

static const char *cause(const char *path, const char *otherwise)
{
    ERR_clear_error();
    return access(path, R_OK) != 0 ? strerror(errno) : otherwise;
}

SSL_CTX *tls_load(const struct settings *settings, char error[SENTENCE_SIZE])
{
    SSL_CTX *context = must(SSL_CTX_new(TLS_server_method()));
    // An empty pass phrase makes an encrypted key fail, where OpenSSL would ask the terminal.
    SSL_CTX_set_default_passwd_cb_userdata(context, "");
    if (SSL_CTX_use_certificate_chain_file(context, settings->tls_cert) != 1)
        snprintf(error, SENTENCE_SIZE, "Cannot use --tls-cert %s: %s.", settings->tls_cert,
                 cause(settings->tls_cert, "it holds no usable certificate in PEM form"));
    else if (SSL_CTX_use_PrivateKey_file(context, settings->tls_key, SSL_FILETYPE_PEM) != 1 ||
             SSL_CTX_check_private_key(context) != 1)
        snprintf(error, SENTENCE_SIZE, "Cannot use --tls-key %s: %s.", settings->tls_key,
                 cause(settings->tls_key,
                       "it must be the certificate's own key, in PEM form, with no pass phrase"));
    else
        return context;
    SSL_CTX_free(context);
    return NULL;
}

// A context keeps one certificate for each kind of key, so replacing its own would leave the old
// one on offer after a change from RSA to ECDSA. Each handshake is given the new one instead.
static int choose_certificate(SSL *handshake, void *slot)
{
    SSL_CTX *loaded = *(SSL_CTX **)slot;
    if (!loaded)
        return 1;
    STACK_OF(X509) *chain = NULL;
    SSL_CTX_get0_chain_certs(loaded, &chain);
    SSL_certs_clear(handshake);
    return SSL_use_cert_and_key(handshake, SSL_CTX_get0_certificate(loaded),
                                SSL_CTX_get0_privatekey(loaded), chain, 1);
}

void tls_follow(SSL_CTX *context, SSL_CTX **loaded)
{
    SSL_CTX_set_cert_cb(context, choose_certificate, (void *)loaded);
}
