#include "secret.h"

#include <openssl/crypto.h>
#include <openssl/rand.h>
#include <openssl/sha.h>

#include "basics.h"
#include "log.h"

// nats.c frees some of OpenSSL's tables when it closes, which OpenSSL's exit handler would then
// free again.
void secrets_init(void)
{
    OPENSSL_init_crypto(OPENSSL_INIT_NO_ATEXIT, NULL);
}

void secret_random(void *to, size_t size)
{
    if (RAND_bytes(to, (int)size) != 1) {
        log_error("The system gives no random numbers, so no key can be made.");
        abort();
    }
}

void secret_new(char secret[SECRET_SIZE])
{
    uint8_t random[SECRET_LENGTH];
    secret_random(random, sizeof random);
    for (size_t i = 0; i < SECRET_LENGTH; i++)
        secret[i] = "abcdefghijkmnpqrstuvwxyz23456789"[random[i] % 32];
    secret[SECRET_LENGTH] = '\0';
}

struct digest digest_of(const char *secret)
{
    struct digest digest = {0};
    if (secret && *secret)
        must(SHA256((const uint8_t *)secret, strlen(secret), digest.bytes));
    return digest;
}

bool digest_is_set(const struct digest *digest)
{
    static const struct digest none;
    return CRYPTO_memcmp(digest, &none, sizeof none) != 0;
}

bool digest_matches(const struct digest *a, const struct digest *b)
{
    return digest_is_set(a) && CRYPTO_memcmp(a, b, sizeof *a) == 0;
}

void digest_to_hex(const struct digest *digest, char hex[DIGEST_HEX_SIZE])
{
    for (size_t i = 0; i < sizeof digest->bytes; i++) {
        hex[2 * i] = "0123456789abcdef"[digest->bytes[i] >> 4];
        hex[2 * i + 1] = "0123456789abcdef"[digest->bytes[i] & 15];
    }
    hex[DIGEST_HEX_SIZE - 1] = '\0';
}

struct digest digest_from_hex(const char *hex)
{
    struct digest digest = {0};
    if (!hex || strlen(hex) != DIGEST_HEX_SIZE - 1)
        return digest;
    for (size_t i = 0; hex[i]; i++) {
        int digit = OPENSSL_hexchar2int((unsigned char)hex[i]);
        if (digit < 0)
            return (struct digest){0};
        digest.bytes[i / 2] = (uint8_t)(digest.bytes[i / 2] << 4 | digit);
    }
    return digest;
}
