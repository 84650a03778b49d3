#include "settings_address.h"

#include <arpa/inet.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "spelling.h"

enum { DEFAULT_PORT = 8080, NO_PORT = -1, HOST_SIZE = 256 };

struct endpoint {
    char host[HOST_SIZE]; // without brackets; may be empty
    int port;
};

static void to_lower(char *text)
{
    for (; *text; text++)
        *text = (char)tolower((unsigned char)*text);
}

static const char *after_scheme(const char *text)
{
    const char *mark = strstr(text, "://");
    return mark ? mark + 3 : text;
}

static bool is_address(int family, const char *text)
{
    struct in6_addr unused;
    return inet_pton(family, text, &unused) == 1;
}

static bool is_host(const char *host, bool bracketed)
{
    if (bracketed) {
        char address[HOST_SIZE] = {0};
        memcpy(address, host, strcspn(host, "%")); // a zone may follow
        return is_address(AF_INET6, address);
    }
    if (*host && !host[strspn(host, "0123456789.")])
        return is_address(AF_INET, host);
    return strcmp(host, "*") == 0 || !host[strspn(host, "abcdefghijklmnopqrstuvwxyz0123456789.-_")];
}

// Reads [SCHEME://]HOST[:PORT][/...] in lower case, where HOST may be [IPV6].
static bool split_endpoint(const char *text, struct endpoint *endpoint)
{
    const char *host = after_scheme(text);
    bool bracketed = *host == '[';
    host += bracketed;
    size_t size = strcspn(host, bracketed ? "]" : ":/");
    if (size >= HOST_SIZE || (bracketed && !host[size]))
        return false;
    *endpoint = (struct endpoint){.port = NO_PORT};
    memcpy(endpoint->host, host, size);
    const char *rest = host + size + bracketed;
    if (*rest == ':') {
        char *end;
        unsigned long port = strtoul(rest + 1, &end, 10);
        if (!isdigit((unsigned char)rest[1]) || port > UINT16_MAX)
            return false;
        endpoint->port = (int)port;
        rest = end;
    }
    return (!*rest || *rest == '/') && is_host(endpoint->host, bracketed);
}

bool address_parse_listen(char *text, struct settings *settings, struct problem *problem)
{
    to_lower(text);
    struct endpoint endpoint = {.host = "127.0.0.1"};
    uint64_t port;
    const char *path = strchr(after_scheme(text), '/');
    if (spelling_number(text, UINT16_MAX, &port))
        endpoint.port = (int)port;
    else if (!*text || (path && path[1]) || !split_endpoint(text, &endpoint))
        return problem_set(problem,
                           "listen must be HOST:PORT with a port up to 65535, such as "
                           "127.0.0.1:8080, [::1]:8080, or :8080 for every interface; not "
                           "\"%.200s\".",
                           text);
    bool everywhere = !*endpoint.host || strcmp(endpoint.host, "*") == 0;
    free(settings->listen_host);
    settings->listen_host = everywhere ? NULL : needed(strdup(endpoint.host));
    settings->listen_port = endpoint.port == NO_PORT ? DEFAULT_PORT : endpoint.port;
    return true;
}

bool address_tidy_host(char *text, struct problem *problem)
{
    to_lower(text);
    struct endpoint endpoint;
    if (!split_endpoint(text, &endpoint) || !*endpoint.host || *endpoint.host == '*')
        return problem_set(problem,
                           "allow-host must be a host name in ASCII, such as arcade.example.org, "
                           "or an IPv6 address in brackets; not \"%.200s\".",
                           text);
    const char *host = after_scheme(text);
    size_t size = strlen(endpoint.host) + (*host == '[' ? 2 : 0);
    memmove(text, host, size);
    text[size] = '\0';
    return true;
}

bool address_tidy_origin(char *text, struct problem *problem)
{
    to_lower(text);
    struct endpoint endpoint;
    bool secure = strncmp(text, "https://", 8) == 0;
    if ((!secure && strncmp(text, "http://", 7) != 0) || !split_endpoint(text, &endpoint) ||
        !*endpoint.host || *endpoint.host == '*')
        return problem_set(problem,
                           "allow-origin must be a site's address, such as https://example.org; "
                           "not \"%.200s\".",
                           text);
    char *host = text + (secure ? 8 : 7);
    host[strcspn(host, "/")] = '\0';
    char *colon = strrchr(host, ':');
    if (colon && endpoint.port == (secure ? 443 : 80))
        *colon = '\0';
    return true;
}

bool address_check_network(char *text, struct problem *problem)
{
    char *slash = strchr(text, '/');
    if (slash)
        *slash = '\0';
    unsigned most = is_address(AF_INET, text) ? 32 : is_address(AF_INET6, text) ? 128 : 0;
    if (slash)
        *slash = '/';
    uint64_t bits;
    if (most && (!slash || spelling_number(slash + 1, most, &bits)))
        return true;
    return problem_set(problem,
                       "trusted-proxy must be an IP address or ADDRESS/BITS, such as 127.0.0.1, "
                       "10.0.0.0/8 or ::1; not \"%.200s\".",
                       text);
}

static bool is_nats_url(const char *url, size_t size)
{
    char *copy = needed(strndup(url, size));
    to_lower(copy);
    const char *start = after_scheme(copy), *login_end = strrchr(copy, '@');
    struct endpoint endpoint;
    bool good =
        (start == copy || strncmp(copy, "nats://", 7) == 0 || strncmp(copy, "tls://", 6) == 0) &&
        split_endpoint(login_end ? login_end + 1 : start, &endpoint) && *endpoint.host;
    free(copy);
    return good;
}

bool address_tidy_nats_urls(char *text, struct problem *problem)
{
    char *to = text;
    for (const char *url = text; *(url += strspn(url, ", \t"));) {
        size_t size = strcspn(url, ", \t");
        if (!is_nats_url(url, size))
            return problem_set(problem, "nats must be URLs such as nats://10.0.0.1:4222 or "
                                        "tls://nats.example.org, with commas between them.");
        if (to != text)
            *to++ = ',';
        memmove(to, url, size);
        to += size;
        url += size;
    }
    *to = '\0';
    return true;
}
