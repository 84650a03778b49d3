#include "origin.h"

#include <strings.h>

#include "address.h"
#include "basics.h"

struct authority {
    char scheme[8], name[256];
    int port; // 0 if not given
};

// Reads [SCHEME://]NAME[:PORT][/...]. The name is left empty if that fails.
static struct authority parse(const char *text)
{
    struct authority parsed = {0};
    const char *mark = strstr(text, "://");
    if (mark && (size_t)(mark - text) < sizeof parsed.scheme) {
        memcpy(parsed.scheme, text, (size_t)(mark - text));
        text = mark + 3;
    }
    size_t length =
        *text == '[' && strchr(text, ']') ? strcspn(text, "]") + 1 : strcspn(text, ":/");
    char *end = (char *)text + length;
    long port = *end == ':' ? strtol(end + 1, &end, 10) : 0;
    if (length >= sizeof parsed.name || port < 0 || port > 65535 || (*end && *end != '/'))
        return parsed;
    parsed.port = (int)port;
    memcpy(parsed.name, text, length - (length && text[length - 1] == '.'));
    return parsed;
}

static bool same_name(const struct authority *a, const struct authority *b)
{
    return *a->name && strcasecmp(a->name, b->name) == 0;
}

static int port_of(const struct authority *authority, const char *scheme)
{
    return authority->port ? authority->port : strcasecmp(scheme, "https") == 0 ? 443 : 80;
}

static bool is_named(const struct settings *settings, const struct authority *authority)
{
    for (size_t i = 0; i < settings->allow_hosts.count; i++) {
        struct authority allowed = parse(settings->allow_hosts.items[i]);
        if (same_name(authority, &allowed))
            return true;
    }
    return false;
}

bool host_is_allowed(const struct settings *settings, const char *host)
{
    struct authority given = parse(host);
    struct address address;
    const char *dot = strrchr(given.name, '.');
    return !*host || strcasecmp(dot ? dot + 1 : given.name, "localhost") == 0 ||
           (address_parse(&address, given.name) && address_is_loopback(&address)) ||
           is_named(settings, &given);
}

bool origin_is_own(const struct settings *settings, const char *origin, const char *host)
{
    struct authority page = parse(origin), server = parse(host);
    if (!*page.scheme)
        return false;
    if (same_name(&page, &server) && port_of(&page, page.scheme) == port_of(&server, page.scheme))
        return true;
    // A proxy may replace Host, or strip its port. The operator's list of names then decides.
    return is_named(settings, &page) && (!same_name(&page, &server) || !server.port);
}

bool origin_is_invited(const struct settings *settings, const char *origin)
{
    struct authority page = parse(origin);
    for (size_t i = 0; *page.scheme && i < settings->allow_origins.count; i++) {
        struct authority site = parse(settings->allow_origins.items[i]);
        if (same_name(&page, &site) && strcasecmp(page.scheme, site.scheme) == 0 &&
            port_of(&page, page.scheme) == port_of(&site, site.scheme))
            return true;
    }
    return false;
}
