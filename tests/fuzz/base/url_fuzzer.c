// Any text as a URL and as a range of addresses. What is taken must read the same when written out.
#include <arpa/inet.h>

#include "basics.h"
#include "url.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void check_url(const char *text)
{
    struct url url, again;
    if (!url_parse(&url, text))
        return;
    char port[16] = "", *written;
    if (url.port != URL_NO_PORT)
        snprintf(port, sizeof port, url.port == URL_EMPTY_PORT ? ":" : ":%d", url.port);
    if (asprintf(&written, url.bracketed ? "%s://[%s]%s%s" : "%s://%s%s%s", url.scheme, url.host,
                 port, url.path) < 0)
        abort();
    if (!url_parse(&again, written) || url.port > UINT16_MAX || again.port != url.port ||
        strcmp(again.scheme, url.scheme) != 0 || strcmp(again.host, url.host) != 0 ||
        strcmp(again.path, url.path) != 0 || url_has_host(&again) != url_has_host(&url))
        abort();
    free(written);
}

static void check_range(const char *text)
{
    uint8_t bytes[16], bytes_again[16];
    int bits, bits_again;
    if (!ip_parse_range(bytes, &bits, text))
        return;
    char address[INET6_ADDRSTRLEN], written[INET6_ADDRSTRLEN + 16];
    snprintf(written, sizeof written, "%s/%d", inet_ntop(AF_INET6, bytes, address, sizeof address),
             bits);
    if (!ip_parse_range(bytes_again, &bits_again, written) || bits_again != bits ||
        memcmp(bytes_again, bytes, sizeof bytes) != 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = must(strndup(size ? (const char *)data : "", size));
    check_url(text);
    check_range(text);
    free(text);
    return 0;
}
