#include "address.h"

#include <arpa/inet.h>

#include "basics.h"
#include "text.h"

static const uint8_t ipv4_prefix[12] = {[10] = 0xFF, [11] = 0xFF};

static bool is_ipv4(const struct address *address)
{
    return memcmp(address->bytes, ipv4_prefix, sizeof ipv4_prefix) == 0;
}

struct address address_of(const struct sockaddr *socket_address)
{
    struct address address = {0};
    if (socket_address->sa_family == AF_INET6) {
        memcpy(address.bytes, &((const struct sockaddr_in6 *)socket_address)->sin6_addr, 16);
    } else {
        memcpy(address.bytes, ipv4_prefix, sizeof ipv4_prefix);
        memcpy(address.bytes + 12, &((const struct sockaddr_in *)socket_address)->sin_addr, 4);
    }
    return address;
}

bool address_parse(struct address *address, const char *text)
{
    char host[64];
    text += strspn(text, " \t");
    bool bracketed = *text == '[';
    text_copy(host, text + bracketed, sizeof host);
    host[strcspn(host, "] \t")] = '\0';
    if (inet_pton(AF_INET6, host, address->bytes) == 1)
        return true;
    host[strcspn(host, ":")] = '\0';
    memcpy(address->bytes, ipv4_prefix, sizeof ipv4_prefix);
    return inet_pton(AF_INET, host, address->bytes + 12) == 1;
}

bool address_is_loopback(const struct address *address)
{
    return is_ipv4(address) ? address->bytes[12] == 127
                            : memcmp(address->bytes, &in6addr_loopback, 16) == 0;
}

bool network_parse(struct network *network, const char *text)
{
    char copy[80], *bits = copy, *end;
    text_copy(copy, text, sizeof copy);
    if (!address_parse(&network->address, strsep(&bits, "/")))
        return false;
    network->bits = 128;
    if (!bits)
        return true;
    long count = strtol(bits, &end, 10), most = strchr(copy, ':') ? 128 : 32;
    if (end == bits || *end || count < 0 || count > most)
        return false;
    network->bits = (int)(128 - most + count);
    return true;
}

bool network_holds(const struct network *network, const struct address *address)
{
    const uint8_t *prefix = network->address.bytes;
    int whole = network->bits / 8, rest = network->bits % 8;
    return memcmp(prefix, address->bytes, (size_t)whole) == 0 &&
           (!rest || (prefix[whole] ^ address->bytes[whole]) >> (8 - rest) == 0);
}

struct address address_household(struct address address)
{
    if (!is_ipv4(&address))
        memset(address.bytes + 8, 0, 8);
    return address;
}
