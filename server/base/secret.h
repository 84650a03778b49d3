// Keys, tokens and unguessable names.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// 26 lower-case letters and digits: 130 random bits.
enum { SECRET_LENGTH = 26, SECRET_SIZE = SECRET_LENGTH + 1 };

// SHA-256. All zeros stands for "no secret", and matches nothing.
struct digest {
    uint8_t bytes[32];
};

enum { DIGEST_HEX_SIZE = 65 };

// To be called before anything else uses OpenSSL.
void secrets_init(void);
void secret_random(void *to, size_t size);
void secret_new(char secret[SECRET_SIZE]);
// NULL or an empty string gives no digest.
struct digest digest_of(const char *secret);
bool digest_is_set(const struct digest *digest);
// Takes the same time wherever the two differ.
bool digest_matches(const struct digest *a, const struct digest *b);
void digest_to_hex(const struct digest *digest, char hex[DIGEST_HEX_SIZE]);
// Anything but 64 hexadecimal digits gives no digest.
struct digest digest_from_hex(const char *hex);
